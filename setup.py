"""Compiles every .pyx file in the package.

LPSOLVE_BOUNDS_CHECKS=1 builds them with bounds checks, and LPSOLVE_SANITIZE=1 with AddressSanitizer.
"""

import multiprocessing
import os
import sys
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup

CHECKED = os.environ.get("LPSOLVE_BOUNDS_CHECKS") == "1"
SANITIZED = os.environ.get("LPSOLVE_SANITIZE") == "1"
CORES = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
# Cython's workers must be forked: any other kind would run this file again.
TRANSLATORS = CORES if multiprocessing.get_start_method() == "fork" else 0

# Cython's memoryview support is compiled once, into this module, not into each kernel.
SHARED_MODULE = "lpsolve._cython_support"

HEADERS = "lpsolve/solvers/linalg"
DENSE = Path(HEADERS, "dense")
DIRECTIVES = {
    "language_level": 3,
    "boundscheck": CHECKED,
    "initializedcheck": CHECKED,
    "wraparound": False,
    "cdivision": True,
    "auto_pickle": False,
}

# No fused multiply-add unless a kernel asks for it, so that results do not depend on the compiler's choice.
FLAGS = ["-O2" if CHECKED else "-O3", "-g0", "-fno-wrapv", "-ffp-contract=off"]
if sys.platform == "win32":
    # MSVC knows `restrict` only as C11, and would read the sources in the machine's code page.
    FLAGS = ["/std:c11", "/utf-8", "/fp:precise"]
SANITIZER = ["-fsanitize=address", "-O1", "-g1"] if SANITIZED else []


def extension(name: str, source: Path) -> Extension:
    module = Extension(
        name,
        [str(source)],
        include_dirs=[HEADERS],
        extra_compile_args=FLAGS + SANITIZER,
        extra_link_args=SANITIZER,
    )
    if source == DENSE / "kernels.pyx":
        module.sources += map(str, sorted(DENSE.glob("paths/*.c")))
        module.depends += map(str, sorted(DENSE.rglob("*.h")))
    return module


generated = Path("build", "sanitized" if SANITIZED else "checked" if CHECKED else "fast")
generated.mkdir(parents=True, exist_ok=True)
kernels = [
    extension(".".join(source.with_suffix("").parts), source)
    for source in sorted(Path("lpsolve").rglob("*.pyx"))
]

setup(
    ext_modules=cythonize(
        [*kernels, extension(SHARED_MODULE, generated / "_cython_support.c")],
        build_dir=str(generated),
        nthreads=TRANSLATORS,
        compiler_directives=DIRECTIVES,
        shared_utility_qualified_name=SHARED_MODULE,
    ),
    options={"build": {"build_base": str(generated)}, "build_ext": {"parallel": CORES}},
)
