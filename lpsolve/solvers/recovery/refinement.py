"""Refines a method's final basis on the original model, and says whether its verdict then still stands.

A method works to tolerances, on a transformed model. Here its basis is solved again to some thirty digits.
A bound that is then missed, or a sign that is wrong, by more than its noise is *really* wrong, however small.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from lpsolve.checks import residuals
from lpsolve.checks.sums import dot
from lpsolve.model import Model, Vector
from lpsolve.result import AT_LOWER, AT_UPPER, BASIC, Basis, Status
from lpsolve.solvers.recovery.precise_solves import Precise, PreciseBasis
from lpsolve.solvers.solution import Solution

# In a method's certificate, a term below this share of the largest, or a sum of its terms, is taken for 0.
NEGLIGIBLE = 1e-9


@dataclass(frozen=True, eq=False)
class RefinedVertex:
    """A basis with its precise solution. Arrays list the columns, then the rows."""

    basis: Basis
    factor: PreciseBasis
    point: Precise
    multipliers: Precise
    duals: Vector
    # v − lower and upper − v. A negative one is a miss.
    room_below: Vector
    room_above: Vector

    @classmethod
    def of(cls, model: Model, solution: Solution) -> RefinedVertex | None:
        """None if there is no basis, or it is too ill-conditioned for refinement to converge."""
        basis = solution.basis
        if basis is None or (factor := PreciseBasis(model.matrix, basis)).is_singular:
            return None
        lower, upper = residuals.variable_bounds(model)
        start = np.where(basis == AT_LOWER, lower, np.where(basis == AT_UPPER, upper, 0.0))
        point = factor.values(np.where(np.isfinite(start), start, 0.0))
        rows = np.zeros(model.row_count)
        priced = factor.multipliers(np.concatenate((model.cost, rows)), rows)
        if point is None or priced is None:
            return None
        room = (point.high - lower) + point.low, (upper - point.high) - point.low
        return cls(basis, factor, point, *priced, *room)

    def misses(self) -> Vector:
        """How far each variable is outside its bounds; not positive for one inside."""
        return -np.minimum(self.room_below, self.room_above)

    def wrong_signs(self) -> Vector:
        """The size of each multiplier whose variable has room to move and lower the objective; else 0."""
        multipliers = self.multipliers.high
        return abs(multipliers) * (np.where(multipliers > 0, self.room_below, self.room_above) > 0)

    def is_feasible(self) -> bool:
        return not (self.misses() > self.point.noise).any()

    def is_dual_feasible(self) -> bool:
        return not (self.wrong_signs() > self.multipliers.noise).any()


class Refined(NamedTuple):
    solution: Solution
    vertex: RefinedVertex | None
    # Whether the verdict stands. An answer without a basis cannot be refined, and is left to the check.
    stands: bool


def refine(model: Model, solution: Solution) -> Refined:
    if solution.basis is None:
        return Refined(solution, None, solution.status.is_verdict)
    vertex = RefinedVertex.of(model, solution)
    if vertex is None:
        return Refined(solution, None, False)
    count, point = model.column_count, vertex.point
    at_vertex = replace(solution, values=point.high[:count], duals=vertex.duals)
    if solution.status is Status.INFEASIBLE and solution.farkas is not None:
        farkas = _refined_farkas(model, vertex, solution.farkas)
        return Refined(
            at_vertex if farkas is None else replace(at_vertex, farkas=farkas), vertex, farkas is not None
        )
    if solution.status is Status.UNBOUNDED and solution.ray is not None:
        ray = _refined_ray(model, vertex, solution.ray)
        stands = ray is not None and vertex.is_feasible()
        return Refined(at_vertex if ray is None else replace(at_vertex, ray=ray), vertex, stands)
    objective = dot(model.cost, point.high[:count], model.offset) + dot(model.cost, point.low[:count])
    stands = vertex.is_feasible() and vertex.is_dual_feasible()
    status = Status.OPTIMAL if stands else solution.status
    return Refined(replace(at_vertex, status=status, objective=objective), vertex, stands)


def _refined_farkas(model: Model, vertex: RefinedVertex, farkas: Vector) -> Vector | None:
    """The duals of a phase 1 whose cost is on the missed bounds that `farkas` prices, if they are a proof.

    They are if the variables, each going as far as it can the way that helps, cannot make up for the misses.
    """
    rough, _ = residuals.multipliers(model, np.zeros(model.column_count), farkas)
    gains = abs(rough) * np.maximum(-np.where(rough > 0, vertex.room_below, vertex.room_above), 0.0)
    cost = _normalised(np.where(gains > NEGLIGIBLE * gains.max(), -rough, 0.0))
    priced = None if cost is None else vertex.factor.multipliers(cost, np.zeros(model.row_count))
    if priced is None:
        return None
    (multipliers, _, noise), duals = priced
    counts = abs(multipliers) > noise
    room = np.where(multipliers > 0, vertex.room_below, vertex.room_above)[counts]
    return duals if abs(multipliers[counts]) @ room < 0 else None


def _refined_ray(model: Model, vertex: RefinedVertex, ray: Vector) -> Vector | None:
    """The direction with the nonbasic rates of `ray`, if no bound blocks it."""
    rough, size = residuals.variables(model, ray)
    is_moving = (vertex.basis != BASIC) & (abs(rough) > NEGLIGIBLE * (size - 1))
    start = _normalised(np.where(is_moving, rough, 0.0))
    found = None if start is None else vertex.factor.values(start)
    if found is None:
        return None
    is_blocked = np.isfinite(np.where(found.high < 0, vertex.room_below, vertex.room_above))
    return None if (is_blocked & (abs(found.high) > found.noise)).any() else found.high[: model.column_count]


def _normalised(vector: Vector) -> Vector | None:
    """With a largest entry of 1, which is exact and so makes no noise."""
    largest = abs(vector).max(initial=0.0)
    return vector / largest if 0 < largest < np.inf else None
