"""Cut a factorisation, and the triangular solves, into tasks for threads.

A task is a *range* of consecutive panels: some small subtrees of the elimination tree, or a chain above them.
A *heavy* panel is a range by itself, and is cut further into blocks. The ranges depend on the factor
alone, and each entry takes its terms in a fixed order, so the bits are the same for any number of threads.
"""

from __future__ import annotations

from math import ceil
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from lpsolve.model import Indices, Vector
from lpsolve.solvers.linalg import parameters
from lpsolve.solvers.linalg.ldl.structure import Panels
from lpsolve.solvers.linalg.threads.graph import TaskGraph

Integers = NDArray[np.int64]

ONE_TASK = TaskGraph([0.0], [], [])
# A task's last row, when it takes all the rows of its panels.
ALL_ROWS = np.iinfo(np.int32).max


class Ranges(NamedTuple):
    """Range r is the panels bounds[r]:bounds[r + 1]."""

    bounds: Integers
    # For each panel: whether it is heavy, and whether its subtree is too much for one task.
    is_heavy: NDArray[np.bool_]
    is_top: NDArray[np.bool_]
    # What a task should cost.
    grain: float


def find_ranges(costs: Vector, subtree_starts: Indices) -> Ranges:
    """Group panels of these costs, so that no range makes one large subtree wait for another."""
    count, before = len(costs), cumulative(costs)
    least, grain = parameters.LEAST_TASK_COST, _grain(before[-1])
    is_heavy = costs > max(parameters.HEAVY_PANEL_TASKS * least, parameters.HEAVY_PANEL_SHARE * grain)
    heavy_before = cumulative(is_heavy)
    is_top = (before[1:] - before[subtree_starts] > grain) | (heavy_before[1:] > heavy_before[subtree_starts])
    is_cut = np.zeros(count + 1, dtype=bool)
    is_cut[[0, count]] = is_cut[subtree_starts[is_top]] = True
    is_cut[:-1] |= is_heavy
    is_cut[1:] |= is_heavy
    # Small subtrees are worth taking out of the chain that they hang on.
    begins, ends = np.flatnonzero(np.diff(is_top, prepend=True, append=True)).reshape(-1, 2).T
    is_worthwhile = before[ends] - before[begins] > least / 2
    is_cut[begins[is_worthwhile]] = is_cut[ends[is_worthwhile]] = True
    # The rest is cut at about every grain, but never inside a small subtree.
    lowest_later = np.minimum.accumulate(np.where(is_top, count, subtree_starts)[::-1])[::-1]
    allowed = np.flatnonzero(lowest_later >= np.arange(count))
    is_cut[allowed[1:][np.diff(before[allowed] // grain) > 0]] = True
    return Ranges(np.flatnonzero(is_cut).astype(np.int64), is_heavy, is_top, grain)


def independent_ranges(before: Vector) -> Indices:
    """The bounds of tasks over items that need no order, from the items' `cumulative` costs."""
    cuts = np.flatnonzero(np.diff(before[:-1] // _grain(before[-1]), prepend=-1))
    return np.append(cuts, len(before) - 1).astype(np.int32)


def _grain(total: float) -> float:
    return min(max(total / parameters.TASK_COUNT, parameters.LEAST_TASK_COST), parameters.MOST_TASK_COST)


def cumulative(costs: Vector | NDArray[np.bool_]) -> Vector:
    """The cost before each item, and last the total."""
    return np.concatenate(([0.0], np.cumsum(costs)))


def panel_shape(panels: Panels, panel: int) -> tuple[int, int]:
    """Its width and height."""
    columns, rows = panels.column_start, panels.row_start
    return int(columns[panel + 1] - columns[panel]), int(rows[panel + 1] - rows[panel])


def equal_blocks(begin: int, end: int, count: float, multiple: int) -> range:
    """The starts of about so many blocks. Their size is a multiple of what the kernels take at once."""
    return range(begin, end, multiple * max(1, ceil((end - begin) / max(1, ceil(count)) / multiple)))


class TaskList:
    """A graph as it is built, with a row of integers that describes each task."""

    def __init__(self) -> None:
        self.rows: list[tuple[int, ...]] = []
        self.costs: list[float] = []
        self.earlier: list[int] = []
        self.later: list[int] = []

    def add(self, row: tuple[int, ...], cost: float, waits_for: list[int]) -> int:
        self.earlier += waits_for
        self.later += [len(self.rows)] * len(waits_for)
        self.rows.append(row)
        self.costs.append(cost)
        return len(self.rows) - 1

    def table(self) -> Integers:
        return np.array(self.rows, dtype=np.int64)

    def graph(self) -> TaskGraph:
        return TaskGraph(self.costs, self.earlier, self.later)
