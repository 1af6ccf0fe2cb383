"""Which routes run on a scaled model.

The interior-point method's time follows from the analysis of its factor. A simplex method's does not: it
depends on how sparse the bases stay. But that shows within its first pivots, which are its cheapest. So a
simplex method starts, and takes turns with the interior route.
"""

from __future__ import annotations

from functools import partial

import numpy as np

from lpsolve.model import Model
from lpsolve.model.kernels import multiply
from lpsolve.result import BASIC, Basis
from lpsolve.solvers import costs
from lpsolve.solvers.auto import parameters
from lpsolve.solvers.auto.interior_route import by_hsd_or_pdlp
from lpsolve.solvers.auto.turns import Start, take_turns
from lpsolve.solvers.control import Control
from lpsolve.solvers.methods import METHODS, Kind
from lpsolve.solvers.routes import by_interior, by_simplex
from lpsolve.solvers.simplex.engine.state import SimplexState
from lpsolve.solvers.simplex.parameters import WORKING_TOLERANCE
from lpsolve.solvers.solution import Accepts, Solution
from lpsolve.solvers.steps import Steps, follow
from lpsolve.solvers.trivial import is_trivial


def choose_route(
    name: str, model: Model, control: Control, accepts: Accepts, basis: Basis | None = None
) -> Steps[Solution]:
    """The named method's route, or those of `auto`."""
    if METHODS[name].kind is Kind.SIMPLEX:
        return by_simplex(name, model, control, basis)
    if METHODS[name].kind is Kind.INTERIOR:
        return by_interior(name, model, control, accepts)
    if is_trivial(model):
        return by_simplex("dual", model, control)
    if basis is not None:
        return by_simplex(_method_for(basis, model, control), model, control, basis)
    forecast = costs.interior_route(model)
    simplex: Start = partial(by_simplex, "dual", model)
    if favours_primal(model):  # it then stands in for `dual`, once that looks slow
        expected = parameters.PRIMAL_SHARE * forecast
        simplex = partial(take_turns, simplex, partial(_by_primal, model, expected), forecast=expected)
    return take_turns(simplex, partial(by_hsd_or_pdlp, model, accepts), control, forecast)


def _by_primal(model: Model, expected: float, control: Control) -> Steps[Solution]:
    control.meter.due = parameters.GRACE * expected  # until then, it owes the dual method no share
    return by_simplex("primal", model, control)


def with_caution(from_basis: Start, control: Control) -> Steps[Solution]:
    """A start from a basis is set against the forecast for `hsd`, which a solve afresh often beats."""
    solution = yield from follow(from_basis(control), lambda forecast: parameters.WARM_CAUTION * forecast)
    assert solution is not None
    return solution


def favours_primal(model: Model) -> bool:
    """With few costs, nearly every ratio of the dual method ties. With few rows to mend, phase 1 is short."""
    if int(np.count_nonzero(model.cost)) > parameters.FEW_COSTS * model.column_count:
        return False
    bound = np.where(np.isfinite(model.column_lower), model.column_lower, model.column_upper)
    activities = multiply(model.matrix, np.where(np.isfinite(bound), bound, 0.0))
    misses = np.maximum(model.row_lower - activities, activities - model.row_upper)
    return 0 < int((misses > WORKING_TOLERANCE).sum()) <= parameters.FEW_MISSES * model.row_count


def _method_for(basis: Basis, model: Model, control: Control) -> str:
    """The method that keeps the feasibility which the basis has."""
    if np.count_nonzero(basis == BASIC) == model.row_count:
        state = SimplexState(model)
        state.load_basis(basis)
        state.recompute()
        primal, dual = state.infeasibilities()
        if primal <= state.primal_tolerance and dual > state.dual_tolerance:
            control.log("auto: primal, because the starting basis is feasible but not optimal")
            return "primal"
    control.log("auto: dual, because there is a basis to start from")
    return "dual"
