"""SciPy's dgemm, held to one thread. Importing this loads BLAS, so import it through `Control.load`."""

import ctypes
import importlib
import importlib.machinery
import importlib.util
import os
import re
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from types import ModuleType

import threadpoolctl

_BINDINGS = "scipy.linalg.cython_blas"
# That of `matrix_product.Gemm`.
_SIGNATURE = (
    "void (char *, char *, int *, int *, int *, double *, double *, int *, double *, int *, double *, "
    "double *, int *)"
)


def _load_bindings() -> ModuleType:
    """Load the extension alone if possible: all of scipy.linalg takes several times as long to import."""
    if "scipy.linalg" not in sys.modules:
        folders = [os.path.join(folder, "linalg") for folder in importlib.import_module("scipy").__path__]
        spec = importlib.machinery.PathFinder.find_spec(_BINDINGS, folders)
        if spec is not None and spec.loader is not None:
            module = importlib.util.module_from_spec(spec)
            spec.loader.exec_module(module)
            # Left there, it would keep a later `import scipy.linalg` from binding it as an attribute.
            if "scipy.linalg" not in sys.modules:
                sys.modules.pop(_BINDINGS, None)
            return module
    return importlib.import_module(_BINDINGS)


def if_callable(capsule: object) -> object | None:
    """A capsule of dgemm, or None if its name shows other types than ours, such as 64-bit integers."""
    get_name = ctypes.PYFUNCTYPE(ctypes.c_char_p, ctypes.py_object)(("PyCapsule_GetName", ctypes.pythonapi))
    signature = re.sub(r"__pyx_t_\w+cython_blas_d\b", "double", (get_name(capsule) or b"").decode())
    return capsule if signature == _SIGNATURE else None


# None if we cannot call it. Our own kernels then do its work.
DGEMM = if_callable(_load_bindings().__pyx_capi__["dgemm"])


class _ThreadLimit:
    """BLAS has one thread count for the process. The first solve to come lowers it; the last restores it."""

    def __init__(self) -> None:
        self._libraries = threadpoolctl.ThreadpoolController().select(user_api="blas")
        self._lock = threading.Lock()
        self._holders = 0

    @contextmanager
    def __call__(self) -> Iterator[None]:
        with self._lock:
            if self._holders == 0:
                self._limit = self._libraries.limit(limits=1)
            self._holders += 1
        try:
            yield
        finally:
            with self._lock:
                self._holders -= 1
                if self._holders == 0:
                    self._limit.restore_original_limits()


one_thread = _ThreadLimit()
