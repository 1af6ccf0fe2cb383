"""The three methods that Nielsen only outlines, against what was derived for them."""

from itertools import islice, pairwise

import numpy as np
import pytest
from numpy.testing import assert_allclose
from oracle import INF, dense_model

from lpsolve.generators import generate
from lpsolve.options import Options
from lpsolve.readers.models import read_model
from lpsolve.result import Status
from lpsolve.solvers import entry
from lpsolve.solvers.control import Control
from lpsolve.solvers.textbook import dual_barrier, huber, primal_barrier
from lpsolve.solvers.textbook.common.boxed_dual import BoxedDual
from lpsolve.solvers.textbook.common.perturbed import PerturbedProblem
from lpsolve.solvers.textbook.common.programs import standard_program

ALONE = Options(method="huber", presolve=False, crossover=False, threads=1)


@pytest.mark.parametrize("method", [primal_barrier, dual_barrier])
@pytest.mark.parametrize("seed", range(3))
def test_a_centred_point_is_feasible_on_both_sides_with_a_gap_near_n_mu(method, seed):
    program = standard_program(generate("nielsen", 12, seed).model).in_own_units()
    problem = PerturbedProblem(program, Control(ALONE))
    iterates = islice(method.iterates(problem, problem.start()), 25)
    centred = [one for one, following in pairwise(iterates) if following.mu < one.mu and one.mu > 1e-6]
    assert len(centred) >= 3
    for point, mu, _ in centred:
        assert_allclose(program.times(point.x), problem.b(mu), atol=1e-8)
        assert_allclose(program.transposed_times(point.y) + point.s, problem.c(mu), atol=1e-8)
        assert (point.products > (1 - method.TAU**2) * mu).all() and (point.products < 1.0001 * mu).all()


def test_hubers_line_search_finds_the_top_of_the_smoothed_dual():
    dual = BoxedDual(generate("transport", 4).model, Control(ALONE))
    box, s, gamma = dual.box, dual.first_surplus(), 50.0

    def smoothed(s):
        size = abs(box.width * s)
        return s @ box.centre - np.where(size <= gamma, size**2 / (2 * gamma), size - gamma / 2).sum()

    for reached, d, alpha in islice(huber.newton_steps(dual, s, gamma), 5):
        assert 0 < alpha < INF
        assert smoothed(reached) > max(smoothed(s + share * alpha * d) for share in (0, 0.99, 1.01))
        s = reached


@pytest.mark.parametrize(
    ("model", "objective"),
    [
        # The first box holds feasible points, but not the optimum.
        (dense_model([-1, 0, 0], [[1, -4, 0], [0, 1, -4], [0, 0, 0.25]], -INF, [0, 0, 1]), -64),
        # It holds no feasible point.
        (dense_model([1, 0, 0], [[1, -4, 0], [0, 1, -4], [0, 0, 0.25]], [0, 0, 1], INF), 64),
        (dense_model([-1, 0], [[1, -4], [0, 0.25]], [0, -1], [0, -1], -INF, INF), 16),
    ],
)
def test_huber_widens_a_box_that_binds(model, objective):
    assert BoxedDual(model, Control(ALONE)).box.upper[0] < abs(objective)
    result = entry.solve(model, ALONE)
    assert result.objective == pytest.approx(objective, rel=1e-7)
    assert [phase.name for phase in result.phases if phase.iterations] == ["huber"]


def test_huber_takes_no_side_of_its_box_for_an_optimum():
    model = dense_model([-1, -1], [[1, -1]], -1, 1)
    assert entry.solve(model, ALONE).status is Status.NUMERICAL_FAILURE
    assert entry.solve(model, Options(method="huber", presolve=False)).status is Status.UNBOUNDED


@pytest.mark.parametrize("method", ["path", "karmarkar", "primal-barrier", "dual-barrier"])
def test_the_change_in_the_duals_is_a_proof_before_they_are(method, public_models):
    model = read_model(next((public_models / "infeasible").glob("bgprtr.mps*")))
    assert entry.solve(model, Options(method=method, crossover=False)).status is Status.INFEASIBLE
