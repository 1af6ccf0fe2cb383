"""Further solves in the service of a first one, under its clock and limits."""

from dataclasses import replace

from lpsolve.model import Model
from lpsolve.options import Options
from lpsolve.result import Basis, Result, Status
from lpsolve.solvers import pipeline
from lpsolve.solvers.control import Control, Stopped
from lpsolve.solvers.simplex.finish import clean_up
from lpsolve.solvers.simplex.parameters import CLEAN_UP_PIVOTS
from lpsolve.solvers.solution import Solution


class FurtherSolves:
    """Runs the further solves and counts their iterations, which the user's limit covers too."""

    def __init__(self, control: Control, iterations_so_far: int) -> None:
        self.control = control
        self.iterations = 0
        self._earlier = iterations_so_far
        # Raises Stopped if time is up, or the user has interrupted.
        self.poll = control.checkpoint

    def count_iteration(self) -> None:
        if (status := self.control.stop_reason(self._earlier + self.iterations)) is not None:
            raise Stopped(status)
        self.iterations += 1

    def clean_up(self, model: Model, basis: Basis) -> Solution:
        """Pivot on from a basis of a scaled model. The answer is not checked."""
        self.count_iteration()
        quiet = self.control.quiet_branch()
        solution = clean_up(model, quiet, basis, CLEAN_UP_PIVOTS)
        pivots = sum(phase.iterations for phase in quiet.phases)
        self.iterations += max(pivots - 1, 0)
        self.poll()
        return replace(solution, iterations=pivots)

    def solve(
        self,
        model: Model,
        method: str,
        basis: Basis | None = None,
        *,
        presolve: bool = False,
        budget: int | None = None,
    ) -> Result:
        """Running out of `budget`, a number of iterations, is an ordinary result: it raises nothing."""
        self.poll()
        limit = self.control.options.iteration_limit
        left = None if limit is None else max(0, limit - self._earlier - self.iterations)
        allowed = min((count for count in (left, budget) if count is not None), default=None)
        options = Options(method=method, presolve=presolve, iteration_limit=allowed, threads=1)
        result = pipeline.solve(model, self.control.quiet_branch(options), basis)
        self.iterations += result.iterations
        self.poll()
        if result.status == Status.ITERATION_LIMIT and allowed == left:
            raise Stopped(result.status)
        return result
