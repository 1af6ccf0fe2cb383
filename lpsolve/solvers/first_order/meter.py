"""Counts iterations and work, for the limits and for a caller who may want another method to have a turn."""

from __future__ import annotations

from lpsolve.solvers.control import Control, Stopped
from lpsolve.solvers.first_order import parameters


class Meter:
    """`seconds` are counted from sizes, not read from a clock."""

    def __init__(self, control: Control) -> None:
        self.control = control
        self.iterations, self.seconds = 0, 0.0

    def allow(self, iterations: int, size: int) -> int:
        """Count as many of these iterations as may run before the next look. Raises Stopped at a limit."""
        if (status := self.control.stop_reason(self.iterations)) is not None:
            raise Stopped(status)
        iterations = min(iterations, 1 + parameters.ENTRIES_BETWEEN_CHECKS // size)
        if (limit := self.control.options.iteration_limit) is not None:
            iterations = min(iterations, limit - self.iterations)
        self.iterations += iterations
        self.seconds += iterations * (parameters.SECONDS_PER_ITERATION + parameters.SECONDS_PER_ENTRY * size)
        return iterations

    def count_measurement(self, size: int) -> None:
        self.seconds += parameters.SECONDS_PER_MEASUREMENT + parameters.SECONDS_PER_MEASURED_ENTRY * size
