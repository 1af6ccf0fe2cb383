"""Runs one named method on a prepared model, with what goes around it: dualising before, crossover after."""

from dataclasses import replace

import numpy as np

from lpsolve.model import Model
from lpsolve.result import Basis, Status
from lpsolve.solvers.control import Control
from lpsolve.solvers.crossover.push import cross_over
from lpsolve.solvers.methods import METHODS, Kind, Method
from lpsolve.solvers.solution import Solution
from lpsolve.solvers.transforms.dualize import can_dualize, dual_row_count, dualize
from lpsolve.solvers.trivial import is_trivial, solve_trivial

# A simplex method solves the dual instead when that has at most this share of the rows.
DUAL_ROW_SHARE = 0.3


def run_method(
    name: str, model: Model, control: Control, basis: Basis | None = None, **hints: object
) -> Solution:
    """`hints` go to an interior-point method. The solution's `iterations` are those of the method alone."""
    method = METHODS[name]
    if method.kind is Kind.CHOOSER:
        return control.load(method.module).solve(model, control, basis)
    control.method = name
    if reason := control.stop_reason():
        return Solution(reason)
    if is_trivial(model):
        return control.run_phase("trivial", lambda: solve_trivial(model))
    if method.kind is Kind.SIMPLEX:
        return _run_simplex(method, model, control, basis)
    return _run_interior(method, model, control, hints)


def _run_simplex(method: Method, model: Model, control: Control, basis: Basis | None) -> Solution:
    solve = control.load(method.module).solve
    if basis is None and dual_is_easier(method.name, model):
        dual, undo = dualize(model)
        control.log(f"solving the dual, which has {dual.row_count} rows to the model's {model.row_count}")
        with control.transformed(undo, objective_factor=-1):
            of_dual = control.run_phase(method.name, lambda: solve(dual, control))
        solution = replace(undo(of_dual), iterations=of_dual.iterations)
        if solution.status is not Status.NUMERICAL_FAILURE:
            return solution
        control.log("the dual settled nothing: solving the model itself")
    return control.run_phase(method.name, lambda: solve(model, control, basis))


def dual_is_easier(method: str, model: Model) -> bool:
    """A tall model's dual has a smaller basis. That does not repay a phase 1 that the model is spared."""
    rows = dual_row_count(model)
    if not 0 < rows <= DUAL_ROW_SHARE * model.row_count:
        return False
    if method == "primal" or rows <= DUAL_ROW_SHARE * model.column_count:
        # The singleton columns have become bounds, which the long ratio test flips in bulk.
        return can_dualize(model)
    wanted_bounds = np.where(model.cost > 0, model.column_lower, model.column_upper)[model.cost != 0]
    return not np.isfinite(wanted_bounds).all() and can_dualize(model)


def _run_interior(method: Method, model: Model, control: Control, hints: dict[str, object]) -> Solution:
    solve = control.load(method.module).solve
    inner = control.run_phase(method.name, lambda: solve(model, control, **hints))
    values, duals = inner.values, inner.duals
    if (
        not control.options.crossover
        or inner.status not in (Status.OPTIMAL, Status.NUMERICAL_FAILURE)
        or inner.basis is not None
        or values is None
        or duals is None
        or not (np.isfinite(values).all() and np.isfinite(duals).all())
    ):
        return inner
    vertex = control.run_phase("crossover", lambda: cross_over(model, control, values, duals))
    if not vertex.status.is_verdict:
        vertex = replace(inner, status=vertex.status)  # the better last iterate
    return replace(vertex, iterations=inner.iterations)
