from dataclasses import replace

import numpy as np
import pytest
from oracle import dense_model, highs_verdict, largest_error, random_model

import lpsolve
from lpsolve.options import Options
from lpsolve.result import AT_LOWER, AT_UPPER, BASIC, Status
from lpsolve.solvers.control import Control
from lpsolve.solvers.crossover import face, parameters, push
from lpsolve.solvers.crossover.kernels import Partition, PrimalPush, SinglePrimalPush, choose_basis
from lpsolve.solvers.crossover.push import cross_over
from lpsolve.solvers.interior import hsd
from lpsolve.solvers.simplex import finish
from lpsolve.solvers.simplex.engine.loop import Outcome
from lpsolve.solvers.simplex.engine.state import SimplexState
from lpsolve.solvers.simplex.parameters import PivotLimit
from lpsolve.solvers.solution import Solution
from lpsolve.solvers.steps import to_end


def assert_optimal_vertex(model, solution):
    assert solution.status is Status.OPTIMAL
    assert largest_error(model, solution) < 1e-9


def test_pushes_alone_take_the_centre_of_an_assignment_polytope_to_a_permutation():
    size = 6
    rows = np.vstack((np.kron(np.eye(size), np.ones(size)), np.kron(np.ones(size), np.eye(size))))
    model, control = dense_model(np.ones(size * size), rows, 1, 1), Control(Options())
    solution = to_end(cross_over(model, control, np.full(size * size, 1 / size), np.full(2 * size, 0.5)))
    assert_optimal_vertex(model, solution)
    assert sorted(np.round(solution.values, 9)) == [0] * (size * size - size) + [1] * size
    assert solution.iterations > 0
    assert control.phases == []


def test_the_clean_up_reaches_the_verdict_from_any_point():
    for seed in range(100):
        model, random = random_model(seed), np.random.default_rng(seed)
        point = random.normal(size=model.column_count), random.normal(size=model.row_count)
        solution = to_end(cross_over(model, Control(Options()), *point))
        status, _ = highs_verdict(model)
        assert solution.status is status
        if status is Status.OPTIMAL:
            assert_optimal_vertex(model, solution)


def test_a_dual_push_moves_the_duals_to_a_vertex():
    # Both rows hold x at 1, and the interior duals share the price between them.
    model = dense_model([1], [[1], [1]], 1, np.inf)
    solution = to_end(cross_over(model, Control(Options()), np.array([1.0]), np.array([0.5, 0.5])))
    assert sorted(solution.duals) == pytest.approx([0, 1])


@pytest.mark.parametrize("density", [0.1, 1])
def test_a_limit_stops_the_first_factorisation(monkeypatch, density):
    random = np.random.default_rng(0)
    dense = random.normal(size=(60, 60)) * (random.random((60, 60)) < density) + np.eye(60)
    sides = dense.sum(axis=1)
    model, control = dense_model(np.zeros(60), dense, sides, sides), Control(Options())
    reasons = iter([None, Status.TIME_LIMIT])
    monkeypatch.setattr(control, "stop_reason", lambda *_: next(reasons))
    solution = to_end(cross_over(model, control, np.ones(60), np.zeros(60)))
    assert (solution.status, solution.basis) == (Status.TIME_LIMIT, None)


def degenerate_optimum(seed, rows=40, columns=90):
    """A model with large primal and dual optimal faces, and a point inside both."""
    random = np.random.default_rng(seed)
    dense = random.integers(-2, 3, (rows, columns)) * (random.random((rows, columns)) < 0.15)
    interior = np.arange(columns) < columns // 2
    dense[rows // 2 :, interior] = 0
    values = random.integers(1, 8, columns) / 8 * interior
    duals = random.integers(1, 8, rows) / 8 * (random.random(rows) < 0.8)
    cost = dense.T @ duals + random.integers(1, 8, columns) / 8 * ~interior
    sides = dense @ values
    upper = np.where(random.random(rows) < 0.5, sides, np.inf)
    model = dense_model(cost, dense, sides - (duals == 0), upper, 0, np.where(values > 0.5, 1, np.inf))
    return model, values, duals


@pytest.fixture
def short_slices(monkeypatch):
    """The choices are made after every pivot, as they would be after many on a large model."""
    monkeypatch.setattr("lpsolve.solvers.simplex.driver.MOST_POLL_WORK", 1.0)


@pytest.mark.parametrize(("per_blocker", "to_come"), [(1e9, 0), (0, 1e9), (2, 0.5), (0, 0)])
def test_the_pushes_leave_nothing_to_clean_up_wherever_they_go_single(
    monkeypatch, short_slices, per_blocker, to_come
):
    monkeypatch.setattr(parameters, "PIVOTS_PER_BLOCKER", per_blocker)
    monkeypatch.setattr(parameters, "PIVOTS_TO_COME", to_come)
    for seed in range(30):
        (model, values, duals), control = degenerate_optimum(seed), Control(Options())
        assert_optimal_vertex(model, to_end(cross_over(model, control, values, duals)))
        assert control.phases == []


@pytest.mark.parametrize(("tight_rows", "goes_single"), [(1, False), (20, True)])
def test_a_joint_push_gives_way_at_once_if_most_variables_are_in_its_way(tight_rows, goes_single):
    # Four columns would each fall from 1 to 0, but a tight row lets their sum fall only to 3.5.
    sides = np.where(np.arange(20) < tight_rows, 3.5, -100)
    state = SimplexState(dense_model(np.zeros(4), np.ones((20, 4)), sides, np.inf))
    partition = Partition(state, np.ones(4), np.zeros(20))
    choose_basis(state, partition, Control(Options()))
    assert PrimalPush(partition).single_is_cheaper() is goes_single


def test_single_primal_pushes_reach_a_vertex_of_the_optimal_face():
    for seed in range(30):
        model, values, duals = degenerate_optimum(seed)
        partition = Partition(state := SimplexState(model), values, duals)
        choose_basis(state, partition, Control(Options()))
        loop = SinglePrimalPush(partition)
        assert loop.superbasic_count > 0
        assert loop.run(10**6, np.inf) is Outcome.OPTIMAL
        state.restore_bounds()
        state.recompute()
        assert state.infeasibilities()[0] < 1e-9
        assert model.cost @ state.values() == pytest.approx(model.cost @ values)


def test_the_tight_bounds_are_known_in_any_units():
    # At the optimum x = 1 and y = 0.5, and y's slack stays below its multiplier until μ is tiny.
    model = dense_model([-1e9, 1e9, 3e9], [[1, 0, 0], [0, 1, 1]], [-np.inf, 0.5], [1, np.inf])
    found = to_end(hsd.solve(model, Control(Options())))
    assert found.partition.tolist() == [BASIC, BASIC, AT_LOWER, AT_UPPER, AT_LOWER]


def test_superbasic_variables_that_block_nothing_cost_no_pivot():
    model = dense_model(np.zeros(500), np.ones((1, 500)), -np.inf, 1000)
    solution = to_end(cross_over(model, Control(Options()), np.ones(500), np.zeros(1)))
    assert_optimal_vertex(model, solution)
    assert solution.iterations == 0


@pytest.mark.parametrize("share", [0, np.inf])
def test_hsd_crosses_the_face_or_gives_way_to_the_pushes(monkeypatch, short_slices, share):
    for name, value in ("HSD_FIXED_WORK", 1), ("HSD_WORK_PER_ENTRY", 0), ("FACE_SHARE", share):
        monkeypatch.setattr(parameters, name, value)
    monkeypatch.setattr("lpsolve.solvers.costs.SIMPLEX_OPERATION_COST", 1e3)  # the pushes of a large model
    for seed in range(10):
        (model, values, duals), control = degenerate_optimum(seed), Control(Options())
        assert_optimal_vertex(model, to_end(cross_over(model, control, values, duals)))
        assert {(phase.name, phase.iterations > 0) for phase in control.phases} == {
            ("hsd (optimal face)", share > 0)
        }


@pytest.mark.parametrize("error", [0, 1])
def test_the_point_of_a_stalled_hsd_is_used_only_if_it_is_on_the_face(monkeypatch, error):
    def stalls(*given, solve=hsd.solve, **hints):
        found = yield from solve(*given, **hints)
        return replace(found, status=Status.NUMERICAL_FAILURE, values=found.values + error)

    monkeypatch.setattr(hsd, "solve", stalls)
    model, values, duals = degenerate_optimum(0)
    partition = Partition(SimplexState(model), values, duals)
    interior = np.count_nonzero(partition.distances())
    assert to_end(face.move_to_vertex(model, partition, Control(Options()), np.inf)) == (error == 0)
    assert (np.count_nonzero(partition.distances()) < interior) == (error == 0)


@pytest.mark.parametrize("has_gain", [False, True])
def test_a_stalled_clean_up_starts_again_if_there_is_a_sharper_point(monkeypatch, short_slices, has_gain):
    monkeypatch.setattr(parameters, "STALL_RATIO", 0)
    (model, values, duals), control = degenerate_optimum(0), Control(Options())
    sharper = Solution(Status.OPTIMAL, 2, values, duals) if has_gain else None
    solution = to_end(cross_over(model, control, values[::-1].copy(), -duals, sharpen=lambda: sharper))
    assert_optimal_vertex(model, solution)
    assert [phase.name for phase in control.phases].count("hsd (sharpening)") == 1
    pivots = sum(phase.iterations for phase in control.phases if phase.name.endswith("clean-up"))
    assert (pivots <= 3) == has_gain


def test_a_clean_up_with_nothing_to_do_asks_for_no_sharper_point():
    model, values, duals = degenerate_optimum(0)
    assert_optimal_vertex(
        model, to_end(cross_over(model, Control(Options()), values, duals, sharpen=pytest.fail))
    )


@pytest.mark.parametrize(
    ("options", "stop", "status"),
    [
        ({}, Status.TIME_LIMIT, Status.OPTIMAL),
        ({"ranging": True}, Status.TIME_LIMIT, Status.TIME_LIMIT),
        ({"exact": True}, Status.TIME_LIMIT, Status.TIME_LIMIT),
        ({}, Status.INTERRUPTED, Status.INTERRUPTED),
    ],
)
def test_a_time_limit_in_crossover_leaves_the_interior_optimum(monkeypatch, options, stop, status):
    real = push.cross_over

    def stopped_in_crossover(model, control, *point, **hints):
        monkeypatch.setattr(Control, "seconds", lambda _: 1000.0)
        monkeypatch.setattr(Control, "stop_reason", lambda *_: stop)
        return real(model, control, *point, **hints)

    monkeypatch.setattr(push, "cross_over", stopped_in_crossover)
    model, values, _ = degenerate_optimum(0)
    result = lpsolve.solve(model, method="hsd", time_limit=100, **options)
    assert (result.status, result.basis) == (status, None)
    assert result.objective == pytest.approx(model.cost @ values)
    assert ("no basis" in result.message) == (status is Status.OPTIMAL)


def test_the_pushes_can_be_paused(short_slices):
    (model, values, duals), control = degenerate_optimum(0), Control(Options())
    works = [control.meter.work for _ in cross_over(model, control, values, duals)]
    assert len(works) > 5 and (np.diff(works) > 0).all()


def test_a_vertex_that_cannot_be_polished_sends_for_a_sharper_point(monkeypatch):
    monkeypatch.setattr(finish, "POLISHING_PIVOTS", PivotLimit(0, 0))
    model, control = dense_model([1 + 2e-8, 1], [[1, 1]], 1, 1), Control(Options())
    sharper = Solution(Status.OPTIMAL, 2, np.array([0.0, 1.0]), np.ones(1))
    rough = np.array([1.0, 0.0]), np.array([1 + 2e-8])
    assert to_end(cross_over(model, control, *rough)).values.tolist() == [1, 0]
    assert to_end(cross_over(model, control, *rough, sharpen=lambda: sharper)).values.tolist() == [0, 1]
