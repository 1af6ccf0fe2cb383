"""Run the steps of a factorisation in pieces, so that it can be stopped, and on several threads.

Small subtrees of the elimination tree are independent tasks. Each panel above them is a task too, which takes
its updates in turn and waits for any source that is not finished. A panel receives its updates in the same
order whatever the number of threads, so the factor is the same to the last bit.
"""

from __future__ import annotations

import threading
from bisect import bisect_left, bisect_right
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from lpsolve.model import Vector
from lpsolve.solvers.linalg.ldl.numeric import Eliminator, Factor, subtree_starts

# Work is counted in flops at the speed of dgemm. Scattering an entry takes about as long as this many.
SCATTER_WORK = 25
WORK_BETWEEN_CHECKS = 5e8
# A factorisation of fewer flops runs in one piece.
SMALL_FLOPS = 5e7
# Handing out a task takes tens of microseconds, so threads need a mean task of this much work.
LEAST_TASK_WORK = 3e6
SUBTREES_PER_THREAD = 8


class Task(NamedTuple):
    """The steps begin:end. For each (step, task) in `waits`, that step needs that task to be finished."""

    begin: int
    end: int
    waits: list[tuple[int, int]]


class Schedule:
    def __init__(self, factor: Factor, flops: float, threads: int, check: Callable[[], None]) -> None:
        self.threads, self.check = threads, check
        self.step_count = len(factor.steps)
        self.cuts: list[int] = []
        self.tasks: list[Task] = []
        if flops >= SMALL_FLOPS:
            work = _cumulative_work(factor)
            self.cuts = np.searchsorted(work, np.arange(0, work[-1], WORK_BETWEEN_CHECKS)[1:]).tolist()
            if threads > 1:
                self.tasks = _split_into_tasks(factor, work, threads)
        self.eliminators = [Eliminator(factor) for _ in range(min(threads, len(self.tasks)) or 1)]

    def run(self, busy_threads: int = 0) -> None:
        """`busy_threads` of the threads have other work just now."""
        eliminators = self.eliminators[: max(1, self.threads - busy_threads)]
        if len(eliminators) > 1:
            _Team(self).run(eliminators)
        else:
            self.run_steps(self.eliminators[0], 0, self.step_count)

    def run_steps(self, eliminator: Eliminator, begin: int, end: int) -> None:
        for cut in [*self.cuts[bisect_right(self.cuts, begin) : bisect_left(self.cuts, end)], end]:
            self.check()
            eliminator.run(begin, cut)
            begin = cut


class _Team:
    """The threads of one factorisation. Tasks are taken in order and wait only for earlier ones."""

    def __init__(self, schedule: Schedule) -> None:
        self.schedule = schedule
        self.finished = [threading.Event() for _ in schedule.tasks]
        self.waiting = iter(range(len(schedule.tasks)))
        self.lock = threading.Lock()
        self.errors: list[BaseException] = []

    def run(self, eliminators: list[Eliminator]) -> None:
        own, *others = eliminators
        started = []
        for eliminator in others:
            thread = threading.Thread(target=self._work, args=(eliminator,), daemon=True)
            try:
                thread.start()
            except RuntimeError:  # The system has no more threads to give, and fewer will do.
                break
            started.append(thread)
        self._work(own)
        for thread in started:
            thread.join()
        if self.errors:
            raise self.errors[0]

    def _work(self, eliminator: Eliminator) -> None:
        try:
            while not self.errors:
                with self.lock:
                    number = next(self.waiting, None)
                if number is None:
                    return
                self._do(self.schedule.tasks[number], eliminator)
                self.finished[number].set()
        except BaseException as error:
            self.errors.append(error)
            for event in self.finished:
                event.set()

    def _do(self, task: Task, eliminator: Eliminator) -> None:
        begin = task.begin
        for step, source in task.waits:
            if not self.finished[source].is_set():
                self.schedule.run_steps(eliminator, begin, step)
                begin = step
                self.finished[source].wait()
        self.schedule.run_steps(eliminator, begin, task.end)


def _cumulative_work(factor: Factor) -> Vector:
    """The work before each step, and last the total."""
    _, source, offset, count = factor.steps.T
    widths, heights = np.diff(factor.panels.first), np.diff(factor.panels.row_start)
    entries = count * (heights[source] - offset - (count - 1) / 2)
    return np.concatenate(([0.0], np.cumsum(entries * (2 * widths[source] + SCATTER_WORK))))


def _split_into_tasks(factor: Factor, work: Vector, threads: int) -> list[Task]:
    """The subtrees, largest first, and then the panels above them; or nothing, if threads would not pay."""
    starts = subtree_starts(factor)
    first_step = np.searchsorted(factor.steps[:, 0], np.arange(len(starts) + 1))
    before = work[first_step]
    share = work[-1] / (SUBTREES_PER_THREAD * threads)
    is_top = before[1:] - before[starts] > share
    bounds = _task_bounds(starts, is_top, before // max(share, LEAST_TASK_WORK))
    if len(bounds) < 3 or work[-1] < LEAST_TASK_WORK * len(bounds):
        return []
    order = np.argsort(np.where(is_top[bounds[:-1]], bounds[:-1], -1 - np.diff(before[bounds])))
    task_of_panel = np.repeat(np.argsort(order), np.diff(bounds))
    tasks = []
    for piece in order:
        begin, end = first_step[bounds[piece : piece + 2]].tolist()
        waits = []
        if is_top[bounds[piece]]:
            sources, steps = np.unique(task_of_panel[factor.steps[begin : end - 1, 1]], return_index=True)
            waits = sorted(zip((begin + steps).tolist(), sources.tolist(), strict=True))
        tasks.append(Task(begin, end, waits))
    return tasks


def _task_bounds(starts: NDArray[np.int32], is_top: NDArray[np.bool_], portion: Vector) -> NDArray[np.intp]:
    """Cut the panels around each top one, and between whole subtrees where a new portion of work begins."""
    count = len(starts)
    lowest_later = np.minimum.accumulate(np.where(is_top, count, starts)[::-1])[::-1]
    between_subtrees = np.flatnonzero(lowest_later >= np.arange(count))
    cuts = between_subtrees[1:][np.diff(portion[between_subtrees]) > 0]
    top = np.flatnonzero(is_top)
    return np.unique(np.concatenate(([0, count], cuts, top, top + 1)))
