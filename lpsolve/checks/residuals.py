"""How far an answer is from feasible and from optimal.

Columns and rows are treated alike, as one vector of variables v = (x, Ax) between `lower` and `upper`. Duals
y give each variable a multiplier, d = (c − Aᵀy, y), and for any x

    cᵀx = dᵀv >= Σ dₖ · (lowerₖ if dₖ > 0 else upperₖ).

The right side is the bound that y proves. A multiplier that would need an infinite bound is left out of it,
and counts as a dual error. Every measure is relative, and is infinite, never NaN, if a number is not finite.
"""

import math

import numpy as np
from numpy.typing import NDArray

from lpsolve.checks.products import column_sums, row_sums
from lpsolve.model import Model, Vector
from lpsolve.result import AT_LOWER, AT_UPPER, BASIC, FREE, Basis, Residuals

# A sum is judged against its own size plus this share of its terms', as terms that cancel leave noise.
TERM_SHARE = 1e-3
# Modellers write 1e10 or 1e15 for "no bound". Rounding noise in a multiplier, times such a bound, would drown
# the objective. So a bound beyond REMOTE counts as missing for a multiplier of relative size up to NOISE.
REMOTE = 1e8
NOISE = 1e-11


def measure(model: Model, values: Vector, duals: Vector) -> Residuals:
    """The three errors of a claimed optimum."""
    with np.errstate(all="ignore"):
        lower, upper = variable_bounds(model)
        point, size = variables(model, values)
        sense = -1.0 if model.maximize else 1.0
        terms, errors = price(model, sense * model.cost, sense * duals, point, lower, upper)
        objective = objective_value(model, values)
        gap = abs(sense * terms.sum() + model.offset - objective) / max(1.0, abs(objective))
        return Residuals(worst(excess(point, size, lower, upper)), worst(errors), _or_infinity(gap))


def primal_residual(model: Model, values: Vector) -> float:
    """How far the worst row or column lies outside its bounds."""
    return worst(primal_errors(model, values))


def basis_residual(model: Model, values: Vector, basis: Basis) -> float:
    """How far the worst nonbasic variable is from where `basis` puts it; infinite for the wrong count."""
    if len(basis) != model.column_count + model.row_count:
        return math.inf
    if np.count_nonzero(basis == BASIC) != model.row_count:
        return math.inf
    return worst(basis_errors(model, values, basis))


def objective_value(model: Model, values: Vector) -> float:
    return float((model.cost * values).sum() + model.offset)


def activities(model: Model, values: Vector) -> Vector:
    """Ax."""
    return row_sums(model.matrix, _contiguous(values))[0]


def reduced_costs(model: Model, duals: Vector) -> Vector:
    """c − Aᵀy."""
    return model.cost - column_sums(model.matrix, _contiguous(duals))[0]


def primal_errors(model: Model, values: Vector) -> Vector:
    """How far each column, then each row, lies outside its bounds; not positive for one inside."""
    with np.errstate(all="ignore"):
        return excess(*variables(model, values), *variable_bounds(model))


def basis_errors(model: Model, values: Vector, basis: Basis) -> Vector:
    """How far each column, then each row, is from where `basis` puts it."""
    with np.errstate(all="ignore"):
        lower, upper = variable_bounds(model)
        point, size = variables(model, values)
        place = np.where(basis == BASIC, point, np.where(basis == FREE, 0.0, np.nan))
        np.copyto(place, lower, where=basis == AT_LOWER)
        np.copyto(place, upper, where=basis == AT_UPPER)
        return abs(point - place) / size


def variable_bounds(model: Model) -> tuple[Vector, Vector]:
    """The lower and upper bounds of (x, Ax)."""
    lower = np.concatenate((model.column_lower, model.row_lower))
    return lower, np.concatenate((model.column_upper, model.row_upper))


def variables(model: Model, values: Vector) -> tuple[Vector, Vector]:
    """(x, Ax), and the size against which each entry's error is judged."""
    sums, term_sizes = row_sums(model.matrix, _contiguous(values))
    point = np.concatenate((values, sums))
    size = 1 + abs(point)
    size[len(values) :] += TERM_SHARE * term_sizes
    return point, size


def multipliers(model: Model, cost: Vector, duals: Vector) -> tuple[Vector, Vector]:
    """(c − Aᵀy, y), and the size against which each entry's error is judged."""
    sums, term_sizes = column_sums(model.matrix, _contiguous(duals))
    size = np.ones(len(cost) + len(duals))
    size[: len(cost)] += abs(cost) + TERM_SHARE * term_sizes
    return np.concatenate((cost - sums, duals)), size


def excess(point: Vector, size: Vector, lower: Vector, upper: Vector) -> Vector:
    return np.maximum(lower - point, point - upper) / size


def price(
    model: Model, cost: Vector, duals: Vector, point: Vector, lower: Vector, upper: Vector
) -> tuple[Vector, Vector]:
    """Each variable's term in the lower bound that `duals` prove on costᵀx, and its dual error."""
    multiplier, size = multipliers(model, cost, duals)
    side = np.where(multiplier > 0, lower, upper)
    relative = abs(multiplier) / size
    unpriced = np.isinf(side) | ((relative <= NOISE) & is_remote(side, point))
    side[unpriced] = 0
    return multiplier * side, relative * unpriced


def is_remote(bounds: Vector, point: Vector) -> NDArray[np.bool_]:
    """A bound is remote only for a variable that `point` holds far inside it."""
    return (abs(bounds) >= REMOTE) & (abs(bounds) > 2 * abs(point))


def worst(errors: Vector) -> float:
    """The largest error, and at least 0."""
    return _or_infinity(errors.max(initial=0.0))


def _or_infinity(number: float) -> float:
    return math.inf if math.isnan(number) else float(number) + 0.0


def _contiguous(vector: Vector) -> Vector:
    return np.ascontiguousarray(vector, dtype=np.float64)
