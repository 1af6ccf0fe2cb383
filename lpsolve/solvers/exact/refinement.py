"""Iterative refinement (Gleixner, Steffy and Wolter): let the floating-point simplex see the last errors.

With the exact values v and multipliers d of a basis, the model is the same as

    minimise (Δd·d)ᵀz   subject to   [A −I]·z = 0,   Δp·(lower − v) <= z <= Δp·(upper − v),

for any positive Δp and Δd, and has the same bases. Choosing them to blow the largest error up to 1 turns
errors that were below the simplex method's tolerances into ones that it mends, at its usual speed. Only the
basis is taken from its answer, so nothing here has to be accurate.
"""

import numpy as np

from lpsolve.checks.exact.numbers import Integer, RationalVector, nearest_double
from lpsolve.model import Model, Vector
from lpsolve.result import AT_LOWER, BASIC, Basis
from lpsolve.solvers.exact.vertex import Vertex
from lpsolve.solvers.slacks import with_slacks

# After magnifying, a bound further off than this is dropped, and a multiplier above it is cut down to it.
HORIZON = 1e9
# A side without errors is magnified by this, so that mending the other side does not bring it new ones.
RESTING_SCALE = 1000


def magnified(model: Model, vertex: Vertex) -> Model:
    """The model around the vertex. It has a column for each variable, and its rows are equations."""
    lower, upper = _magnified_bounds(vertex)
    zeros = np.zeros(model.row_count)
    return Model(_magnified_cost(vertex), with_slacks(model.matrix), zeros, zeros, lower, upper)


def magnified_basis(basis: Basis, row_count: int) -> Basis:
    return np.concatenate((basis, np.full(row_count, AT_LOWER, dtype=np.int8)))


def original_basis(basis: Basis, row_count: int) -> Basis:
    """An equation that has become basic stands for its slack, which has the same column."""
    states, equations = np.split(basis.copy(), [len(basis) - row_count])
    states[len(states) - row_count :][equations == BASIC] = BASIC
    return states


def _magnified_bounds(vertex: Vertex) -> tuple[Vector, Vector]:
    model, point = vertex.model, vertex.point
    error = max(map(abs, vertex.excesses)) or _resting_error(model.unit * point.denominator)

    def distances(bounds: list[Integer | None], missing: float) -> Vector:
        found = np.array(
            [
                missing
                if bound is None
                else nearest_double(bound * point.denominator - value * model.unit, error)
                for bound, value in zip(bounds, point.numerators, strict=True)
            ]
        )
        return np.where(abs(found) > HORIZON, missing, found)

    return distances(model.lower, -np.inf), distances(model.upper, np.inf)


def _magnified_cost(vertex: Vertex) -> Vector:
    """One side is mended at a time: while the vertex is infeasible, multipliers of the wrong sign are 0."""
    multipliers = vertex.multipliers
    wrong = vertex.improving(multipliers)
    if vertex.is_feasible:
        error = max(abs(multipliers.numerators[k]) for k in wrong)
        return np.clip(RationalVector(multipliers.numerators, error).doubles(), -HORIZON, HORIZON)
    cost = np.clip(RESTING_SCALE * multipliers.doubles(), -HORIZON, HORIZON)
    cost[wrong] = 0
    return cost


def _resting_error(denominator: Integer) -> Integer:
    return denominator // RESTING_SCALE + 1
