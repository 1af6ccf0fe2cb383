"""Crossover from an interior point to an optimal basis. Its pivots are in push_loop.pyx."""

from lpsolve.model import Model, Vector
from lpsolve.solvers.control import Control, Stopped
from lpsolve.solvers.crossover.push_loop import PushLoop
from lpsolve.solvers.simplex.driver import SimplexDriver
from lpsolve.solvers.simplex.finish import finish
from lpsolve.solvers.solution import GivesWay, Solution


def cross_over(
    model: Model, control: Control, values: Vector, duals: Vector, gives_way: GivesWay | None = None
) -> Solution:
    """The further the point is from optimal, the more is left to the clean-up after the pushes."""
    driver = SimplexDriver(model, control, gives_way, counts_iterations=False)
    try:
        loop = PushLoop(driver.state, values, duals, control.checkpoint)
        return finish(driver, loop, driver.run(loop, "crossover"))
    except Stopped as stop:  # in a factorisation, which leaves no vertex to report
        return Solution(stop.status, driver.iterations)
