"""The choice of dense kernels and of BLAS. test_ldl.py and test_lu.py test their arithmetic."""

import ctypes
import os
import platform
import subprocess
import sys
from pathlib import Path

import pytest

import lpsolve
from lpsolve.generators import generate
from lpsolve.solvers.linalg import parameters
from lpsolve.solvers.linalg.dense import blas, kernels

DOUBLE = "__pyx_t_5scipy_6linalg_11cython_blas_d"


def path_chosen(variable):
    script = "from lpsolve.solvers.linalg.dense.kernels import current_path; print(current_path())"
    environment = os.environ | {"LPSOLVE_KERNELS": variable}
    return subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, env=environment)


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc/cpuinfo")
def test_the_paths_are_those_that_the_processor_has():
    flags = set(Path("/proc/cpuinfo").read_text().split())
    needs = {"avx512": {"avx512f"}, "avx2": {"avx2", "fma"}}
    wide = {"x86_64": [path for path in needs if needs[path] <= flags], "aarch64": ["neon"]}
    assert kernels.available_paths() == [*wide.get(platform.machine(), []), "portable"]


def test_the_widest_path_is_used_unless_the_variable_names_another():
    assert path_chosen("").stdout.strip() == kernels.available_paths()[0]
    assert path_chosen("portable").stdout.strip() == "portable"
    assert "LPSOLVE_KERNELS must be one of" in path_chosen("sse9").stderr


@pytest.mark.parametrize("method", ["hsd", "dual"])
def test_each_path_solves_a_dense_model_and_is_named_in_the_log(kernel_path, method):
    made, log = generate("nielsen", 70, 0), []
    result = lpsolve.solve(made.model, method=method, on_log=log.append)
    assert result.status == "optimal" and result.objective == pytest.approx(made.optimum)
    assert f"dense kernels: {kernel_path}" in log


@pytest.mark.parametrize(
    ("integer", "real", "accepted"),
    [
        ("int", DOUBLE, True),
        ("int", "double", True),
        ("int64_t", DOUBLE, False),
        ("__pyx_t_5scipy_6linalg_11cython_blas_blas_int", DOUBLE, False),
        ("int", "__pyx_t_5scipy_6linalg_11cython_blas_s", False),
    ],
)
def test_dgemm_is_called_only_with_the_types_that_it_takes(integer, real, accepted):
    types = {"c": "char *", "i": f"{integer} *", "d": f"{real} *"}
    name = f"void ({', '.join(types[letter] for letter in 'cciiiddididdi')})".encode()
    prototype = ctypes.PYFUNCTYPE(ctypes.py_object, ctypes.c_void_p, ctypes.c_char_p, ctypes.c_void_p)
    capsule = prototype(("PyCapsule_New", ctypes.pythonapi))(1, name, None)
    assert blas.if_callable(capsule) is (capsule if accepted else None)


def test_this_scipy_is_accepted_and_one_that_is_not_is_done_without(monkeypatch):
    assert blas.DGEMM is not None
    monkeypatch.setattr(blas, "DGEMM", None)
    monkeypatch.setattr(parameters, "PATHS_WITHOUT_BLAS", ())
    monkeypatch.setattr(parameters, "LEAST_BLAS_FLOPS", 0)
    made = generate("nielsen", 400, 0)
    assert lpsolve.solve(made.model, method="hsd").objective == pytest.approx(made.optimum)
