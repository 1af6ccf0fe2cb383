"""Nested dissection, by METIS. Import this module through `Control.load`.

METIS cannot be interrupted, and holds the GIL. So a graph that would keep it for long is ordered by a child
process, which runs this file as a script and can be killed.
"""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np
import pymetis

if TYPE_CHECKING:
    from lpsolve.model import Indices
    from lpsolve.solvers.linalg.ordering.graph import Graph

SECONDS_BETWEEN_CHECKS = 0.02


def dissection_order(graph: Graph, seed: int) -> Indices | None:
    """The nodes in the order of elimination, or None if METIS fails."""
    try:
        return _order(graph.start, graph.index, seed)
    except RuntimeError:
        return None


def dissection_order_in_child(graph: Graph, seed: int, check: Callable[[], None]) -> Indices | None:
    """The same order, or None if the child cannot run or fails. `check` may raise to stop it."""
    # Where Python is embedded or frozen, the executable is some other program.
    if not os.path.basename(sys.executable or "").lower().startswith("python"):
        return None
    try:
        with tempfile.TemporaryFile() as question, tempfile.TemporaryFile() as answer:
            question.writelines(part.data for part in (np.array([graph.size], np.int32), *graph))
            question.seek(0)
            command = [sys.executable, "-P", __file__, str(seed)]
            _wait(subprocess.Popen(command, stdin=question, stdout=answer, stderr=subprocess.DEVNULL), check)
            answer.seek(0)
            order = np.fromfile(answer, dtype=np.int32)
    except OSError:
        return None
    return order if np.array_equal(np.sort(order), np.arange(graph.size)) else None


def _wait(child: subprocess.Popen[bytes], check: Callable[[], None]) -> None:
    try:
        while True:
            check()
            try:
                child.wait(SECONDS_BETWEEN_CHECKS)
            except subprocess.TimeoutExpired:
                continue
            return
    finally:
        child.kill()
        child.wait()


def _order(start: Indices, index: Indices, seed: int) -> Indices:
    kind = pymetis.zero_copy_dtype()
    adjacency = pymetis.CSRAdjacency(start.astype(kind), index.astype(kind))
    order, _ = pymetis.nested_dissection(adjacency, options=pymetis.Options(seed=seed))
    return np.array(order, dtype=np.int32)


if __name__ == "__main__":
    numbers = np.frombuffer(sys.stdin.buffer.read(), dtype=np.int32)
    starts, neighbours = np.split(numbers[1:], [numbers[0] + 1])
    sys.stdout.buffer.write(_order(starts, neighbours, int(sys.argv[1])).tobytes())
