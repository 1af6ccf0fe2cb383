"""From a floating-point answer to the rational one that it rounds.

The numbers of a solution file rarely hold exactly: 0.3333333333333333 is not a third. What they do tell is
which variables are at a bound, and which multipliers are zero. Solving those equations exactly gives a
candidate, which is then put to the proof. A basis, where there is one, names the equations outright.
"""

from collections.abc import Callable, Iterable, Iterator

import numpy as np
from numpy.typing import NDArray

from lpsolve.checks import residuals
from lpsolve.checks.exact.basis import RationalBasis, resting_places
from lpsolve.checks.exact.numbers import Poll, RationalModel, RationalVector, never_stop
from lpsolve.checks.exact.proof import NotProved, prove_feasible, prove_infeasible, prove_optimal, prove_ray
from lpsolve.model import Model, Vector
from lpsolve.result import AT_LOWER, AT_UPPER, BASIC, Basis

# Relative sizes below which a number is taken for a rounded zero. Each gives a candidate.
NOISE_LEVELS = (1e-11, 1e-14, 1e-8, 1e-17)

Mask = NDArray[np.bool_]


class Rounding:
    """Finds exact evidence near rounded evidence. Each method proves its result or raises NotProved."""

    def __init__(self, model: Model, rational: RationalModel, poll: Poll = never_stop) -> None:
        self._model, self._rational, self._poll = model, rational, poll

    def feasible_point(self, values: Vector, basis: Basis | None = None) -> RationalVector:
        return _first_proved(
            self._points(values, basis), lambda x: prove_feasible(self._rational, x, self._poll)
        )

    def optimal_point(self, values: Vector, duals: Vector) -> RationalVector:
        """For an answer without a basis. `duals` are in the user's sense."""
        rational = self._rational
        point = _first_proved(self._snapped_points(values), lambda x: prove_feasible(rational, x, self._poll))
        candidates = self._snapped_duals(1, rational.sense * duals)
        _first_proved(candidates, lambda y: prove_optimal(rational, point, y, self._poll))
        return point

    def farkas(self, farkas: Vector, basis: Basis | None = None) -> RationalVector:
        candidates = self._farkas_vectors(_normalised(farkas), basis)
        return _first_proved(candidates, lambda y: prove_infeasible(self._rational, y, self._poll))

    def ray(self, ray: Vector, basis: Basis | None = None) -> RationalVector:
        candidates = self._rays(_normalised(ray), basis)
        return _first_proved(candidates, lambda direction: prove_ray(self._rational, direction, self._poll))

    def _points(self, values: Vector, basis: Basis | None) -> Iterator[RationalVector]:
        yield RationalVector.of_doubles(values)
        if basis is not None:
            yield self._factorise(basis == BASIC).values(resting_places(self._rational, basis))
        yield from self._snapped_points(values)

    def _snapped_points(self, values: Vector) -> Iterator[RationalVector]:
        point, size = residuals.variables(self._model, values)
        lower, upper = residuals.variable_bounds(self._model)
        nearer = np.where(point - lower <= upper - point, AT_LOWER, AT_UPPER).astype(np.int8)
        written = RationalVector.of_doubles(point)
        for held in _masks(np.minimum(point - lower, upper - point) / size):
            places = resting_places(self._rational, np.where(held, nearer, BASIC))
            numerators = [
                place * written.denominator if is_held else own * places.denominator
                for is_held, place, own in zip(held, places.numerators, written.numerators, strict=True)
            ]
            yield self._factorise(~held).values(
                RationalVector(numerators, written.denominator * places.denominator)
            )

    def _snapped_duals(self, weight: int, duals: Vector) -> Iterator[RationalVector]:
        """Duals for `weight` times the cost."""
        model, rational = self._model, self._rational
        multipliers, size = residuals.multipliers(model, weight * rational.sense * model.cost, duals)
        for zero in _masks(abs(multipliers) / size):
            start = RationalVector.of_doubles(np.where(zero[model.column_count :], 0.0, duals))
            yield self._factorise(zero).duals([weight * cost for cost in rational.cost], start)

    def _farkas_vectors(self, farkas: Vector, basis: Basis | None) -> Iterator[RationalVector]:
        yield RationalVector.of_doubles(farkas)
        if basis is not None:
            multipliers, size = residuals.multipliers(self._model, np.zeros(self._model.column_count), farkas)
            factor = self._factorise(basis == BASIC)
            for zero in _masks(np.where(basis == BASIC, abs(multipliers) / size, 0.0)):
                yield factor.duals(RationalVector.of_doubles(np.where(zero, 0.0, -multipliers)).numerators)
        yield from self._snapped_duals(0, farkas)

    def _rays(self, ray: Vector, basis: Basis | None) -> Iterator[RationalVector]:
        yield RationalVector.of_doubles(ray)
        rates, size = residuals.variables(self._model, ray)
        if basis is not None:
            factor = self._factorise(basis == BASIC)
            for still in _masks(np.where(basis == BASIC, 0.0, abs(rates) / size)):
                yield factor.values(RationalVector.of_doubles(np.where(still, 0.0, rates)))
        for still in _masks(abs(rates) / size):
            yield self._factorise(~still).values(RationalVector.of_doubles(np.where(still, 0.0, rates)))

    def _factorise(self, is_basic: Mask) -> RationalBasis:
        return RationalBasis(self._rational, is_basic, self._poll)


def _normalised(vector: Vector) -> Vector:
    return vector / (abs(vector).max(initial=0.0) or 1.0)


def _masks(sizes: Vector) -> Iterator[Mask]:
    """Which entries are noise, at each level that gives a new answer."""
    masks = [sizes <= level for level in NOISE_LEVELS]
    return iter({np.count_nonzero(mask): mask for mask in masks}.values())


def _first_proved(
    candidates: Iterable[RationalVector], prove: Callable[[RationalVector], object]
) -> RationalVector:
    failures = []
    for candidate in candidates:
        try:
            prove(candidate)
        except NotProved as failure:
            failures.append(failure)
        else:
            return candidate
    raise failures[0]
