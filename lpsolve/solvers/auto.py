"""`auto`: the dual simplex method or the interior-point method, whichever promises to finish first.

The interior-point method's time follows from the model's size and the cost of its factorisation. The simplex
method's does not: it depends on how sparse the bases stay. But that shows within its first pivots, which are
its cheapest. So the dual method starts, and gives way once its forecast is the longer of the two.

With a second thread it need not give way: the interior-point method joins in, and they race.
"""

from __future__ import annotations

import threading
from typing import TYPE_CHECKING

from lpsolve.model import Model
from lpsolve.result import Basis, Status
from lpsolve.solvers.control import Control
from lpsolve.solvers.runner import run_method
from lpsolve.solvers.solution import Solution

if TYPE_CHECKING:
    from lpsolve.solvers.linalg.plan import Planner

# Rough seconds of an interior-point solve with crossover, fitted on NETLIB and larger models: a fixed part,
# and parts for each row or column, each nonzero, and each unit of a factorisation plan's cost.
FIXED_SECONDS = 1e-3
SECONDS_PER_LINE = 1.5e-6
SECONDS_PER_NONZERO = 2.8e-7
SECONDS_PER_PLAN_COST = 2.6e-8
# A solve shorter than this does not repay a thread.
SHORTEST_RACE = 0.03


def solve(model: Model, control: Control, basis: Basis | None = None) -> Solution:
    if basis is not None:
        control.log("auto: dual, because there is a basis to start from")
        solution = run_method("dual", model, control, basis)
        return _or_else("hsd", solution, model, control)
    if control.threads > 1 and _seconds_without_factor(model) >= SHORTEST_RACE:
        return _race(model, control)

    trial = Trial(model, control)
    solution = trial.run()
    if not trial.gave_way.is_set():
        control.log("auto: dual, because its forecast never passed that of hsd")
        return _or_else("hsd", solution, model, control)
    return _or_else("dual", run_method("hsd", model, control, planner=trial.planner), model, control)


class Trial:
    """The dual method, for as long as it looks the faster."""

    def __init__(self, model: Model, control: Control) -> None:
        self.model, self.control = model, control
        self.gave_way = threading.Event()
        self.planner: Planner | None = None
        self.rival_seconds = _seconds_without_factor(model)

    def run(self) -> Solution:
        branch = self.control.branch(self.gave_way, self.control.threads)
        branch.on_forecast = self._compare
        solution = run_method("dual", self.model, branch)
        self.control.adopt(branch, " (gave way)" if self.gave_way.is_set() else "")
        return solution

    def _compare(self, seconds: float) -> None:
        # Analysing the factorisation has a cost of its own, so that waits until it could matter.
        if seconds > self.rival_seconds and self.planner is None:
            self.planner = self._analyse()
            if self.planner is not None:
                self.rival_seconds += SECONDS_PER_PLAN_COST * self.planner.quick_plan.cost
        if seconds > self.rival_seconds and self.planner is not None:
            self.control.log(
                f"auto: hsd, because it promises {self.rival_seconds:.2g} s at "
                f"{self.planner.quick_plan.flops:.1e} flops a factorisation, and dual {seconds:.2g} s"
            )
            self.gave_way.set()

    def _analyse(self) -> Planner | None:
        """None at a limit, which the dual method then meets for itself."""
        planning = self.control.load("lpsolve.solvers.linalg.plan")
        try:
            return planning.Planner(self.model.matrix, self.control)
        except self.control.load("lpsolve.solvers.linalg.stopping").Stopped:
            return None


def _race(model: Model, control: Control) -> Solution:
    worth_joining = threading.Event()
    least_seconds = _seconds_without_factor(model)

    def dual(control: Control) -> Solution:
        control.on_forecast = lambda seconds: worth_joining.set() if seconds > least_seconds else None
        return run_method("dual", model, control)

    def interior(control: Control) -> Solution:
        control.log(f"auto: hsd joins dual in a race, because dual promises over {least_seconds:.2g} s")
        return run_method("hsd", model, control)

    control.log("auto: dual starts, and hsd will race it if it looks slow")
    return control.load("lpsolve.solvers.race").race(dual, interior, worth_joining, control)


def _or_else(other: str, solution: Solution, model: Model, control: Control) -> Solution:
    """The solution, or the other method's if it is a failure."""
    if solution.status is not Status.NUMERICAL_FAILURE:
        return solution
    control.log(f"auto: {other}, because {control.method} failed")
    return run_method(other, model, control)


def _seconds_without_factor(model: Model) -> float:
    lines = model.row_count + model.column_count
    return FIXED_SECONDS + SECONDS_PER_LINE * lines + SECONDS_PER_NONZERO * model.matrix.nonzero_count
