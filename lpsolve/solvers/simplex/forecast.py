"""How long a running dual simplex method will still take, from its counts so far.

The figures are rough seconds, fitted on NETLIB and on larger models. They come from counts, never from the
clock, so that whatever is decided by them is decided the same way on every run.
"""

from lpsolve.solvers.simplex.engine.tableau import Tableau

SECONDS_PER_WORK = 1.7e-9
PIVOTS_PER_INFEASIBILITY = 4.0


class Forecast:
    def __init__(self, tableau: Tableau) -> None:
        self.tableau = tableau
        self._work, self._pivots = 0.0, 0

    def remaining_seconds(self) -> float:
        """As long again as so far, plus a few pivots at the latest cost for each variable out of bounds."""
        work, pivots = self.tableau.work(), self.tableau.pivot_count
        pivot_work = (work - self._work) / max(pivots - self._pivots, 1)
        self._work, self._pivots = work, pivots
        pivots_left = PIVOTS_PER_INFEASIBILITY * self.tableau.infeasible_count()
        return SECONDS_PER_WORK * (work + pivot_work * pivots_left)
