"""`auto`: the dual simplex method and a rival take turns, and the first verdict is the answer.

The interior-point method's time follows from the analysis of its factor. The simplex method's does not: it
depends on how sparse the bases stay. But that shows within its first pivots, which are its cheapest. So the
dual method starts, and `shares` says when it gives way and when it resumes.
"""

from __future__ import annotations

from lpsolve.model import Model
from lpsolve.result import Basis, Status
from lpsolve.solvers.auto.race import dual_trial
from lpsolve.solvers.auto.rivals import Rival, least_seconds
from lpsolve.solvers.auto.shares import Shares
from lpsolve.solvers.auto.trial import GAVE_WAY, DualTrial
from lpsolve.solvers.control import Control
from lpsolve.solvers.methods import METHODS, Kind, run_interior, run_simplex
from lpsolve.solvers.simplex.engine.state import SimplexState
from lpsolve.solvers.solution import Accepts, Solution
from lpsolve.solvers.trivial import is_trivial


def choose_and_run(
    name: str, model: Model, control: Control, accepts: Accepts, basis: Basis | None = None
) -> Solution:
    """Run the named method or, for `auto`, choose one. If the chosen one fails, another runs."""
    if METHODS[name].kind is Kind.SIMPLEX:
        return run_simplex(name, model, control, basis)
    if METHODS[name].kind is Kind.INTERIOR:
        return run_interior(name, model, control, accepts)
    if is_trivial(model):
        return run_simplex("dual", model, control)
    if basis is not None:
        solution = run_simplex(_method_for(basis, model, control), model, control, basis)
        if solution.status is not Status.NUMERICAL_FAILURE:
            return solution
        control.log(f"auto: a fresh start, because {solution.method} failed")
    return _take_turns(model, control, accepts)


def _method_for(basis: Basis, model: Model, control: Control) -> str:
    """The method that keeps the feasibility which the basis has."""
    state = SimplexState(model)
    state.set_basis(basis)
    state.recompute()
    primal, dual = state.infeasibilities()
    if primal <= state.primal_tolerance and dual > state.dual_tolerance:
        control.log("auto: primal, because the starting basis is feasible but not optimal")
        return "primal"
    control.log("auto: dual, because there is a basis to start from")
    return "dual"


def _take_turns(model: Model, control: Control, accepts: Accepts) -> Solution:
    trial = dual_trial(model, control, Shares(least_seconds(model)))
    trial.take_turn()
    rival = None
    if not trial.has_won.is_set() and not control.stop_reason():
        rival = _run_rival(model, accepts, trial)
    if rival is not None and not trial.has_won.is_set() and _is_final(rival, control):
        control.adopt(trial.control, GAVE_WAY if trial.can_resume else "")
        control.adopt(trial.rival_control)
        trial.abandon()
        return rival
    if rival is not None and rival.status is Status.NUMERICAL_FAILURE:
        control.log(f"auto: dual, because {rival.method} failed")
    elif trial.has_won.is_set():
        control.log("auto: dual, because it finished within its share of the time")
    dual = trial.run_to_end()
    answer = dual if rival is None or dual.status.is_verdict else _without_verdict(dual, rival)
    if trial.out_of_memory is not None and answer is dual:
        raise trial.out_of_memory
    control.adopt(trial.rival_control, GAVE_WAY if dual.status.is_verdict else "")
    control.adopt(trial.control)
    return answer


def _run_rival(model: Model, accepts: Accepts, trial: DualTrial) -> Solution | None:
    """None if no rival has room."""
    try:
        return Rival(model, accepts, trial).solve()
    except MemoryError:
        if not trial.can_resume and not trial.has_won.is_set():
            raise
        trial.control.log("auto: dual, because no other method has the memory that it needs")
        return None
    finally:
        trial.end_turns()


def _is_final(rival: Solution, control: Control) -> bool:
    """A verdict is final, and so is an iterate once the time is up."""
    return rival.status.is_verdict or (rival.values is not None and control.stop_reason() is not None)


def _without_verdict(dual: Solution, rival: Solution) -> Solution:
    """A limit says more than a failure. Of two failures, recovery can do more with one that has a basis."""
    if rival.status is Status.NUMERICAL_FAILURE and dual.basis is not None:
        return dual
    return dual if dual.status in (Status.TIME_LIMIT, Status.INTERRUPTED) else rival.or_iterate_of(dual)
