"""Running out of memory for real, under the limit that `ulimit -v` sets."""

import subprocess
import sys

import pytest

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
