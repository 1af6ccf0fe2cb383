"""The dual simplex method. Its loop is in dual_loop.pxi."""

from lpsolve.model import Model
from lpsolve.result import Basis
from lpsolve.solvers.control import Control
from lpsolve.solvers.simplex.driver import SimplexDriver
from lpsolve.solvers.simplex.engine import start
from lpsolve.solvers.simplex.finish import finish
from lpsolve.solvers.simplex.kernels import DualLoop
from lpsolve.solvers.solution import Solution
from lpsolve.solvers.steps import Steps


def solve(model: Model, control: Control, basis: Basis | None = None) -> Steps[Solution]:
    driver = SimplexDriver(model, control)
    state = driver.state
    has_implied_bounds = basis is None and start.use_implied_bounds(state)
    driver.start(basis)
    if start.flip_to_dual_feasibility(state) > 0:
        start.use_phase_one_bounds(state)
        yield from driver.run(DualLoop(state, driver.edge_weights), "dual phase 1")
        state.restore_bounds()
        if has_implied_bounds:
            start.use_implied_bounds(state)
    loop = DualLoop(state, driver.edge_weights)
    status = yield from driver.run(loop, "dual")
    return (yield from finish(driver, loop, status))
