"""Choose the dense kernels for this processor.

A *path* is the kernels compiled for one instruction set. The widest that the processor can run is used,
unless the variable LPSOLVE_KERNELS names another. Paths round differently, so the last bits depend on it.
"""

import os

from lpsolve.errors import UsageError

cdef extern from "dense/kernels.h":
    const Kernels* avx512_kernels()
    const Kernels* avx2_kernels()
    const Kernels* neon_kernels()
    const Kernels* portable_kernels()

# Widest first, and null where the processor lacks the instructions.
cdef const Kernels* tables[4]
tables[:] = [avx512_kernels(), avx2_kernels(), neon_kernels(), portable_kernels()]


def available_paths():
    return [tables[k].name.decode() for k in range(4) if tables[k]]


def current_path():
    return kernels.name.decode()


def use_path(name):
    """Not while a solve is running."""
    global kernels
    for k in range(4):
        if tables[k] != NULL and tables[k].name.decode() == name:
            kernels = tables[k][0]
            return
    raise UsageError(
        f"LPSOLVE_KERNELS must be one of {', '.join(available_paths())} on this processor, not {name!r}"
    )


use_path(os.environ.get("LPSOLVE_KERNELS") or available_paths()[0])
