"""When a re-solve should start afresh.

No one can tell how many pivots an edit will take. So the warm start runs until it has cost what a solve
afresh would, and then gives way. That at most doubles the cost of the better choice. Seconds are counted from
work, as in auto/, and never read from a clock.
"""

import math

from lpsolve.model import Model
from lpsolve.result import Result
from lpsolve.solvers.auto.parameters import CROSSOVER_SHARE
from lpsolve.solvers.auto.rivals import iteration_scale, least_seconds
from lpsolve.solvers.control import Control, Stopped
from lpsolve.solvers.incremental.editable import writable
from lpsolve.solvers.incremental.parameters import FRESH_FIXED_SECONDS, FRESH_SECONDS_PER_ENTRY
from lpsolve.solvers.methods import METHODS, Kind


class FreshCost:
    """What a solve afresh costs. If the last one was by pivots, the next is taken to need as many."""

    def __init__(self, last: Result | None) -> None:
        self._pivots_per_line: float | None = None
        if last is not None and last.status.is_verdict and METHODS[last.method].kind is Kind.SIMPLEX:
            self._pivots_per_line = sum(phase.iterations for phase in last.phases) / _lines(last.model)
        # What the interior-point method promised for a matrix with so many entries.
        self._interior_seconds, self._interior_entries = 0.0, 0

    def is_exceeded(self, model: Model, seconds: float, pivots: int, control: Control) -> bool:
        """Whether a warm start that has taken so long, and so many pivots, has cost more."""
        entries = model.matrix.nonzero_count
        beyond_start = seconds - FRESH_FIXED_SECONDS - FRESH_SECONDS_PER_ENTRY * (entries + _lines(model))
        if beyond_start <= 0:
            return False
        if self._pivots_per_line is not None:  # each as dear as those of the warm start
            return pivots * beyond_start / seconds > self._pivots_per_line * _lines(model)
        if beyond_start <= least_seconds(model):
            return False
        if not entries / 2 < self._interior_entries < 2 * entries:
            self._interior_seconds, self._interior_entries = _interior_seconds(model, control), entries
        return beyond_start > self._interior_seconds


def _interior_seconds(model: Model, control: Control) -> float:
    try:
        planner = control.load("lpsolve.solvers.linalg.kkt.plan").Planner(writable(model).matrix, control)
        planner.best_plan()
    except (Stopped, MemoryError):
        return math.inf
    scale = iteration_scale(model, planner) * (1 + CROSSOVER_SHARE)
    return float(planner.meter.spent + scale * planner.meter.remaining)


def _lines(model: Model) -> int:
    return max(model.row_count + model.column_count, 1)
