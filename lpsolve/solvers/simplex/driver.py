"""Runs pivot loops on one tableau, and takes the outcome of the last to a verdict.

A loop ends on working costs and bounds that it may have perturbed. Once the true ones are back, the basis can
be slightly infeasible on one side or the other, and the dual and primal loops take turns to clean that up.
"""

from dataclasses import replace

import numpy as np

from lpsolve.model import Model, Vector
from lpsolve.result import AT_LOWER, Phase, Status
from lpsolve.solvers.control import Control
from lpsolve.solvers.simplex.dual_loop import DualLoop
from lpsolve.solvers.simplex.engine import start
from lpsolve.solvers.simplex.engine.loop import Loop, Outcome
from lpsolve.solvers.simplex.engine.tableau import Tableau
from lpsolve.solvers.simplex.engine.weights import RowWeights
from lpsolve.solvers.simplex.forecast import Forecast
from lpsolve.solvers.simplex.primal_loop import PrimalLoop
from lpsolve.solvers.solution import Solution

# A loop comes back for limits, progress and forecasts after the work of some passes over the model, but
# after no less than half a millisecond, and no more than some tens.
PASSES_BETWEEN_POLLS = 10
LEAST_POLL_WORK, MOST_POLL_WORK = 3e5, 2e7
PIVOTS_BETWEEN_REPORTS = 100
# A loop is taken to be cycling after a fixed allowance of pivots, and so many more for each variable: in a
# method, in a clean-up, and in one that should have little to do.
PIVOT_ALLOWANCE = 1000
METHOD_PIVOTS, CLEAN_UP_PIVOTS, TOUCH_UP_PIVOTS = 200.0, 20.0, 0.5
CRASH_WEIGHT_WORK = 1e8
CLEAN_UP_ROUNDS = 8
# A proof of infeasibility that the check refuses is sought again by the primal phase 1, at these tolerances.
PROOF_TOLERANCES = (1e-9, 1e-11, 1e-13)
# An optimal basis is polished to each of these primal and dual tolerances, if a few more pivots can do it. A
# reduced cost of −1e-7 looks harmless, but along an edge of length 1e9 it is worth 100.
FINE_TOLERANCES = ((1e-7, 1e-11), (1e-10, 1e-11))
# No tolerance is below this share of the largest number of its kind, since rounding alone gives as much.
# The check on the original model has the last word.
ROUNDING = 2e-15
LOOSEST = 1e-5


class Driver:
    def __init__(self, model: Model, control: Control, *, is_method: bool = True) -> None:
        """Only the pivots of a method count toward the iteration limit, not those that finish its work."""
        self.tableau = Tableau(model)
        self.control = control
        self.is_method = is_method
        self.row_weights = RowWeights(self.tableau)
        self.tolerances = (self.tableau.primal_tolerance, self.tableau.dual_tolerance)
        one_pass = model.matrix.nonzero_count + 5 * self.tableau.variable_count
        self.poll_work = min(max(PASSES_BETWEEN_POLLS * one_pass, LEAST_POLL_WORK), MOST_POLL_WORK)
        self.forecast = Forecast(self.tableau)
        self.iterations = 0
        self.clean_up_iterations = 0

    def start_cold(self) -> None:
        """The start for methods that take dual pivots: a crash that keeps y = 0, and costs without ties."""
        if start.crash(self.tableau, only_without_cost=True):
            self.row_weights.compute(self.tableau, CRASH_WEIGHT_WORK)
        start.perturb_costs(self.tableau)

    def run(self, loop: Loop, name: str) -> Status:
        """Run one of the method's own loops to its end."""
        status = self._pivot(loop, name, METHOD_PIVOTS)
        self.iterations += loop.iterations
        return status

    def conclude(self, loop: Loop, status: Status) -> Solution:
        """The answer, given how the method's last loop ended."""
        solution = self._settle(loop, status, CLEAN_UP_PIVOTS)
        if solution.status is Status.NUMERICAL_FAILURE:
            # Loops that go round in circles are on a nearly singular basis. Leave it behind.
            self.tableau.set_basis(np.full(self.tableau.variable_count, AT_LOWER, dtype=np.int8))
            loop = PrimalLoop(self.tableau)
            solution = self._settle(loop, self._clean_up(loop, CLEAN_UP_PIVOTS), CLEAN_UP_PIVOTS)
        for tolerances in FINE_TOLERANCES:
            if solution.status is Status.OPTIMAL:
                solution = self._polish(tolerances) or solution
        return replace(solution, iterations=self.iterations)

    def _polish(self, tolerances: tuple[float, float]) -> Solution | None:
        self.tolerances = tolerances
        if all(self._feasible_sides()):
            return None
        polished = self._settle(Loop(self.tableau), Status.OPTIMAL, TOUCH_UP_PIVOTS)
        if polished.status is Status.OPTIMAL or (
            polished.status.is_verdict and self.control.accepts(polished)
        ):
            return polished
        return None

    def _feasible_sides(self) -> tuple[bool, bool]:
        """Whether the basis is primal feasible, and whether it is dual feasible."""
        tableau = self.tableau
        largest_value, largest_cost = tableau.largest_numbers()
        tableau.primal_tolerance = max(self.tolerances[0], min(ROUNDING * largest_value, LOOSEST))
        tableau.dual_tolerance = max(self.tolerances[1], min(ROUNDING * largest_cost, LOOSEST))
        primal, dual = tableau.infeasibilities()
        return primal <= tableau.primal_tolerance, dual <= tableau.dual_tolerance

    def _pivot(self, loop: Loop, name: str, pivots_per_variable: float) -> Status:
        done = self.iterations + self.clean_up_iterations
        most = PIVOT_ALLOWANCE + int(pivots_per_variable * self.tableau.variable_count)
        limit = self.control.options.iteration_limit if self.is_method else None
        allowed = most if limit is None else min(most, limit - done)
        reported = 0
        while (outcome := loop.run(allowed, self.poll_work)) is Outcome.GOING_ON:
            if loop.iterations >= reported + PIVOTS_BETWEEN_REPORTS:
                reported = loop.iterations
                self._report(name, done + reported)
            if self.control.on_forecast is not None:
                self.control.on_forecast(self.forecast.remaining_seconds())
            if reason := self.control.stop_reason(done + loop.iterations if self.is_method else None):
                return reason
            if loop.iterations >= most:
                return Status.NUMERICAL_FAILURE
        self._report(name, done + loop.iterations)
        return Status[outcome.name]

    def _report(self, name: str, iteration: int) -> None:
        if self.control.on_progress is not None:
            primal, dual = self.tableau.infeasibilities()
            objective = self.tableau.objective()
            self.control.report(
                name, iteration, primal_objective=objective, primal_residual=primal, dual_residual=dual
            )

    def _clean_up(self, loop: Loop, pivots_per_variable: float) -> Status:
        name = "dual clean-up" if isinstance(loop, DualLoop) else "primal clean-up"
        started = self.control.seconds()
        status = self._pivot(loop, name, pivots_per_variable)
        if loop.iterations:
            self.control.phases.append(Phase(name, loop.iterations, self.control.seconds() - started))
        self.clean_up_iterations += loop.iterations
        return status

    def _settle(self, loop: Loop, status: Status, pivots_per_variable: float) -> Solution:
        """Restore the true model, and clean up until the status holds for it."""
        tableau, proof_tolerances = self.tableau, list(PROOF_TOLERANCES)
        for _ in range(CLEAN_UP_ROUNDS):
            if status is Status.UNBOUNDED:
                return self._settle_feasibility(loop.ray())
            if status is Status.INFEASIBLE:
                solution = Solution(status, farkas=loop.farkas(), basis=tableau.basis())
                if not proof_tolerances or self.control.accepts(solution):
                    return solution
            self._restore()
            feasible, dual_feasible = self._feasible_sides()
            if feasible and dual_feasible:
                return self._solution(Status.OPTIMAL)
            if not status.is_verdict:
                return self._solution(status)

            if status is Status.INFEASIBLE or (
                isinstance(loop, DualLoop) and not (feasible or loop.iterations)
            ):
                # The dual method has no proof, and no pivot that it trusts. Ask the primal phase 1.
                loop = PrimalLoop(tableau)
                tableau.dual_tolerance = proof_tolerances.pop(0) if proof_tolerances else PROOF_TOLERANCES[-1]
                status = self._clean_up(loop, TOUCH_UP_PIVOTS)
            else:
                loop = PrimalLoop(tableau) if feasible else DualLoop(tableau, self.row_weights)
                status = self._clean_up(loop, pivots_per_variable)
        self._restore()
        return self._solution(Status.NUMERICAL_FAILURE)

    def _settle_feasibility(self, ray: Vector) -> Solution:
        """A ray proves the model unbounded only if the model is feasible."""
        self.tableau.restore_bounds()
        start.drop_costs(self.tableau)
        loop = DualLoop(self.tableau, self.row_weights)
        status = self._clean_up(loop, CLEAN_UP_PIVOTS)
        if status is Status.INFEASIBLE:
            return Solution(status, farkas=loop.farkas(), basis=self.tableau.basis())
        self._restore()
        if status is Status.OPTIMAL:
            return Solution(
                Status.UNBOUNDED, values=self.tableau.values(), basis=self.tableau.basis(), ray=ray
            )
        return self._solution(status)

    def _restore(self) -> None:
        self.tableau.restore_costs()
        self.tableau.restore_bounds()
        self.tableau.refresh()

    def _solution(self, status: Status) -> Solution:
        tableau = self.tableau
        return Solution(status, values=tableau.values(), duals=tableau.duals(), basis=tableau.basis())
