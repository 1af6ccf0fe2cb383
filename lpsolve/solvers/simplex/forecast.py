"""How long a running dual simplex method has taken and will still take, from its counts so far.

The figures are rough seconds. They come from counts, never from the clock, so that whatever is decided by
them is decided the same way on every run.
"""

from collections import deque
from typing import NamedTuple

from lpsolve.solvers.simplex.engine.state import SimplexState
from lpsolve.solvers.simplex.parameters import (
    CACHED_VARIABLES,
    MISS_EXPONENT,
    PIVOT_MISS_WORK,
    PIVOTS_PER_INFEASIBILITY,
    RECENT_SHARE,
    SECONDS_PER_WORK,
)


def cache_slowdown(variable_count: int) -> float:
    """How many times longer the same sparse work takes with so many rows and columns, for cache misses."""
    return float((1 + variable_count / CACHED_VARIABLES) ** MISS_EXPONENT)


class Sample(NamedTuple):
    seconds: float
    pivots: int
    infeasible: int


class Forecast:
    def __init__(self, state: SimplexState) -> None:
        self.state = state
        self._seconds_per_work = SECONDS_PER_WORK * cache_slowdown(state.variable_count)
        self._samples = deque[Sample]()
        # The time of work that was done for this solve outside its simplex state.
        self.other_seconds = 0.0

    def spent_seconds(self) -> float:
        work = self.state.work() + PIVOT_MISS_WORK * self.state.pivot_count
        return self._seconds_per_work * work + self.other_seconds

    def remaining_seconds(self) -> float:
        """The pivots that would remove the infeasibilities, at their recent pace and cost.

        The first call returns 0, since the work so far is mostly that of starting.
        """
        now = Sample(self.spent_seconds(), self.state.pivot_count, self.state.infeasible_count())
        samples = self._samples
        while len(samples) > 1 and samples[1].seconds < (1 - RECENT_SHARE) * now.seconds:
            samples.popleft()
        samples.append(now)
        then = samples[0]
        pivots = max(now.pivots - then.pivots, 1)
        removed = max(then.infeasible - now.infeasible, pivots / PIVOTS_PER_INFEASIBILITY)
        infeasible = min(now.infeasible, then.infeasible)  # one pivot can make thousands, for a moment
        return infeasible * (now.seconds - then.seconds) / removed
