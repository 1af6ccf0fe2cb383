"""The dialects and corner cases in cases/. The answers in expected.json are model-labelled, and were
cross-checked with HiGHS, Clp, GLPK and QSopt_ex."""

import json
from pathlib import Path

import pytest
from oracle import highs_verdict

from lpsolve.errors import FileError
from lpsolve.options import Options
from lpsolve.readers.models import read_model
from lpsolve.solvers.pipeline import solve
from lpsolve.validation.models import checked_model

CASES = Path(__file__).parent / "cases"
EXPECTED = json.loads((CASES / "expected.json").read_text())
# These warn although their answers do not call for it.
ALSO_WARN = {"written-by-glpsol.lp"}
# HiGHS has no verdict on a model without columns, and drops entries below 1e-9.
BEYOND_THE_ORACLE = {"empty-model.mps", "scaling-tiny-entry-matters.mps"}


@pytest.mark.parametrize("name", [name for name, case in EXPECTED.items() if case["status"] != "error"])
def test_a_readable_case_has_its_answer(name):
    case, warnings = EXPECTED[name], []
    model = read_model(CASES / name, relax="--relax" in case.get("args", []), on_warning=warnings.append)
    if name in BEYOND_THE_ORACLE:
        result = solve(model, Options())
        status, objective = result.status, result.objective
    else:
        status, objective = highs_verdict(model)
    assert status == case["status"]
    assert objective == pytest.approx(case.get("objective"))
    assert bool(warnings) == (case.get("warning", False) or name in ALSO_WARN)


@pytest.mark.parametrize("name", [name for name, case in EXPECTED.items() if case["status"] == "error"])
def test_a_broken_case_is_refused_with_its_cause(name):
    case = EXPECTED[name]
    with pytest.raises(FileError) as caught:
        read_model(CASES / name, relax="--relax" in case.get("args", []))
    assert case["mentions"].lower() in caught.value.message.lower()
    assert caught.value.line is not None
    assert caught.value.line == case.get("line", caught.value.line)


@pytest.mark.parametrize(("name", "count"), [("integer-markers-relaxed.mps", 1), ("written-by-highs.lp", 0)])
def test_relaxed_columns_are_counted(name, count):
    assert checked_model(read_model(CASES / name, relax=True)).relaxed == count
