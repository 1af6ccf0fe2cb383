import dataclasses
import re
import threading

import numpy as np
import pytest
import scipy.sparse
from oracle import INF, dense_model, highs_verdict, largest_error, random_model, read_with_highs
from sameness import assert_same_model
from transform_checks import (
    assert_feasible,
    assert_optimal,
    assert_transform_holds,
    highs_optimum,
    highs_solution,
    reducible_model,
)

from lpsolve.checks.certificates import sharpened_farkas
from lpsolve.generators import generate
from lpsolve.model import Matrix, Model
from lpsolve.options import Options
from lpsolve.result import Status
from lpsolve.solvers import entry
from lpsolve.solvers.control import Control
from lpsolve.solvers.solution import Solution
from lpsolve.solvers.transforms.presolve import presolve
from lpsolve.solvers.transforms.presolve.rounds import RULE_NAMES


def presolved(model, **settings):
    """The reduced model, the undo, and the rules that applied."""
    log = []
    reduced, undo = presolve(model, Control(Options(), on_log=log.append, **settings))
    return reduced, undo, set(re.findall("|".join(RULE_NAMES), " ".join(log)))


def test_every_verdict_comes_back_with_its_proof():
    verdicts, rules = set(), set()
    for seed in range(1500):
        model = reducible_model(seed) if seed % 5 else random_model(seed)
        reduced, undo, applied = presolved(model)
        verdicts.add(assert_transform_holds(model, reduced, undo))
        rules |= applied
    assert len(verdicts) == 3
    assert rules >= set(RULE_NAMES) - {"dependent equations", "columns dominated by another"}


def wide_model(seed):
    """Mostly a covering model, with some rows of other kinds, and some columns with no cost or no bound."""
    random = np.random.default_rng(seed)
    m, n = random.integers(3, 7), 70
    rows = random.choice([1, 1, 1, 1, 2, -1][: 4 + seed % 3], (m, n)) * (random.random((m, n)) < 0.5)
    lower = random.choice([1, 1, 1, 2, -INF, 300], m, p=[0.3, 0.3, 0.2, 0.1, 0.09, 0.01])
    upper = np.where(np.isinf(lower), 3, abs(lower) + random.choice([INF, 0, 2], m, p=[0.8, 0.1, 0.1]))
    cost = random.choice([1, 2, 3, 0, -1], n, p=[0.3, 0.3, 0.36, 0.02, 0.02])
    column_lower = random.choice([0, -1], n, p=[0.98, 0.02])
    return dense_model(cost, rows, lower, upper, column_lower, random.choice([1, 1, 2, INF], n))


def test_columns_that_others_dominate_go_and_every_verdict_comes_back():
    verdicts = []
    for seed in range(250):
        model = wide_model(seed)
        reduced, undo, rules = presolved(model)
        if "columns dominated by another" in rules:
            verdicts.append(assert_transform_holds(model, reduced, undo))
    assert len(verdicts) > 50
    assert {Status.OPTIMAL, Status.UNBOUNDED} <= set(verdicts)


def test_a_point_beyond_an_idle_bound_is_brought_back():
    rows = np.random.default_rng(0).random((12, 300)) < 0.25
    model = dense_model(np.ones(300), rows, 1, INF, 0, 1)
    reduced, undo, _ = presolved(model)
    assert np.isinf(reduced.column_upper).any()
    assert_feasible(model, undo(Solution(Status.TIME_LIMIT, 0, np.minimum(reduced.column_upper, 5))).values)


def test_the_verdict_and_optimum_are_those_without_presolve():
    for seed in range(300):
        model = reducible_model(seed)
        reduced, undo, _ = presolved(model)
        solution, (status, optimum) = undo(highs_solution(reduced)), highs_verdict(model)
        assert solution.status is status
        if status is Status.OPTIMAL:
            assert model.cost @ solution.values + model.offset == pytest.approx(optimum, abs=1e-8)


def test_a_penalty_column_stays_if_absorbing_it_would_need_a_dual_phase_1():
    plan = generate("staircase", 6).model
    reduced, _, _ = presolved(plan)
    assert (reduced.cost[reduced.column_upper == INF] >= 0).all()
    # Once a phase 1 is needed anyway, the same columns go.
    selling = dataclasses.replace(plan, cost=np.where(np.arange(plan.column_count) == 0, -1.0, plan.cost))
    assert presolved(selling)[0].column_count < reduced.column_count - 50


def test_a_noisy_solution_without_a_basis_stays_nearly_optimal():
    for seed in range(600):
        model, random = reducible_model(seed), np.random.default_rng(seed)
        reduced, undo, _ = presolved(model)
        if exact := highs_optimum(reduced):
            noisy = (part + random.normal(0, 1e-11, len(part)) for part in (exact.values, exact.duals))
            solution = undo(Solution(Status.OPTIMAL, 0, *noisy))
            assert solution.basis is None
            assert_optimal(model, solution, tolerance=1e-7)


def test_a_last_iterate_comes_back_with_values_only():
    for seed in range(200):
        model = reducible_model(seed)
        reduced, undo, _ = presolved(model)
        if point := highs_optimum(dataclasses.replace(reduced, cost=np.zeros(reduced.column_count))):
            solution = undo(Solution(Status.TIME_LIMIT, 7, point.values))
            assert (solution.status, solution.iterations, solution.duals) == (Status.TIME_LIMIT, 7, None)
            assert_feasible(model, solution.values)


def transport(demands):
    """Three plants of capacity 4, with an equation for each plant and each market."""
    rows = np.vstack([np.kron(np.eye(3), np.ones(3)), np.kron(np.ones(3), np.eye(3))])
    sides = [4, 4, 4, *demands]
    return dense_model([1, 5, 3, 7, 2, 9, 4, 8, 6], rows, sides, sides)


def test_a_dependent_equation_is_dropped():
    model = transport([3, 4, 5])
    reduced, undo, rules = presolved(model)
    assert "dependent equations" in rules
    assert np.linalg.matrix_rank(reduced.matrix.to_dense()) == reduced.row_count
    assert assert_transform_holds(model, reduced, undo) is Status.OPTIMAL


def test_dense_equations_are_not_searched_for_dependence():
    for size, is_searched in ((10, True), (100, False)):
        rows = np.random.default_rng(0).normal(size=(size, 4 * size))
        rows[2] = rows[0] + rows[1]
        rules = presolved(dense_model(np.ones(4 * size), rows, 0, 0, -1, 1))[2]
        assert ("dependent equations" in rules) == is_searched


def test_a_dependent_equation_that_disagrees_is_kept():
    model = transport([3, 4, 6])
    assert assert_transform_holds(model, *presolved(model)[:2]) is Status.INFEASIBLE


@pytest.mark.parametrize(
    ("rows", "lower", "upper"),
    [([[1, 0], [2, 0]], [3, -INF], [INF, 4]), ([[1, -1], [-2, 2]], [1, 1], INF), ([[0, 0]], 1, 2)],
    ids=["singletons", "parallel rows", "empty row"],
)
def test_a_conflict_leaves_one_violated_row_and_a_proof(rows, lower, upper):
    model = dense_model([1, 1], rows, lower, upper)
    reduced, undo, _ = presolved(model)
    assert (reduced.column_count, reduced.row_lower.tolist()) == (0, [1])
    farkas = undo(Solution(Status.INFEASIBLE, farkas=np.ones(1))).farkas
    assert sharpened_farkas(model, farkas, 1e-7) is not None


@pytest.mark.parametrize("unit", [1e-12, 1e-6, 1, 1e6, 1e12])
def test_rounding_is_never_taken_for_infeasibility(unit):
    fixed = np.array([0.1, 0.2, 0.3]) * unit
    model = dense_model([1, 1, 1], [[1, 1, -1], [3, 0, -1]], 0, 0, fixed, fixed)
    reduced, _, _ = presolved(model)
    assert (reduced.row_count, reduced.column_count) == (0, 0)


def test_a_row_of_tiny_numbers_still_binds():
    model = dense_model([1, 2], [[1e-12, 1e-12]], 3e-12, INF, 0, 2)
    assert entry.solve(model, Options()).values == pytest.approx([2, 1])


def test_huge_bounds_do_not_swallow_small_numbers():
    model = dense_model([1, 0, 1], [[1, 1, 0], [1, -1, 1]], [0.1, 0.2], [0.1, INF], -1e17, 1e17)
    model = dataclasses.replace(model, column_lower=np.array([-1e17, -1e17, 0]))
    reduced, undo, _ = presolved(model)
    solution = undo(highs_solution(reduced))
    assert model.cost @ solution.values == pytest.approx(0.15)
    assert_feasible(model, solution.values)


def test_crossed_bounds_are_left_alone():
    model = dense_model([1, 1], [[1, 0]], 0, 1, [0, 2], [1, 1])
    assert presolved(model)[0] is model


def chain(length):
    """x₁ = x₂ = ... beside one dense row, which every substitution changes."""
    links = np.arange(length - 1)
    rows = np.r_[links, links, np.full(length, length - 1)]
    values = np.r_[np.ones(length - 1), -np.ones(length - 1), np.ones(length)]
    matrix = Matrix.from_entries((length, length), rows, np.r_[links, links + 1, np.arange(length)], values)
    lower, upper = np.r_[np.zeros(length - 1), length], np.r_[np.zeros(length - 1), INF]
    return Model(np.ones(length), matrix, lower, upper, np.zeros(length), np.full(length, 5.0))


def test_a_long_chain_beside_a_dense_row_is_solved_within_the_work_limit():
    reduced, undo, _ = presolved(chain(100_000))
    assert (reduced.row_count, reduced.column_count) == (0, 0)
    assert np.all(undo(Solution(Status.OPTIMAL, 0, np.empty(0))).values == 1)


def test_a_dense_row_that_crosses_a_dense_column_is_solved_within_the_work_limit():
    count = 50_000  # each of these columns equals the last, and one row sums them all
    links, every = np.arange(count), np.arange(count + 1)
    rows, columns = np.r_[links, links, np.full(count + 1, count)], np.r_[links, np.full(count, count), every]
    matrix = Matrix.from_entries(
        (count + 1, count + 1), rows, columns, np.r_[-np.ones(count), np.ones(2 * count + 1)]
    )
    lower, upper = np.r_[np.zeros(count), 5], np.r_[np.zeros(count), INF]
    model = Model(np.ones(count + 1), matrix, lower, upper, np.zeros(count + 1), np.full(count + 1, 9.0))
    assert presolved(model)[0].column_count == 0


def test_a_tall_dense_matrix_is_not_rewritten_to_remove_a_few_rows():
    rows = np.random.default_rng(0).normal(size=(2000, 12))
    reduced, _, _ = presolved(dense_model(np.ones(12), rows, -1, 1, -INF, INF))
    assert reduced.row_count == 2000


def test_a_free_column_in_inequalities_takes_a_row_with_it():
    rows = [[1, 1, 2], [1, 3, 1], [-1, 2, 3], [-1, 4, 1]]
    model = dense_model([0.1, -1, -1], rows, -INF, [9, 11, 8, 10], [-INF, 0, 0])
    reduced, undo, rules = presolved(model)
    assert (reduced.row_count, reduced.column_count, rules) == (3, 3, {"implied free columns"})
    assert assert_transform_holds(model, reduced, undo) is Status.OPTIMAL


@pytest.mark.parametrize("method", ["dual", "simplex"])
def test_badly_scaled_models_need_no_second_attempt(method):
    for seed in range(150):
        model, random = reducible_model(seed, largest=12), np.random.default_rng(seed)
        rows, columns = (
            10 ** random.uniform(-2, 2, count) for count in (model.row_count, model.column_count)
        )
        scaled = dense_model(
            model.cost * columns,
            rows[:, None] * model.matrix.to_dense() * columns,
            *(bound * rows for bound in (model.row_lower, model.row_upper)),
            *(bound / columns for bound in (model.column_lower, model.column_upper)),
        )
        result = entry.solve(scaled, Options(method=method))
        assert result.status is highs_verdict(model)[0]
        assert [phase.name for phase in result.phases].count("check") == 1


def test_an_interrupted_presolve_gives_a_model_that_still_undoes():
    interrupt = threading.Event()
    interrupt.set()
    model = chain(200_000)
    reduced, undo, _ = presolved(model, interrupt=interrupt)
    assert 0 < reduced.column_count < model.column_count
    assert np.all(undo(Solution(Status.INTERRUPTED, 0, np.ones(reduced.column_count))).values == 1)


@pytest.mark.parametrize("name", ["afiro", "bore3d", "capri", "finnis", "seba", "shell", "vtpbase"])
def test_public_models_shrink_and_come_back_optimal(public_models, name):
    model = read_with_highs(public_models / "netlib" / f"{name}.mps.gz")
    reduced, undo, _ = presolved(model)
    assert reduced.row_count < 0.7 * model.row_count
    solution = undo(highs_optimum(reduced))
    assert largest_error(model, solution) < 1e-8


def test_threads_change_nothing_in_the_reduced_model():
    parts = [reducible_model(seed) for seed in range(1, 400) if seed % 5]
    parts = [part for part in parts if highs_verdict(part)[0] == "optimal"][:50] * 400
    matrices = [scipy.sparse.csc_array(part.matrix.to_dense()) for part in parts[:50]] * 400
    bounds = ("row_lower", "row_upper", "column_lower", "column_upper")
    model = Model.from_arrays(
        np.concatenate([part.cost for part in parts]),
        scipy.sparse.block_diag(matrices),
        **{name: np.concatenate([getattr(part, name) for part in parts]) for name in bounds},
    )
    reduced = []
    for threads in (1, 2):
        control = Control(Options(threads=threads))
        reduced.append(presolve(model, control)[0])
        assert list(control.threads.pools) == [threads]
        control.threads.close()
    assert 0 < reduced[0].column_count < model.column_count
    assert_same_model(*reduced)
