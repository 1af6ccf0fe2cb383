"""Imports a command quickly. For a small model, importing takes a hundred times as long as solving."""

import gc
import importlib
import os
import sys

import click

from lpsolve.loading import import_part

BLAS_THREADS = "OPENBLAS_NUM_THREADS"


def load_command(name: str) -> click.Command:
    fresh_process = "numpy" not in sys.modules
    if fresh_process:
        gc.disable()  # imports make many objects and no garbage
        _import_numpy_without_threads()
    command: click.Command = import_part(f"lpsolve.cli.{name}").command
    if fresh_process:
        gc.freeze()  # nor need the collector visit them later, or at exit
        gc.enable()
    return command


def _import_numpy_without_threads() -> None:
    """NumPy's OpenBLAS starts a thread for each core as it loads, and they spin while the imports go on.

    We give it only vector work, which needs none. The factorisation sets the threads of its own BLAS.
    """
    if BLAS_THREADS in os.environ:
        return
    os.environ[BLAS_THREADS] = "1"
    try:
        importlib.import_module("numpy")
    finally:
        del os.environ[BLAS_THREADS]
