from dataclasses import replace

import numpy as np
import pytest
from oracle import INF, dense_model, highs_verdict, random_model, read_with_highs

import lpsolve
from lpsolve.errors import LpsolveWarning
from lpsolve.options import Options
from lpsolve.result import AT_LOWER, BASIC, Status
from lpsolve.solvers import entry
from lpsolve.solvers.control import Control
from lpsolve.solvers.simplex import driver, dual
from lpsolve.solvers.simplex.parameters import CLEAN_UP_PIVOTS
from lpsolve.solvers.solution import slack_basis
from lpsolve.solvers.steps import to_end

SIMPLEX_METHODS = ["simplex", "dual", "primal"]


def pivots(result):
    return sum(phase.iterations for phase in result.phases)


def boxed_model(seed, rows=30, columns=60):
    """Feasible and bounded, with real-valued data, and large enough to need many pivots."""
    random = np.random.default_rng(seed)
    dense = random.normal(size=(rows, columns)) * (random.random((rows, columns)) < 0.2)
    activity = dense @ random.random(columns)
    return dense_model(
        random.normal(size=columns), dense, activity - random.integers(0, 2, rows), activity, 0, 1
    )


@pytest.mark.parametrize("method", SIMPLEX_METHODS)
@pytest.mark.parametrize("seed", range(5))
def test_the_named_method_does_the_work(method, seed):
    model = boxed_model(seed)
    result = entry.solve(model, Options(method=method, presolve=False))
    assert result.objective == pytest.approx(highs_verdict(model)[1], rel=1e-9)
    assert result.method == method
    assert result.iterations >= 0.9 * pivots(result) > 0


def first_vertices(model, method):
    """The row activities and the objective after one pivot, two, and so on."""
    for limit in range(1, 6):
        result = entry.solve(model, Options(method=method, presolve=False, iteration_limit=limit))
        assert result.status is Status.ITERATION_LIMIT
        yield model.matrix.to_dense() @ result.values, model.cost @ result.values


@pytest.mark.parametrize("seed", range(3))
def test_the_self_dual_method_takes_primal_or_dual_pivots_as_the_start_requires(seed):
    random = np.random.default_rng(seed)
    dense = random.random((30, 40)) * (random.random((30, 40)) < 0.3)
    cost, sides = 1 + random.random(40), 1 + random.random(30)

    def starts_with_a_primal_pivot(method):
        """From a feasible start, it moves along an edge, and at least one row stops it there."""
        activities, objective = next(iter(first_vertices(dense_model(-cost, dense, -INF, sides), method)))
        return objective < 0 and np.isclose(activities, sides).any()

    def takes_dual_pivots(method):
        """From a dual feasible start, they raise the objective, which stays below the optimum."""
        model = dense_model(cost, dense, sides, INF)
        objectives = [objective for _, objective in first_vertices(model, method)]
        return (np.diff([0, *objectives, highs_verdict(model)[1]]) > 0).all()

    model = dense_model(-cost, dense, -INF, sides)
    phases = {method: set() for method in ("simplex", "dual")}
    for method, seen in phases.items():
        lpsolve.solve(
            model, method=method, presolve=False, on_progress=lambda step, seen=seen: seen.add(step.phase)
        )
    assert phases == {"simplex": {"simplex"}, "dual": {"dual"}}  # the rows box every column
    assert starts_with_a_primal_pivot("simplex")
    assert takes_dual_pivots("simplex")


@pytest.mark.parametrize("method", SIMPLEX_METHODS)
def test_beales_cycling_example_ends(method):
    rows = [[0.25, -60, -0.04, 9], [0.5, -90, -0.02, 3], [0, 0, 1, 0]]
    model = dense_model([-0.75, 150, -0.02, 6], rows, -INF, [0, 0, 1])
    assert entry.solve(model, Options(method=method, presolve=False)).objective == pytest.approx(-0.05)


@pytest.mark.parametrize("method", ["simplex", "dual"])
def test_one_long_step_solves_a_knapsack(method):
    weights = np.arange(1.0, 41)
    model = dense_model(-np.ones(40), [weights], -INF, 55.5, 0, 1)
    result = entry.solve(model, Options(method=method, presolve=False))
    assert result.objective == pytest.approx(-10 - 0.5 / 11)
    assert pivots(result) == 1


@pytest.mark.parametrize("method", SIMPLEX_METHODS)
def test_a_tall_model_is_solved_through_its_dual(method):
    random = np.random.default_rng(1)
    model = dense_model(-random.random(5), random.random((200, 5)), -INF, 1 + random.random(200))
    log = []
    result = entry.solve(model, Options(method=method, presolve=False), on_log=log.append)
    assert any("solving the dual" in line for line in log)
    assert result.objective == pytest.approx(highs_verdict(model)[1], rel=1e-9)
    assert np.count_nonzero(result.basis == BASIC) == 200


@pytest.mark.parametrize(("method", "dualised"), [("dual", False), ("simplex", False), ("primal", True)])
def test_dual_pivots_stay_on_a_tall_model_that_starts_dual_feasible(method, dualised):
    random = np.random.default_rng(1)
    model = dense_model(random.random(5), random.random((200, 5)), 1 + random.random(200), INF)
    log = []
    result = entry.solve(model, Options(method=method, presolve=False), on_log=log.append)
    assert any("solving the dual" in line for line in log) == dualised
    assert result.objective == pytest.approx(highs_verdict(model)[1], rel=1e-9)


@pytest.mark.parametrize("method", ["dual", "primal"])
@pytest.mark.parametrize(("upper", "demand"), [(1, 50), (INF, 50), (1, 5000)])
def test_partial_pricing_gives_the_verdict_of_the_whole_model(method, upper, demand):
    random = np.random.default_rng(2)
    dense = random.random((12, 7000)) * (random.random((12, 7000)) < 0.2)
    model = dense_model(0.1 + random.random(7000), dense, demand, demand, 0, upper)
    status, objective = highs_verdict(model)
    assert status is (Status.INFEASIBLE if demand == 5000 else Status.OPTIMAL)
    result = entry.solve(model, Options(method=method, presolve=False))
    assert result.status is status
    assert objective is None or result.objective == pytest.approx(objective, rel=1e-9)


@pytest.mark.parametrize("method", [*SIMPLEX_METHODS, "auto"])
def test_an_optimal_basis_needs_no_pivot(method):
    solved = 0
    for model in [*map(random_model, range(40)), boxed_model(0)]:
        cold = entry.solve(model, Options(method=method))
        if cold.status is Status.OPTIMAL:
            warm = entry.solve(model, Options(method=method), basis=cold.basis)
            assert pivots(warm) == 0
            assert warm.objective == pytest.approx(cold.objective)
            solved += 1
    assert solved > 20


def test_a_changed_right_hand_side_needs_few_pivots(public_models):
    model = read_with_highs(public_models / "netlib" / "25fv47.mps.gz")
    first = entry.solve(model, Options(method="dual"))
    binding = np.flatnonzero((first.duals != 0) & np.isinf(model.row_lower) & (model.row_upper != 0))
    upper = model.row_upper.copy()
    upper[binding[np.argmax(abs(first.duals * np.nan_to_num(upper, posinf=0))[binding])]] *= 1.2
    changed = replace(model, row_upper=upper)
    cold, warm = (entry.solve(changed, Options(method="dual"), basis=basis) for basis in (None, first.basis))
    assert warm.objective == pytest.approx(cold.objective, rel=1e-9)
    assert 0 < pivots(warm) < pivots(cold) / 10


@pytest.mark.parametrize("method", SIMPLEX_METHODS)
@pytest.mark.parametrize(
    ("states", "complaint"),
    [
        ([BASIC, BASIC, AT_LOWER, AT_LOWER, AT_LOWER], "singular"),
        ([BASIC] * 5, "5 basic variables for 2 rows"),
        ([AT_LOWER] * 5, "0 basic variables for 2 rows"),
    ],
)
def test_a_basis_that_does_not_fit_is_repaired_aloud(method, states, complaint):
    model = dense_model([-1, -3, -1], [[1, 2, 1], [2, 4, 0]], -INF, [4, 6])
    with pytest.warns(LpsolveWarning, match=complaint):
        result = entry.solve(model, Options(method=method), basis=np.array(states, dtype=np.int8))
    assert result.objective == pytest.approx(-5.5)


@pytest.mark.parametrize(("second", "needs_phase_one"), [(1, False), (-1, True)])
def test_the_dual_method_needs_a_phase_one_only_if_the_rows_imply_no_bounds(second, needs_phase_one):
    model, seen = dense_model([-1, -1], [[2, second], [second, 2]], -INF, 6), set()
    result = lpsolve.solve(
        model, method="dual", presolve=False, on_progress=lambda step: seen.add(step.phase)
    )
    assert result.values == pytest.approx([6, 6] if needs_phase_one else [2, 2])
    assert ("dual phase 1" in seen) == needs_phase_one


def test_the_dual_methods_proof_of_infeasibility_uses_no_implied_bound():
    """The first row implies x, y <= 1, with which the second alone cannot hold."""
    model = dense_model([1, 1], [[1, 1], [1, 2]], [-INF, 10], [1, INF])
    solution = to_end(dual.solve(model, Control(Options())))
    assert solution.status is Status.INFEASIBLE
    assert (solution.farkas @ model.matrix.to_dense() <= 1e-12).all() and solution.farkas @ [1, 10] > 0


def test_a_primal_clean_up_forecasts_by_its_own_work_not_by_that_of_the_method(monkeypatch):
    monkeypatch.setattr(driver, "MOST_POLL_WORK", 1)
    control = Control(Options())
    runner = driver.SimplexDriver(boxed_model(0), control)
    to_end(runner.run(runner.new_loop("dual"), "dual"))
    method_work = control.meter.work
    runner.state.load_basis(slack_basis(boxed_model(0)))
    assert next(runner.clean_up(runner.new_loop("primal"), CLEAN_UP_PIVOTS)) < method_work / 4
