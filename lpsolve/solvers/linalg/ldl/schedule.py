"""Run the operations of a factorisation in pieces, so that it can be stopped, and on several threads.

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
from lpsolve.solvers.linalg import parameters
from lpsolve.solvers.linalg.ldl.numeric import FactorWorker, LdlFactor, subtree_starts

# In flops at the speed of dgemm.
WORK_BETWEEN_CHECKS = 5e8


class FactorTask(NamedTuple):
    """The operations begin:end. Each (operation, task) in `waits` is one that needs that task finished."""

    begin: int
    end: int
    waits: list[tuple[int, int]]


class Schedule:
    def __init__(self, factor: LdlFactor, flops: float, threads: int, check: Callable[[], None]) -> None:
        self.threads, self.check = threads, check
        self.operation_count = len(factor.operations)
        self.cuts: list[int] = []
        self.tasks: list[FactorTask] = []
        if flops >= parameters.LEAST_SCHEDULED_FLOPS:
            work = _cumulative_work(factor)
            self.cuts = np.searchsorted(work, np.arange(0, work[-1], WORK_BETWEEN_CHECKS)[1:]).tolist()
            if threads > 1:
                self.tasks = _split_into_tasks(factor, work, threads)
        self.workers = [FactorWorker(factor) for _ in range(min(threads, len(self.tasks)) or 1)]

    def run(self, busy_threads: int = 0) -> None:
        """`busy_threads` of the threads have other work just now."""
        workers = self.workers[: max(1, self.threads - busy_threads)]
        if len(workers) > 1:
            _ThreadTeam(self).run(workers)
        else:
            self.run_operations(self.workers[0], 0, self.operation_count)

    def run_operations(self, worker: FactorWorker, begin: int, end: int) -> None:
        for cut in [*self.cuts[bisect_right(self.cuts, begin) : bisect_left(self.cuts, end)], end]:
            self.check()
            worker.run(begin, cut)
            begin = cut


class _ThreadTeam:
    """The threads of one factorisation. Tasks are taken in order and wait only for earlier ones."""

    def __init__(self, schedule: Schedule) -> None:
        self.schedule = schedule
        self.finished = [threading.Event() for _ in schedule.tasks]
        self.unclaimed = iter(range(len(schedule.tasks)))
        self.lock = threading.Lock()
        self.errors: list[BaseException] = []

    def run(self, workers: list[FactorWorker]) -> None:
        own, *others = workers
        started = []
        for worker in others:
            thread = threading.Thread(target=self._work, args=(worker,), daemon=True)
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

    def _work(self, worker: FactorWorker) -> None:
        try:
            while not self.errors:
                with self.lock:
                    number = next(self.unclaimed, None)
                if number is None:
                    return
                self._do(self.schedule.tasks[number], worker)
                self.finished[number].set()
        except BaseException as error:
            self.errors.append(error)
            for event in self.finished:
                event.set()

    def _do(self, task: FactorTask, worker: FactorWorker) -> None:
        begin = task.begin
        for operation, source in task.waits:
            if not self.finished[source].is_set():
                self.schedule.run_operations(worker, begin, operation)
                begin = operation
                self.finished[source].wait()
        self.schedule.run_operations(worker, begin, task.end)


def _cumulative_work(factor: LdlFactor) -> Vector:
    """The work before each operation, and last the total."""
    _, source, offset, count = factor.operations.T
    widths, heights = np.diff(factor.panels.column_start), np.diff(factor.panels.row_start)
    entries = count * (heights[source] - offset - (count - 1) / 2)
    return np.concatenate(([0.0], np.cumsum(entries * (2 * widths[source] + parameters.SCATTER_WORK))))


def _split_into_tasks(factor: LdlFactor, work: Vector, threads: int) -> list[FactorTask]:
    """The subtrees, largest first, and then the panels above them; or nothing, if threads would not pay."""
    starts = subtree_starts(factor)
    first_operation = np.searchsorted(factor.operations[:, 0], np.arange(len(starts) + 1))
    work_before = work[first_operation]
    largest_subtree_work = work[-1] / (parameters.SUBTREES_PER_THREAD * threads)
    # A *top* panel is one whose subtree is too much work for a single task.
    is_top = work_before[1:] - work_before[starts] > largest_subtree_work
    bounds = _task_bounds(
        starts, is_top, work_before // max(largest_subtree_work, parameters.LEAST_TASK_WORK)
    )
    if len(bounds) < 3 or work[-1] < parameters.LEAST_TASK_WORK * len(bounds):
        return []
    # A subtree sorts by its negated work, and a top panel by its number.
    order = np.argsort(np.where(is_top[bounds[:-1]], bounds[:-1], -1 - np.diff(work_before[bounds])))
    task_of_panel = np.repeat(np.argsort(order), np.diff(bounds))
    tasks = []
    for piece in order:
        begin, end = first_operation[bounds[piece : piece + 2]].tolist()
        waits = []
        if is_top[bounds[piece]]:
            sources, operations = np.unique(
                task_of_panel[factor.operations[begin : end - 1, 1]], return_index=True
            )
            waits = sorted(zip((begin + operations).tolist(), sources.tolist(), strict=True))
        tasks.append(FactorTask(begin, end, waits))
    return tasks


def _task_bounds(starts: NDArray[np.int32], is_top: NDArray[np.bool_], portion: Vector) -> NDArray[np.intp]:
    """The first panel of each task, and last their count.

    A top panel is a task by itself. The subtrees below are grouped while they have the same `portion`.
    """
    count = len(starts)
    lowest_later = np.minimum.accumulate(np.where(is_top, count, starts)[::-1])[::-1]
    between_subtrees = np.flatnonzero(lowest_later >= np.arange(count))
    cuts = between_subtrees[1:][np.diff(portion[between_subtrees]) > 0]
    top = np.flatnonzero(is_top)
    return np.unique(np.concatenate(([0, count], cuts, top, top + 1)))
