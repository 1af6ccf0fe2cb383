"""The work of a running simplex method so far, and what the dual method will still take, from its counts."""

import math
from collections import deque
from typing import NamedTuple

from lpsolve.solvers import costs
from lpsolve.solvers.simplex import parameters
from lpsolve.solvers.simplex.engine.state import SimplexState


class Sample(NamedTuple):
    work: float
    pivots: int
    infeasible: int


class Forecast:
    def __init__(self, state: SimplexState) -> None:
        self.state = state
        self._slowdown = costs.cache_slowdown(state.variable_count)
        self.samples: deque[Sample] = deque()

    def spent(self) -> float:
        operations, pivots = self.state.work(), self.state.pivot_count
        return self._slowdown * (costs.SIMPLEX_OPERATION_COST * operations + costs.PIVOT_COST * pivots)

    def of_primal(self, begun: float) -> float:
        """Nothing foretells a primal loop's work but what it has taken since it began."""
        return parameters.PRIMAL_WORK_TO_COME * (self.spent() - begun)

    def remaining(self) -> float:
        """The pivots that would remove the infeasibilities, at their recent pace and cost."""
        now = Sample(self.spent(), self.state.pivot_count, self.state.infeasible_count())
        samples = self.samples
        while len(samples) > 1 and samples[1].work < (1 - parameters.RECENT_SHARE) * now.work:
            samples.popleft()
        samples.append(now)
        ease = min(1.0, math.sqrt(now.infeasible / parameters.MANY_INFEASIBILITIES))
        if len(samples) == 1:
            pivots = max(now.pivots, parameters.FEWEST_FIRST_PIVOTS)
            return ease * parameters.FIRST_PIVOTS_PER_INFEASIBILITY * now.infeasible * now.work / pivots
        then = samples[0]
        pivots = max(now.pivots - then.pivots, 1)
        removed = max(then.infeasible - now.infeasible, pivots / parameters.PIVOTS_PER_INFEASIBILITY)
        infeasible = min(now.infeasible, then.infeasible)  # one pivot can make thousands, for a moment
        return ease * infeasible * (now.work - then.work) / removed
