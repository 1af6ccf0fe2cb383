"""How far each cost, and each row's bound, can move alone before the optimal basis changes.

With the variables v = (x, Ax), the model's equations are [A −I]·v = 0. Let B be the basic columns of that.

    Raising the cost of the basic variable at position p by δ lowers the multipliers by δ·eₚᵀB⁻¹[A −I].
    Raising the bound that holds row i by δ raises the basic variables by δ·B⁻¹eᵢ.

Each range is the set of δ that keeps the multipliers' signs right, or the basic variables within bounds.
"""

import numpy as np
from numpy.typing import NDArray

from lpsolve.errors import UsageError
from lpsolve.model import Model, Vector
from lpsolve.result import AT_LOWER, AT_UPPER, BASIC, FREE, Basis, Ranging, Result
from lpsolve.solvers.analysis.ranging.ratios import Ratios
from lpsolve.solvers.control import Control
from lpsolve.solvers.linalg.sparse import transpose
from lpsolve.solvers.transforms.forms import with_slacks
from lpsolve.solvers.transforms.scaling import scale_factors, scaled_matrix
from lpsolve.solvers.transforms.sides import variable_bounds

# The ranges found between two looks at the clock.
BATCH = 128


def find_ranges(result: Result, control: Control | None = None) -> Ranging | None:
    """The ranges of an optimal result; None if `control` stops the work first."""
    model, basis = result.model, result.basis
    if basis is None or result.values is None or result.duals is None:
        raise UsageError("ranging needs an optimal basis, and this result has none")
    assert result.activities is not None and result.reduced_costs is not None
    sense, first_row = -1 if model.maximize else 1, model.column_count
    lower, upper = variable_bounds(model)
    point = np.concatenate((result.values, result.activities))
    multipliers = sense * np.concatenate((result.reduced_costs, result.duals))

    # Each array has two rows: how far down something can go (not positive), and how far up.
    value_room = np.array([np.minimum(lower - point, 0), np.maximum(upper - point, 0)])
    multiplier_room = _multiplier_room(multipliers, basis, lower == upper)
    changes = _changes(model, basis, value_room, multiplier_room, control)
    if changes is None:
        return None
    cost_changes = np.where(basis == BASIC, changes, multiplier_room)[:, :first_row]
    costs = model.cost + np.sort(sense * cost_changes, axis=0)
    bounds = _bound_ranges(model, basis[first_row:], result.activities, changes[:, first_row:])
    return Ranging(costs[0], costs[1], bounds[0], bounds[1])


def _multiplier_room(multipliers: Vector, basis: Basis, fixed: NDArray[np.bool_]) -> Vector:
    has_floor, has_ceiling = (~fixed & ((basis == state) | (basis == FREE)) for state in (AT_LOWER, AT_UPPER))
    down = np.where(has_floor, np.minimum(-multipliers, 0), -np.inf)
    return np.array([down, np.where(has_ceiling, np.maximum(-multipliers, 0), np.inf)])


def _changes(
    model: Model, basis: Basis, value_room: Vector, multiplier_room: Vector, control: Control | None
) -> Vector | None:
    """The least and greatest δ for each basic column's cost and each nonbasic row's bound; 0 for the rest."""
    changes = np.zeros((2, len(basis)))
    if model.row_count == 0:
        return changes
    row_scale, column_scale = scale_factors(model.matrix)
    units = np.concatenate((column_scale, 1 / row_scale))
    equations = with_slacks(scaled_matrix(model.matrix, row_scale, column_scale))
    basic = np.flatnonzero(basis == BASIC).astype(np.int32)
    ratios = Ratios(equations, transpose(equations), basic, value_room / units, multiplier_room * units)
    if ratios.is_singular:  # too ill-conditioned to promise more than the present numbers
        return changes
    columns, rows = basic[basic < model.column_count], np.flatnonzero(basis[model.column_count :] != BASIC)
    for count, (column, row) in enumerate(zip(columns.tolist(), rows.tolist(), strict=True)):
        if control is not None and count % BATCH == BATCH - 1 and control.stop_reason() is not None:
            return None
        changes[:, column] = ratios.cost_changes(count)
        changes[:, model.column_count + row] = ratios.bound_changes(row)
    return changes / np.concatenate((column_scale, row_scale))


def _bound_ranges(model: Model, states: Basis, activities: Vector, changes: Vector) -> Vector:
    """The range of the bound that holds each row, or of the nearer bound of a row that none holds.

    An equation's two bounds move together. Otherwise a bound cannot pass the row's other bound.
    """
    lower, upper, is_basic = model.row_lower, model.row_upper, states == BASIC
    is_upper = np.where(is_basic, upper - activities <= activities - lower, states == AT_UPPER)
    bound = np.where(np.isinf(lower) & np.isinf(upper), 0.0, np.where(is_upper, upper, lower))
    held = bound + changes
    held = np.where(is_upper, [np.maximum(held[0], lower), held[1]], [held[0], np.minimum(held[1], upper)])
    endless = np.full(len(states), np.inf)
    loose = np.where(
        is_upper, [np.minimum(activities, upper), endless], [-endless, np.maximum(activities, lower)]
    )
    cases = [np.isinf(lower) & np.isinf(upper), lower == upper, is_basic]
    return np.select(cases, [np.array([-endless, endless]), bound + changes, loose], held)
