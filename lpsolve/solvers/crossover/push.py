"""Crossover from an interior point to an optimal basis: partition, starting basis, pushes, clean-up."""

import sys
from collections.abc import Callable
from functools import partial

from lpsolve.model import Model, Vector
from lpsolve.result import Status
from lpsolve.solvers.control import Control, Stopped
from lpsolve.solvers.crossover import parameters
from lpsolve.solvers.crossover.dual_push import DualPush
from lpsolve.solvers.crossover.partition import Partition
from lpsolve.solvers.crossover.primal_push import PrimalPush
from lpsolve.solvers.crossover.push_loop import PushLoop
from lpsolve.solvers.crossover.single_dual_push import SingleDualPush
from lpsolve.solvers.crossover.starting_basis import choose_basis
from lpsolve.solvers.simplex.driver import SimplexDriver
from lpsolve.solvers.simplex.engine.loop import Outcome, PivotLoop
from lpsolve.solvers.simplex.finish import finish
from lpsolve.solvers.simplex.forecast import cache_slowdown
from lpsolve.solvers.simplex.parameters import PIVOTS_BETWEEN_REPORTS, SECONDS_PER_WORK
from lpsolve.solvers.solution import GivesWay, Halt, Solution

Sharpen = Callable[[], Solution | None]


def cross_over(
    model: Model,
    control: Control,
    values: Vector,
    duals: Vector,
    gives_way: GivesWay | None = None,
    sharpen: Sharpen | None = None,
) -> Solution:
    """Any point will do, but the further it is from optimal, the more is left to the clean-up.

    `sharpen` is that of the `Solution` that the point came from.
    """
    crossover = Crossover(model, SimplexDriver(model, control, gives_way, counts_iterations=False))
    driver = crossover.driver
    try:
        partition = crossover.find_partition(values, duals, sharpen)
        crossover.push_values(partition)
        crossover.push_duals(partition)
        return finish(driver, PivotLoop(driver.state), Status.OPTIMAL)
    except Stopped as stop:  # there is no vertex to report
        return Solution(stop.status, driver.iterations)
    except _GaveWay:
        return Solution(Halt.GAVE_WAY, driver.iterations)


class _GaveWay(Exception):
    """The caller wants no more pushes."""


class Crossover:
    """The steps before the clean-up, and the choices between cheaper and dearer ways to take them."""

    def __init__(self, model: Model, driver: SimplexDriver) -> None:
        self.model, self.driver, self.state, self.control = model, driver, driver.state, driver.control

    def find_partition(self, values: Vector, duals: Vector, sharpen: Sharpen | None) -> Partition:
        """While the partition is unclear, more interior-point iterations cost less than a long clean-up."""
        partition = Partition(self.state, values, duals)
        for _ in range(parameters.MOST_SHARPENINGS):
            if sharpen is None or partition.unclear_count <= parameters.FEW_UNCLEAR:
                break
            self.control.log(f"crossover: {partition.unclear_count} variables may or may not be at a bound")
            sharper = self.control.run_phase("hsd (sharpening)", partial(_sharper, sharpen))
            if sharper.status is not Status.OPTIMAL or sharper.values is None or sharper.duals is None:
                break
            partition, sharpen = Partition(self.state, sharper.values, sharper.duals), sharper.sharpen
        return partition

    def push_values(self, partition: Partition) -> None:
        """If the pushes look like costing more than an interior-point solve, one takes their place."""
        choose_basis(self.state, partition, self.control.checkpoint)
        push, start = PrimalPush(partition), self.state.work()
        size = self.model.matrix.nonzero_count + self.state.variable_count
        least_work = parameters.FACE_FIXED_WORK + parameters.FACE_WORK_PER_ENTRY * size
        threshold = parameters.FACE_TRIAL_RATIO * least_work

        def work_left() -> float:
            return push.superbasic_count * (self.state.work() - start) / max(push.iterations, 1)

        def is_slow() -> bool:
            return self.state.work() > start + least_work and work_left() > threshold

        while not self._run(push, is_slow):
            face = self.control.load("lpsolve.solvers.crossover.face")
            most_seconds = parameters.FACE_SHARE * SECONDS_PER_WORK * work_left()
            if face.move_to_vertex(self.model, partition, self.control, self._face_limit(most_seconds)):
                choose_basis(self.state, partition, self.control.checkpoint)
                self._run(PrimalPush(partition))
                return
            threshold = parameters.FACE_TRIAL_RATIO * work_left()

    def push_duals(self, partition: Partition) -> None:
        """All at once, until the pivot columns of that have cost as much as single pushes would."""
        push = DualPush(partition)

        def single_is_cheaper() -> bool:
            single_work = push.superbasic_count * push.row_work / max(push.iterations, 1)
            return push.column_work > parameters.COLUMN_WORK_SHARE * single_work

        if not self._run(push, single_is_cheaper):
            push.keep_point()
            self.state.dual_tolerance, tolerance = parameters.SINGLE_PUSH_TOLERANCE, self.state.dual_tolerance
            self._run(SingleDualPush(partition))
            self.state.dual_tolerance = tolerance

    def _run(self, push: PushLoop, should_pause: Callable[[], bool] = lambda: False) -> bool:
        """Returns False if it paused. After an overflow, the rest is left to the clean-up."""
        driver, done = self.driver, self.driver.iterations - push.iterations
        while True:
            before = driver.iterations // PIVOTS_BETWEEN_REPORTS
            has_ended = push.run(sys.maxsize, driver.poll_work) is not Outcome.CONTINUE
            driver.iterations = done + push.iterations
            if driver.iterations // PIVOTS_BETWEEN_REPORTS > before:
                self.control.report("crossover", driver.iterations)
            if has_ended:
                return True
            self.control.checkpoint()
            if self._caller_wants_a_stop():
                raise _GaveWay
            if should_pause():
                return False

    def _face_limit(self, most_seconds: float) -> GivesWay:
        """When `hsd` must give up on the face. Its work counts as crossover's."""
        forecast = self.driver.forecast
        earlier = forecast.other_seconds

        def gives_way(spent: float, remaining: float) -> bool:
            forecast.other_seconds = earlier + cache_slowdown(self.state.variable_count) * spent
            return self._caller_wants_a_stop() or spent + remaining > most_seconds

        return gives_way

    def _caller_wants_a_stop(self) -> bool:
        gives_way = self.driver.gives_way
        return gives_way is not None and gives_way(self.driver.forecast.spent_seconds(), 0.0)


def _sharper(sharpen: Sharpen) -> Solution:
    return sharpen() or Solution(Status.NUMERICAL_FAILURE)
