"""SciPy's own tests of linprog, run where they are installed, and comparisons with SciPy's answers."""

import importlib
import warnings

import numpy as np
import pytest
import scipy.optimize

import lpsolve

with warnings.catch_warnings():
    warnings.simplefilter("ignore", pytest.PytestUnknownMarkWarning)
    THEIRS = importlib.import_module("scipy.optimize.tests.test_linprog")

# Their other classes repeat these cases with the options of SciPy's retired methods, or have integers.
CLASSES = ("TestLinprogHiGHSSimplexDual", "TestLinprogHiGHSIPM")

KNOWN_FAILURES = {
    "highs-ds-test_maxiter": "it expects a limit of 3 pivots to be reached, and `dual` needs only 2",
    "any-test_deprecation": "SciPy has deprecated its methods of these names; ours are not deprecated",
    "any-test_highs_status_message": "it expects the messages to quote HiGHS's status, and solves a MIP",
    "any-test_bug_17380": "it solves a MIP, which lpsolve refuses",
}


def their_cases():
    for owner in (THEIRS, *(getattr(THEIRS, name)() for name in CLASSES)):
        for name in (name for name in dir(owner) if name.startswith("test_")):
            test = getattr(owner, name)
            tables = [mark.args for mark in getattr(test, "pytestmark", []) if mark.name == "parametrize"]
            variants = [{tables[0][0]: value} for value in tables[0][1]] if tables else [{}]
            label = f"{getattr(owner, 'method', 'any')}-{name}"
            known = [pytest.mark.xfail(reason=KNOWN_FAILURES[label])] if label in KNOWN_FAILURES else []
            yield from (pytest.param(test, arguments, marks=known, id=label) for arguments in variants)


@pytest.mark.parametrize(("test", "arguments"), list(their_cases()))
def test_scipys_own_case(test, arguments, monkeypatch):
    monkeypatch.setattr(THEIRS, "linprog", lpsolve.linprog)
    monkeypatch.setattr(scipy.optimize, "linprog", lpsolve.linprog)
    monkeypatch.setattr(pytest, "xfail", lambda *reason: None)  # the excuses made for HiGHS are not ours
    test(**arguments)


@pytest.mark.parametrize("seed", range(10))
def test_every_field_matches_scipys_on_a_model_with_one_optimum(seed):
    random = np.random.default_rng(seed)
    point, a_ub, a_eq = random.random(8), random.normal(size=(5, 8)), random.normal(size=(2, 8))
    problem = (random.normal(size=8), a_ub, a_ub @ point + random.random(5), a_eq, a_eq @ point, (-1, 2))
    ours, theirs = lpsolve.linprog(*problem), scipy.optimize.linprog(*problem)
    assert set(ours) >= {key for key in theirs if not key.startswith("mip_")}
    for key in ("x", "fun", "slack", "con", "status", "success"):
        assert ours[key] == pytest.approx(theirs[key], abs=1e-8)
    for side in ("ineqlin", "eqlin", "lower", "upper"):
        for key in ("residual", "marginals"):
            assert ours[side][key] == pytest.approx(theirs[side][key], abs=1e-8)


def test_integrality_is_refused_where_scipy_would_honour_it():
    for method in ("auto", "highs", "hsd"):
        with pytest.raises(ValueError, match="integer"):
            lpsolve.linprog([1, 1], method=method, integrality=[0, 1])
    assert lpsolve.linprog([1, 1], integrality=[0, 0]).success


def test_a_warning_points_at_the_caller():
    with pytest.warns(scipy.optimize.OptimizeWarning) as caught:
        lpsolve.linprog([1], x0=[0], options={"maxiter": -1, "colour": "red"})
    assert [warning.filename for warning in caught] == [__file__] * 3


def test_a_caveat_is_a_warning_and_part_of_the_message():
    with pytest.warns(lpsolve.LpsolveWarning, match="only within the tolerance"):
        answer = lpsolve.linprog([1, 0], A_ub=[[1, 1], [-1, -1]], b_ub=[1, -1 - 1e-9])
    assert answer.success
    assert "only within the tolerance" in answer.message
