"""What a solve by the interior-point method would cost, beside the dual method's forecast."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from lpsolve.model import Model
from lpsolve.solvers.control import Control, Stopped

if TYPE_CHECKING:
    from lpsolve.solvers.linalg.kkt.plan import Planner

# Rough seconds of an interior-point solve with crossover, fitted on NETLIB and larger models: a fixed part,
# and parts for each row or column, each nonzero, and each unit of a factorisation plan's cost.
FIXED_SECONDS = 1.2e-3
SECONDS_PER_LINE = 2.2e-6
SECONDS_PER_NONZERO = 1.1e-7
SECONDS_PER_PLAN_COST = 2.8e-8
# A few dense pivots can inflate a forecast. So the dual method first gets this share of hsd's time.
LEAST_TRIAL = 0.03
# The race starts when the dual method's forecast is this share of hsd's.
CLOSE = 0.7
# Where factorising takes this many times the rest, the interior-point method gains little from an early
# start, and would crowd a dual method that may well win (pds-20) out of the caches. It waits for its turn.
HEAVY_FACTOR = 1.5


class InteriorEstimate:
    """What the interior-point method promises. Until `analyse`, that leaves out the factorisation."""

    def __init__(self, model: Model) -> None:
        self.matrix = model.matrix
        self.planner: Planner | None = None
        self.is_light = False
        self.seconds = FIXED_SECONDS + SECONDS_PER_NONZERO * model.matrix.nonzero_count
        self.seconds += SECONDS_PER_LINE * (model.row_count + model.column_count)

    def analyse(self, control: Control) -> None:
        """This has a cost of its own, so it waits until it could matter. A limit leaves it undone."""
        try:
            planner = control.load("lpsolve.solvers.linalg.kkt.plan").Planner(self.matrix, control)
        except Stopped:
            return
        factor_seconds = SECONDS_PER_PLAN_COST * planner.quick_plan.cost
        self.is_light = factor_seconds < HEAVY_FACTOR * self.seconds
        self.seconds += factor_seconds
        self.planner = planner

    def is_close(self, seconds: float) -> bool:
        """Whether it is worth starting beside a dual method with this forecast."""
        return self.planner is not None and self.is_light and CLOSE * self.seconds < seconds

    def beats(self, spent: float, seconds: float) -> bool:
        """Whether the dual method should give way, when it has spent so long and forecasts so much more."""
        return self.planner is not None and self.seconds < seconds and spent >= LEAST_TRIAL * self.seconds

    def reason(self, seconds: float) -> str:
        flops = self.planner.quick_plan.flops if self.planner else math.nan
        return (
            f"it promises {self.seconds:.2g} s at {flops:.1e} flops a factorisation, and dual {seconds:.2g} s"
        )
