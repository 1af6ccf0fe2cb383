"""Refines a method's final basis on the original model, and says whether its verdict then still stands.

A method works to tolerances, on a transformed model. Here its basis is solved again to some thirty digits.
A bound that is then missed, or a sign that is wrong, by more than its noise is *really* wrong, however small.
"""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from lpsolve.checks import residuals
from lpsolve.checks.view import ModelView
from lpsolve.model import Model, Vector
from lpsolve.result import BASIC, Status
from lpsolve.solvers.recovery.precise_basis import PreciseBasis
from lpsolve.solvers.recovery.precise_solves import (
    PreciseMultipliers,
    PreciseValues,
    edge_values,
    multipliers_of,
    vertex_multipliers,
    vertex_values,
)
from lpsolve.solvers.solution import Solution

# In a method's certificate, a term below this share of the largest, or a sum of its terms, is taken for 0.
NEGLIGIBLE = 1e-9


class RefinedVertex:
    """A basis with its precise solution. Arrays list the columns, then the rows."""

    def __init__(self, factor: PreciseBasis, point: PreciseValues, multipliers: PreciseMultipliers) -> None:
        self.basis, self.factor, self.point, self.multipliers = factor.basis, factor, point, multipliers

    @classmethod
    def of(cls, factor: PreciseBasis, values: Vector | None, duals: Vector | None) -> RefinedVertex | None:
        """From a method's own `values` and `duals`. None if the basis is too ill-conditioned to converge."""
        if factor.is_singular:
            return None
        point, multipliers = vertex_values(factor, values), vertex_multipliers(factor, duals)
        return None if point is None or multipliers is None else cls(factor, point, multipliers)

    @cached_property
    def _room(self) -> tuple[Vector, Vector]:
        return self.point.room()

    @property
    def room_below(self) -> Vector:
        """v − lower. A negative one is a miss."""
        return self._room[0]

    @property
    def room_above(self) -> Vector:
        return self._room[1]

    def wrong_signs(self) -> Vector:
        """The size of each multiplier whose variable has room to move and lower the objective; else 0."""
        multipliers = self.multipliers.high
        return abs(multipliers) * (np.where(multipliers > 0, self.room_below, self.room_above) > 0)

    def real_wrong_signs(self) -> Vector:
        """The same, with 0 for those within their noise."""
        wrong = self.wrong_signs()
        return np.where(wrong > self.multipliers.noise, wrong, 0.0)

    def is_optimal(self) -> bool:
        return self.point.is_feasible() and self.multipliers.have_right_signs(self.point)


class Refined(NamedTuple):
    solution: Solution
    vertex: RefinedVertex | None
    # Whether the verdict stands. An answer without a basis cannot be refined, and is left to the check.
    stands: bool
    # Whether there is an edge along which the objective falls for ever, even if the vertex is infeasible.
    has_ray: bool = False
    # The method's own optimum, which may hold to the tolerance where its ill-conditioned basis does not.
    rough: Solution | None = None


def refine(model: Model, solution: Solution, factor: PreciseBasis | None = None) -> Refined:
    """`factor` is that of the solution's basis, if the caller has it."""
    if solution.basis is None:
        return Refined(solution, None, solution.status.is_verdict)
    factor = factor or PreciseBasis(ModelView(model), solution.basis)
    vertex = RefinedVertex.of(factor, _plain(solution.values), _plain(solution.duals))
    if vertex is None:
        return Refined(solution, None, False)
    values, duals = vertex.point.values, vertex.multipliers.duals
    at_vertex = partial(replace, solution, values=values, duals=duals)
    if solution.status is Status.INFEASIBLE and solution.farkas is not None:
        farkas = _refined_farkas(model, vertex, solution.farkas)
        return Refined(
            at_vertex() if farkas is None else at_vertex(farkas=farkas), vertex, farkas is not None
        )
    if solution.status is Status.UNBOUNDED and solution.ray is not None:
        ray = _refined_ray(model, vertex, solution.ray)
        stands = ray is not None and vertex.point.is_feasible()
        return Refined(at_vertex() if ray is None else at_vertex(ray=ray), vertex, stands, ray is not None)
    stands = vertex.is_optimal()
    status = Status.OPTIMAL if stands else solution.status
    rough = solution if solution.status is Status.OPTIMAL and solution.duals is not None else None
    precise = Solution(status, 0, values, duals, solution.basis, objective=vertex.point.objective())
    return Refined(precise.credited(solution.method, solution.iterations), vertex, stands, rough=rough)


def refined_optimum(
    factor: PreciseBasis, values: Vector, duals: Vector, iterations: int, method: str
) -> Solution | None:
    """The basis's precise solution from a rough one, if it is optimal."""
    vertex = RefinedVertex.of(factor, values, duals)
    if vertex is None or not vertex.is_optimal():
        return None
    point, precise_duals = vertex.point, vertex.multipliers.duals
    return Solution(
        Status.OPTIMAL,
        iterations,
        point.values,
        precise_duals,
        vertex.basis,
        objective=point.objective(),
        method=method,
    )


def _plain(vector: Vector | None) -> Vector | None:
    return None if vector is None else residuals.contiguous(vector)


def _refined_farkas(model: Model, vertex: RefinedVertex, farkas: Vector) -> Vector | None:
    """The duals of a phase 1 whose cost is on the missed bounds that `farkas` prices, if they are a proof.

    They are if the variables, each going as far as it can the way that helps, cannot make up for the misses.
    """
    rough, _ = residuals.multipliers(model, np.zeros(model.column_count), farkas)
    misses = -np.where(rough > 0, vertex.room_below, vertex.room_above)
    # A miss within its noise counts only if it is large enough for the check to mind.
    gains = abs(rough) * np.where(misses > np.minimum(vertex.point.noise, NEGLIGIBLE), misses, 0.0)
    cost = _normalised(np.where(gains > NEGLIGIBLE * gains.max(), -rough, 0.0))
    if cost is None or (priced := multipliers_of(vertex.factor, cost)) is None:
        return None
    multipliers = priced.high - cost
    counts = (abs(multipliers) > priced.noise) | (cost != 0)
    room = np.where(multipliers > 0, vertex.room_below, vertex.room_above)[counts]
    return priced.duals if abs(multipliers[counts]) @ room < 0 else None


def _refined_ray(model: Model, vertex: RefinedVertex, ray: Vector) -> Vector | None:
    """The direction with the nonbasic rates of `ray`, if no bound blocks it and it gains more than noise."""
    rough, size = residuals.variables(model, ray)
    is_moving = (vertex.basis != BASIC) & (abs(rough) > NEGLIGIBLE * (size - 1))
    start = _normalised(np.where(is_moving, rough, 0.0))
    if start is None or (found := edge_values(vertex.factor, start)) is None:
        return None
    rates = found.high
    is_blocked = np.isfinite(np.where(rates < 0, vertex.room_below, vertex.room_above))
    is_endless = not (is_blocked & (abs(rates) > found.noise)).any()
    improves = start @ vertex.multipliers.high < -abs(start) @ vertex.multipliers.noise
    return found.values if is_endless and improves else None


def _normalised(vector: Vector) -> Vector | None:
    """With a largest entry of 1, which is exact and so makes no noise."""
    largest = abs(vector).max(initial=0.0)
    return vector / largest if 0 < largest < np.inf else None
