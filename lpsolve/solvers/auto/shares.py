"""The rule that divides the time between a simplex method and another route.

With d the simplex method's work so far, and P the other's whole work as it now forecasts, it is its turn

    always        while d < LEAST_SHARE·P, or d < OVERRUN_SHARE·(the other's work beyond when it was due)
    otherwise     while d < MOST_SHARE·P, and it expects to finish before the other would. Here P is
                  at most the first forecast of `hsd`.

So forecasts only choose within limits that they cannot move. docs/internals/auto.md bounds the loss.
"""

from typing import Protocol

from lpsolve.solvers.auto import parameters
from lpsolve.solvers.control import Meter
from lpsolve.solvers.tasks import Threads


class Contender(Protocol):
    meter: Meter
    remaining: float  # its latest forecast
    is_live: bool


class Shares:
    def __init__(
        self, simplex: Contender, other: Contender, threads: Threads, head_start: float = 0.0
    ) -> None:
        """The simplex method has no turn until the other has done the work `head_start`."""
        self.simplex, self.other, self.threads, self.head_start = simplex, other, threads, head_start
        self._other_wants_threads = False

    def simplex_may_resume(self) -> bool:
        if not (self.simplex.is_live and self.other.is_live):
            return self.simplex.is_live
        if self.other.meter.work < self.head_start:
            return False
        has_own_thread = self.repays_a_thread() and self._thread_is_spare() and self.threads.has_spare()
        return has_own_thread or self._allows((1 + parameters.SHORTEST_TURN) * self.simplex.meter.work)

    def simplex_may_go_on(self) -> bool:
        """In the caller's thread, which it leaves to the other route once it can have one of its own."""
        if self.repays_a_thread() and self.threads.has_spare():
            return False
        return not self.other.is_live or self._allows(self.simplex.meter.work)

    def simplex_may_go_on_beside(self) -> bool:
        return self.other.is_live and (self._thread_is_spare() or self._allows(self.simplex.meter.work))

    def simplex_is_well_ahead(self) -> bool:
        """Busy threads slow each other, so the other route then waits."""
        return self.simplex.meter.work + self.simplex.remaining < parameters.WELL_AHEAD * self.other.remaining

    def repays_a_thread(self) -> bool:
        is_long = self.other.is_live and self.other.remaining >= parameters.SHORTEST_RACE
        return is_long and self.threads.count > 1 and not self.simplex_is_well_ahead()

    def note_threads_wanted(self) -> None:
        """After a step of the other route."""
        self._other_wants_threads, self.threads.is_wanted = self.threads.is_wanted, False

    def _thread_is_spare(self) -> bool:
        is_wanted = self._other_wants_threads or self.threads.is_wanted
        return not is_wanted or self.threads.count >= parameters.AMPLE_THREADS

    def _allows(self, work: float) -> bool:
        simplex, other = self.simplex, self.other
        whole, overrun = other.meter.work + other.remaining, other.meter.work - other.meter.due
        if work < max(parameters.LEAST_SHARE * whole, parameters.OVERRUN_SHARE * overrun):
            return True
        if other.meter.due:  # a slow start inflates the forecasts of `hsd`, so its first one holds
            whole = min(whole, other.meter.due / parameters.GRACE)
        return work < parameters.MOST_SHARE * whole and simplex.remaining < other.remaining
