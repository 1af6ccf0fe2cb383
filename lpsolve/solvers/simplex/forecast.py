"""How long a running dual simplex method will still take, from its counts so far.

The figures are rough seconds. They come from counts, never from the clock, so that whatever is decided by
them is decided the same way on every run.
"""

from lpsolve.solvers.simplex.engine.state import SimplexState
from lpsolve.solvers.simplex.parameters import (
    PERSISTENCE,
    PIVOTS_PER_INFEASIBILITY,
    PIVOTS_PER_ROW,
    SECONDS_PER_WORK,
)


class Forecast:
    def __init__(self, state: SimplexState) -> None:
        self.state = state
        self._work, self._pivots = 0.0, 0

    def spent_seconds(self) -> float:
        return SECONDS_PER_WORK * self.state.work()

    def remaining_seconds(self) -> float:
        """The pivots still to come, at the cost of the latest."""
        work, pivots = self.state.work(), self.state.pivot_count
        pivot_work = (work - self._work) / max(pivots - self._pivots, 1)
        self._work, self._pivots = work, pivots
        pivots_left = PIVOTS_PER_INFEASIBILITY * self.state.infeasible_count()
        pivots_left += PIVOTS_PER_ROW * self.state.row_count
        return SECONDS_PER_WORK * (PERSISTENCE * work + pivot_work * pivots_left)
