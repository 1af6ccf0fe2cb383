import dataclasses

import numpy as np
import pytest
from oracle import INF, dense_model, highs_verdict, random_model
from transform_checks import assert_optimal, assert_proves_verdict, highs_optimum, highs_solution

from lpsolve.result import Status
from lpsolve.solvers.transforms.dualize import dual_model, dual_row_count, dualize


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
        if solution.status is Status.NUMERICAL_FAILURE:
            assert highs_optimum(model) is None
            continue
        assert_proves_verdict(model, solution)
        if solution.status is Status.OPTIMAL:
            objective = model.cost @ solution.values + model.offset
            assert dual.cost @ inner.values + dual.offset == pytest.approx(-objective, abs=1e-8)
    assert verdicts == {Status.OPTIMAL, Status.INFEASIBLE, Status.NUMERICAL_FAILURE}


def test_singleton_columns_cost_the_dual_no_row():
    rows = [[1, 1, -1, 2, 0], [2, 0, 0, 0, 1]]
    model = dense_model([1, 1, 3, 1, 2], rows, [3, 4], [3, 5], 0, [INF, INF, INF, 1, 1])
    dual, undo = dualize(model)
    assert dual.row_count == dual_row_count(model) == 1
    assert_optimal(model, undo(dataclasses.replace(highs_optimum(dual), basis=None)))
