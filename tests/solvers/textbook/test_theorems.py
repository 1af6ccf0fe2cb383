"""What the texts prove of each iteration, on seeded random models."""

import math
from itertools import count

import numpy as np
import pytest
from numpy.testing import assert_allclose
from oracle import random_model

from lpsolve.options import Options
from lpsolve.solvers.control import Control
from lpsolve.solvers.textbook import hsd_long, hsd_short, potential
from lpsolve.solvers.textbook.common.embedding import Embedding
from lpsolve.solvers.textbook.common.homogeneous import HomogeneousProblem
from lpsolve.solvers.textbook.common.programs import inequality_program, standard_program

SEEDS = range(25)
# Further on, rounding errors show in the identities.
SMALLEST_MU = 1e-5


def pose(problem, form, seed):
    return problem(form(random_model(seed, largest=12)), Control(Options(threads=1)))


def steps(problem, iterates):
    """(number, point before, point after, step length) of each iteration."""
    before = problem.start()
    for number, iterate in zip(count(1), iterates):
        assert number < 500
        assert min(iterate.point.x.min(), iterate.point.s.min()) > 0
        yield number, before, iterate.point, iterate.step
        before = iterate.point
        if before.mu < SMALLEST_MU:
            return


def skew_matrix(program):
    """The matrix of (22.3)."""
    a, b, c = program.matrix.to_dense(), program.b[:, None], program.c[:, None]
    m, n = a.shape
    return np.block([[np.zeros((n, n)), -a.T, c], [a, np.zeros((m, m)), -b], [-c.T, b.T, np.zeros((1, 1))]])


def off_centre(point):
    return point.x * point.s - point.mu


def assert_theorem_22_2(matrix, before, after, theta, delta):
    d_x, d_z = (after.x - before.x) / theta, (after.s - before.s) / theta
    shrink, noise = 1 - theta + theta * delta, 1e-6 * before.mu
    assert abs(d_x @ d_z) <= noise
    assert_allclose(matrix @ after.x + after.s, shrink * (matrix @ before.x + before.s), rtol=0, atol=1e-9)
    assert after.mu == pytest.approx(shrink * before.mu, abs=noise)
    assert_allclose(off_centre(after), (1 - theta) * off_centre(before) + theta**2 * d_x * d_z, atol=noise)


@pytest.mark.parametrize("seed", SEEDS)
def test_short_steps_obey_theorems_22_2_and_22_3_and_22_5(seed):
    problem = pose(HomogeneousProblem, inequality_program, seed)
    matrix = skew_matrix(problem.program)
    for number, before, after, theta in steps(problem, hsd_short.iterates(problem, problem.start())):
        predicting = number % 2 == 1
        assert_theorem_22_2(matrix, before, after, theta, delta=0 if predicting else 1)
        beta = np.linalg.norm(off_centre(after)) / after.mu
        if predicting:
            assert beta == pytest.approx(1 / 2, abs=1e-3)  # in N(1/2), and as far as that allows
            assert theta >= 1 / (2 * math.sqrt(len(matrix)))
        else:
            assert theta == 1
            assert beta <= 1 / 4


@pytest.mark.parametrize("seed", SEEDS)
def test_long_steps_go_to_the_edge_of_their_neighbourhood(seed):
    problem = pose(HomogeneousProblem, inequality_program, seed)
    matrix = skew_matrix(problem.program)
    for _, before, after, theta in steps(problem, hsd_long.iterates(problem, problem.start())):
        assert_theorem_22_2(matrix, before, after, theta, delta=0.1)
        least = after.products.min() / after.mu
        assert least >= 0.05 - 1e-6
        assert theta == 1 or least <= 0.05 + 1e-6
        assert theta >= 4 * 0.95 * 0.1 / len(matrix)  # Exercise 22.4(d)


@pytest.mark.parametrize("least_rho", [True, False])
@pytest.mark.parametrize("seed", SEEDS)
def test_the_potential_falls_by_yes_constant(seed, least_rho):
    problem = pose(Embedding, standard_program, seed)
    a, b, c = problem.program.matrix.to_dense(), problem.program.b, problem.program.c
    b_bar, c_bar, z_bar, n = b - a.sum(axis=1), c - 1, c.sum() + 1, len(c) + 1
    rho = math.sqrt(n) if least_rho else potential.RHO_PER_PAIR * n

    def psi(point):
        return (n + rho) * np.log(point.x @ point.s) - np.log(point.x * point.s).sum()

    iterates = potential.iterates(problem, problem.start(), rho if least_rho else None)
    for _, before, after, _ in steps(problem, iterates):
        assert psi(after) - psi(before) <= (1 - math.sqrt(3)) / 4
        (*x, tau), (*y, theta), (*s, kappa) = after.x, after.y, after.s
        constraints = (
            *(a @ x - b * tau + b_bar * theta),
            *(-a.T @ y + c * tau - c_bar * theta - s),
            b @ y - c @ x + z_bar * theta - kappa,
            -b_bar @ y + c_bar @ x - z_bar * tau + n,
        )
        assert_allclose(constraints, 0, atol=1e-6)
