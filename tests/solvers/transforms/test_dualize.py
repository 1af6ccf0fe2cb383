import dataclasses

import numpy as np
import pytest
from oracle import INF, dense_model, highs_verdict, random_model
from transform_checks import assert_optimal, assert_proves_verdict, highs_optimum, highs_solution

import lpsolve
from lpsolve.result import Status
from lpsolve.solvers.solution import Halt
from lpsolve.solvers.transforms.dualize import can_dualize, dual_model, dual_row_count, dual_size, dualize


def with_singletons(seed):
    """A random model with more singleton columns, most of them boxed."""
    model, random = random_model(seed, largest=5), np.random.default_rng(seed)
    m, count = model.row_count, random.integers(0, 9)
    extra = np.eye(m)[:, random.integers(m, size=count)] * random.choice([-2, -1, 1, 2], size=count)
    return dense_model(
        np.r_[model.cost, random.integers(-2, 3, size=count)],
        np.hstack([model.matrix.to_dense(), extra]),
        model.row_lower,
        model.row_upper,
        np.r_[model.column_lower, random.choice([0, 0, -1, -2, -INF], size=count)],
        np.r_[model.column_upper, random.choice([0, 1, 1, 2, INF], size=count)],
        offset=model.offset,
    )


@pytest.mark.parametrize("maximize", [False, True])
def test_the_textbook_dual_has_the_same_optimum(maximize):
    for seed in range(100):
        model = dataclasses.replace(random_model(seed), maximize=maximize)
        dual = dual_model(model)
        (status, optimum), (dual_status, dual_optimum) = highs_verdict(model), highs_verdict(dual)
        assert dual.maximize != maximize
        if status is Status.OPTIMAL and dual.column_count:
            assert dual_optimum == pytest.approx(optimum, abs=1e-8)
        elif status is not Status.OPTIMAL:
            assert dual_status is not Status.OPTIMAL


def test_the_dual_of_the_standard_form_is_its_transpose():
    names = {"row_names": ["wood", "time"], "column_names": ["x", "y"]}
    dual = dual_model(dense_model([3, 5], [[1, 2], [3, 4]], -INF, [6, 7], maximize=True, **names))
    assert dual.matrix.to_dense().tolist() == [[1, 3], [2, 4]]
    assert (dual.cost.tolist(), dual.row_lower.tolist(), dual.column_lower.tolist()) == (
        [6, 7],
        [3, 5],
        [0, 0],
    )
    assert (dual.column_names, dual.row_names) == (["wood", "time"], ["x", "y"])


def test_the_compact_dual_gives_back_a_basis_or_a_proof():
    verdicts = set()
    for seed in range(400):
        model = with_singletons(seed)
        dual, undo = dualize(model)
        assert np.all(dual.column_lower <= dual.column_upper)
        inner = highs_solution(dual)
        solution = undo(inner)
        verdicts.add(solution.status)
        if solution.status is Halt.DUAL_INFEASIBLE:
            assert highs_optimum(model) is None
            continue
        assert_proves_verdict(model, solution)
        if solution.status is Status.OPTIMAL:
            objective = model.cost @ solution.values + model.offset
            assert dual.cost @ inner.values + dual.offset == pytest.approx(-objective, abs=1e-8)
    assert verdicts == {Status.OPTIMAL, Status.INFEASIBLE, Halt.DUAL_INFEASIBLE}


def test_singleton_columns_cost_the_dual_no_row():
    rows = [[1, 1, -1, 2, 0], [2, 0, 0, 0, 1]]
    model = dense_model([1, 1, 3, 1, 2], rows, [3, 4], [3, 5], 0, [INF, INF, INF, 1, 1])
    dual, undo = dualize(model)
    assert dual.row_count == dual_row_count(model) == 1
    assert_optimal(model, undo(dataclasses.replace(highs_optimum(dual), basis=None)))


def test_the_size_is_known_before_the_dual_is_built():
    for seed in range(400):
        model = with_singletons(seed)
        dual, _ = dualize(model)
        assert dual_size(model) == (dual.row_count, dual.matrix.nonzero_count)


def tall_model_with_offers(offers):
    """Its first row is dense, and has so many boxed singleton columns at different prices."""
    random = np.random.default_rng(0)
    rows = np.zeros((400, 60 + offers))
    rows[np.arange(400)[:, None], random.integers(60, size=(400, 2))] = random.uniform(1, 2, (400, 2))
    rows[0] = 1
    upper = np.r_[np.full(60, INF), np.ones(offers)]
    return dense_model(
        random.uniform(1, 2, 60 + offers), rows, np.r_[40 + offers / 2, np.ones(399)], INF, 0, upper
    )


@pytest.mark.parametrize(("offers", "is_dualized"), [(3, True), (40, True), (2000, False)])
def test_many_boxed_singletons_in_a_long_row_leave_the_dual_small(offers, is_dualized):
    model, log = tall_model_with_offers(offers), []
    dual, undo = dualize(model)
    assert dual_size(model) == (dual_row_count(model), dual.matrix.nonzero_count)
    assert dual.matrix.nonzero_count < 2 * model.matrix.nonzero_count
    assert_optimal(model, undo(highs_optimum(dual)))
    result = lpsolve.solve(model, method="primal", presolve=False, on_log=log.append)
    assert any("solving the dual" in line for line in log) == is_dualized
    assert result.objective == pytest.approx(highs_verdict(model)[1])


@pytest.mark.parametrize(("cost", "entry", "lower"), [(1e308, 0.1, 0), (1, 1e-310, 0), (1, 1e308, 10)])
def test_a_dual_that_would_overflow_is_not_built(cost, entry, lower):
    assert can_dualize(dense_model([1, 1], [[1, 1], [1, 0]], 1, INF))
    assert not can_dualize(dense_model([1, cost], [[1, entry], [1, 0]], 1, INF, lower, 20))
