"""From the end of a method's last loop to its answer.

A loop ends on working costs and bounds that it may have perturbed. Once the true ones are back, the basis can
be slightly infeasible on one side or the other, and the dual and primal loops take turns to clean that up.
"""

from dataclasses import replace

from lpsolve.model import Model, Vector
from lpsolve.result import Basis, Status
from lpsolve.solvers.control import Control
from lpsolve.solvers.simplex.driver import SimplexDriver
from lpsolve.solvers.simplex.engine import start
from lpsolve.solvers.simplex.engine.loop import PivotLoop
from lpsolve.solvers.simplex.kernels import DualLoop
from lpsolve.solvers.simplex.parameters import (
    CLEAN_UP_PIVOTS,
    CLEAN_UP_ROUNDS,
    FINE_TOLERANCES,
    LOOSEST_TOLERANCE,
    NOISE_MARGIN,
    POLISHING_PIVOTS,
    ROUNDING_SHARE,
    TOUCH_UP_PIVOTS,
    WORKING_TOLERANCE,
    PivotLimit,
)
from lpsolve.solvers.solution import Solution
from lpsolve.solvers.steps import Steps, to_end


def finish(driver: SimplexDriver, loop: PivotLoop, status: Status) -> Steps[Solution]:
    """The answer, given how the method's last loop ended."""
    cleaner = CleanUp(driver)
    solution = yield from cleaner.reoptimize(loop, status, CLEAN_UP_PIVOTS)
    for tolerances in FINE_TOLERANCES:
        if (
            solution.status is not Status.OPTIMAL
            or (polished := cleaner.polish(solution, tolerances)) is None
        ):
            break
        solution = polished
    return solution


def clean_up(model: Model, control: Control, basis: Basis, pivots: PivotLimit) -> Solution:
    """Finish from a nearly optimal basis, by whichever of the dual and primal methods it needs."""
    driver = SimplexDriver(model, control, counts_iterations=False)
    driver.state.load_basis(basis)
    return to_end(CleanUp(driver).reoptimize(PivotLoop(driver.state), Status.OPTIMAL, pivots))


class CleanUp:
    """Removes cost and bound perturbations and shifts, and pivots until a verdict holds without them."""

    def __init__(self, driver: SimplexDriver, *, keeps_factors: bool = False) -> None:
        """With `keeps_factors` it trusts the factors at hand, so the caller must refine its optimum."""
        self.driver, self.state, self.keeps_factors = driver, driver.state, keeps_factors
        self.tolerances = (self.state.primal_tolerance, self.state.dual_tolerance)

    def reoptimize(self, loop: PivotLoop, status: Status, pivots: PivotLimit) -> Steps[Solution]:
        """The answer, once the status holds for the true model."""
        loop, status = yield from self.settle(loop, status, pivots)
        if status is Status.UNBOUNDED:
            return (yield from self._unbounded_if_feasible(loop.ray()))
        return self._infeasible(loop) if status is Status.INFEASIBLE else self._solution(status)

    def settle(self, loop: PivotLoop, status: Status, pivots: PivotLimit) -> Steps[tuple[PivotLoop, Status]]:
        """Restore the true model, and pivot until the basis is optimal or a loop says why not."""
        starts = set()
        for _ in range(CLEAN_UP_ROUNDS):
            # The dual method's working bounds may be tighter than the true ones, and then prove nothing.
            is_proof = not isinstance(loop, DualLoop) or self.state.has_true_bounds()
            if status is Status.UNBOUNDED or (status is Status.INFEASIBLE and is_proof):
                return loop, status
            self._restore()
            feasible, dual_feasible = self._primal_and_dual_feasible()
            if feasible and dual_feasible:
                return loop, Status.OPTIMAL
            if not status.is_verdict:
                return loop, status
            dual_is_stuck = isinstance(loop, DualLoop) and not loop.iterations and status is Status.OPTIMAL
            method = "primal" if feasible or dual_is_stuck else "dual"
            loop = self.driver.resumed_loop(method) if self.keeps_factors else self.driver.new_loop(method)
            if (beginning := (method, self.state.basis().tobytes())) in starts:
                break  # the same loop from the same basis: the rounds go in a circle
            starts.add(beginning)
            status = yield from self.driver.clean_up(loop, pivots)
        self._restore()
        return loop, Status.NUMERICAL_FAILURE

    def settle_finely(self, loop: PivotLoop) -> Steps[tuple[PivotLoop, Status]]:
        """After a loop's optimum: `settle`, and then polish if a few pivots can. Most need neither."""
        self._restore()
        (primal, dual), fine = self.state.infeasibilities(), FINE_TOLERANCES[-1]
        if primal <= fine[0] and dual <= fine[1]:
            return loop, Status.OPTIMAL
        loop, status = yield from self.settle(loop, Status.OPTIMAL, CLEAN_UP_PIVOTS)
        if status is Status.OPTIMAL:
            self.tolerances = fine
            yield from self.settle(PivotLoop(self.state), status, TOUCH_UP_PIVOTS)
            self.state.primal_tolerance = self.state.dual_tolerance = WORKING_TOLERANCE
        return loop, status

    def polish(self, solution: Solution, tolerances: tuple[float, float]) -> Solution | None:
        """The optimal answer at hand, or another, that meets these tolerances; None if none is near."""
        self.tolerances = tolerances
        if all(self._primal_and_dual_feasible()):
            return solution
        polished = to_end(self.reoptimize(PivotLoop(self.state), Status.OPTIMAL, POLISHING_PIVOTS))
        return polished if polished.status is Status.OPTIMAL else None

    def _unbounded_if_feasible(self, ray: Vector) -> Steps[Solution]:
        """A ray proves the model unbounded only if the model is feasible."""
        self.state.restore_bounds()
        start.zero_costs(self.state)
        loop = DualLoop(self.state, self.driver.edge_weights)
        status = yield from self.driver.clean_up(loop, CLEAN_UP_PIVOTS)
        if status is Status.INFEASIBLE:
            return self._infeasible(loop)
        self._restore()
        if status is Status.OPTIMAL:
            return replace(self._solution(Status.UNBOUNDED), duals=None, ray=ray)
        return self._solution(status)

    def _primal_and_dual_feasible(self) -> tuple[bool, bool]:
        """Whether the basis is primal feasible, and whether it is dual feasible."""
        state = self.state
        largest_value, largest_cost = state.largest_magnitudes()
        state.primal_tolerance = max(
            self.tolerances[0], min(ROUNDING_SHARE * largest_value, LOOSEST_TOLERANCE)
        )
        state.dual_tolerance = max(self.tolerances[1], min(ROUNDING_SHARE * largest_cost, LOOSEST_TOLERANCE))
        primal, dual = state.infeasibilities()
        if state.primal_tolerance < primal <= LOOSEST_TOLERANCE:
            state.primal_tolerance = _above_noise(state.primal_tolerance, state.value_noise())
        if state.dual_tolerance < dual <= LOOSEST_TOLERANCE:
            state.dual_tolerance = _above_noise(state.dual_tolerance, state.reduced_cost_noise())
        return primal <= state.primal_tolerance, dual <= state.dual_tolerance

    def _restore(self) -> None:
        if self.keeps_factors:
            self.state.restore()
        else:
            self.state.restore_costs()
            self.state.restore_bounds()
            self.state.recompute()

    def _infeasible(self, loop: PivotLoop) -> Solution:
        """With a point, by which postsolve finds a basis of the original model."""
        farkas = loop.farkas()
        self._restore()
        return replace(self._solution(Status.INFEASIBLE), farkas=farkas)

    def _solution(self, status: Status) -> Solution:
        state = self.state
        return Solution(status, self.driver.iterations, state.values(), state.duals(), state.basis())


def _above_noise(tolerance: float, noise: float) -> float:
    """Pivots on what is only rounding error lead to other such errors, without end (r05, qap15)."""
    return max(tolerance, min(NOISE_MARGIN * noise, LOOSEST_TOLERANCE))
