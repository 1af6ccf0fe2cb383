import threading
from dataclasses import replace

import numpy as np
import pytest
from oracle import highs_verdict

from lpsolve.errors import UsageError
from lpsolve.generators import generate
from lpsolve.model import Model
from lpsolve.options import Options
from lpsolve.result import Status
from lpsolve.solvers import entry
from lpsolve.solvers.auto import choice, cost_model
from lpsolve.solvers.auto.race import race
from lpsolve.solvers.control import Control
from lpsolve.solvers.interior import hsd
from lpsolve.solvers.simplex import dual
from lpsolve.solvers.solution import Solution

FAILURE = Solution(Status.NUMERICAL_FAILURE)


def solve_aloud(model, **options):
    log = []
    result = entry.solve(model, Options(**options), on_log=log.append)
    assert result.objective == pytest.approx(highs_verdict(model)[1], rel=1e-9)
    return result, [line for line in log if line.startswith("auto:")]


@pytest.fixture(scope="module")
def small():
    return generate("transport", 4).model


@pytest.fixture(scope="module")
def slow_for_simplex():
    return generate("staircase", 300).model


def test_a_small_model_gets_the_dual_method_and_no_thread(small, monkeypatch):
    monkeypatch.delattr(threading, "Thread")
    result, reasons = solve_aloud(small, threads=4)
    assert result.method == "dual"
    assert reasons[0].startswith("auto: dual, because")


def test_a_model_that_is_solved_through_its_dual_starts_no_race(monkeypatch):
    random = np.random.default_rng(1)
    tall = Model.from_arrays(-random.random(5), random.random((200, 5)), row_upper=1 + random.random(200))
    monkeypatch.setattr(choice, "SHORTEST_RACE", 0)
    monkeypatch.delattr(threading, "Thread")
    assert solve_aloud(tall, threads=2, presolve=False)[0].method == "dual"


def test_the_dual_method_gives_way_when_it_looks_slow(slow_for_simplex):
    result, reasons = solve_aloud(slow_for_simplex, threads=1)
    assert result.method == "hsd"
    assert "flops a factorisation" in reasons[0]
    assert "dual (gave way)" in [phase.name for phase in result.phases]


def test_a_failed_dual_method_is_followed_by_hsd(small, monkeypatch):
    monkeypatch.setattr(dual, "solve", lambda *_: FAILURE)
    result, reasons = solve_aloud(small)
    assert (result.method, reasons[-1]) == ("hsd", "auto: hsd, because dual failed")


@pytest.mark.parametrize("threads", [1, 2])
def test_a_failed_hsd_is_followed_by_the_dual_method(slow_for_simplex, monkeypatch, threads):
    monkeypatch.setattr(choice, "SHORTEST_RACE", 0)
    monkeypatch.setattr(hsd, "solve", lambda *_, **__: FAILURE)
    result, reasons = solve_aloud(slow_for_simplex, threads=threads)
    assert result.method == "dual"
    assert threads == 2 or reasons[-1] == "auto: dual, because hsd failed"


def test_a_stop_before_hsds_first_iterate_reports_the_dual_methods(slow_for_simplex, monkeypatch):
    monkeypatch.setattr(hsd, "solve", lambda *_, **__: Solution(Status.INTERRUPTED))
    result = entry.solve(slow_for_simplex, Options(threads=1))
    assert result.status is Status.INTERRUPTED
    assert len(result.values) == slow_for_simplex.column_count


@pytest.mark.parametrize("wish", ["ranging", "exact"])
def test_what_needs_a_basis_is_refused_at_once_without_crossover(small, wish):
    with pytest.raises(UsageError, match="need crossover"):
        entry.solve(small, Options(crossover=False, **{wish: True}))


def test_a_limit_too_small_for_the_dual_method_is_enough_for_hsd():
    result, _ = solve_aloud(generate("staircase", 10).model, iteration_limit=40)
    assert result.method == "hsd"


def test_a_real_race_gives_the_optimum_and_leaves_no_thread(slow_for_simplex, monkeypatch):
    monkeypatch.setattr(choice, "SHORTEST_RACE", 0)
    before = threading.active_count()
    _, reasons = solve_aloud(slow_for_simplex, threads=2)
    assert "race" in reasons[0]
    assert threading.active_count() == before


def test_hsd_does_not_crowd_a_dual_method_that_is_well_ahead(slow_for_simplex, monkeypatch):
    monkeypatch.setattr(cost_model, "FIXED_SECONDS", 1000.0)
    result, reasons = solve_aloud(slow_for_simplex, threads=2)
    assert "race" in reasons[0] and result.method == "dual"
    assert not any(phase.iterations for phase in result.phases if phase.name.startswith("hsd"))


def test_one_bad_forecast_does_not_end_a_short_trial(slow_for_simplex):
    estimate = cost_model.InteriorEstimate(slow_for_simplex)
    estimate.analyse(Control(Options()))
    assert not estimate.beats(estimate.seconds / 1000, 10 * estimate.seconds)
    assert estimate.beats(estimate.seconds / 10, 10 * estimate.seconds)


def named(name, work):
    def run(control):
        return replace(control.run_phase(name, lambda: work(control)), method=name)

    return run


def until_stopped(control):
    while (reason := control.stop_reason()) is None:
        threading.Event().wait(0.001)
    return Solution(reason)


def verdict(_):
    return Solution(Status.INFEASIBLE, farkas=np.ones(1))


def out_of_memory(_):
    raise MemoryError


def run_race(first, second, **options):
    control = Control(Options(threads=2, **options))
    return race(named("first", first), named("second", second), control), control


def test_the_first_verdict_stops_the_other_runner():
    solution, control = run_race(until_stopped, verdict)
    assert (solution.status, solution.method) == (Status.INFEASIBLE, "second")
    assert [phase.name for phase in control.phases] == ["first (lost the race)", "second"]


@pytest.mark.parametrize("first", [lambda _: FAILURE, out_of_memory])
def test_a_failure_leaves_the_race_to_the_other_runner(first):
    assert run_race(first, verdict)[0].status is Status.INFEASIBLE


def test_an_error_stops_the_race_and_is_raised():
    with pytest.raises(ZeroDivisionError):
        run_race(until_stopped, lambda _: 1 / 0)
    with pytest.raises(MemoryError):
        run_race(out_of_memory, out_of_memory)


def test_a_limit_stops_both_runners():
    assert run_race(until_stopped, until_stopped, time_limit=0.01)[0].status is Status.TIME_LIMIT
