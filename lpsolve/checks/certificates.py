"""Whether a certificate proves a model infeasible or unbounded.

Both kinds say "these sums have the right sign, and so this total is positive". In floating point a sum that
should be zero comes out with either sign; we call what has the wrong sign a leak. A small leak is not always
harmless: 1e-10·x >= 1 is feasible, though y = 1 leaks only 1e-10. So a certificate passes two tests.

As given, and scaled to a largest entry of 1, its leaks must be small beside 1 and beside its total.

Cleaned of entries that are noise, each leak must be small beside the terms of its own sum, and the total must
stand well clear of what leaks and rounding can explain. No scaling of rows or columns changes this test.
"""

from collections.abc import Iterator

import numpy as np

from lpsolve.checks import residuals
from lpsolve.checks.products import column_sums, row_sums
from lpsolve.model import Model, Vector

# The first test: the largest leak, and its largest share of the total.
LARGEST_LEAK = 1e-7
LEAK_SHARE = 0.01
# The second: the largest leak beside its own terms, and the factor by which the total must outdo that.
CANCELLATION = 1e-9
CLEARANCE = 100.0
# The relative error of a sum, from rounding the file's decimals and from adding.
ROUNDING = 8 * 2.0**-53
# Where noise ends is not known, so entries are dropped below each of these in turn. Any success is a proof.
NOISE_LEVELS = (0.0, 1e-15, 1e-14, 1e-13, 1e-12, 1e-11, 1e-10, 1e-9, 1e-8, 1e-7, 1e-6)


def proves_infeasible(model: Model, farkas: Vector) -> bool:
    """Whether the row multipliers `farkas` prove that the objective 0 has a positive lower bound."""
    lower, upper = residuals.variable_bounds(model)
    if (lower > upper).any():
        return True
    if not _is_direction(farkas):
        return False
    with np.errstate(all="ignore"):
        farkas = farkas / abs(farkas).max()
        total, leaks = farkas_sum(model, farkas, lower, upper)
        if not (total > 0 and residuals.worst(leaks) <= min(LARGEST_LEAK, LEAK_SHARE * total)):
            return False
        farkas[leaks[model.column_count :] > 0] = 0
        return any(_clearly_infeasible(model, cleaned, lower, upper) for cleaned in _cleanings(farkas))


def proves_unbounded(model: Model, values: Vector, ray: Vector, tolerance: float) -> bool:
    """Whether `values` is feasible within `tolerance`, and the objective improves for ever along `ray`."""
    if not (_is_direction(ray) and residuals.primal_residual(model, values) <= tolerance):
        return False
    with np.errstate(all="ignore"):
        ray = ray / abs(ray).max()
        if not (residuals.worst(ray_errors(model, ray)) <= LARGEST_LEAK and _gains(model, ray).sum() > 0):
            return False
        ray[np.isfinite(np.where(ray > 0, model.column_upper, model.column_lower))] = 0
        return any(_clearly_unbounded(model, cleaned) for cleaned in _cleanings(ray))


def farkas_sum(model: Model, farkas: Vector, lower: Vector, upper: Vector) -> tuple[float, Vector]:
    """The certificate's total, and the leak of each column, then each row."""
    innermost = np.clip(0.0, lower, upper)
    terms, leaks = residuals.price(model, np.zeros(model.column_count), farkas, innermost, lower, upper)
    return float(terms.sum()), leaks


def ray_errors(model: Model, ray: Vector) -> Vector:
    """How fast each column, then each row, moves toward a finite bound along `ray`."""
    lower, upper = (np.where(np.isfinite(bound), 0.0, bound) for bound in residuals.variable_bounds(model))
    return residuals.excess(*residuals.variables(model, ray), lower, upper)


def _clearly_infeasible(model: Model, farkas: Vector, lower: Vector, upper: Vector) -> bool:
    sums, term_sizes = column_sums(model.matrix, farkas)
    multiplier, size = np.concatenate((-sums, farkas)), np.concatenate((term_sizes, abs(farkas)))
    side = np.where(multiplier > 0, lower, upper)
    cancelled = abs(multiplier) <= CANCELLATION * size
    leaking = np.isinf(side) | (cancelled & (abs(side) >= residuals.REMOTE))
    if (leaking & ~cancelled).any():
        return False
    side[leaking] = np.clip(0.0, lower[leaking], upper[leaking])
    terms = multiplier * side
    leak = _largest_share(multiplier[leaking], size[leaking])
    return bool(terms.sum() > CLEARANCE * leak * abs(terms).sum() + ROUNDING * (size * abs(side)).sum())


def _clearly_unbounded(model: Model, ray: Vector) -> bool:
    sums, term_sizes = row_sums(model.matrix, ray)
    leaking = np.isfinite(np.where(sums > 0, model.row_upper, model.row_lower))
    leak = _largest_share(sums[leaking], term_sizes[leaking])
    gains = _gains(model, ray)
    return leak <= CANCELLATION and bool(gains.sum() > (CLEARANCE * leak + ROUNDING) * abs(gains).sum())


def _gains(model: Model, ray: Vector) -> Vector:
    """What each column adds to the improvement along the ray."""
    return (model.cost if model.maximize else -model.cost) * ray


def _largest_share(sums: Vector, term_sizes: Vector) -> float:
    used = term_sizes != 0
    return residuals.worst(abs(sums[used]) / term_sizes[used])


def _is_direction(vector: Vector) -> bool:
    return bool(np.isfinite(vector).all() and vector.any())


def _cleanings(vector: Vector) -> Iterator[Vector]:
    """The vector with more and more of its smallest entries set to zero."""
    size, count = abs(vector), -1
    for level in NOISE_LEVELS:
        kept = size > level
        if count != (count := int(np.count_nonzero(kept))):
            yield np.where(kept, vector, 0.0)
