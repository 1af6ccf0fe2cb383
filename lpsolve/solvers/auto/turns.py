"""The one loop that shares a solve's time and threads between two routes."""

from __future__ import annotations

from collections.abc import Callable

from lpsolve.result import Status
from lpsolve.solvers.auto.shares import Shares
from lpsolve.solvers.control import Cancelled, Control
from lpsolve.solvers.solution import Solution
from lpsolve.solvers.steps import Steps
from lpsolve.solvers.tasks import Flag, Task

Start = Callable[[Control], Steps[Solution]]


def take_turns(
    start_simplex: Start, start_other: Start, control: Control, forecast: float, head_start: float = 0.0
) -> Steps[Solution]:
    """The first verdict of the simplex method or of the other route, which is expected to take `forecast`.

    The other stays in the caller's thread, where the allocator already holds the memory that presolve freed.
    The simplex method takes its turns there too, or beside it if that repays a thread.
    """
    is_decided, begun = Flag(), control.meter.work
    simplex = Route(start_simplex, control, is_decided, 0.0)
    if not head_start:
        simplex.step()
    if is_decided.is_set:  # a tiny model needs no second turn
        control.meter.work += simplex.meter.work
        control.phases += simplex.control.phases
        control.log(f"auto: {simplex.answer.method}, because it finished first")
        return simplex.answer
    other = Route(start_other, control, is_decided, forecast)
    shares, beside = Shares(simplex, other, control.threads, head_start), None
    try:
        while not _is_over(simplex, other, control):
            if beside is not None and beside.is_done():
                beside = beside.result()
            elif beside is not None and (shares.simplex_is_well_ahead() or not other.is_live):
                beside.pause()
            elif beside is not None or not shares.simplex_may_resume():
                other.step()
                shares.note_threads_wanted()
            elif not (shares.repays_a_thread() and (beside := _start_beside(simplex, shares, control))):
                simplex.run_while(shares.simplex_may_go_on)
            control.meter.work = begun + simplex.meter.work + other.meter.work
            if not _is_over(simplex, other, control):
                yield (other if other.is_live else simplex).remaining
    finally:
        is_decided.is_set = True
        if beside is not None:
            beside.cancel()
        simplex.close()
        other.close()
        first, last = _by_merit(simplex, other)
        control.phases += first.control.phases + last.control.phases
    if last.out_of_memory is not None:
        raise last.out_of_memory
    if last is simplex and simplex.answer.status.is_verdict:
        has_failed = other.answer.status is Status.NUMERICAL_FAILURE and other.answer is not NO_ANSWER
        reason = f"{other.answer.method} failed" if has_failed else "it finished first"
        control.log(f"auto: {simplex.answer.method}, because {reason}")
    return last.answer.or_iterate_of(first.answer)


class Route:
    """A route under way, with a meter and phases of its own. A failure ends only this route."""

    def __init__(self, start: Start, control: Control, is_decided: Flag, forecast: float) -> None:
        self.control, self._is_decided = control.branch(is_decided), is_decided
        self.meter, self.remaining = self.control.meter, forecast
        self.is_live, self.answer = True, NO_ANSWER
        self.out_of_memory: MemoryError | None = None
        self._steps, self._paused_at = start(self.control), control.seconds()

    def step(self) -> None:
        self.meter.idle_seconds += self.control.seconds() - self._paused_at
        try:
            self.remaining = next(self._steps)
        except StopIteration as end:
            self.answer, self.is_live = end.value, False
            if self.answer.status.is_verdict:
                self._is_decided.is_set = True
        except MemoryError as error:  # the other route may need less
            self.out_of_memory, self.is_live = error.with_traceback(None), False
        except Cancelled:
            self.is_live = False
        self._paused_at = self.control.seconds()

    def run_while(self, may_go_on: Callable[[], bool]) -> None:
        self.step()
        while self.is_live and may_go_on():
            self.step()

    def close(self) -> None:
        self.meter.idle_seconds += self.control.seconds() - self._paused_at
        self._steps.close()


NO_ANSWER = Solution(Status.NUMERICAL_FAILURE, method="dual")


def _start_beside(simplex: Route, shares: Shares, control: Control) -> Task[None] | None:
    """Meanwhile the progress log follows the other route, unless that is waiting."""

    def may_go_on() -> bool:
        simplex.meter.is_silent = not shares.simplex_is_well_ahead()
        return shares.simplex_may_go_on_beside()

    def turn(cancelled: Flag) -> None:
        simplex.meter.is_silent = True
        simplex.run_while(may_go_on)
        simplex.meter.is_silent = False

    return control.threads.start(turn)


def _is_over(simplex: Route, other: Route, control: Control) -> bool:
    """A verdict is final, and so is an iterate once the time is up."""
    if (
        simplex.answer.status.is_verdict
        or other.answer.status.is_verdict
        or not (simplex.is_live or other.is_live)
    ):
        return True
    return other.answer.values is not None and control.stop_reason() is not None


def _by_merit(simplex: Route, other: Route) -> tuple[Route, Route]:
    """The better is last. A limit says more than a failure, and a failure with a basis is easier to mend."""
    has_failed = other.answer.status is Status.NUMERICAL_FAILURE
    is_stopped = (
        simplex.answer.status in (Status.TIME_LIMIT, Status.INTERRUPTED) and other.answer.values is None
    )
    prefers_simplex = (
        simplex.answer.status.is_verdict or is_stopped or (has_failed and simplex.answer.basis is not None)
    )
    return (other, simplex) if prefers_simplex and not other.answer.status.is_verdict else (simplex, other)
