"""How long a running dual simplex method will still take, from its counts so far.

The figures are rough seconds, fitted on NETLIB and on larger models. They come from counts, never from the
clock, so that whatever is decided by them is decided the same way on every run.
"""

from lpsolve.solvers.simplex.engine.tableau import Tableau

SECONDS_PER_WORK = 1.7e-9
# The pivots still to come. They are overstated, because each will cost more than the last as the bases fill.
PIVOTS_PER_INFEASIBILITY = 10.0
PIVOTS_PER_ROW = 0.25
# A method that has run long is likely to run on: for this share of its work so far.
PERSISTENCE = 0.5


class Forecast:
    def __init__(self, tableau: Tableau) -> None:
        self.tableau = tableau
        self._work, self._pivots = 0.0, 0

    def spent_seconds(self) -> float:
        return SECONDS_PER_WORK * self.tableau.work()

    def remaining_seconds(self) -> float:
        """The pivots still to come, at the cost of the latest."""
        work, pivots = self.tableau.work(), self.tableau.pivot_count
        pivot_work = (work - self._work) / max(pivots - self._pivots, 1)
        self._work, self._pivots = work, pivots
        pivots_left = PIVOTS_PER_INFEASIBILITY * self.tableau.infeasible_count()
        pivots_left += PIVOTS_PER_ROW * self.tableau.row_count
        return SECONDS_PER_WORK * (PERSISTENCE * work + pivot_work * pivots_left)
