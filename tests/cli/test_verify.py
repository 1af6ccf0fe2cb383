import json

import highspy
import pytest
from click.testing import CliRunner
from oracle import INF, dense_model

from lpsolve.cli.main import cli
from lpsolve.writers.models import write_model

NAMES = {"row_names": ["wood", "labour", "paint"], "column_names": ["chairs", "tables", "stools"]}
ROWS = [[3, 1, 2], [1, 7, 3], [1, 1, 1]]
MODELS = {
    "optimal": dense_model([2, 3, 1], ROWS, -INF, [10, 11, 50], maximize=True, offset=1.0, **NAMES),
    "infeasible": dense_model([2, 3, 1], ROWS, [-INF, -INF, 9], [10, 11, INF], **NAMES),
    "unbounded": dense_model([-1, 0, 0], [[3, -1, 0], [0, 1, -7], [0, 0, 1]], 1, [1, 1, INF], **NAMES),
}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for status, model in MODELS.items():
        write_model(model, f"{status}.mps")
    return tmp_path


def run(*arguments):
    return CliRunner().invoke(cli, arguments, catch_exceptions=False)


def verify_document(folder, status, document, *flags):
    (folder / "edited.json").write_text(json.dumps(document))
    return run("verify", f"{status}.mps", "edited.json", *flags)


def answer(status, *flags):
    return json.loads(run("solve", f"{status}.mps", "--json", *flags).stdout)


@pytest.mark.parametrize("flags", [[], ["--exact"]])
@pytest.mark.parametrize("output", ["answer.sol", "answer.json"])
@pytest.mark.parametrize("status", MODELS)
def test_our_own_answers_hold(status, output, flags):
    run("solve", f"{status}.mps", "-o", output)
    outcome = run("verify", f"{status}.mps", output, *flags)
    assert (outcome.exit_code, outcome.stderr) == (0, "")
    assert outcome.stdout.splitlines()[-1].startswith("verified") and f"is {status}" in outcome.stdout


@pytest.mark.parametrize("bare", [False, True])
@pytest.mark.parametrize("change", [1e-4, -1e-4, 1e300])
@pytest.mark.parametrize("key", ["values", "duals"])
def test_any_one_altered_number_is_rejected(folder, key, change, bare):
    for name in answer("optimal")[key]:
        document = answer("optimal")
        document[key][name] += change
        if bare:
            document |= dict.fromkeys(["activities", "reduced_costs", "basis", "objective"])
        outcome = verify_document(folder, "optimal", document)
        assert outcome.exit_code == 1 and "rejected" in outcome.stdout, name


def test_an_altered_objective_is_rejected(folder):
    document = answer("optimal", "--exact")
    assert verify_document(folder, "optimal", document, "--exact").exit_code == 0
    outcome = verify_document(folder, "optimal", document | {"objective": 10.3501})
    assert outcome.exit_code == 1 and "states 10.3501" in outcome.stdout
    for fraction in ("207/21", "1/0", "1e999999999999", ""):
        assert (
            verify_document(folder, "optimal", document | {"exact_objective": fraction}, "--exact").exit_code
            == 1
        )


def test_the_worst_row_is_named(folder):
    document = answer("optimal")
    document["values"]["tables"] = 2
    assert "row labour is 16.95, outside [-inf, 11]" in verify_document(folder, "optimal", document).stdout
    report = json.loads(verify_document(folder, "optimal", document, "--json").stdout)
    assert (report["verified"], report["proves"]) == (False, None)
    assert report["checks"][0]["worst"] == {"kind": "row", "name": "labour"}


@pytest.mark.parametrize("flags", [[], ["--exact"]])
@pytest.mark.parametrize(("status", "key"), [("infeasible", "farkas"), ("unbounded", "ray")])
def test_a_false_or_missing_certificate_is_rejected(folder, status, key, flags):
    document = answer(status)
    reversed_ = {name: -number for name, number in document[key].items()}
    for certificate in (reversed_, dict.fromkeys(reversed_, 0), None):
        assert verify_document(folder, status, document | {key: certificate}, *flags).exit_code == 1
    assert verify_document(folder, "optimal", document, *flags).exit_code == 1


@pytest.mark.parametrize("flags", [[], ["--exact"]])
def test_a_file_without_duals_proves_feasibility_only(folder, flags):
    (folder / "miplib.sol").write_text("=obj= 7.666666666666667\nchairs 3.3333333333333335\n")
    outcome = run("verify", "optimal.mps", "miplib.sol", *flags)
    assert outcome.exit_code == 0 and "feasibility only" in outcome.stdout
    (folder / "miplib.sol").write_text("chairs 3.34\n")
    assert run("verify", "optimal.mps", "miplib.sol", *flags).exit_code == 1


def test_a_solution_from_highs_is_proved():
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.readModel("optimal.mps")
    highs.run()
    highs.writeSolution("highs.sol", 0)
    report = json.loads(run("verify", "optimal.mps", "highs.sol", "--exact", "--json").stdout)
    assert (report["proves"], report["exact_objective"]) == ("optimal", "207/20")
    assert run("verify", "optimal.mps", "highs.sol", "--minimize").exit_code == 1


def test_a_basis_that_is_optimal_only_within_tolerance_is_not_proved(folder):
    write_model(dense_model([1, 1 + 1e-12], [[1, 1]], 1, INF), "tie.mps")
    document = {"format": 1, "status": "optimal", "values": {"C1": 0, "C2": 1}, "duals": {"R1": 1}}
    document["basis"] = {"columns": {"C1": "lower", "C2": "basic"}, "rows": {"R1": "lower"}}
    assert verify_document(folder, "tie", document).exit_code == 0
    outcome = verify_document(folder, "tie", document, "--exact")
    assert outcome.exit_code == 1 and "column C1" in outcome.stdout and "solve --exact" in outcome.stdout


def test_wrong_usage_and_missing_files():
    assert run("verify", "optimal.mps", "nowhere.sol").exit_code == 3
    assert run("verify", "-", "-").exit_code == 2
    assert run("verify", "optimal.mps", "nowhere.sol", "--tolerance", "nan").exit_code == 2


def test_a_solution_for_the_other_sense_is_rejected_with_the_flag_that_mends_it(folder):
    outcome = verify_document(folder, "optimal", answer("optimal", "--minimize"))
    assert outcome.exit_code == 1 and outcome.stdout.endswith("It holds with --minimize\n")
    wrong = answer("optimal") | {"objective": 0}
    assert "It holds with" not in verify_document(folder, "optimal", wrong).stdout


@pytest.mark.parametrize(("suffix", "advice"), [("csv", "for spreadsheets"), ("bas", "a model or a basis")])
def test_our_other_outputs_are_refused_by_name(suffix, advice):
    run("solve", "optimal.mps", "-o", f"answer.{suffix}")
    outcome = run("verify", "optimal.mps", f"answer.{suffix}")
    assert outcome.exit_code == 3 and advice in outcome.stderr


@pytest.mark.parametrize("sense", ["Minimize\n 0.1 x + 0.3 y", "Maximize\n - 0.1 x - 0.3 y"])
def test_exact_duals_so_large_that_their_rounding_matters_are_still_accepted(folder, sense):
    rows = " a: 3 x + 0.7 y <= 5.3\n b: 3 x + 0.7000000000003 y >= 5.3000000000003"
    (folder / "steep.mps").write_text(f"{sense}\nSubject To\n{rows}\nEnd\n")
    document = answer("steep", "--exact")
    assert document["exact_objective"].lstrip("-") == "34/75"
    assert verify_document(folder, "steep", document).exit_code == 0
    assert verify_document(folder, "steep", document, "--exact").exit_code == 0
    document |= {"duals": dict.fromkeys("ab", 0), "reduced_costs": None}
    assert verify_document(folder, "steep", document, "--exact").exit_code == 1
