"""The main loop: epochs of Halpern steps, each restarted from the end of the one before."""

from __future__ import annotations

from collections.abc import Iterator

from lpsolve.model import Model
from lpsolve.solvers.first_order import parameters
from lpsolve.solvers.first_order.epoch import Epoch
from lpsolve.solvers.first_order.meter import Meter
from lpsolve.solvers.first_order.point import Point
from lpsolve.solvers.first_order.preconditioned import Preconditioned
from lpsolve.solvers.first_order.restarts import RestartRule, next_weight


class RestartedHalpern:
    def __init__(
        self, model: Model, matrix: Preconditioned, start: Point, weight: float, meter: Meter
    ) -> None:
        self.model, self.matrix, self.meter = model, matrix, meter
        self.anchor = self.point = start
        self.weight = weight
        self.iterations = self.measured_at = 0

    def points(self) -> Iterator[Point]:
        """The iterates that are worth measuring, without end. A limit raises Stopped."""
        while True:
            self.anchor = self.point
            epoch = Epoch(self.model, self.matrix, self.anchor, self.weight)
            rule = RestartRule(self._advance(epoch, 1), self.iterations)
            while not rule.is_due(self._advance(epoch, parameters.RESTART_INTERVAL), epoch.length):
                if self._is_time_to_measure():
                    yield self._measure(epoch)
            yield self._measure(epoch)
            self.weight = next_weight(self.weight, *epoch.distances())

    def _advance(self, epoch: Epoch, count: int) -> float:
        count = self.meter.allow(count, self.matrix.size)
        self.iterations += count
        return epoch.advance(count)

    def _is_time_to_measure(self) -> bool:
        interval = max(parameters.MEASURE_SHARE * self.iterations, parameters.LEAST_MEASURE_INTERVAL)
        return self.iterations >= self.measured_at + interval

    def _measure(self, epoch: Epoch) -> Point:
        self.meter.count_measurement(self.matrix.size)
        self.point, self.measured_at = Point(self.model, *epoch.iterate()), self.iterations
        return self.point
