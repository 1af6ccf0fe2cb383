"""The dual simplex method. Its pivots are in dual_loop.pyx."""

from lpsolve.model import Model
from lpsolve.result import Basis
from lpsolve.solvers.control import Control
from lpsolve.solvers.simplex.driver import GivesWay, SimplexDriver
from lpsolve.solvers.simplex.dual_loop import DualLoop
from lpsolve.solvers.simplex.engine import start
from lpsolve.solvers.simplex.finish import finish
from lpsolve.solvers.solution import Halt, Solution


def solve(
    model: Model, control: Control, basis: Basis | None = None, gives_way: GivesWay | None = None
) -> Solution:
    driver = SimplexDriver(model, control, gives_way)
    state = driver.state
    driver.start(basis)

    if start.flip_to_dual_feasibility(state) > 0:
        start.use_phase_one_bounds(state)
        loop = DualLoop(state, driver.edge_weights)
        if driver.run(loop, "dual phase 1") is Halt.GAVE_WAY:
            return finish(driver, loop, Halt.GAVE_WAY)
        state.restore_bounds()

    loop = DualLoop(state, driver.edge_weights)
    return finish(driver, loop, driver.run(loop, "dual"))
