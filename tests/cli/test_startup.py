import os
import shutil
import subprocess
import sys
from pathlib import Path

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
print(load_command("solve").name, gc.isenabled(), end=" ")
print(max((pool["num_threads"] for pool in threadpoolctl.threadpool_info()), default=1))
"""
    assert python("-c", script).stdout.split() == ["solve", "True", "1"]


def test_an_uncompiled_checkout_says_so(tmp_path):
    compiled = shutil.ignore_patterns("*.so", "*.pyd", "__pycache__")
    shutil.copytree(Path(lpsolve.__file__).parent, tmp_path / "lpsolve", ignore=compiled)
    done = python("-m", "lpsolve", "solve", "any.mps", PYTHONPATH=str(tmp_path))
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "is not compiled" in done.stderr
