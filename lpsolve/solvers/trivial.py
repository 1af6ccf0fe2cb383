"""Models that need no method: those with crossed bounds, no rows or no columns."""

import numpy as np

from lpsolve.checks.view import any_above
from lpsolve.model import Model
from lpsolve.result import AT_LOWER, AT_UPPER, BASIC, FREE, Status
from lpsolve.solvers.solution import Solution


def has_crossed_bounds(model: Model) -> bool:
    return any_above(model.column_lower, model.column_upper) or any_above(model.row_lower, model.row_upper)


def is_trivial(model: Model) -> bool:
    return model.row_count == 0 or model.column_count == 0 or has_crossed_bounds(model)


def solve_trivial(model: Model) -> Solution:
    if has_crossed_bounds(model):
        return Solution(Status.INFEASIBLE, farkas=np.zeros(model.row_count))

    # Every activity is 0, and each column goes on its own to the bound that its cost prefers.
    cost, lower, upper = model.cost, model.column_lower, model.column_upper
    at_upper = np.isfinite(upper) & ((cost < 0) | np.isinf(lower))
    states = np.where(at_upper, AT_UPPER, np.where(np.isfinite(lower), AT_LOWER, FREE))
    values = np.where(at_upper, upper, np.where(np.isfinite(lower), lower, 0.0))
    basis = np.concatenate((states, np.full(model.row_count, BASIC))).astype(np.int8)

    farkas = np.select([model.row_lower > 0, model.row_upper < 0], [1.0, -1.0], 0.0)
    if farkas.any():
        return Solution(Status.INFEASIBLE, farkas=farkas, basis=basis)
    ray = np.where(np.isinf(np.where(cost < 0, upper, lower)), -np.sign(cost), 0.0)
    if ray.any():
        return Solution(Status.UNBOUNDED, values=values, ray=ray, basis=basis)
    return Solution(Status.OPTIMAL, values=values, duals=np.zeros(model.row_count), basis=basis)
