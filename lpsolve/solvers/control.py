"""The link between a running method and its caller: limits, interruption, progress and the log."""

from __future__ import annotations

import importlib
import os
import sys
import threading
import time
import warnings
from collections.abc import Callable
from dataclasses import replace
from types import ModuleType

from lpsolve.errors import LpsolveWarning
from lpsolve.options import Options
from lpsolve.result import Phase, Progress, Status
from lpsolve.solvers.solution import Solution


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _warn(message: str) -> None:
    warnings.warn(message, LpsolveWarning, stacklevel=2)


class Stopped(Exception):
    """The solve must end with `status`. The work that was under way is lost."""

    def __init__(self, status: Status) -> None:
        super().__init__(status)
        self.status = status


class ThreadUse:
    """How the two methods that `auto` runs side by side share its threads. A control's branches share one."""

    # The threads that the dual method is using just now.
    busy = 0
    # Whether its rival has asked for threads since it last offered a turn.
    is_claimed = False


class Control:
    """One solve's clock, limits and callbacks. Methods ask it whether to go on, and never print.

    A kernel that can run long calls `stop_reason` every few milliseconds. That also lets Python run its
    signal handlers, which is how Ctrl-C reaches a kernel.
    """

    def __init__(
        self,
        options: Options,
        on_progress: Callable[[Progress], None] | None = None,
        on_log: Callable[[str], None] | None = None,
        interrupt: threading.Event | None = None,
        on_warning: Callable[[str], None] | None = None,
    ) -> None:
        self.options = options
        self.threads = options.threads or usable_cores()
        self.thread_use = ThreadUse()
        self.on_progress, self.on_log, self.on_warning = on_progress, on_log, on_warning or _warn
        self.phases: list[Phase] = []
        # What turns the objective of the model at hand into the user's, for the log.
        self._objective_unit = 1.0
        self._interrupts = [] if interrupt is None else [interrupt]
        self._thread = threading.get_ident()
        self._start = [time.perf_counter()]  # in a list, which branches share

    def seconds(self) -> float:
        return time.perf_counter() - self._start[0]

    def stop_reason(self, iterations: int | None = None) -> Status | None:
        """The status to end with, after this many iterations of the method; None to go on."""
        for event in self._interrupts:
            if event.is_set():
                return Status.INTERRUPTED
        if self.seconds() >= self.options.time_limit:
            return Status.TIME_LIMIT
        limit = self.options.iteration_limit
        if iterations is not None and limit is not None and iterations >= limit:
            return Status.ITERATION_LIMIT
        return None

    def checkpoint(self) -> None:
        """For long work to call now and then. Raises Stopped when the solve must end."""
        if (status := self.stop_reason()) is not None:
            raise Stopped(status)

    def claim_threads(self, wanted: int) -> int:
        """How many of them the method may use for now. The dual method hands its own over after its turn."""
        self.thread_use.is_claimed |= wanted > 1
        return max(min(wanted, self.threads - self.thread_use.busy), 1)

    def report(self, phase: str, iteration: int, **figures: float | None) -> None:
        """Pass on an iteration's figures, named as the fields of Progress."""
        if self.on_progress is not None:
            for name in ("primal_objective", "dual_objective"):
                if (objective := figures.get(name)) is not None:
                    figures[name] = self._objective_unit * objective
            self.on_progress(Progress(phase, iteration, self.seconds(), **figures))

    def log(self, message: str) -> None:
        if self.on_log is not None:
            self.on_log(message)

    def run_phase(self, name: str, work: Callable[[], Solution]) -> Solution:
        """Do `work`, and record its iterations and time, less that of the phases that it records itself."""
        start, place = self.seconds(), len(self.phases)
        solution = work()
        self.record(name, solution.iterations, start, place)
        return solution

    def record(self, name: str, iterations: int, started: float, place: int | None = None) -> None:
        """The phases from `place` on, if it is given, ran inside this one, and their time is left out."""
        place = len(self.phases) if place is None else place
        seconds = self.seconds() - started
        for inner in self.phases[place:]:
            seconds -= inner.seconds
        self.phases.insert(place, Phase(name, iterations, seconds))

    def phase(self, name: str) -> _Stage:
        """In a `with`, record in `phases` a stage that has no iterations."""
        return _Stage(self, name)

    def in_units(self, objective_unit: float) -> Control:
        """This control, for a transformed model whose objective must be multiplied by so much."""
        if objective_unit == 1:
            return self
        converted = self._copy()
        converted._objective_unit *= objective_unit
        return converted

    def load(self, name: str) -> ModuleType:
        """Import a module that only some solves need. Imports do not count as solving time."""
        if name in sys.modules:
            return importlib.import_module(name)  # waits, if another thread is still importing it
        start = time.perf_counter()
        module = importlib.import_module(name)
        if threading.get_ident() == self._thread:  # beside another thread, the solve went on meanwhile
            self._start[0] += time.perf_counter() - start
        return module

    def branch(self, *cancels: threading.Event) -> Control:
        """A control for work that may be cancelled: the same clock and limits, with phases of its own."""
        branch = self._copy()
        branch.phases, branch._interrupts = [], [*self._interrupts, *cancels]
        return branch

    def quiet_branch(self, options: Options | None = None) -> Control:
        """A branch for a model that the user never sees: it reports no progress, and warns only the log."""
        branch = self.branch()
        branch.on_progress, branch.on_warning = None, self.log
        if options is not None:
            branch.options = replace(options, time_limit=self.options.time_limit)
            branch.threads, branch.on_log = min(options.threads or self.threads, self.threads), None
        return branch

    def adopt(self, branch: Control, remark: str = "") -> None:
        """Take over what a branch did, with a remark after the name of each phase."""
        self.phases += [
            replace(phase, name=phase.name.removesuffix(remark) + remark) if remark else phase
            for phase in branch.phases
        ]

    def _copy(self) -> Control:
        copy = object.__new__(type(self))
        copy.__dict__.update(self.__dict__)
        return copy


class _Stage:
    def __init__(self, control: Control, name: str) -> None:
        self._control, self._name = control, name

    def __enter__(self) -> None:
        self._started, self._place = self._control.seconds(), len(self._control.phases)

    def __exit__(self, *error: object) -> None:
        self._control.record(self._name, 0, self._started, self._place)
