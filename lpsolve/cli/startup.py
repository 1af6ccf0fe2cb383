"""Imports a command quickly. For a small model, importing takes a hundred times as long as solving."""

import gc
import os
import sys

import click

from lpsolve.loading import import_part


def load_command(name: str) -> click.Command:
    fresh_process = "numpy" not in sys.modules
    if fresh_process:
        # OpenBLAS starts a thread for each core as it loads, and they spin. The solvers have their own.
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
        gc.disable()  # imports make many objects and no garbage
    command: click.Command = import_part(f"lpsolve.cli.{name}").command
    if fresh_process:
        gc.freeze()  # nor need the collector visit them later, or at exit
        gc.enable()
    return command
