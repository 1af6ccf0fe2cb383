"""`auto`: the dual simplex method or the interior-point method, whichever promises to finish first.

The interior-point method's time follows from the model's size and the cost of its factorisation. The simplex
method's does not: it depends on how sparse the bases stay. But that shows within its first pivots, which are
its cheapest. So the dual method starts, and gives way once its forecast is the longer of the two.

A second thread analyses the factorisation meanwhile, and races the dual method once the two forecasts are
close. It does not race always, or to the end: busy threads share caches and memory, and either was slower
than one thread on some large models.
"""

from __future__ import annotations

import threading

from lpsolve.model import Model
from lpsolve.result import Basis, Status
from lpsolve.solvers.auto.cost_model import InteriorEstimate
from lpsolve.solvers.control import Control
from lpsolve.solvers.methods import METHODS, Kind, dual_is_easier, run_interior, run_simplex
from lpsolve.solvers.solution import Accepts, Halt, Solution
from lpsolve.solvers.trivial import is_trivial

# A solve shorter than this does not repay a thread.
SHORTEST_RACE = 0.025


def choose_and_run(
    name: str, model: Model, control: Control, accepts: Accepts, basis: Basis | None = None
) -> Solution:
    """Run the named method or, for `auto`, choose one. If the chosen one fails, the other runs."""
    if METHODS[name].kind is Kind.SIMPLEX:
        return run_simplex(name, model, control, basis)
    if METHODS[name].kind is Kind.INTERIOR:
        return run_interior(name, model, control, accepts)
    solution = _run_the_faster(model, control, accepts, basis)
    if solution.status is not Status.NUMERICAL_FAILURE:
        return solution
    other = "hsd" if solution.method == "dual" else "dual"
    control.log(f"auto: {other}, because {solution.method} failed")
    return (
        run_simplex(other, model, control)
        if other == "dual"
        else run_interior(other, model, control, accepts)
    )


def _run_the_faster(model: Model, control: Control, accepts: Accepts, basis: Basis | None) -> Solution:
    if basis is not None:
        control.log("auto: dual, because there is a basis to start from")
    if basis is not None or is_trivial(model):
        return run_simplex("dual", model, control, basis)
    estimate = InteriorEstimate(model)
    # The dual of a tall model has a small basis, and may be solved long before the prediction says.
    if control.threads > 1 and estimate.seconds >= SHORTEST_RACE and not dual_is_easier("dual", model):
        return _side_by_side(estimate, model, control, accepts)
    return _in_turn(estimate, model, control, accepts)


def _in_turn(estimate: InteriorEstimate, model: Model, control: Control, accepts: Accepts) -> Solution:
    def gives_way(spent: float, seconds: float) -> bool:
        if estimate.planner is None and seconds > estimate.seconds:
            estimate.analyse(control)
        if beaten := estimate.beats(spent, seconds):
            control.log(f"auto: hsd, because {estimate.reason(seconds)}")
        return beaten

    trial = control.branch()
    solution = run_simplex("dual", model, trial, gives_way=gives_way)
    control.adopt(trial, " (gave way)" if solution.status is Halt.GAVE_WAY else "")
    if solution.status is Status.ITERATION_LIMIT:
        control.log("auto: hsd, because it takes far fewer iterations than dual")
    if solution.status in (Halt.GAVE_WAY, Status.ITERATION_LIMIT):
        return run_interior("hsd", model, control, accepts, planner=estimate.planner).or_iterate_of(solution)
    control.log("auto: dual, because its forecast never passed that of hsd")
    return solution


def _side_by_side(estimate: InteriorEstimate, model: Model, control: Control, accepts: Accepts) -> Solution:
    may_start, forecast = threading.Event(), 0.0

    def gives_way(spent: float, seconds: float) -> bool:
        nonlocal forecast
        forecast = seconds
        if estimate.is_close(seconds):
            may_start.set()
        if beaten := estimate.beats(spent, seconds):
            control.log(f"auto: dual leaves the race to hsd, because {estimate.reason(seconds)}")
        return beaten

    def dual(control: Control) -> Solution:
        try:
            return run_simplex("dual", model, control, gives_way=gives_way)
        finally:
            may_start.set()

    def interior(control: Control) -> Solution:
        estimate.analyse(control)
        if not estimate.is_close(forecast):
            may_start.wait()
        return run_interior("hsd", model, control, accepts, planner=estimate.planner)

    control.log("auto: dual and hsd race, because the model is big enough to repay a thread")
    solution: Solution = control.load("lpsolve.solvers.auto.race").race(dual, interior, control)
    return solution
