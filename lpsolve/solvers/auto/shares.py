"""The rule that divides the time between the dual simplex method and its rival.

With d the dual method's time so far, and P the whole time that the rival now promises, it is the dual's turn

    always        while d < LEAST_SHARE·P, or d < OVERRUN_SHARE·(what the rival took beyond its promise)
    otherwise     while d < MOST_SHARE·P, and it expects to finish before the rival would,
                  with FINAL_SHARE for MOST_SHARE when it expects to be nearly done.

So forecasts only choose within limits that they cannot move. docs/auto.md derives the bounds on the loss.
"""

from dataclasses import dataclass

from lpsolve.solvers.auto import parameters


@dataclass
class Account:
    """A contender's counted seconds: those that it has spent, and those that it still expects to."""

    spent: float = 0.0
    remaining: float = 0.0
    _last_count: float = 0.0

    @property
    def total(self) -> float:
        return self.spent + self.remaining

    def update(self, count: float, remaining: float) -> None:
        """`count` is that of the stage at hand. One that has fallen belongs to a new stage."""
        self.spent += count - self._last_count if count >= self._last_count else count
        self._last_count, self.remaining = count, remaining

    def begin_stage(self) -> None:
        self._last_count = 0.0


class Shares:
    def __init__(self, least_seconds: float) -> None:
        """The rival has yet to start, and promises no less than `least_seconds`."""
        self.dual, self.rival = Account(), Account(remaining=least_seconds)
        # The rival's time from which it overruns. It has promised nothing until its factor is analysed.
        self.deadline = 0.0

    def hold_rival_to_its_promise(self) -> None:
        self.deadline = self.rival.spent + parameters.GRACE * self.rival.remaining

    def dual_may_go_on(self) -> bool:
        return self._allows(self.dual.spent)

    def dual_may_resume(self) -> bool:
        return self._allows((1 + parameters.SHORTEST_TURN) * self.dual.spent)

    def dual_is_well_ahead(self) -> bool:
        return self.dual.total < parameters.WELL_AHEAD * self.rival.remaining

    def _allows(self, seconds: float) -> bool:
        promise, overrun = self.rival.total, self.rival.spent - self.deadline
        if seconds < max(parameters.LEAST_SHARE * promise, parameters.OVERRUN_SHARE * overrun):
            return True
        is_nearly_done = self.dual.remaining < parameters.NEARLY_DONE * self.dual.spent
        share = parameters.FINAL_SHARE if is_nearly_done else parameters.MOST_SHARE
        return seconds < share * promise and self.dual.remaining < self.rival.remaining
