import dataclasses
from fractions import Fraction

import pytest
from gmpy2 import mpq
from oracle import INF, dense_model

from lpsolve.checks.exact.numbers import RationalModel, RationalVector
from lpsolve.checks.exact.proof import NotProved, prove_feasible, prove_infeasible, prove_optimal, prove_ray

HAIR = mpq(1, 10**60)
# Minimise 0.1x + y + 0.5 with 0.3x + y >= 0.1.
MODEL = dense_model([0.1, 1], [[0.3, 1]], 0.1, INF, offset=0.5)
THIRD = mpq(1, 3)


def vector(*numbers):
    return RationalVector.of([mpq(number) for number in numbers])


def test_doubles_stand_for_their_decimals():
    assert prove_optimal(RationalModel.of(MODEL), vector(THIRD, 0), vector(THIRD)) == mpq(8, 15)


def test_the_optimum_is_in_the_users_sense():
    mirrored = RationalModel.of(dataclasses.replace(MODEL, cost=-MODEL.cost, maximize=True))
    assert prove_optimal(mirrored, vector(THIRD, 0), vector(THIRD)) == mpq(7, 15)


def test_exact_numbers_override_the_doubles():
    model = dataclasses.replace(
        MODEL, exact_numbers={("row_lower", 0): Fraction(1, 10) + Fraction(1, 10**30)}
    )
    with pytest.raises(NotProved) as caught:
        prove_feasible(RationalModel.of(model), vector(THIRD, 0))
    assert (caught.value.variable, caught.value.amount) == (2, mpq(1, 10**30))


@pytest.mark.parametrize(
    ("values", "dual", "culprit"),
    [
        ((THIRD - HAIR, 0), THIRD, 2),
        ((THIRD + HAIR, 0), THIRD, 2),
        ((1, -HAIR), THIRD, 1),
        ((THIRD, 0), THIRD + HAIR, 0),
        ((THIRD, 0), THIRD - HAIR, 0),
    ],
)
def test_an_optimum_has_no_tolerance(values, dual, culprit):
    with pytest.raises(NotProved) as caught:
        prove_optimal(RationalModel.of(MODEL), vector(*values), vector(dual))
    assert caught.value.variable == culprit


def test_infeasibility_has_no_tolerance():
    clash = RationalModel.of(dense_model([0], [[1], [3]], [1, -INF], [INF, 2], -INF))
    prove_infeasible(clash, vector(1, -THIRD))
    for farkas in (vector(1, HAIR - THIRD), vector(0, 0), vector(-1, THIRD)):
        with pytest.raises(NotProved):
            prove_infeasible(clash, farkas)
    with pytest.raises(NotProved, match="not positive"):
        prove_infeasible(RationalModel.of(dense_model([0, 0], [[1, 1]], -INF, 0.3, [0.1, 0.2])), vector(-1))


def test_a_ray_has_no_tolerance():
    model = dense_model([-1, 0], [[1, -3]], -INF, 0)
    prove_ray(RationalModel.of(model), vector(1, THIRD))
    for ray in (vector(1, THIRD - HAIR), vector(0, 1), vector(-1, 0)):
        with pytest.raises(NotProved):
            prove_ray(RationalModel.of(model), ray)
