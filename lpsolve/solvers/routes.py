"""A route leads from a scaled model to an answer, through methods that know nothing of each other.

    by_simplex     dualise, if that is easier → a simplex method
    by_interior    an interior-point method → crossover

The `iterations` of the answer are those of its `method` alone.
"""

from dataclasses import replace

import numpy as np

from lpsolve.model import Model
from lpsolve.result import Basis, Status
from lpsolve.solvers.control import Control
from lpsolve.solvers.methods import METHODS, solver_of
from lpsolve.solvers.solution import Accepts, Halt, Solution
from lpsolve.solvers.steps import Steps
from lpsolve.solvers.transforms.dualize import can_dualize, dual_row_count, dualize
from lpsolve.solvers.trivial import is_trivial, solve_trivial

# A simplex method solves the dual instead when that has at most this share of the rows.
DUAL_ROW_SHARE = 0.3


def by_simplex(name: str, model: Model, control: Control, basis: Basis | None = None) -> Steps[Solution]:
    if (settled := _without_method(name, model, control)) is not None:
        return settled
    solve = solver_of(name, control)
    if basis is None and dual_is_easier(name, model):
        dual, undo = dualize(model)
        control.log(f"solving the dual, which has {dual.row_count} rows to the model's {model.row_count}")
        with control.phase(name):
            of_dual = yield from solve(dual, control.in_units(-1))
        solution = undo(of_dual).credited(name, of_dual.iterations)
        if solution.status not in (Halt.DUAL_INFEASIBLE, Status.NUMERICAL_FAILURE):
            return solution
        control.log("the dual settled nothing: solving the model itself")
    with control.phase(name):
        solution = yield from solve(model, control, basis)
    return solution.credited(name, solution.iterations)


def by_interior(name: str, model: Model, control: Control, accepts: Accepts) -> Steps[Solution]:
    point = yield from to_point(name, model, control, accepts)
    return (yield from to_vertex(model, point, control, accepts))


def to_point(name: str, model: Model, control: Control, accepts: Accepts, **hints: object) -> Steps[Solution]:
    """`hints` go to the method."""
    if (settled := _without_method(name, model, control)) is not None:
        return settled
    solve = solver_of(name, control)
    point: Solution
    with control.phase(name) as phase:
        if METHODS[name].textbook:
            point = solve(model, control, accepts)
        else:
            point = yield from solve(model, control, accepts, **hints)
        phase.iterations = point.iterations
    return point.credited(name, point.iterations)


def to_vertex(model: Model, point: Solution, control: Control, accepts: Accepts) -> Steps[Solution]:
    """Crossover, if it is wanted and there is a point to start from. Even that of a failure may serve."""
    values, duals = point.values, point.duals
    if (
        not control.options.crossover
        or point.status not in (Status.OPTIMAL, Status.NUMERICAL_FAILURE)
        or point.basis is not None
        or values is None
        or duals is None
        or not (np.isfinite(values).all() and np.isfinite(duals).all())
    ):
        return point
    with control.importing():
        from lpsolve.solvers.crossover.push import cross_over
    with control.phase("crossover"):
        vertex = yield from cross_over(model, control, values, duals, point.partition, point.sharpen)
    return vertex_or_point(vertex, replace(point, partition=None, sharpen=None), control, accepts)


def vertex_or_point(vertex: Solution, point: Solution, control: Control, accepts: Accepts) -> Solution:
    """Crossover's answer if it has a verdict, or else the point that it started from."""
    if vertex.status.is_verdict:
        return vertex.credited(point.method, point.iterations)
    needs_basis = control.options.ranging or control.options.exact
    if vertex.status is Status.TIME_LIMIT and not needs_basis and accepts(point):
        return point
    return replace(point, status=vertex.status)  # the better last iterate


def _without_method(name: str, model: Model, control: Control) -> Solution | None:
    if reason := control.stop_reason():
        return Solution(reason, method=name)
    if not is_trivial(model):
        return None
    with control.phase("trivial"):
        return solve_trivial(model).credited(name, 0)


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
