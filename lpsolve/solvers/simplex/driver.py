"""Runs pivot loops on one tableau: in slices, with limits, progress and forecasts between them."""

from lpsolve.model import Model
from lpsolve.result import BASIC, Basis, Phase, Status
from lpsolve.solvers.control import Control
from lpsolve.solvers.simplex.dual_loop import DualLoop
from lpsolve.solvers.simplex.engine import start
from lpsolve.solvers.simplex.engine.loop import Loop, Outcome
from lpsolve.solvers.simplex.engine.tableau import Tableau
from lpsolve.solvers.simplex.engine.weights import RowWeights
from lpsolve.solvers.simplex.forecast import Forecast

# A loop comes back for limits, progress and forecasts after the work of some passes over the model, but
# after no less than half a millisecond, and no more than some tens.
PASSES_BETWEEN_POLLS = 10
LEAST_POLL_WORK, MOST_POLL_WORK = 3e5, 2e7
PIVOTS_BETWEEN_REPORTS = 100
# A loop is taken to be cycling after a fixed allowance of pivots, and so many more for each variable.
PIVOT_ALLOWANCE = 1000
METHOD_PIVOTS = 200.0
CRASH_WEIGHT_WORK = 1e8


class Driver:
    def __init__(self, model: Model, control: Control, *, is_method: bool = True) -> None:
        """Only the pivots of a method count toward the iteration limit, not those that finish its work."""
        self.tableau = Tableau(model)
        self.control = control
        self.is_method = is_method
        self.row_weights = RowWeights(self.tableau)
        one_pass = model.matrix.nonzero_count + 5 * self.tableau.variable_count
        self.poll_work = min(max(PASSES_BETWEEN_POLLS * one_pass, LEAST_POLL_WORK), MOST_POLL_WORK)
        self.forecast = Forecast(self.tableau)
        self.iterations = 0
        self.clean_up_iterations = 0

    def start(self, basis: Basis | None) -> None:
        """For methods that take dual pivots. Cold, it is a crash that keeps y = 0, and costs without ties."""
        if basis is not None:
            self.load(basis)
            return
        if start.crash(self.tableau, only_without_cost=True):
            self.row_weights.compute(self.tableau, CRASH_WEIGHT_WORK)
        start.perturb_costs(self.tableau)

    def load(self, basis: Basis) -> None:
        """Take the caller's basis, and say so if it had to be repaired."""
        self.tableau.set_basis(basis)
        dependent = self.tableau.refresh()
        count = int((basis == BASIC).sum())
        if count != self.tableau.row_count:
            fault = f"has {count} basic variables for {self.tableau.row_count} rows"
        elif dependent:
            fault = f"is singular, with {dependent} dependent columns"
        else:
            return
        self.control.on_warning(f"the starting basis {fault}, so it was repaired")

    def run(self, loop: Loop, name: str) -> Status:
        """Run one of the method's own loops to its end."""
        status = self._pivot(loop, name, METHOD_PIVOTS)
        self.iterations += loop.iterations
        return status

    def clean_up(self, loop: Loop, pivots_per_variable: float) -> Status:
        """Run a loop that is not the method's own, as a phase by itself."""
        name = "dual clean-up" if isinstance(loop, DualLoop) else "primal clean-up"
        started = self.control.seconds()
        status = self._pivot(loop, name, pivots_per_variable)
        if loop.iterations:
            self.control.phases.append(Phase(name, loop.iterations, self.control.seconds() - started))
        self.clean_up_iterations += loop.iterations
        return status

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
                self.control.on_forecast(self.forecast.spent_seconds(), self.forecast.remaining_seconds())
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
