import numpy as np
import pytest
from oracle import dense_model, highs_verdict, largest_error, random_model

from lpsolve.options import Options
from lpsolve.result import Status
from lpsolve.solvers.control import Control
from lpsolve.solvers.crossover.push import cross_over


def assert_optimal_vertex(model, solution):
    assert solution.status is Status.OPTIMAL
    assert largest_error(model, solution) < 1e-9


def test_pushes_alone_take_the_centre_of_an_assignment_polytope_to_a_permutation():
    size = 6
    rows = np.vstack((np.kron(np.eye(size), np.ones(size)), np.kron(np.ones(size), np.eye(size))))
    model, control = dense_model(np.ones(size * size), rows, 1, 1), Control(Options())
    solution = cross_over(model, control, np.full(size * size, 1 / size), np.full(2 * size, 0.5))
    assert_optimal_vertex(model, solution)
    assert sorted(np.round(solution.values, 9)) == [0] * (size * size - size) + [1] * size
    assert solution.iterations > 0
    assert control.phases == []


def test_the_clean_up_reaches_the_verdict_from_any_point():
    for seed in range(100):
        model, random = random_model(seed), np.random.default_rng(seed)
        point = random.normal(size=model.column_count), random.normal(size=model.row_count)
        solution = cross_over(model, Control(Options()), *point)
        status, _ = highs_verdict(model)
        assert solution.status is status
        if status is Status.OPTIMAL:
            assert_optimal_vertex(model, solution)


def test_a_dual_push_moves_the_duals_to_a_vertex():
    # Both rows hold x at 1, and the interior duals share the price between them.
    model = dense_model([1], [[1], [1]], 1, np.inf)
    solution = cross_over(model, Control(Options()), np.array([1.0]), np.array([0.5, 0.5]))
    assert sorted(solution.duals) == pytest.approx([0, 1])


@pytest.mark.parametrize("density", [0.1, 1])
def test_a_limit_stops_the_first_factorisation(monkeypatch, density):
    random = np.random.default_rng(0)
    dense = random.normal(size=(60, 60)) * (random.random((60, 60)) < density) + np.eye(60)
    sides = dense.sum(axis=1)
    model, control = dense_model(np.zeros(60), dense, sides, sides), Control(Options())
    reasons = iter([None, Status.TIME_LIMIT])
    monkeypatch.setattr(control, "stop_reason", lambda *_: next(reasons))
    solution = cross_over(model, control, np.ones(60), np.zeros(60))
    assert (solution.status, solution.basis) == (Status.TIME_LIMIT, None)
