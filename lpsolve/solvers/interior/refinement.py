"""Refine a Newton direction, but only when its error shows.

In exact arithmetic the residuals fall as fast as μ. While they do, directions are taken unchecked. Once one
lags, each direction's error is measured, and if need be reduced by generalised conjugate residuals, with the
factor as preconditioner. Unlike plain refinement, that also converges where a shift hides a pivot.
"""

from __future__ import annotations

import numpy as np

from lpsolve.model import Vector
from lpsolve.solvers.interior.direction import Direction
from lpsolve.solvers.interior.iterate import Iterate, Point
from lpsolve.solvers.interior.newton import Newton
from lpsolve.solvers.interior.shifts import Shifts

# A residual is expected to start at this share of the iterate's size at least, and then to fall with μ.
FIRST_RESIDUAL = 1e-3
# It lags when it is this many times what is expected.
LAG = 10.0
# Below this τ the iterate can grow a thousandfold in one step, and an error with it, so each is checked.
WARY_TAU = 1e-3
# The error allowed in a direction, as a share of the residual that it is to reduce.
ERROR_SHARE = 0.05
# Below this share of the iterate's size, a residual is rounding error.
ROUNDING = 1e-14
MOST_REFINEMENTS = 12


class Refiner:
    def __init__(self, iterate: Iterate, newton: Newton, shifts: Shifts, *, wary: bool) -> None:
        """If `wary`, every direction is checked from the start."""
        self.iterate, self.newton, self.shifts, self.wary = iterate, newton, shifts, wary
        self.primal_per_mu = max(iterate.primal_error, FIRST_RESIDUAL * iterate.primal_size) / iterate.mu
        self.dual_per_mu = max(iterate.dual_error, FIRST_RESIDUAL * iterate.dual_size) / iterate.mu
        # In the equations of the duals, and then of the rows.
        self.error = np.empty(2 * iterate.rows + iterate.columns)

    def refine(self, direction: Direction) -> None:
        iterate = self.iterate
        mu = iterate.mu * iterate.tau
        primal = max(self.primal_per_mu * mu, ROUNDING * iterate.primal_size)
        dual = max(self.dual_per_mu * mu, ROUNDING * iterate.dual_size)
        self.wary |= iterate.primal_error > LAG * primal or iterate.dual_error > LAG * dual
        if not self.wary and iterate.tau > WARY_TAU:
            return
        dual_allowed = ERROR_SHARE * max(dual, iterate.dual_error)
        row_allowed = ERROR_SHARE * max(primal, iterate.primal_error)
        dual_error, row_error = direction.find_error(self.error)
        self.shifts.adapt(direction.change, self.error, dual_allowed, row_allowed)
        if dual_error > dual_allowed or row_error > row_allowed:
            allowed = np.repeat((dual_allowed, row_allowed), (iterate.rows + iterate.columns, iterate.rows))
            with np.errstate(all="ignore"):
                self._reduce(direction, self.error / allowed, allowed)

    def _reduce(self, direction: Direction, error: Vector, unit: Vector) -> None:
        """Shrink the error to 1, in these units. The effects of the changes on it are made orthogonal."""
        changes: list[Point] = []
        effects: list[Vector] = []
        # Row k gives the orthogonal effect k as a combination of the changes.
        recipes = np.eye(MOST_REFINEMENTS)
        amounts = np.zeros(MOST_REFINEMENTS)
        for recipe in recipes:
            change = self.newton.solve_for_error(error * unit)
            self.newton.write_left_side(change, self.error)
            effect = self.error / unit
            for other_recipe, other_effect in zip(recipes, effects, strict=False):
                overlap = _dot(effect, other_effect)
                recipe -= overlap * other_recipe
                effect -= overlap * other_effect
            length = _dot(effect, effect) ** 0.5
            if not 0 < length < np.inf:
                break
            recipe /= length
            effect /= length
            changes.append(change)
            effects.append(effect)
            amount = _dot(error, effect)
            amounts += amount * recipe
            error -= amount * effect
            if max(error.max(), -error.min()) <= 1:
                break
        for change, amount in zip(changes, amounts, strict=False):
            direction.amend(change, amount)


def _dot(first: Vector, second: Vector) -> float:
    """Not by `@`, whose BLAS may use threads, and round differently with them."""
    return float(np.einsum("i,i", first, second))
