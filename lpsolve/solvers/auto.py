"""`auto`: the dual simplex method or the interior-point method, whichever promises to finish first.

The interior-point method's time follows from the model's size and the cost of its factorisation. The simplex
method's does not: it depends on how sparse the bases stay. But that shows within its first pivots, which are
its cheapest. So the dual method starts, and gives way once its forecast is the longer of the two.

A second thread analyses the factorisation meanwhile, and races the dual method once the two forecasts are
close. It does not race always, or to the end: busy threads share caches and memory, and either was slower
than one thread on some large models.
"""

from __future__ import annotations

import math
import threading
from dataclasses import replace
from typing import TYPE_CHECKING

from lpsolve.model import Model
from lpsolve.result import Basis, Status
from lpsolve.solvers.control import Control
from lpsolve.solvers.runner import dual_is_easier, run_method
from lpsolve.solvers.solution import Solution
from lpsolve.solvers.stopping import Stopped
from lpsolve.solvers.trivial import is_trivial

if TYPE_CHECKING:
    from lpsolve.solvers.linalg.kkt.plan import Planner

# Rough seconds of an interior-point solve with crossover, fitted on NETLIB and larger models: a fixed part,
# and parts for each row or column, each nonzero, and each unit of a factorisation plan's cost.
FIXED_SECONDS = 1.2e-3
SECONDS_PER_LINE = 2.2e-6
SECONDS_PER_NONZERO = 1.1e-7
SECONDS_PER_PLAN_COST = 2.8e-8
# A few dense pivots can inflate a forecast. So the dual method first gets this share of its rival's time.
LEAST_TRIAL = 0.03
# The race starts when the dual method's forecast is this share of its rival's.
CLOSE = 0.7
# A solve shorter than this does not repay a thread.
SHORTEST_RACE = 0.025
# Where factorising takes this many times the rest, the interior-point method gains little from an early
# start, and would crowd a dual method that may well win (pds-20) out of the caches. It waits for its turn.
HEAVY_FACTOR = 1.5


def solve(model: Model, control: Control, basis: Basis | None = None) -> Solution:
    if basis is not None:
        control.log("auto: dual, because there is a basis to start from")
        return _or_else("hsd", run_method("dual", model, control, basis), model, control)
    if is_trivial(model):
        return run_method("dual", model, control)
    rival = Rival(model)
    # The dual of a tall model has a small basis, and may be solved long before the prediction says.
    if control.threads > 1 and rival.seconds >= SHORTEST_RACE and not dual_is_easier("dual", model):
        return _side_by_side(rival, model, control)
    return _in_turn(rival, model, control)


class Rival:
    """What the interior-point method promises. Until `analyse`, that leaves out the factorisation."""

    def __init__(self, model: Model) -> None:
        self.matrix = model.matrix
        self.planner: Planner | None = None
        self.is_light = False
        self.seconds = FIXED_SECONDS + SECONDS_PER_NONZERO * model.matrix.nonzero_count
        self.seconds += SECONDS_PER_LINE * (model.row_count + model.column_count)

    def analyse(self, control: Control) -> None:
        """This has a cost of its own, so it waits until it could matter. A limit leaves it undone."""
        try:
            planner = control.load("lpsolve.solvers.linalg.kkt.plan").Planner(self.matrix, control)
        except Stopped:
            return
        factor_seconds = SECONDS_PER_PLAN_COST * planner.quick_plan.cost
        self.is_light = factor_seconds < HEAVY_FACTOR * self.seconds
        self.seconds += factor_seconds
        self.planner = planner

    def is_close(self, seconds: float) -> bool:
        """Whether it is worth starting beside a dual method with this forecast."""
        return self.planner is not None and self.is_light and CLOSE * self.seconds < seconds

    def beats(self, spent: float, seconds: float) -> bool:
        """Whether the dual method should give way, when it has spent so long and forecasts so much more."""
        return self.planner is not None and self.seconds < seconds and spent >= LEAST_TRIAL * self.seconds

    def reason(self, seconds: float) -> str:
        flops = self.planner.quick_plan.flops if self.planner else math.nan
        return (
            f"it promises {self.seconds:.2g} s at {flops:.1e} flops a factorisation, and dual {seconds:.2g} s"
        )


def _in_turn(rival: Rival, model: Model, control: Control) -> Solution:
    gave_way = threading.Event()

    def compare(spent: float, seconds: float) -> None:
        if rival.planner is None and seconds > rival.seconds:
            rival.analyse(control)
        if rival.beats(spent, seconds):
            control.log(f"auto: hsd, because {rival.reason(seconds)}")
            gave_way.set()

    trial = control.branch(gave_way)
    trial.on_forecast = compare
    solution = run_method("dual", model, trial)
    control.adopt(trial, " (gave way)" if gave_way.is_set() else "")
    if solution.status is Status.ITERATION_LIMIT:
        control.log("auto: hsd, because it takes far fewer iterations than dual")
    if gave_way.is_set() or solution.status is Status.ITERATION_LIMIT:
        interior = run_method("hsd", model, control, planner=rival.planner)
        return _or_else("dual", interior, model, control).or_iterate_of(solution)
    control.log("auto: dual, because its forecast never passed that of hsd")
    return _or_else("hsd", solution, model, control)


def _side_by_side(rival: Rival, model: Model, control: Control) -> Solution:
    gave_way, may_start = threading.Event(), threading.Event()
    forecast = 0.0

    def compare(spent: float, seconds: float) -> None:
        nonlocal forecast
        forecast = seconds
        if rival.is_close(seconds):
            may_start.set()
        if rival.beats(spent, seconds) and not gave_way.is_set():
            control.log(f"auto: dual leaves the race to hsd, because {rival.reason(seconds)}")
            gave_way.set()

    def dual(control: Control) -> Solution:
        trial = control.branch(gave_way)
        trial.on_forecast = compare
        try:
            solution = run_method("dual", model, trial)
        finally:
            may_start.set()
        control.adopt(trial)
        left = gave_way.is_set() and not solution.status.is_verdict
        return replace(solution, status=Status.NUMERICAL_FAILURE) if left else solution

    def interior(control: Control) -> Solution:
        rival.analyse(control)
        if not rival.is_close(forecast):
            may_start.wait()
        return run_method("hsd", model, control, planner=rival.planner)

    control.log("auto: dual and hsd race, because the model is big enough to repay a thread")
    solution: Solution = control.load("lpsolve.solvers.race").race(dual, interior, control)
    return _or_else("dual", solution, model, control) if gave_way.is_set() else solution


def _or_else(other: str, solution: Solution, model: Model, control: Control) -> Solution:
    """The solution, or the other method's if it is a failure."""
    if solution.status is not Status.NUMERICAL_FAILURE:
        return solution
    control.log(f"auto: {other}, because {control.method} failed")
    return run_method(other, model, control)
