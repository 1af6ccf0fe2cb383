"""A solve's threads: one budget, for the tasks that run Python and for the native pools of the kernels.

No thread is needed: a task that none has begun runs in line when its result is asked for. The threads are
daemons, so they never hold the program's exit, and `close` ends them with the solve.
"""

from __future__ import annotations

import threading
from collections.abc import Callable
from contextlib import suppress
from functools import cached_property
from typing import Any, Generic, TypeVar

import numpy as np

from lpsolve.resources import usable_cores

Answer = TypeVar("Answer")

# Only the main thread can run a signal handler, and on some platforms only between waits.
WAIT_SECONDS = 0.005


class Flag:
    """One thread sets it, and others look now and then. No one waits for it, so it needs no lock."""

    is_set = False


class Task(Generic[Answer]):
    """`work` is given a flag, and should end soon once that is set."""

    _answer: Answer

    def __init__(self, work: Callable[[Flag], Answer], threads: Threads) -> None:
        self._work, self._threads = work, threads
        self._cancelled, self._done = Flag(), threading.Event()
        self._error: BaseException | None = None

    def is_done(self) -> bool:
        return self._done.is_set()

    def pause(self) -> None:
        """Wait for a moment, or until it is done."""
        self._done.wait(WAIT_SECONDS)

    def result(self) -> Answer:
        """While another thread has this task, the caller's takes on those that are waiting."""
        while not self.is_done():
            if (task := self if self._threads.withdraw(self) else self._threads.next_task()) is None:
                self.pause()
            elif isinstance(error := task.run(), KeyboardInterrupt):
                raise error
        if self._error is not None:
            raise self._error
        return self._answer

    def cancel(self) -> None:
        """Returns once its work has ended, or is sure never to begin."""
        self._cancelled.is_set = True
        if self._threads.withdraw(self):
            self._done.set()
        while not self.is_done():
            self.pause()

    def run(self) -> BaseException | None:
        try:
            self._answer = self._work(self._cancelled)
        except BaseException as error:
            self._error = error
        finally:
            self._done.set()
        return self._error


class Threads:
    """So many threads at most, with the caller's."""

    def __init__(self, count: int | None) -> None:
        """None stands for all the cores that the process may use."""
        self._asked = count
        # The native pools that the kernels have asked for, by their size: see `pool_for`.
        self.pools: dict[int, Any] = {}
        # Whether a kernel or a task has wanted a second thread, since whoever cares last cleared this.
        self.is_wanted = False
        self._workers: list[threading.Thread] = []
        self._waiting: list[Task[Any]] = []

    @cached_property
    def count(self) -> int:
        """Found only when a second thread is of use, which spares a tiny solve the system call."""
        return self._asked or usable_cores()

    def claim(self, wanted: int) -> int:
        """How many of them a native pool may use for now."""
        if wanted <= 1:
            return 1
        self.is_wanted = True
        return max(min(wanted, self.count - self._busy()), 1)

    def has_spare(self) -> bool:
        return self._busy() + 1 < self.count

    def start(self, work: Callable[[Flag], Answer]) -> Task[Answer] | None:
        """Begin the work in another thread. None if the budget or the system has none to give."""
        if not self.has_spare():
            return None
        task = Task(work, self)
        worker = threading.Thread(target=self._serve, args=(task,), name="lpsolve", daemon=True)
        try:
            worker.start()
        except RuntimeError:  # no room for its stack, or Python is about to exit
            self.count = self._busy() + 1
            return None
        self._workers = [worker, *filter(threading.Thread.is_alive, self._workers)]
        return task

    def submit(self, work: Callable[[Flag], Answer]) -> Task[Answer]:
        """Begin the work now, or as soon as a thread is free."""
        self.is_wanted = True
        if (task := self.start(work)) is None:
            self._waiting.append(task := Task(work, self))
        return task

    def next_task(self) -> Task[Any] | None:
        with suppress(IndexError):  # another thread may have taken the last
            return self._waiting.pop(0)
        return None

    def withdraw(self, task: Task[Any]) -> bool:
        """Whether it was still waiting."""
        with suppress(ValueError):
            self._waiting.remove(task)
            return True
        return False

    def close(self) -> None:
        """Each task must be done or cancelled."""
        while self.pools:
            self.pools.popitem()[1].close()
        while self._workers:
            self._workers.pop().join()

    def _busy(self) -> int:
        return sum(worker.is_alive() for worker in self._workers)

    def _serve(self, task: Task[Any] | None) -> None:
        with np.errstate(all="ignore"):  # as in the caller's thread: an answer that overflows fails the check
            while task is not None:
                task.run()
                task = self.next_task()
