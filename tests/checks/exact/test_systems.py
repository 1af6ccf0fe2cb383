import random
from fractions import Fraction

import numpy as np
import pytest

from lpsolve.checks.exact.systems import PRIMES, LinearSystem


def system_of(dense, **keywords):
    rows = [[(j, number) for j, number in enumerate(row) if number] for row in dense]
    return LinearSystem(rows, len(dense[0]), **keywords)


def fractions(vector):
    return [Fraction(int(numerator), int(vector.denominator)) for numerator in vector.numerators]


def product(dense, vector):
    return [sum(a * x for a, x in zip(row, vector, strict=True) if a) for row in dense]


def random_matrix(seed, size, density, digits):
    draw = random.Random(seed)
    present = [[i == j or draw.random() < density for j in range(size)] for i in range(size)]
    return [[draw.choice([-1, 1]) * draw.randint(1, 10**digits) * p for p in row] for row in present]


@pytest.mark.parametrize(
    ("size", "density", "digits"), [(1, 1, 3), (5, 1, 200), (40, 0.05, 9), (60, 0.1, 30), (140, 1, 1)]
)
def test_solutions_meet_their_equations_both_ways(size, density, digits):
    dense = random_matrix(size, size, density, digits)
    right = random_matrix(0, size, 1, 2 * digits)[0]
    system = system_of(dense)
    for matrix, found in (
        (dense, system.solve(right)),
        (zip(*dense, strict=True), system.solve_transposed(right)),
    ):
        assert found.denominator > 0
        assert product(matrix, found.numerators) == [entry * found.denominator for entry in right]


def test_a_hilbert_matrix_is_no_harder_than_another():
    scale = np.lcm.reduce(np.arange(1, 60, dtype=object))
    hilbert = [[scale // (i + j + 1) for j in range(30)] for i in range(30)]
    assert sum(fractions(system_of(hilbert).solve([scale] * 30))) == 30**2  # the sum of the inverse's entries


@pytest.mark.parametrize(
    "number", [PRIMES[0], PRIMES[0] ** 3, PRIMES[0] ** 5 + 1, PRIMES[0] ** 9 - 1, 10**400]
)
def test_numbers_related_to_the_prime_do_not_mislead(number):
    assert fractions(system_of([[number]]).solve([1])) == [Fraction(1, number)]
    assert fractions(system_of([[3]]).solve([-number])) == [Fraction(-number, 3)]


@pytest.mark.parametrize(
    ("rows", "columns", "rank"), [(3, 5, 2), (6, 4, 4), (30, 30, 17), (40, 25, 20), (20, 45, 20)]
)
def test_any_shape_and_rank(rows, columns, rank):
    draw = np.random.default_rng(rows)
    dense = (draw.integers(-5, 6, (rows, rank)) @ draw.integers(-5, 6, (rank, columns))).tolist()
    system, right = system_of(dense), product(dense, range(columns))
    assert len(system.rows) == len(system.columns) == rank
    assert product(dense, fractions(system.solve(right))) == right


def test_the_poll_can_stop_the_work():
    def stop():
        raise TimeoutError

    with pytest.raises(TimeoutError):
        system_of([[1, 2], [3, 4]], poll=stop)
