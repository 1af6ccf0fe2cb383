"""From the end of a method's last loop to its answer.

A loop ends on working costs and bounds that it may have perturbed. Once the true ones are back, the basis can
be slightly infeasible on one side or the other, and the dual and primal loops take turns to clean that up.
"""

from dataclasses import replace

import numpy as np

from lpsolve.model import Model, Vector
from lpsolve.result import AT_LOWER, Basis, Status
from lpsolve.solvers.control import Control
from lpsolve.solvers.simplex.driver import Driver
from lpsolve.solvers.simplex.dual_loop import DualLoop
from lpsolve.solvers.simplex.engine import start
from lpsolve.solvers.simplex.engine.loop import Loop
from lpsolve.solvers.simplex.primal_loop import PrimalLoop
from lpsolve.solvers.solution import Solution

CLEAN_UP_ROUNDS = 8
# The pivots for each variable that are allowed to a clean-up, and to one that should have little to do.
CLEAN_UP_PIVOTS, TOUCH_UP_PIVOTS = 20.0, 0.5
# A proof of infeasibility that the check refuses is sought again by the primal phase 1, at these tolerances.
PROOF_TOLERANCES = (1e-9, 1e-11, 1e-13)
# An optimal basis is polished to each of these primal and dual tolerances, if a few more pivots can do it. A
# reduced cost of −1e-7 looks harmless, but along an edge of length 1e9 it is worth 100.
FINE_TOLERANCES = ((1e-7, 1e-11), (1e-10, 1e-11))
# No tolerance is below this share of the largest number of its kind, since rounding alone gives as much.
# The check on the original model has the last word.
ROUNDING = 2e-15
LOOSEST = 1e-5


def finish(driver: Driver, loop: Loop, status: Status) -> Solution:
    """The answer, given how the method's last loop ended."""
    finisher = Finisher(driver)
    solution = finisher.settle(loop, status, CLEAN_UP_PIVOTS)
    if solution.status is Status.NUMERICAL_FAILURE:
        solution = finisher.start_again()
    for tolerances in FINE_TOLERANCES:
        if solution.status is Status.OPTIMAL:
            solution = finisher.polish(tolerances) or solution
    return replace(solution, iterations=driver.iterations)


def clean_up(model: Model, control: Control, basis: Basis) -> Solution:
    """Finish from a nearly optimal basis, by whichever of the dual and primal methods it needs."""
    driver = Driver(model, control, is_method=False)
    driver.tableau.set_basis(basis)
    return finish(driver, Loop(driver.tableau), Status.OPTIMAL)


class Finisher:
    def __init__(self, driver: Driver) -> None:
        self.driver, self.tableau, self.accepts = driver, driver.tableau, driver.control.accepts
        self.tolerances = (self.tableau.primal_tolerance, self.tableau.dual_tolerance)

    def settle(self, loop: Loop, status: Status, pivots_per_variable: float) -> Solution:
        """Restore the true model, and clean up until the status holds for it."""
        tableau, proof_tolerances = self.tableau, list(PROOF_TOLERANCES)
        for _ in range(CLEAN_UP_ROUNDS):
            if status is Status.UNBOUNDED:
                return self._settle_feasibility(loop.ray())
            if status is Status.INFEASIBLE:
                solution = self._infeasible(loop)
                if not proof_tolerances or self.accepts(solution):
                    return solution
            self._restore()
            feasible, dual_feasible = self._feasible_sides()
            if feasible and dual_feasible:
                return self._solution(Status.OPTIMAL)
            if not status.is_verdict:
                return self._solution(status)

            dual_is_stuck = isinstance(loop, DualLoop) and not feasible and not loop.iterations
            if status is Status.INFEASIBLE or dual_is_stuck:
                loop = PrimalLoop(tableau)
                tableau.dual_tolerance = proof_tolerances.pop(0) if proof_tolerances else PROOF_TOLERANCES[-1]
                status = self.driver.clean_up(loop, TOUCH_UP_PIVOTS)
            else:
                loop = PrimalLoop(tableau) if feasible else DualLoop(tableau, self.driver.row_weights)
                status = self.driver.clean_up(loop, pivots_per_variable)
        self._restore()
        return self._solution(Status.NUMERICAL_FAILURE)

    def start_again(self) -> Solution:
        """Loops that go round in circles are on a nearly singular basis. Leave it behind."""
        self.tableau.set_basis(np.full(self.tableau.variable_count, AT_LOWER, dtype=np.int8))
        self.tableau.primal_tolerance, self.tableau.dual_tolerance = self.tolerances
        loop = PrimalLoop(self.tableau)
        return self.settle(loop, self.driver.clean_up(loop, CLEAN_UP_PIVOTS), CLEAN_UP_PIVOTS)

    def polish(self, tolerances: tuple[float, float]) -> Solution | None:
        """A better answer than the optimal one at hand, if there is one."""
        self.tolerances = tolerances
        if all(self._feasible_sides()):
            return None
        polished = self.settle(Loop(self.tableau), Status.OPTIMAL, TOUCH_UP_PIVOTS)
        convincing = polished.status is Status.OPTIMAL or (
            polished.status.is_verdict and self.accepts(polished)
        )
        return polished if convincing else None

    def _settle_feasibility(self, ray: Vector) -> Solution:
        """A ray proves the model unbounded only if the model is feasible."""
        self.tableau.restore_bounds()
        start.drop_costs(self.tableau)
        loop = DualLoop(self.tableau, self.driver.row_weights)
        status = self.driver.clean_up(loop, CLEAN_UP_PIVOTS)
        if status is Status.INFEASIBLE:
            return self._infeasible(loop)
        self._restore()
        if status is Status.OPTIMAL:
            return replace(self._solution(Status.UNBOUNDED), duals=None, ray=ray)
        return self._solution(status)

    def _feasible_sides(self) -> tuple[bool, bool]:
        """Whether the basis is primal feasible, and whether it is dual feasible."""
        tableau = self.tableau
        largest_value, largest_cost = tableau.largest_numbers()
        tableau.primal_tolerance = max(self.tolerances[0], min(ROUNDING * largest_value, LOOSEST))
        tableau.dual_tolerance = max(self.tolerances[1], min(ROUNDING * largest_cost, LOOSEST))
        primal, dual = tableau.infeasibilities()
        return primal <= tableau.primal_tolerance, dual <= tableau.dual_tolerance

    def _restore(self) -> None:
        self.tableau.restore_costs()
        self.tableau.restore_bounds()
        self.tableau.refresh()

    def _infeasible(self, loop: Loop) -> Solution:
        return Solution(Status.INFEASIBLE, farkas=loop.farkas(), basis=self.tableau.basis())

    def _solution(self, status: Status) -> Solution:
        tableau = self.tableau
        return Solution(status, values=tableau.values(), duals=tableau.duals(), basis=tableau.basis())
