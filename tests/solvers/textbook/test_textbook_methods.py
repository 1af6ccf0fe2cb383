"""Every textbook method through the pipeline, against HiGHS."""

import dataclasses
import threading

import numpy as np
import pytest
from oracle import INF, dense_model, highs_verdict, random_model

from lpsolve.generators import nielsen
from lpsolve.options import Options
from lpsolve.readers.models import read_model
from lpsolve.result import Status
from lpsolve.solvers import entry
from lpsolve.solvers.methods import METHODS

TEXTBOOK = [name for name, method in METHODS.items() if method.textbook]
# The others may fail, but never err, on a model that has no optimum.
PROVERS = {"hsd-short", "hsd-long", "potential", "barrier", "barrier-short", "continuation"}
DENSE = nielsen.make(24, np.random.RandomState(0), descale=(1e2, 1.0, 1e-2))

pytestmark = pytest.mark.parametrize("method", TEXTBOOK)


def solve(model, method, on_progress=None, interrupt=None, **settings):
    options = Options(**{"method": method, "presolve": False, "crossover": False, "threads": 1, **settings})
    return entry.solve(model, options, on_progress=on_progress, interrupt=interrupt)


@pytest.mark.parametrize("form", ["bounded", "inequality"])
def test_random_models(method, form):
    seen = set()
    for seed in range(12 if method == "barrier-short" else 30):
        model = dataclasses.replace(random_model(seed, largest=6), maximize=seed % 2 == 1)
        status, objective = highs_verdict(model)
        result = solve(model, method, form=form)
        may_fail = status is not Status.OPTIMAL and method not in PROVERS
        assert result.status is status or (may_fail and result.status is Status.NUMERICAL_FAILURE), seed
        if status is Status.OPTIMAL:
            assert result.objective == pytest.approx(objective, abs=1e-6), seed
        seen.add(status)
    assert len(seen) == 3


@pytest.mark.parametrize("presolve", [False, True])
def test_a_ray_is_sharpened_until_the_original_model_accepts_it(method, presolve):
    """A split free variable, or a row that presolve removed, hides noise that the original model shows."""
    for seed in (62, 125, 373, 493, 901, 1045):
        model = dataclasses.replace(random_model(seed, largest=6), maximize=seed % 2 == 1)
        status = solve(model, method, form="inequality", presolve=presolve).status
        assert status is Status.UNBOUNDED or (method not in PROVERS and not status.is_verdict), seed


@pytest.mark.parametrize(
    ("model", "objective"),
    [
        (dense_model([1, 2], [[1, 1]], -INF, INF), 0),  # no constraint is left
        (dense_model([0], [[1]], -INF, INF, -INF, INF), 0),
        (dense_model([1, 2], [[1, 1], [2, 2], [0, 0]], [1, 2, 0], [1, 2, 0]), 1),  # dependent rows
        (dense_model([1, 2], [[1, 1]], 1, INF, 0, 1e12), 1),  # bounds that stand for none
        (dense_model([1e-6, 2e-6], [[1, 1]], 1e9, INF), 1000),
    ],
)
def test_awkward_models(method, model, objective):
    assert solve(model, method).objective == pytest.approx(objective, rel=1e-6, abs=1e-6)
    assert solve(model, method).status is Status.OPTIMAL


def test_each_iteration_is_reported_in_the_users_terms(method):
    model = dataclasses.replace(DENSE.model, cost=-DENSE.model.cost, maximize=True, offset=7.0)
    steps = []
    result = solve(model, method, steps.append)
    assert result.objective == pytest.approx(7 - DENSE.optimum, rel=1e-6)
    assert result.method == method
    own = [step for step in steps if step.phase == method]
    assert [step.iteration for step in own if step.iteration] == list(range(1, result.iterations + 1))
    assert own[-1].mu < own[0].mu
    assert steps[-1].primal_objective == pytest.approx(result.objective, rel=1e-6)
    helpers = {phase.name for phase in result.phases if phase.iterations} - {method}
    assert "simplex finish" in helpers if method == "continuation" else not helpers


def test_crossover_ends_at_a_basis(method):
    result = solve(DENSE.model, method, presolve=True, crossover=True)
    assert result.objective == pytest.approx(DENSE.optimum, rel=1e-10)
    assert result.basis is not None


def test_limits_and_interruption(method):
    limited = solve(DENSE.model, method, iteration_limit=2)
    assert (limited.status, limited.iterations) == (Status.ITERATION_LIMIT, 2)
    assert np.isfinite(limited.values).all()
    assert solve(DENSE.model, method, time_limit=0).status is Status.TIME_LIMIT
    interrupt = threading.Event()
    assert solve(DENSE.model, method, lambda step: interrupt.set(), interrupt).status is Status.INTERRUPTED


def test_a_tolerance_out_of_reach_ends_as_a_failure_with_the_best_iterate(method):
    result = solve(DENSE.model, method, tolerance=1e-30)
    # A vertex is refined until only rounding is left, which any tolerance allows.
    assert result.status is (Status.NUMERICAL_FAILURE if result.basis is None else Status.OPTIMAL)
    assert result.objective == pytest.approx(DENSE.optimum, rel=1e-6)


@pytest.mark.parametrize(("name", "optimum"), [("adlittle", 225494.96316238), ("boeing2", -315.01872801520)])
def test_degenerate_netlib_models(method, public_models, name, optimum):
    model = read_model(next((public_models / "netlib").glob(f"{name}.mps*")))
    result = solve(model, method, presolve=True)
    assert result.status is Status.OPTIMAL
    assert result.objective == pytest.approx(optimum, rel=1e-6)


def test_a_barely_infeasible_model_is_not_called_optimal_without_a_caveat(method, public_models):
    model = read_model(next((public_models / "infeasible").glob("cplex2.mps*")))
    result = solve(model, method, presolve=True)
    assert result.caveat or result.status is Status.NUMERICAL_FAILURE
