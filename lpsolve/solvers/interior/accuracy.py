"""Keep Newton directions accurate enough: regularise the linear system, and refine when that shows.

In exact arithmetic the residuals fall as fast as μ. While they do, directions are taken unchecked. Once one
lags, each direction's error is measured, and if need be reduced by generalised conjugate residuals, with the
factor as preconditioner. Unlike plain refinement, that also converges where regularisation hides a pivot.
"""

from __future__ import annotations

import numpy as np

from lpsolve.model import Vector
from lpsolve.solvers.interior.iterate import Iterate
from lpsolve.solvers.interior.newton import Newton

# The shifts of the diagonal, relative to the ratio of the sizes of the duals and the primal variables.
PRIMAL_SHIFT = 1e-14
DUAL_SHIFT = 1e-14
FREE_SHARE = 1e-2
# A residual lags when it is this many times what its first value and the fall in μ predict.
LAG = 10.0
# The error allowed in a direction, as a share of the residual that it is to reduce.
ERROR_SHARE = 0.1
# Below this share of the iterate's size, a residual is rounding error.
ROUNDING = 1e-14
MOST_REFINEMENTS = 12


class Accuracy:
    def __init__(self, iterate: Iterate, newton: Newton) -> None:
        self.iterate, self.newton = iterate, newton
        self.primal_per_mu = max(iterate.primal_error, 1e-3 * iterate.primal_size) / iterate.mu
        self.dual_per_mu = max(iterate.dual_error, 1e-3 * iterate.dual_size) / iterate.mu
        self.lagged = False

    def shifts(self) -> tuple[float, float, float]:
        """The arguments of `Newton.factorize`."""
        ratio = self.iterate.dual_size / self.iterate.primal_size
        return PRIMAL_SHIFT * ratio, DUAL_SHIFT / ratio, FREE_SHARE

    def refine_direction(self) -> None:
        iterate = self.iterate
        mu = iterate.mu * iterate.tau
        primal = max(self.primal_per_mu * mu, ROUNDING * iterate.primal_size)
        dual = max(self.dual_per_mu * mu, ROUNDING * iterate.dual_size)
        self.lagged |= iterate.primal_error > LAG * primal or iterate.dual_error > LAG * dual
        if not self.lagged:
            return
        error = self.newton.error()
        weights = np.full(len(error), 1 / (ERROR_SHARE * max(dual, iterate.dual_error)))
        weights[-iterate.rows :] = 1 / (ERROR_SHARE * max(primal, iterate.primal_error))
        self._reduce(error * weights, weights)

    def _reduce(self, error: Vector, weights: Vector) -> None:
        """Shrink the weighted error toward 1. The effects of the changes on it are made orthogonal."""
        earlier: list[tuple[Vector, Vector]] = []
        while np.abs(error).max() > 1 and len(earlier) < MOST_REFINEMENTS:
            point = self.newton.solve_for_error(error / weights)
            change, effect = np.append(point.array, point.tau), self.newton.left_side(point) * weights
            for other_change, other_effect in earlier:
                overlap = _dot(effect, other_effect)
                change -= overlap * other_change
                effect -= overlap * other_effect
            length = _dot(effect, effect) ** 0.5
            if not 0 < length < np.inf:
                return
            change /= length
            effect /= length
            amount = _dot(error, effect)
            self.newton.amend(amount * change[:-1], amount * change[-1])
            error -= amount * effect
            earlier.append((change, effect))


def _dot(first: Vector, second: Vector) -> float:
    """Not by `@`, whose BLAS may use threads, and round differently with them."""
    return float((first * second).sum())
