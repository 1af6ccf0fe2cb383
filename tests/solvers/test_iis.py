import dataclasses

import numpy as np
import pytest
from oracle import INF, dense_model, highs_verdict, random_model

from lpsolve.checks.certificates import proves_ray
from lpsolve.options import Options
from lpsolve.readers.models import read_model
from lpsolve.result import Status
from lpsolve.solvers import entry
from lpsolve.solvers.analysis import iis as conflicts
from lpsolve.solvers.analysis.explanation import explain
from lpsolve.solvers.control import Control

MISSING = {"row_lower": -INF, "row_upper": INF, "column_lower": -INF, "column_upper": INF}


def assert_irreducible(conflict):
    part = conflict.as_model()
    assert conflict.doubt is None
    assert part.column_count == 0 or highs_verdict(part)[0] == Status.INFEASIBLE
    members = [(field, k) for field in MISSING for k in np.flatnonzero(np.isfinite(getattr(part, field)))]
    assert len(members) == np.count_nonzero(conflict.sides)
    for field, k in members if part.column_count else []:
        bounds = getattr(part, field).copy()
        bounds[k] = MISSING[field]
        assert highs_verdict(dataclasses.replace(part, **{field: bounds}))[0] == Status.OPTIMAL


def test_random_models_are_explained():
    statuses = []
    for seed in range(300):
        model = random_model(seed, largest=10)
        found = explain(model, Options())
        statuses.append(found.status)
        if found.status == Status.INFEASIBLE:
            assert_irreducible(found.conflict)
        elif found.status == Status.UNBOUNDED:
            assert proves_ray(model, found.ray)
    assert min(statuses.count(Status.INFEASIBLE), statuses.count(Status.UNBOUNDED)) > 20


def test_the_filter_alone_reduces_a_certificate_that_mixes_two_conflicts(monkeypatch):
    monkeypatch.setattr(conflicts, "ROUNDS", 0)
    model = dense_model([0, 0], [[1, 0], [0, 1]], 2, INF, 0, 1)
    result = dataclasses.replace(entry.solve(model, Options()), farkas=np.ones(2))
    conflict = conflicts.find_conflict(result, Control(Options()))
    assert np.count_nonzero(conflict.sides) == 2
    assert_irreducible(conflict)


def test_a_smaller_conflict_is_found_even_when_a_larger_one_is_broken_by_far_more():
    rows = [[1, 1, 1, 1, 1, 0, 0, 0], [0, 0, 0, 0, 0, 1, 1, 1]]
    model = dense_model(np.zeros(8), rows, [1000, 3.5], INF, -INF, 1)
    result = dataclasses.replace(entry.solve(model, Options()), farkas=np.array([1.0, 0.0]))
    conflict = conflicts.find_conflict(result, Control(Options()))
    assert np.argwhere(conflict.sides).tolist() == [[0, 9], [1, 5], [1, 6], [1, 7]]


def test_a_short_conflict_is_preferred_to_a_long_one():
    chain = np.eye(6) - np.eye(6, k=-1)
    model = dense_model(np.zeros(6), [*chain, np.eye(6)[5]], [1] * 6 + [6], INF, -INF, [INF] * 5 + [5])
    result = dataclasses.replace(entry.solve(model, Options()), farkas=np.array([1.0] * 6 + [0]))
    conflict = conflicts.find_conflict(result, Control(Options()))
    assert np.argwhere(conflict.sides).tolist() == [[0, 12], [1, 5]]


def test_crossed_bounds_are_their_own_conflict():
    conflict = explain(dense_model([0, 0], [[1, 1]], 0, 9, [0, 2], 1), Options()).conflict
    assert np.argwhere(conflict.sides).tolist() == [[0, 1], [1, 1]]


def test_a_search_that_is_cut_short_still_gives_a_conflict_and_says_so():
    result = entry.solve(dense_model([0, 0], [[1, 1]], 3, INF, 0, 1), Options())
    conflict = conflicts.find_conflict(result, Control(Options(time_limit=0)))
    assert (conflict.stopped, conflict.doubt) == (Status.TIME_LIMIT, "the search was cut short")
    assert highs_verdict(conflict.as_model())[0] == Status.INFEASIBLE


@pytest.mark.parametrize("name", ["bgdbg1", "chemcom", "galenet", "gran", "klein1", "woodinfe"])
def test_public_models(public_models, name):
    model = read_model(public_models / "infeasible" / f"{name}.mps.gz", on_warning=lambda text: None)
    assert_irreducible(explain(model, Options()).conflict)
