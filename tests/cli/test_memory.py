"""Running out of memory for real, under the limit that `ulimit -v` sets."""

import subprocess
import sys

import numpy as np
import pytest
import scipy.sparse

import lpsolve
from lpsolve.generators import generate

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs /proc and a limit that holds")

LIMITED_SOLVE = """
import re, resource, sys
from lpsolve.cli.main import load_command, main

def leave_only(megabytes):
    held = int(re.search(r"VmSize:\\s+(\\d+)", open("/proc/self/status").read())[1]) << 10
    resource.setrlimit(resource.RLIMIT_AS, (held + (megabytes << 20),) * 2)

moment, spare = sys.argv.pop(1), int(sys.argv.pop(1))
if moment == "start":
    leave_only(spare)
else:
    entry = load_command("solve").api.entry
    solve = entry.solve
    entry.solve = lambda *given, **named: leave_only(spare) or solve(*given, **named)
main()
"""


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    path = tmp_path_factory.mktemp("memory") / "flows.mps"
    lpsolve.write(generate("multicommodity", 450, 0).model, path)
    return path


def solve_with(megabytes, moment, model, *flags):
    command = [sys.executable, "-c", LIMITED_SOLVE, moment, str(megabytes), "solve", model, "-q", *flags]
    return subprocess.run(command, capture_output=True, text=True, timeout=120)


@pytest.mark.parametrize(
    ("moment", "megabytes", "method"), [("start", 60, "auto"), ("solve", 1, "hsd"), ("solve", 1, "auto")]
)
def test_too_little_memory_is_exit_14_and_spares_the_old_solution(model, tmp_path, moment, megabytes, method):
    old = tmp_path / "old.sol"
    old.write_text("kept")
    done = solve_with(megabytes, moment, model, "-m", method, "--threads", "2", "-o", old)
    assert (done.returncode, done.stdout, old.read_text()) == (14, "", "kept")
    assert done.stderr.splitlines()[-1].startswith("error: out of memory") and "Traceback" not in done.stderr


@pytest.mark.parametrize("megabytes", [60, 100])
def test_hsd_does_without_blas_where_blas_would_hang(model, megabytes, monkeypatch):
    monkeypatch.setenv("LPSOLVE_KERNELS", "portable")
    done = solve_with(megabytes, "solve", model, "-m", "hsd", "--no-write")
    assert (done.returncode, done.stderr) == (0, "")


def test_auto_solves_a_model_whose_factor_does_not_fit(tmp_path):
    """A random matrix fills its factor, and the simplex method's too. The equations are easy for pdlp."""
    rows, columns, random = 4000, 12000, np.random.default_rng(1)
    matrix = scipy.sparse.random(rows, columns, density=6 / rows, random_state=random).tocsc()
    totals = matrix @ (1 + random.random(columns))
    path = tmp_path / "equations.mps"
    lpsolve.write(
        lpsolve.Model.from_arrays(np.zeros(columns), matrix, row_lower=totals, row_upper=totals), path
    )
    flags = ("--no-write", "--no-crossover", "--no-presolve", "--threads", "1")
    assert solve_with(40, "solve", path, "-m", "hsd", *flags).returncode == 14
    done = solve_with(40, "solve", path, *flags)
    assert (done.returncode, done.stderr) == (0, "")
