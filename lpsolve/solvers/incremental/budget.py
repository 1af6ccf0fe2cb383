"""When a re-solve should start afresh.

No one can tell how many pivots an edit will take. So the warm start runs until it has cost what a solve
afresh would, by counted work, and then gives way. That at most doubles the cost of the better choice.
"""

from lpsolve.model import Model
from lpsolve.result import Result
from lpsolve.solvers.auto.cost_model import InteriorEstimate
from lpsolve.solvers.control import Control
from lpsolve.solvers.incremental.parameters import FRESH_FIXED_WORK, FRESH_WORK_PER_ENTRY
from lpsolve.solvers.methods import METHODS, Kind
from lpsolve.solvers.simplex.parameters import SECONDS_PER_WORK


class FreshCost:
    """What a solve afresh costs, judged by the last one, if there was one."""

    def __init__(self, last: Result | None) -> None:
        self._pivots_per_line: float | None = None
        if last is not None and last.status.is_verdict and METHODS[last.method].kind is Kind.SIMPLEX:
            self._pivots_per_line = sum(phase.iterations for phase in last.phases) / _lines(last.model)
        self._interior: InteriorEstimate | None = None
        self._interior_entries = 0

    def is_exceeded(self, model: Model, work: float, pivots: int, control: Control) -> bool:
        """Whether a warm start that has done this much has cost more."""
        entries = model.matrix.nonzero_count
        work_beyond_start = work - FRESH_FIXED_WORK - FRESH_WORK_PER_ENTRY * (entries + _lines(model))
        if work_beyond_start <= 0:
            return False
        if self._pivots_per_line is not None:  # taken to cost as much each as those of the warm start
            return pivots * work_beyond_start / work > self._pivots_per_line * _lines(model)
        if self._interior is None or not entries / 2 <= self._interior_entries <= 2 * entries:
            self._interior, self._interior_entries = InteriorEstimate(model), entries
            self._interior.analyse(control)
        return SECONDS_PER_WORK * work_beyond_start > self._interior.seconds


def _lines(model: Model) -> int:
    return max(model.row_count + model.column_count, 1)
