"""The tasks of a factorisation. Each runs the operations first:last on the rows begin:end of their targets.

A heavy panel first takes the updates from small subtrees, on all its rows. Then each block of its rows takes
the others as their sources are finished. Last its top square is factorised, and the other blocks are divided.
"""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from lpsolve.model import Indices, Vector
from lpsolve.solvers.linalg import parameters
from lpsolve.solvers.linalg.ldl.schedule import (
    ALL_ROWS,
    Integers,
    TaskList,
    cumulative,
    equal_blocks,
    find_ranges,
    panel_shape,
)
from lpsolve.solvers.linalg.ldl.structure import Panels

# The tallest tile of the dense kernels.
TILE_ROWS = 24


class FactorTasks(TaskList):
    def __init__(
        self, panels: Panels, operations: Indices, subtree_starts: Indices, most_blocks: float
    ) -> None:
        """`operations` is the table of `numeric`. Its rows are reordered within each target."""
        super().__init__()
        self.panels, self.most_blocks, count = panels, most_blocks, len(subtree_starts)
        costs = _operation_costs(panels, operations)
        targets, sources = operations[:, 0], operations[:, 1]
        self.ranges = ranges = find_ranges(np.bincount(targets, costs, count).astype(float), subtree_starts)
        keys = 2 * targets.astype(np.int64) + (ranges.is_heavy[targets] & ranges.is_top[sources])
        order = np.argsort(keys, kind="stable")
        operations[:] = operations[order]
        self.sources, self.before = sources, cumulative(costs[order])
        # Panel p's operations start at starts[2p], and those for its blocks at starts[2p + 1].
        starts = keys[order].searchsorted(np.arange(2 * count + 1))
        # The task after which each panel is finished.
        self.finisher = np.full(count, -1)
        for begin, end in pairwise(ranges.bounds.tolist()):
            first, middle, last = starts[[2 * begin, 2 * begin + 1, 2 * end]].tolist()
            if ranges.is_heavy[begin]:
                self.finisher[begin] = self._add_heavy_panel(begin, first, middle, last)
            else:
                self.finisher[begin:end] = self._add_operations(first, last, [])

    def _add_operations(self, first: int, last: int, waits_for: list[int]) -> int:
        cost = self.before[last] - self.before[first]
        return self.add((first, last, 0, ALL_ROWS), cost, waits_for + self._finishers(first, last))

    def _add_heavy_panel(self, panel: int, first: int, middle: int, last: int) -> int:
        previous: list[int] = []
        for group in pairwise(self._cuts(first, middle, self.ranges.grain)):
            previous = [self._add_operations(*group, previous)]
        width, height = panel_shape(self.panels, panel)
        count = min((height - width) * width / parameters.BLOCK_ENTRIES, self.most_blocks)
        starts = equal_blocks(width, height, count, TILE_ROWS) if self.most_blocks > 1 else ()
        blocks = list(pairwise([0, *starts, height]))
        cuts = self._cuts(middle, last - 1, self.ranges.grain * len(blocks))
        # The latest sources are finished last, so the groups shrink toward them.
        cuts = sorted({*cuts, *(last - 1 - size for size in (1, 2, 4, 8) if last - 1 - size > middle)})
        groups = [(begin, end, self._finishers(begin, end)) for begin, end in pairwise(cuts)]
        finished: list[int] = []
        for top, bottom in blocks:
            share, chain = (bottom - top) / height, previous
            for begin, end, sources in [*groups, (last - 1, last, finished[:1])]:
                cost = share * (self.before[end] - self.before[begin])
                chain = [self.add((begin, end, top, bottom), cost, chain + sources)]
            finished += chain
        return self.add((last, last, 0, 0), 0.0, finished)

    def _cuts(self, first: int, last: int, cost: float) -> list[int]:
        """Bounds of groups of the operations first:last, of about this cost each."""
        inner = self.before.searchsorted(np.arange(self.before[first], self.before[last], cost)[1:])
        return sorted({first, *np.clip(inner, first, last).tolist(), last})

    def _finishers(self, first: int, last: int) -> list[int]:
        """The earlier tasks that finish the sources of these operations."""
        tasks: Integers = self.finisher[self.sources[first:last]]
        return list(set(tasks[tasks >= 0].tolist()))


def _operation_costs(panels: Panels, operations: Indices) -> Vector:
    target, source, offset, count = operations.T
    widths, heights = np.diff(panels.column_start), np.diff(panels.row_start)
    entries = count * (heights[source] - offset - (count - 1) / 2)
    flops = np.where(source == target, 1, 2) * widths[source]
    return parameters.UPDATE_COST + entries * (
        parameters.DENSE_FLOP_COST * flops + parameters.UPDATE_ENTRY_COST
    )
