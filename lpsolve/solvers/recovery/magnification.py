"""Lets the floating-point simplex method see errors that were below its tolerances.

Gleixner, Steffy and Wolter, "Iterative refinement for linear programming". With the precise values v and
multipliers d of a basis, the model is the same as

    minimise (Δd·d)ᵀz   subject to   [A −I]·z = 0,   Δp·(lower − v) <= z <= Δp·(upper − v),

for any positive Δp and Δd, and has the same bases. They are chosen to blow the largest error up to 1. Only a
basis or a certificate is taken from the answer, so nothing here has to be accurate.
"""

from __future__ import annotations

import numpy as np

from lpsolve.model import Model, Vector
from lpsolve.result import AT_LOWER, BASIC, Basis
from lpsolve.solvers.solution import Solution, Undo
from lpsolve.solvers.transforms.forms import with_slacks
from lpsolve.solvers.transforms.scaling import scale_factors, scaled_matrix

# No magnified multiplier exceeds this, so that its rounding stays below the dual tolerance. Primal pivots use
# only the small ones, so larger ones are cut. Dual pivots compare them all, so there they are scaled alike.
LARGEST_COST = 1e6
# A side without errors is magnified by this, so that mending the other side does not bring it new ones.
RESTING_SCALE = 1e3
# A magnified bound further off than this is dropped: a step to it would leave no digit of the errors.
HORIZON = 1e30


def magnify(
    model: Model,
    basis: Basis,
    room_below: Vector,
    room_above: Vector,
    multipliers: Vector,
    is_wrong: np.ndarray,
) -> tuple[Model, Basis, Undo]:
    """The scaled model around a vertex, the basis for it, and the undo.

    One side is mended at a time: while some room is negative, the multipliers that are `is_wrong` are 0.
    """
    row_scale, column_scale = scale_factors(model.matrix)
    units = np.concatenate((column_scale, 1 / row_scale))
    below, above, cost = room_below / units, room_above / units, multipliers * units
    if (miss := -min(below.min(), above.min())) > 0:
        primal_scale, cost = 1 / min(miss, 1.0), np.where(is_wrong, 0.0, cost)
        cost *= min(RESTING_SCALE, LARGEST_COST / abs(cost).max(initial=1.0))
    else:
        primal_scale, cost = RESTING_SCALE, cost / abs(cost[is_wrong]).max(initial=np.finfo(float).tiny)
    zeros, count = np.zeros(model.row_count), model.column_count
    magnified = Model(
        np.clip(cost, -LARGEST_COST, LARGEST_COST),
        with_slacks(scaled_matrix(model.matrix, row_scale, column_scale)),
        zeros,
        zeros,
        -_near(primal_scale * below),
        _near(primal_scale * above),
    )

    def undo(solution: Solution) -> Solution:
        return Solution(
            solution.status,
            solution.iterations,
            basis=None if solution.basis is None else _original_basis(solution.basis, len(zeros)),
            farkas=None if solution.farkas is None else solution.farkas * row_scale,
            ray=None if solution.ray is None else solution.ray[:count] * column_scale,
        )

    return magnified, np.concatenate((basis, np.full(len(zeros), AT_LOWER, dtype=np.int8))), undo


def _near(room: Vector) -> Vector:
    return np.where(room > HORIZON, np.inf, room)


def _original_basis(basis: Basis, row_count: int) -> Basis:
    """An equation that has become basic stands for its slack, which has the same column."""
    states, equations = np.split(basis.copy(), [len(basis) - row_count])
    states[len(states) - row_count :][equations == BASIC] = BASIC
    return states
