import pytest
from click.testing import CliRunner
from oracle import highs_verdict, read_with_highs

from lpsolve.cli.main import cli
from lpsolve.generators import FAMILIES


def generate(*arguments):
    return CliRunner().invoke(cli, ["generate", *map(str, arguments)])


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("suffix", [".mps", ".lp"])
def test_highs_solves_what_is_written(tmp_path, family, suffix):
    result = generate(family, tmp_path / f"model{suffix}", "--nonzeros", 300)
    assert (result.exit_code, result.stderr) == (0, "")
    model = read_with_highs(tmp_path / f"model{suffix}")
    assert model.matrix.nonzero_count >= 300
    assert f"{model.matrix.nonzero_count} nonzeros" in result.stdout
    status, objective = highs_verdict(model)
    assert status == "optimal"
    if family in ("nielsen", "klee-minty"):
        assert float(result.stdout.split()[-1]) == pytest.approx(objective, abs=1e-8)


@pytest.mark.parametrize(
    "words", ["--size 5 --nonzeros 5", "--size 1", "--rows 2", "--size 99999", "--seed -1"]
)
def test_wrong_usage_writes_nothing(tmp_path, words):
    assert generate("transport", tmp_path / "model.mps", *words.split()).exit_code == 2
    assert list(tmp_path.iterdir()) == []


def test_a_wrong_suffix_is_refused_before_the_work(tmp_path, monkeypatch):
    monkeypatch.delattr("lpsolve.cli.commands.generate.generate")
    done = CliRunner().invoke(cli, ["generate", "staircase", str(tmp_path / "plan.txt")])
    assert done.exit_code == 2 and "the suffix picks the format" in done.stderr
