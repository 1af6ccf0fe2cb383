import copy
import pickle
import threading
from dataclasses import replace
from fractions import Fraction

import numpy as np
import pytest
from sameness import assert_same_model

import lpsolve
from lpsolve.solvers.incremental import budget

NAN, INF = np.nan, np.inf


def workshop(**options):
    model = lpsolve.Model.from_arrays(
        [3, 5],
        [[1, 0], [0, 2], [3, 2]],
        row_upper=[4, 12, 18],
        maximize=True,
        row_names=["saw", "lathe", "bench"],
        column_names=["doors", "windows"],
    )
    return lpsolve.Solver(model, **options)


def packing(rows=40, columns=80, **options):
    random = np.random.default_rng(0)
    matrix = random.random((rows, columns)) * (random.random((rows, columns)) < 0.3)
    model = lpsolve.Model.from_arrays(-random.random(columns), matrix, row_upper=1, column_upper=1)
    solver = lpsolve.Solver(model, threads=1, **options)
    return solver, solver.solve()


def pivots(result):
    return sum(phase.iterations for phase in result.phases)


def is_warm(result):
    return "presolve" not in [phase.name for phase in result.phases]


def test_edits_and_answers_go_by_name_or_by_index():
    solver = workshop()
    first = solver.solve()
    assert (first.value("doors"), first.value(1), first.dual("bench"), first.dual(0)) == (2, 6, 1, 0)
    solver.add_columns([9], [[1], [1], [1]], upper=[None], names=["stairs"])
    solver.add_rows([[0, 0, 1]], upper=2)
    solver.set_costs(["doors", 1], [3, 6])
    solver.set_coefficient("bench", "stairs", 2)
    solver.set_row_bounds("lathe", None, 10)
    solver.set_column_bounds("doors", 1, None)
    solver.remove_rows("saw")
    result = solver.solve()
    assert result.model.row_names == ["lathe", "bench", "R4"]
    assert (result.objective, result.value("stairs"), result.dual("R4")) == (48, 2, 5)
    assert (first.objective, first.model.row_count, first.dual("saw")) == (36, 3, 0)


def test_a_name_in_a_model_without_names_gives_the_others_their_numbers():
    solver = lpsolve.Solver(lpsolve.Model.from_arrays([1, 2]))
    solver.set_costs("C2", 5)
    solver.add_columns(1, np.zeros((0, 1)), names=["C4"])
    solver.add_columns(1, np.zeros((0, 2)))
    assert solver.model.column_names == ["C1", "C2", "C4", "C5", "C6"]
    assert solver.model.cost.tolist() == [1, 5, 1, 1, 1]


def test_the_solver_shares_no_array_that_can_change():
    model, block = workshop().model, lpsolve.Model.from_arrays([0, 0], [[1, 1]]).matrix
    model = replace(model, cost=model.cost.copy())
    solver = lpsolve.Solver(model)
    solver.add_rows(block, upper=100)
    model.cost[0] = block.value[0] = 1e6
    solver.set_costs(1, 5)
    result = solver.solve()
    result.values[:], result.basis[:] = 0, 3
    assert (result.objective, solver.solve().objective, model.cost[1]) == (36, 36, 5)
    with pytest.raises(ValueError, match="read-only"):
        solver.model.matrix.index[0] = 99


@pytest.mark.parametrize(
    ("edit", "arguments", "words"),
    [
        ("set_costs", ([0, 2], [1, 1]), "no column 2: the model has 2"),
        ("set_costs", (np.array([0, -1]), [1, 1]), "no column -1"),
        ("set_costs", (["doors", "gates"], 1), "no column named 'gates'"),
        ("set_costs", ([True, False], 1), "index or its name"),
        ("set_costs", (np.array([0.0]), 1), "index or its name"),
        ("set_costs", ([[0, 1]], 1), "index or its name"),
        ("set_costs", (None, 1), "index or its name"),
        ("set_costs", ([0, 1], [1, NAN]), r"costs\[1\] is nan"),
        ("set_costs", ([0, 1], [1]), "one number for each column"),
        ("set_costs", (0, "1"), "real numbers"),
        ("set_column_bounds", ([0, 1], 1, [2, NAN]), r"upper\[1\] is nan"),
        ("set_column_bounds", (0, INF, None), r"lower\[0\] is inf"),
        ("set_row_bounds", ("saw", 1, -1e30), r"upper\[0\] is -1e"),
        ("set_coefficient", (0, "gates", 1), "no column named"),
        ("set_coefficient", (0, 0, INF), "one finite number"),
        ("add_columns", ([1], [[1], [1]]), "2 rows, but the model has 3"),
        ("add_columns", ([1], [1, 1, 1]), "two dimensions"),
        ("add_columns", ([1, 2], np.ones((3, 1))), "one number for each column"),
        ("add_columns", ([1], np.full((3, 1), NAN)), r"matrix\[0, 0\] is nan"),
        ("add_columns", ([1], np.ones((3, 1)), 0, None, ["doors"]), "already a column named 'doors'"),
        ("add_rows", (np.ones((1, 3)),), "3 columns, but the model has 2"),
        ("add_rows", (np.ones((2, 2)), None, 1, ["a", "a"]), "more than once"),
        ("add_rows", (np.ones((2, 2)), None, 1, ["a"]), "needs 2"),
        ("remove_rows", ([0, 3],), "no row 3"),
        ("remove_columns", (["doors", "saw"],), "no column named 'saw'"),
        ("__setattr__", ("maximize", "no"), "True or False"),
        ("__setattr__", ("offset", NAN), "one finite number"),
    ],
)
def test_a_bad_edit_says_why_and_changes_nothing(edit, arguments, words):
    solver = workshop()
    before = solver.solve()
    with pytest.raises(lpsolve.UsageError, match=words):
        getattr(solver, edit)(*arguments)
    after = solver.solve()
    assert_same_model(solver.model, before.model)
    assert (after.objective, pivots(after)) == (36, 0)


def test_bad_options_are_refused_at_once():
    for options in {"tolerence": 1e-6}, {"method": "hsd", "basis": [0, 0, 0, 1, 1]}, {"on_log": 3}:
        with pytest.raises(lpsolve.UsageError):
            workshop(**options)


def test_the_method_follows_what_the_edit_broke():
    solver, result = packing()
    for method, edit in [
        ("primal", lambda column: solver.set_costs(column, 1)),
        ("dual", lambda column: solver.set_column_bounds(column, 0, 0.01)),
        ("primal", lambda column: solver.add_columns(-1, np.full((40, 1), 0.1))),
        ("dual", lambda column: solver.add_rows(np.eye(1, 81, column), upper=0.01)),
    ]:
        edit(result.values.argmax())
        result = solver.solve()
        assert (result.method, [phase.name for phase in result.phases]) == (method, [method, "check"])
        assert pivots(result) > 0


def test_removing_what_is_idle_keeps_the_optimal_basis():
    solver, first = packing()
    solver.remove_columns(np.flatnonzero(first.basis[:80] == 1))
    solver.remove_rows(np.flatnonzero(first.basis[80:] == 0))
    result = solver.solve()
    assert (result.objective, pivots(result)) == (pytest.approx(first.objective), 0)


def test_it_goes_on_after_an_infeasible_or_unbounded_step():
    solver, first = packing(method="dual")  # auto would start afresh if a step took many pivots
    solver.add_rows(np.ones((1, 80)), lower=70)
    infeasible = solver.solve()
    solver.remove_rows(40)
    solver.add_columns(-1, -np.ones((40, 1)))
    unbounded = solver.solve()
    solver.set_column_bounds(80, 0, 0)
    last = solver.solve()
    assert [result.status for result in (infeasible, unbounded, last)] == [
        "infeasible",
        "unbounded",
        "optimal",
    ]
    assert last.objective == pytest.approx(first.objective)
    assert all(map(is_warm, (infeasible, unbounded, last)))


def test_a_solve_that_a_limit_stopped_is_taken_up_again():
    solver, _ = packing()
    solver.set_costs(range(80), -np.random.default_rng(1).random(80))
    solver.set_options(iteration_limit=3)
    stopped = solver.solve()
    assert (stopped.status, pivots(stopped)) == ("iteration_limit", 3)
    solver.set_options(iteration_limit=None, time_limit=0)
    assert solver.solve().status == "time_limit"
    solver.set_options(time_limit=None)
    assert solver.solve().objective == pytest.approx(lpsolve.solve(solver.model).objective)


def test_an_interrupt_ends_a_warm_solve():
    solver, first = packing(interrupt=(interrupt := threading.Event()))
    solver.set_costs(first.values.argmax(), 1)
    interrupt.set()
    assert solver.solve().status == "interrupted"


def test_it_starts_afresh_once_the_last_basis_has_cost_as_much():
    """Presolve settles this model without a pivot. From the old basis, each column takes one."""
    count = 6000
    chain = lpsolve.model.Matrix.from_entries(
        (count, count),
        np.r_[0:count, 1:count],
        np.r_[0:count, 0 : count - 1],
        np.repeat([1.0, -1], count)[:-1],
    )
    solver = lpsolve.Solver(lpsolve.Model.from_arrays(np.ones(count), chain, row_upper=1), threads=1)
    solver.solve()
    solver.maximize = True
    result = solver.solve()
    assert result.phases[0].name == "primal (gave way)"
    assert result.phases[0].iterations < count / 2
    assert result.objective == count * (count + 1) / 2


def test_without_a_cold_solve_to_go_by_the_budget_is_that_of_the_interior_point_method():
    model, control = packing()[0].model, lpsolve.solvers.control.Control(lpsolve.options.Options())
    cost = budget.FreshCost(None)
    assert [cost.is_exceeded(model, work, 10, control) for work in (1e6, 1e9)] == [False, True]


@pytest.mark.parametrize("size", [1e-12, 1e12, 1e300])
def test_edits_may_leave_the_scaling_far_behind(size):
    solver = workshop()
    solver.solve()
    solver.set_costs([0, 1], [3 * size, 5 * size])
    assert solver.solve().objective == pytest.approx(36 * size, rel=1e-12, abs=0)
    solver.set_coefficient("saw", "doors", 4 * size)
    assert solver.solve().value("doors") == pytest.approx(
        lpsolve.solve(solver.model).value("doors"), abs=1e-9
    )


def test_a_model_wide_enough_for_partial_pricing():
    solver, result = packing(4, 7000)
    for _ in range(5):
        solver.set_column_bounds(np.flatnonzero(result.basis[:7000] == 0), 0, 0)
        solver.set_costs(range(0, 7000, 100), -np.random.default_rng(pivots(result)).random(70))
        result = solver.solve()
        assert result.objective == pytest.approx(lpsolve.solve(solver.model, threads=1).objective)


def test_ranging_and_exact_proofs_follow_the_edits(tmp_path):
    digits = "0.12345678901234567890123"
    path = tmp_path / "model.lp"
    path.write_text(f"Maximize\n obj: w + x\nSubject To\n a: w <= 1\n b: {digits} x <= 1\nEnd\n")
    solver = lpsolve.Solver(lpsolve.read(path, exact=True), exact=True, ranging=True)
    solver.solve()
    solver.remove_columns("w")
    solver.remove_rows("a")
    result = solver.solve()
    assert Fraction(result.exact_objective) == 1 / Fraction(digits)
    assert result.ranging.cost_lower.tolist() == [0]
    solver.set_coefficient("b", "x", 0.5)
    assert solver.solve().exact_objective == "2"


def test_a_basis_or_a_copy_starts_warm():
    solver, first = packing()
    solver.add_rows(np.ones((1, 80)), upper=1000)
    for other in (
        lpsolve.Solver(solver.model, basis=first),
        copy.deepcopy(solver),
        pickle.loads(pickle.dumps(solver)),
    ):
        result = other.solve()
        assert (result.objective, pivots(result)) == (pytest.approx(first.objective), 0)


def test_progress_is_in_the_models_own_sense():
    solver = workshop(on_progress=(steps := []).append)
    solver.solve()
    solver.offset = 100
    solver.set_costs("doors", 9)
    assert solver.solve().objective == pytest.approx(steps[-1].primal_objective) == 151


def test_a_callback_cannot_edit_or_solve_and_its_error_does_no_harm():
    def meddle(progress):
        while waiting:
            waiting.pop()()

    waiting = []
    solver = workshop(on_progress=meddle)
    solver.solve()
    for action in solver.solve, lambda: solver.remove_rows(0):
        solver.set_costs("doors", 9)
        waiting.append(action)
        with pytest.raises(lpsolve.UsageError, match="solving"):
            solver.solve()
    assert solver.solve().objective == 51


@pytest.mark.parametrize("sense", [1, -1])
def test_a_what_if_that_is_taken_back_costs_no_pivots(sense):
    random = np.random.default_rng(0)
    model = lpsolve.Model.from_arrays(
        -sense * random.uniform(1, 2, 200),
        random.random((60, 200)),
        row_upper=1,
        column_upper=1,
        maximize=sense < 0,
    )
    solver = lpsolve.Solver(model)
    first = solver.solve()
    used = np.flatnonzero(first.values)
    solver.set_column_bounds(used, 0, 0)
    assert solver.solve().iterations >= 10
    solver.set_column_bounds(used, 0, 1)
    back = solver.solve()
    assert (back.iterations, back.objective) == (0, pytest.approx(first.objective))


@pytest.mark.parametrize("least", [0, 50])
def test_a_bound_in_use_can_be_removed(least):
    """With 50, the optimum lies beyond the working bound that stands in for it."""
    model = lpsolve.Model.from_arrays(
        [-2, -1], [[1, 1], [1, 0]], row_lower=0, row_upper=[3, INF], column_upper=[1, INF]
    )
    solver = lpsolve.Solver(model)
    solver.solve()
    assert solver.solve().values.tolist() == [1, 2]
    solver.set_column_bounds(0, 0, INF)
    solver.set_row_bounds([0, 1], [0, least], [3 + least, INF])
    result = solver.solve()
    assert result.values.tolist() == [3 + least, 0] and is_warm(result)
    assert least or [phase.name for phase in result.phases] == ["dual", "check"]
