"""The link between a running method and its caller: limits, interruption, progress and the log."""

from __future__ import annotations

import math
import threading
import time
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace

from lpsolve.errors import LpsolveWarning
from lpsolve.options import Options
from lpsolve.result import Phase, Progress, Status
from lpsolve.solvers.solution import with_fields
from lpsolve.solvers.tasks import Flag, Threads

# The remark on a phase that was dropped before its end.
GAVE_WAY = " (gave way)"


def _warn(message: str) -> None:
    warnings.warn(message, LpsolveWarning, stacklevel=2)


class Stopped(Exception):
    """The solve must end with `status`. The work that was under way is lost."""

    def __init__(self, status: Status) -> None:
        super().__init__(status)
        self.status = status


class Cancelled(GeneratorExit):
    """The answer is no longer wanted. It ends a method in another thread as `close` ends a paused one."""


class Meter:
    """The count of one route, or one task."""

    # In the counted nanoseconds of costs.py.
    work = 0.0
    # The work by which the route has undertaken to end. What it does beyond that is its overrun.
    due = 0.0
    # The time that it has spent waiting for its turn, which belongs to none of its phases.
    idle_seconds = 0.0
    # Set while the progress log follows another route.
    is_silent = False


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
        self.threads, self.meter = Threads(options.threads), Meter()
        self.on_progress, self.on_log, self.on_warning = on_progress, on_log, on_warning or _warn
        # Whether `on_progress` must hear of each pivot, whatever that costs.
        self.traces_pivots = False
        self.phases: list[Phase] = []
        # What turns the objective of the model at hand into the user's, for the log.
        self._objective_unit = 1.0
        self._interrupt = interrupt
        # The reading of the meter at which this control's work must end.
        self.most_work = math.inf
        self._cancels: tuple[Flag, ...] = ()
        self._open_phases: list[OpenPhase] = []
        self._thread = threading.get_ident()
        self._start = [time.perf_counter()]  # in a list, which branches share

    def seconds(self) -> float:
        return time.perf_counter() - self._start[0]

    def stop_reason(self, iterations: int | None = None) -> Status | None:
        """The status to end with, after this many iterations of the method; None to go on."""
        for flag in self._cancels:
            if flag.is_set:
                raise Cancelled
        if self._interrupt is not None and self._interrupt.is_set():
            return Status.INTERRUPTED
        if self.seconds() >= self.options.time_limit:
            return Status.TIME_LIMIT
        limit = self.options.iteration_limit
        if iterations is not None and limit is not None and iterations >= limit:
            return Status.ITERATION_LIMIT
        return Status.ITERATION_LIMIT if self.meter.work >= self.most_work else None

    def checkpoint(self) -> None:
        """For long work to call now and then. Raises Stopped when the solve must end."""
        if (status := self.stop_reason()) is not None:
            raise Stopped(status)

    def charge(self, work: float) -> None:
        """Count this work, and make a checkpoint."""
        self.meter.work += work
        self.checkpoint()

    def count_iterations(self, count: int) -> None:
        """So many more, for the innermost phase."""
        if self._open_phases:
            self._open_phases[-1].iterations += count

    def report(self, phase: str, iteration: int, **figures: float | None) -> None:
        """Pass on an iteration's figures, named as the fields of Progress."""
        if self.on_progress is not None and not self.meter.is_silent:
            for name in ("primal_objective", "dual_objective"):
                if (objective := figures.get(name)) is not None:
                    figures[name] = self._objective_unit * objective
            self.on_progress(Progress(phase, iteration, self.seconds(), **figures))

    def log(self, message: str) -> None:
        if self.on_log is not None:
            self.on_log(message)

    def phase(self, name: str, *, even_if_idle: bool = True) -> OpenPhase:
        """In a `with`, record in `phases` its iterations and its time, less those of the phases inside it."""
        return OpenPhase(self, name, even_if_idle)

    def in_units(self, objective_unit: float) -> Control:
        """This control, for a transformed model whose objective must be multiplied by so much."""
        if objective_unit == 1:
            return self
        converted = self._copy()
        converted._objective_unit *= objective_unit
        return converted

    @contextmanager
    def importing(self) -> Iterator[None]:
        """For a module that only some solves need. Imports do not count as solving time."""
        start = time.perf_counter()
        yield
        if threading.get_ident() == self._thread:  # beside another thread, the solve went on meanwhile
            self._start[0] += time.perf_counter() - start

    def branch(self, *cancels: Flag) -> Control:
        """A control for a route or a task: the same clock and limits, with a meter and phases of its own.

        Once one of these flags is set, its `stop_reason` raises Cancelled.
        """
        branch = self._copy()
        branch.meter, branch.phases, branch._open_phases = Meter(), [], []
        branch._cancels += cancels
        branch.most_work -= self.meter.work
        return branch

    def quiet_branch(self, options: Options | None = None) -> Control:
        """For a model that the user never sees: its phases stay apart, and it reports only to the log."""
        branch = self._copy()
        branch.phases, branch.on_progress, branch.on_warning = [], None, self.log
        if options is not None:
            branch.options, branch.on_log = replace(options, time_limit=self.options.time_limit), None
            if options.threads == 1:
                branch.threads = Threads(1)
        return branch

    def _copy(self) -> Control:
        copy = object.__new__(type(self))
        copy.__dict__.update(self.__dict__)
        return copy


class OpenPhase:
    __slots__ = ("_control", "_name", "_place", "_started", "even_if_idle", "iterations")

    def __init__(self, control: Control, name: str, even_if_idle: bool) -> None:
        self._control, self._name, self.even_if_idle, self.iterations = control, name, even_if_idle, 0

    def __enter__(self) -> OpenPhase:
        control = self._control
        self._started = time.perf_counter() - control._start[0] - control.meter.idle_seconds
        self._place = len(control.phases)
        control._open_phases.append(self)
        return self

    def __exit__(self, kind: object, error: object, traceback: object) -> None:
        control = self._control
        control._open_phases.remove(self)
        if self.iterations or self.even_if_idle:
            seconds = time.perf_counter() - control._start[0] - control.meter.idle_seconds - self._started
            for inner in control.phases[self._place :]:
                seconds -= inner.seconds
            name = self._name + GAVE_WAY if isinstance(error, GeneratorExit) else self._name
            phase = with_fields(Phase, {"name": name, "iterations": self.iterations, "seconds": seconds})
            control.phases.insert(self._place, phase)
