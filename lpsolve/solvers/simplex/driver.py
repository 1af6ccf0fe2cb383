"""Runs pivot loops on one simplex state: in slices, with limits, progress and forecasts between them."""

from lpsolve.model import Model
from lpsolve.result import BASIC, Basis, Status
from lpsolve.solvers.control import Control
from lpsolve.solvers.linalg.lu.factor import BasisFactor
from lpsolve.solvers.simplex.engine import start
from lpsolve.solvers.simplex.engine.loop import Outcome, PivotLoop
from lpsolve.solvers.simplex.engine.state import SimplexState
from lpsolve.solvers.simplex.engine.weights import SteepestEdgeWeights
from lpsolve.solvers.simplex.forecast import Forecast
from lpsolve.solvers.simplex.kernels import DualLoop, PrimalLoop
from lpsolve.solvers.simplex.parameters import (
    LEAST_POLL_WORK,
    METHOD_PIVOTS,
    MOST_POLL_WORK,
    MOST_TRACED_VARIABLES,
    PASSES_BETWEEN_POLLS,
    PIVOTS_BETWEEN_REPORTS,
    POLLS_BETWEEN_REPORTS,
    PivotLimit,
)
from lpsolve.solvers.steps import Steps

STATUSES = {outcome: Status[outcome.name] for outcome in Outcome if outcome.name in Status.__members__}


class SimplexDriver:
    def __init__(
        self,
        model: Model,
        control: Control,
        *,
        counts_iterations: bool = True,
        factor: BasisFactor | None = None,
    ) -> None:
        """Only the pivots of a method count toward the iteration limit, not those that finish its work."""
        self.state = SimplexState(model, factor)
        self.counts_iterations = counts_iterations
        self.edge_weights = SteepestEdgeWeights(self.state)
        one_pass = model.matrix.nonzero_count + 5 * self.state.variable_count
        self.poll_work = min(max(PASSES_BETWEEN_POLLS * one_pass, LEAST_POLL_WORK), MOST_POLL_WORK)
        self.forecast = Forecast(self.state)
        self._charged = 0.0
        self._kept_loops: dict[str, PivotLoop] = {}
        self.begin(control)

    def begin(self, control: Control) -> None:
        """Before each solve on this state."""
        self.control, self.iterations, self.clean_up_iterations = control, 0, 0
        self.forecast.samples.clear()

    def count(self, iterations: int) -> None:
        """Put these iterations, and the state's work since the last call, on the control."""
        charged, self._charged = self._charged, self.forecast.spent()
        self.control.meter.work += self._charged - charged
        self.control.count_iterations(iterations)

    def start(self, basis: Basis | None) -> None:
        """For dual pivots: the given basis, or else a crash that keeps y = 0, and perturbed costs."""
        if basis is not None:
            self.load(basis)
            return
        if start.crash(self.state, zero_cost_only=True):
            self.edge_weights.estimate(self.state)
        start.perturb_costs(self.state)

    def load(self, basis: Basis) -> None:
        """Take the caller's basis, and say so if it had to be repaired."""
        self.state.load_basis(basis)
        basic = (basis == BASIC).nonzero()[0].astype("int32")
        if len(basic) != self.state.row_count:
            start.take_independent(self.state, basic)
        dependent = self.state.recompute()
        if len(basic) != self.state.row_count:
            fault = f"has {len(basic)} basic variables for {self.state.row_count} rows"
        elif dependent:
            fault = f"is singular, with {dependent} dependent columns"
        else:
            return
        self.control.on_warning(f"the starting basis {fault}, so it was repaired")

    def new_loop(self, method: str) -> PivotLoop:
        return DualLoop(self.state, self.edge_weights) if method == "dual" else PrimalLoop(self.state)

    def resumed_loop(self, method: str) -> PivotLoop:
        """One that is kept from solve to solve, with its pricing weights."""
        if (loop := self._kept_loops.get(method)) is None:
            loop = self._kept_loops[method] = self.new_loop(method)
        loop.resume()
        return loop

    def run(self, loop: PivotLoop, name: str) -> Steps[Status]:
        """Run one of the method's own loops to its end."""
        status = yield from self._pivot(loop, name, METHOD_PIVOTS)
        self.iterations += loop.iterations
        return status

    def clean_up(self, loop: PivotLoop, pivots: PivotLimit) -> Steps[Status]:
        """Run a loop that is not the method's own, as a phase by itself."""
        name = "dual clean-up" if isinstance(loop, DualLoop) else "primal clean-up"
        with self.control.phase(name, even_if_idle=False):
            status = yield from self._pivot(loop, name, pivots)
        self.clean_up_iterations += loop.iterations
        return status

    def _pivot(self, loop: PivotLoop, name: str, pivots: PivotLimit) -> Steps[Status]:
        done = self.iterations + self.clean_up_iterations
        most = pivots.fixed + int(pivots.per_variable * self.state.variable_count)
        limit = self.control.options.iteration_limit if self.counts_iterations else None
        allowed = most if limit is None else min(most, limit - done)
        counted = reported = polls = 0
        forecast, begun = self.forecast, self.forecast.spent()
        is_small = self.state.variable_count <= MOST_TRACED_VARIABLES
        traces = self.control.on_progress is not None and (is_small or self.control.traces_pivots)
        while True:
            outcome = self._trace(loop, name, done, allowed) if traces else loop.run(allowed, self.poll_work)
            self.count(loop.iterations - counted)
            counted = loop.iterations
            if outcome is not Outcome.CONTINUE:
                break
            polls += 1
            if not traces and polls >= POLLS_BETWEEN_REPORTS and counted >= reported + PIVOTS_BETWEEN_REPORTS:
                reported, polls = counted, 0
                self._report(name, done + reported, loop.parameter)
            if reason := self.control.stop_reason(done + loop.iterations if self.counts_iterations else None):
                return reason
            if loop.iterations >= most:
                return Status.NUMERICAL_FAILURE
            yield forecast.of_primal(begun) if isinstance(loop, PrimalLoop) else forecast.remaining()
        parameter = 0.0 if outcome is Outcome.OPTIMAL and loop.parameter is not None else loop.parameter
        if not (traces and loop.iterations and parameter == loop.parameter):  # or that line has been given
            self._report(name, done + loop.iterations, parameter)
        return STATUSES[outcome]

    def _trace(self, loop: PivotLoop, name: str, done: int, allowed: int) -> Outcome:
        """As the loop's `run` to the next poll, with a report after each pivot."""
        outcome, end = Outcome.CONTINUE, self.state.work() + self.poll_work
        while outcome is Outcome.CONTINUE and loop.iterations < allowed and self.state.work() < end:
            before = loop.iterations
            outcome = loop.run(before + 1, self.poll_work)
            if loop.iterations == before:
                break
            self._report(name, done + loop.iterations, loop.parameter)
        return outcome

    def _report(self, name: str, iteration: int, parameter: float | None) -> None:
        if self.control.on_progress is not None:
            primal, dual = self.state.infeasibilities()
            figures = {"primal_residual": primal, "dual_residual": dual, "parameter": parameter}
            self.control.report(name, iteration, primal_objective=self.state.objective(), **figures)
