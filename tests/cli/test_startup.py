import os
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

import lpsolve


def python(*arguments, **environment):
    kept = {name: value for name, value in os.environ.items() if name != "OPENBLAS_NUM_THREADS"}
    return subprocess.run(
        [sys.executable, *arguments], env=kept | environment, capture_output=True, text=True
    )


def test_loading_a_command_starts_no_blas_threads_and_leaves_the_collector_on():
    script = """
import gc, threadpoolctl
from lpsolve.cli.startup import load_command
print(load_command("solve").command.name, gc.isenabled(), end=" ")
print(max((pool["num_threads"] for pool in threadpoolctl.threadpool_info()), default=1))
"""
    assert python("-c", script).stdout.split() == ["solve", "True", "1"]


@pytest.mark.parametrize(("given", "used"), [({}, "0"), ({"NUMPY_MADVISE_HUGEPAGE": "1"}, "1")])
def test_numpy_is_loaded_without_huge_pages_unless_they_are_asked_for(monkeypatch, given, used):
    monkeypatch.delenv("NUMPY_MADVISE_HUGEPAGE", raising=False)
    script = """
import os, sys
loaded = lambda event, details: event == "import" and details[0] == "numpy"
sys.addaudithook(lambda *heard: loaded(*heard) and print(os.environ.get("NUMPY_MADVISE_HUGEPAGE")))
from lpsolve.cli.startup import load_command
load_command("solve")
"""
    assert set(python("-c", script, **given).stdout.split()) == {used}


def test_an_uncompiled_checkout_says_so(tmp_path):
    compiled = shutil.ignore_patterns("*.so", "*.pyd", "__pycache__")
    shutil.copytree(Path(lpsolve.__file__).parent, tmp_path / "lpsolve", ignore=compiled)
    done = python("-m", "lpsolve", "solve", "any.mps", PYTHONPATH=str(tmp_path))
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "is not compiled" in done.stderr


@pytest.mark.skipif(sys.platform == "win32", reason="needs signals")
@pytest.mark.parametrize(
    ("module", "name", "code"),
    [
        ("lpsolve.loading", "SIGINT", 130),
        ("typing", "SIGINT", 130),
        ("click", "SIGINT", 130),
        ("click", "SIGTERM", 143),
        ("numpy.linalg", "SIGINT", 130),
        ("numpy.linalg", "SIGTERM", 143),
    ],
)
def test_a_signal_during_the_first_imports_ends_quietly(module, name, code):
    script = f"""
import os, runpy, signal, sys
signal.signal(signal.SIGINT, signal.default_int_handler)
sys.modules.pop("typing", None)
signalled = lambda event, details: event == "import" and details[0] == {module!r}
sys.addaudithook(lambda *heard: signalled(*heard) and os.kill(os.getpid(), signal.{name}))
runpy.run_module("lpsolve", run_name="__main__")
"""
    done = python("-c", script, "solve", "any.mps")
    assert (done.returncode, done.stdout, done.stderr) == (code, "", "")


def test_the_console_script_starts_where_python_m_does():
    project = tomllib.loads((Path(__file__).parents[2] / "pyproject.toml").read_text(encoding="utf-8"))
    assert project["project"]["scripts"] == {"lpsolve": "lpsolve.__main__:main"}
