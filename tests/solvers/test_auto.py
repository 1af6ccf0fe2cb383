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
from lpsolve.solvers import costs, entry, routes
from lpsolve.solvers.auto import interior_route, parameters
from lpsolve.solvers.auto.shares import Shares
from lpsolve.solvers.auto.turns import take_turns
from lpsolve.solvers.control import Control
from lpsolve.solvers.first_order import pdlp
from lpsolve.solvers.interior import hsd
from lpsolve.solvers.simplex import driver, dual
from lpsolve.solvers.solution import Solution
from lpsolve.solvers.steps import follow, to_end


def ending(outcome):
    """A stand-in for a method, which pauses once."""

    def solve(*_, **__):
        yield 0.0
        return outcome()

    return solve


fails = ending(lambda: Solution(Status.NUMERICAL_FAILURE))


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
    """The dual method takes several times as long as hsd, and soon forecasts that."""
    random = np.random.default_rng(0)
    matrix = random.random((400, 1200)) * (random.random((400, 1200)) < 0.02)
    sides = matrix @ random.random(1200)
    return Model.from_arrays(random.random(1200), matrix, row_lower=sides, row_upper=sides)


@pytest.fixture(params=[1, 2, 4])
def threads(request, monkeypatch):
    monkeypatch.setattr(parameters, "SHORTEST_RACE", 0)
    before = threading.active_count()
    yield request.param
    assert threading.active_count() == before


def out_of_memory(*_, **__):
    raise MemoryError


def never_ends(model, control, *_, **__):
    """A stand-in for a method that always expects to end soon."""
    while True:
        assert control.seconds() < 60
        control.meter.work += 1e6
        yield 1e6


def phase_names(result):
    return [phase.name for phase in result.phases]


def test_a_small_model_gets_the_dual_method_and_no_thread(small, monkeypatch):
    monkeypatch.delattr(threading, "Thread")
    result, reasons = solve_aloud(small, threads=4)
    assert result.method == "dual"
    assert reasons[0].startswith("auto: dual, because")


def test_the_dual_method_gives_way_when_it_looks_slow(slow_for_simplex):
    result, reasons = solve_aloud(slow_for_simplex, threads=1)
    assert result.method == "hsd"
    assert any("flops a factorisation" in reason for reason in reasons)
    assert phase_names(result).count("dual (gave way)") == 1


def test_hsd_under_auto_is_hsd_itself(slow_for_simplex):
    chosen, named = (solve_aloud(slow_for_simplex, threads=1, method=name)[0] for name in ("auto", "hsd"))
    assert chosen.iterations == named.iterations
    assert (chosen.values == named.values).all()


def test_a_failed_dual_method_is_followed_by_hsd(small, monkeypatch, threads):
    monkeypatch.setattr(dual, "solve", fails)
    assert solve_aloud(small, threads=threads)[0].method == "hsd"


def test_a_failed_hsd_is_followed_by_the_dual_method(slow_for_simplex, monkeypatch, threads):
    monkeypatch.setattr(hsd, "solve", fails)
    result, reasons = solve_aloud(slow_for_simplex, threads=threads)
    assert result.method == "dual"
    assert threads > 1 or reasons[-1] == "auto: dual, because hsd failed"


@pytest.fixture(scope="module")
def alone(slow_for_simplex):
    return solve_aloud(slow_for_simplex, method="dual")[0]


def test_the_dual_method_resumes_where_it_was_when_hsd_overruns(
    slow_for_simplex, alone, monkeypatch, threads
):
    monkeypatch.setattr(hsd, "solve", never_ends)
    result, _ = solve_aloud(slow_for_simplex, threads=threads)
    assert (result.method, result.iterations) == ("dual", alone.iterations)
    assert (result.values == alone.values).all()
    assert phase_names(result).count("dual") == 1
    if threads == 1:
        assert "hsd (gave way)" in phase_names(result)
        assert min(phase.seconds for phase in result.phases) >= 0
        assert sum(phase.seconds for phase in result.phases) <= result.seconds


def test_the_dual_method_resumes_when_crossover_overruns(slow_for_simplex, monkeypatch):
    monkeypatch.setattr("lpsolve.solvers.crossover.push.cross_over", never_ends)
    result, _ = solve_aloud(slow_for_simplex, threads=1)
    assert result.method == "dual" and "crossover (gave way)" in phase_names(result)


@pytest.mark.parametrize("tall", [False, True])
def test_a_dual_method_that_pauses_at_every_pivot_takes_the_same_pivots(monkeypatch, tall):
    random = np.random.default_rng(1)
    rows = 200 if tall else 30
    model = Model.from_arrays(
        -random.random(20), random.random((rows, 20)), row_upper=1 + random.random(rows)
    )
    assert routes.dual_is_easier("dual", model) == tall
    straight = to_end(routes.by_simplex("dual", model, Control(Options())))
    monkeypatch.setattr(driver, "MOST_POLL_WORK", 1)
    control, pauses = Control(Options()), []
    solution = to_end(
        follow(routes.by_simplex("dual", model, control), lambda forecast: pauses.append(forecast) or 0.0)
    )
    assert len(pauses) >= straight.iterations == solution.iterations == control.phases[0].iterations
    assert (solution.values == straight.values).all()


def play(dual_work, other_work, expected, forecast):
    """The work that the loop spends when the routes need so much, in steps of 1."""
    meters = []

    def route(needed, forecast):
        def steps(control):
            meters.append(control.meter)
            control.meter.due = parameters.GRACE * expected
            for spent in range(1, needed + 1):
                control.meter.work += 1
                if spent < needed:
                    yield forecast(spent)
            return Solution(Status.OPTIMAL)

        return steps

    dual, other = (
        route(dual_work, lambda _: forecast()),
        route(other_work, lambda spent: max(expected - spent, 0)),
    )
    assert to_end(take_turns(dual, other, Control(Options(threads=1)), expected)).status is Status.OPTIMAL
    return sum(meter.work for meter in meters)


@pytest.mark.parametrize(("gloom", "hope"), [(0, 0), (0, 300), (0.5, 0), (1, 0)])
@pytest.mark.parametrize("other_work", [100, 500, 4000])
@pytest.mark.parametrize("dual_work", [14, 49, 60, 260, 1000, 10**6])
def test_no_forecast_breaks_the_bounds_on_the_loss(dual_work, other_work, gloom, hope):
    random, expected = np.random.default_rng(1), 500
    total = play(dual_work, other_work, expected, lambda: 1e9 if random.random() < gloom else hope)
    assert total <= other_work + max(1.5 * expected, other_work) + 1
    assert total <= 5 * dual_work + 2 * expected
    if dual_work <= parameters.LEAST_SHARE * expected:
        assert total == dual_work


def test_a_stop_before_hsds_first_iterate_reports_the_dual_methods(slow_for_simplex, monkeypatch):
    interrupt = threading.Event()
    monkeypatch.setattr(hsd, "solve", ending(lambda: interrupt.set() or Solution(Status.INTERRUPTED)))
    result = entry.solve(slow_for_simplex, Options(threads=1), interrupt=interrupt)
    assert result.status is Status.INTERRUPTED
    assert len(result.values) == slow_for_simplex.column_count


def test_an_interruption_stops_both_methods(slow_for_simplex, threads):
    interrupt = threading.Event()
    result = entry.solve(
        slow_for_simplex,
        Options(threads=threads),
        interrupt=interrupt,
        on_log=lambda line: line.startswith("auto:") and interrupt.set(),
    )
    assert result.status is Status.INTERRUPTED


@pytest.mark.parametrize("wish", ["ranging", "exact"])
def test_what_needs_a_basis_is_refused_at_once_without_crossover(small, wish):
    with pytest.raises(UsageError, match="need crossover"):
        entry.solve(small, Options(crossover=False, **{wish: True}))


def test_a_limit_too_small_for_the_dual_method_is_enough_for_hsd():
    result, _ = solve_aloud(generate("staircase", 10).model, iteration_limit=40)
    assert result.method == "hsd"


def test_a_real_race_gives_the_optimum(slow_for_simplex, monkeypatch, threads):
    real, started = threading.Thread.start, []
    monkeypatch.setattr(
        threading.Thread, "start", lambda thread: started.append(thread.daemon) or real(thread)
    )
    solve_aloud(slow_for_simplex, threads=threads)
    assert set(started) == ({True} if threads > 1 else set())


def test_a_thread_that_cannot_start_leaves_the_methods_to_take_turns(slow_for_simplex, monkeypatch):
    def refuse(thread):
        raise RuntimeError("can't start new thread")

    monkeypatch.setattr(parameters, "SHORTEST_RACE", 0)
    monkeypatch.setattr(threading.Thread, "start", refuse)
    assert solve_aloud(slow_for_simplex, threads=2)[0].method == "hsd"


def test_hsd_does_not_crowd_a_dual_method_that_is_well_ahead(slow_for_simplex, monkeypatch):
    monkeypatch.setattr(costs, "ROUTE_CALLS_COST", 1e12)
    result, _ = solve_aloud(slow_for_simplex, threads=2)
    assert result.method == "dual"
    assert not any(name.startswith(("hsd", "analysis")) for name in phase_names(result))


def test_an_error_in_either_method_is_raised(slow_for_simplex, monkeypatch, threads):
    monkeypatch.setattr(hsd, "solve", ending(lambda: 1 / 0))
    with pytest.raises(ZeroDivisionError):
        entry.solve(slow_for_simplex, Options(threads=threads))
    monkeypatch.setattr(hsd, "solve", never_ends)
    monkeypatch.setattr(dual, "solve", ending(lambda: 1 / 0))
    with pytest.raises(ZeroDivisionError):
        entry.solve(slow_for_simplex, Options(threads=threads))


def test_a_factor_that_does_not_fit_is_never_allocated(slow_for_simplex, monkeypatch):
    monkeypatch.setattr(interior_route, "fits_in_memory", lambda _: False)
    monkeypatch.delattr(hsd, "solve")
    result, reasons = solve_aloud(slow_for_simplex, threads=1)
    assert any(reason.startswith("auto: pdlp, because hsd needs") for reason in reasons)
    assert any(name.startswith("pdlp") for name in phase_names(result))


def test_a_dear_factor_waits_for_a_trial_of_pdlp(slow_for_simplex, monkeypatch):
    monkeypatch.setattr(parameters, "DEAR_FACTOR_ITERATIONS", 1)
    monkeypatch.setattr(parameters, "FIRST_ORDER_LEAST_SHARE", 0)
    monkeypatch.setattr(parameters, "FIRST_ORDER_MOST_SHARE", 0)
    result, _ = solve_aloud(slow_for_simplex, threads=1)
    assert result.method == "hsd" and "pdlp (gave way)" in phase_names(result)


@pytest.mark.parametrize("survivor", [dual, hsd, pdlp, None])
def test_memory_runs_out_only_if_it_does_for_every_method(small, monkeypatch, threads, survivor):
    monkeypatch.setattr(driver, "MOST_POLL_WORK", 1)
    monkeypatch.setattr(Shares, "_allows", lambda shares, work: work == 0)
    for method in {dual, hsd, pdlp} - {survivor}:
        monkeypatch.setattr(method, "solve", out_of_memory)
    if survivor is None:
        with pytest.raises(MemoryError):
            entry.solve(small, Options(threads=threads))
    else:
        assert solve_aloud(small, threads=threads)[0].method == survivor.__name__.rpartition(".")[2]


@pytest.mark.parametrize(("edit", "method"), [("cost", "primal"), ("row_upper", "dual")])
def test_a_starting_basis_gets_the_method_that_keeps_its_feasibility(edit, method):
    random = np.random.default_rng(1)
    model = Model.from_arrays(-random.random(20), random.random((15, 20)), row_upper=1 + random.random(15))
    basis = entry.solve(model, Options()).basis
    edited = replace(model, **{edit: getattr(model, edit)[::-1].copy()})
    result = entry.solve(edited, Options(), basis=basis)
    assert result.method == method and result.iterations > 0
    assert result.objective == pytest.approx(highs_verdict(edited)[1], rel=1e-9)


def test_with_few_costs_and_few_missed_rows_primal_stands_in_for_a_slow_dual(monkeypatch):
    def slow(model, control, *_):
        while True:
            control.meter.work += 1e4
            yield np.inf

    monkeypatch.setattr(dual, "solve", slow)
    lower, dense = np.where(np.arange(60) < 3, 1, -np.inf), np.random.default_rng(1).random((60, 100))
    for costed, method in (2, "primal"), (100, "hsd"):
        model = Model.from_arrays(-1.0 * (np.arange(100) < costed), dense, row_lower=lower, row_upper=9)
        assert solve_aloud(model, threads=1, presolve=False)[0].method == method


def test_a_poor_basis_is_left_for_a_solve_afresh(slow_for_simplex, threads):
    cold = solve_aloud(slow_for_simplex, threads=1)[0]
    poor = np.random.default_rng(1).permutation(cold.basis)
    warm = entry.solve(slow_for_simplex, Options(threads=threads), basis=poor, on_warning=len)
    assert warm.objective == pytest.approx(cold.objective, rel=1e-9) and "presolve" in phase_names(warm)
    assert threads > 1 or (warm.method, warm.iterations) == (cold.method, cold.iterations)


def test_a_good_basis_spares_the_presolve(slow_for_simplex, threads):
    basis = solve_aloud(slow_for_simplex, threads=1)[0].basis
    warm = entry.solve(slow_for_simplex, Options(threads=threads), basis=basis)
    assert warm.iterations == 0 and "presolve" not in phase_names(warm)
