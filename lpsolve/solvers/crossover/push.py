"""Crossover from an interior point to an optimal basis: partition, starting basis, pushes, clean-up."""

import sys
from collections.abc import Callable

from lpsolve.model import Model, Vector
from lpsolve.result import Basis, Status
from lpsolve.solvers import costs
from lpsolve.solvers.control import Control, Stopped
from lpsolve.solvers.crossover import parameters
from lpsolve.solvers.crossover.kernels import (
    DualPush,
    Partition,
    PrimalPush,
    PushLoop,
    SingleDualPush,
    SinglePrimalPush,
    choose_basis,
)
from lpsolve.solvers.simplex.driver import SimplexDriver
from lpsolve.solvers.simplex.engine.loop import Outcome, PivotLoop
from lpsolve.solvers.simplex.finish import finish
from lpsolve.solvers.simplex.kernels import DualLoop
from lpsolve.solvers.simplex.parameters import (
    CLEAN_UP_PIVOTS,
    PIVOTS_BETWEEN_REPORTS,
    WORKING_TOLERANCE,
)
from lpsolve.solvers.solution import Solution
from lpsolve.solvers.steps import Steps, follow

Sharpen = Callable[[], Solution | None]


def cross_over(
    model: Model,
    control: Control,
    values: Vector,
    duals: Vector,
    tight: Basis | None = None,
    sharpen: Sharpen | None = None,
) -> Steps[Solution]:
    """Any point will do, but the further it is from optimal, the more is left to the clean-up.

    `tight` and `sharpen` are the `partition` and `sharpen` of the `Solution` that the point came from.
    """
    crossover = Crossover(model, control, (values, duals, tight), sharpen)
    try:
        while (solution := (yield from crossover.run())) is None:
            control.log("the clean-up has stalled: crossover starts again from a sharper point")
            crossover.state.restore_costs()
            crossover.state.restore_bounds()
    except Stopped as stop:  # there is no vertex to report
        return Solution(stop.status, crossover.driver.iterations)
    return solution


class Crossover:
    """The steps, and the choices between cheaper and dearer ways to take them."""

    def __init__(
        self,
        model: Model,
        control: Control,
        point: tuple[Vector, Vector, Basis | None],
        sharpen: Sharpen | None,
    ) -> None:
        self.model, self.control, self.point, self.sharpen = model, control, point, sharpen
        self.driver = SimplexDriver(model, control, counts_iterations=False)
        self.state = self.driver.state
        size = model.matrix.nonzero_count + self.state.variable_count
        self.least_hsd_work = parameters.HSD_FIXED_WORK + parameters.HSD_WORK_PER_ENTRY * size
        # The work at which the clean-up counts as stalled.
        self.stall_work = 0.0

    def run(self) -> Steps[Solution | None]:
        """None if it has stopped for a sharper point."""
        partition = Partition(self.state, *self.point)
        yield from self.push_values(partition)
        yield from self.push_duals(partition)
        vertex = yield from follow(self.clean_up(partition), self._unless_sharpened)
        is_rough = vertex and vertex.status is Status.OPTIMAL and self._has_wrong_signs()
        return None if is_rough and self._sharpen() else vertex

    def push_values(self, partition: Partition) -> Steps[None]:
        """All at once; singly if that is slow; and by `hsd` if that is slow too."""
        choose_basis(self.state, partition, self.control)
        joint = PrimalPush(partition)
        patience = self.state.work() + parameters.FACE_PATIENCE * self.least_hsd_work
        threshold = parameters.FACE_TRIAL_RATIO * self.least_hsd_work

        def is_slow(push: PushLoop) -> bool:
            return self.state.work() > patience and push.single_work() > threshold

        if (yield from self._push(joint, lambda: joint.single_is_cheaper() or is_slow(joint))):
            return
        joint.keep_point()
        self.state.primal_tolerance = parameters.SINGLE_PUSH_TOLERANCE
        single = SinglePrimalPush(partition)
        patience = max(patience, self.state.work() + self.least_hsd_work)
        while not (yield from self._push(single, lambda: is_slow(single))):
            with self.control.importing():
                from lpsolve.solvers.crossover.face import move_to_vertex
            single.keep_point()
            push_work = costs.SIMPLEX_OPERATION_COST * parameters.FILL_GROWTH * single.single_work()
            if (yield from move_to_vertex(self.model, partition, self.control, push_work)):
                choose_basis(self.state, partition, self.control)
                yield from self._push(PrimalPush(partition))
                return
            threshold = parameters.FACE_RETRIAL_RATIO * single.single_work()

    def push_duals(self, partition: Partition) -> Steps[None]:
        """All at once, unless that looks dearer than single pushes."""
        push = DualPush(partition)
        if not (yield from self._push(push, push.single_is_cheaper)):
            push.keep_point()
            self.state.dual_tolerance = parameters.SINGLE_PUSH_TOLERANCE
            yield from self._push(SingleDualPush(partition))
        self.state.primal_tolerance = self.state.dual_tolerance = WORKING_TOLERANCE

    def clean_up(self, partition: Partition) -> Steps[Solution]:
        """The basis is optimal for slightly different bounds and costs. The true bounds come back first.

        An ill-conditioned basis magnifies both differences. The dual method would take such large dual
        infeasibilities for real, and flip bounds until nothing was left of the point (nemswrld).
        """
        self.state.restore_bounds()
        self.state.recompute()
        self.stall_work = parameters.STALL_RATIO * (self.state.work() + self.least_hsd_work)
        if min(self.state.infeasibilities()) <= WORKING_TOLERANCE:
            return (yield from finish(self.driver, PivotLoop(self.state), Status.OPTIMAL))
        partition.shift_costs()
        loop = DualLoop(self.state, self.driver.edge_weights)
        status = yield from self.driver.clean_up(loop, CLEAN_UP_PIVOTS)
        return (yield from finish(self.driver, loop, status))

    def _unless_sharpened(self, forecast: float) -> float | None:
        """A long clean-up shows that the partition was wrong. More interior-point iterations may tell it."""
        return None if self.state.work() > self.stall_work and self._sharpen() else forecast

    def _has_wrong_signs(self) -> bool:
        """Polishing gave up with some left, which shows the same."""
        return self.state.infeasibilities()[1] > self.state.dual_tolerance

    def _sharpen(self) -> bool:
        """Whether there is a new point to start from. It is tried once."""
        if self.sharpen is None:
            return False
        with self.control.phase("hsd (sharpening)"):
            found, self.sharpen = self.sharpen(), None
        if found is None or found.status is not Status.OPTIMAL or found.values is None or found.duals is None:
            return False
        self.point = found.values, found.duals, found.partition
        return True

    def _push(self, push: PushLoop, should_pause: Callable[[], bool] = lambda: False) -> Steps[bool]:
        """Returns False if it paused. After an overflow, the rest is left to the clean-up."""
        driver, done = self.driver, self.driver.iterations - push.iterations
        while push.superbasic_count:
            if should_pause():
                return False
            before = driver.iterations
            has_ended = push.run(sys.maxsize, driver.poll_work) is not Outcome.CONTINUE
            driver.iterations = done + push.iterations
            driver.count(driver.iterations - before)
            if driver.iterations // PIVOTS_BETWEEN_REPORTS > before // PIVOTS_BETWEEN_REPORTS:
                self.control.report("crossover", driver.iterations)
            if has_ended:
                return True
            self.control.checkpoint()
            yield 0.0
        return True
