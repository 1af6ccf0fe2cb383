"""The files here are as the first release wrote them, from the sample suite. Never write them anew.

Every release must open them, and write what has all their keys and headings. There are more in
tests/readers/samples and tests/bench.
"""

import json
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner

from lpsolve.bench import journal
from lpsolve.cli.main import cli

HERE = Path(__file__).parent
SAMPLE = HERE.parents[1] / "netlib_data" / "sample"
FEED_MIX, STRIKE = SAMPLE / "feed-mix.mps", SAMPLE / "depots-strike.mps"


def run(*arguments):
    return CliRunner().invoke(cli, list(map(str, arguments)), catch_exceptions=False)


def shape(value, path=""):
    """The path and type of everything in a JSON document."""
    if isinstance(value, dict):
        return {part for key, entry in value.items() for part in shape(entry, f"{path}.{key}")}
    if isinstance(value, list):
        return {part for entry in value for part in shape(entry, f"{path}[]")}
    return {path} if value is None else {path, f"{path}: {type(value).__name__}"}


def headings(path):
    return path.read_text(encoding="utf-8").partition("\n")[0].split(",")


@pytest.mark.parametrize("suffix", ["sol", "json"])
@pytest.mark.parametrize(
    ("name", "verdict"),
    [("feed-mix", "optimal"), ("depots-strike", "infeasible"), ("arbitrage", "unbounded")],
)
def test_a_solution_still_proves_its_verdict(name, verdict, suffix):
    done = run("verify", SAMPLE / f"{name}.mps", HERE / f"{name}.{suffix}", "--json")
    assert (done.exit_code, json.loads(done.stdout)["proves"]) == (0, verdict)


@pytest.mark.parametrize("suffix", ["bas", "sol", "json"])
def test_a_basis_still_starts_at_the_optimum(suffix):
    done = run("solve", FEED_MIX, "--basis", HERE / f"feed-mix.{suffix}", "--json")
    assert (done.exit_code, done.stderr, json.loads(done.stdout)["iterations"]) == (0, "", 0)


@pytest.mark.parametrize(
    ("file", "arguments"),
    [
        ("feed-mix.json", ["solve", FEED_MIX, "--ranging", "--exact"]),
        ("depots-strike.json", ["solve", STRIKE]),
        ("arbitrage.json", ["solve", SAMPLE / "arbitrage.mps"]),
        ("info.json", ["info", FEED_MIX]),
        ("verify.json", ["verify", FEED_MIX, HERE / "feed-mix.sol"]),
        ("explain.json", ["explain", STRIKE]),
    ],
)
def test_no_key_is_dropped_or_changes_its_type(file, arguments):
    old, new = json.loads((HERE / file).read_bytes()), json.loads(run(*arguments, "--json").stdout)
    assert (new["format"], shape(old) - shape(new)) == (old["format"], set())


def test_tables_gain_headings_only_at_the_end(tmp_path):
    run("solve", FEED_MIX, "-o", tmp_path / "feed-mix.csv", "--trace", tmp_path / "trace.csv")
    run("bench", FEED_MIX, "--methods", "dual", "--out", tmp_path)
    for name in ("feed-mix.csv", "trace.csv", "bench.csv"):
        old = headings(HERE / name)
        assert headings(tmp_path / name)[: len(old)] == old


@pytest.fixture
def stopped_bench(tmp_path):
    shutil.copy(HERE / "runs.jsonl", tmp_path)
    (tmp_path / "solutions").mkdir()
    for method in ("simplex", "hsd"):
        shutil.copy(HERE / "feed-mix.sol", tmp_path / "solutions" / f"feed-mix.{method}.sol")
    return tmp_path


@pytest.mark.parametrize(("release", "kept"), [("1.0.0", True), ("99.0.0", False)])
def test_a_journal_opens_and_its_runs_count_for_their_own_release(stopped_bench, monkeypatch, release, kept):
    monkeypatch.setattr(journal, "VERSION", release)
    done = run("bench", FEED_MIX, "--out", stopped_bench, "--resume", "--json")
    old = [json.loads(line)["run"]["seconds"] for line in (HERE / "runs.jsonl").read_bytes().splitlines()]
    new = [run["seconds"] for run in json.loads(done.stdout)["runs"]]
    assert (done.exit_code, new == old) == (0, kept)


@pytest.mark.parametrize(
    ("file", "arguments"),
    [
        ("feed-mix.sol", ["verify", FEED_MIX, "feed-mix.sol"]),
        ("feed-mix.json", ["verify", FEED_MIX, "feed-mix.json"]),
        ("feed-mix.sol", ["solve", FEED_MIX, "--basis", "feed-mix.sol"]),
        ("runs.jsonl", ["bench", FEED_MIX, "--out", ".", "--resume"]),
        ("../bench/bench-format-1.json", ["bench", FEED_MIX, "--baseline", "bench-format-1.json"]),
    ],
)
def test_a_later_format_is_refused_and_left_alone(tmp_path, monkeypatch, file, arguments):
    monkeypatch.chdir(tmp_path)
    later = (
        (HERE / file).read_bytes().replace(b'"format": 1', b'"format": 2').replace(b"format 1", b"format 2")
    )
    path = Path(Path(file).name)
    path.write_bytes(later)
    done = run(*arguments)
    assert (done.exit_code, path.read_bytes()) == (3, later)
    assert "has format 2, and this lpsolve reads format 1; upgrade lpsolve" in done.stderr
