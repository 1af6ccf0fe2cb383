"""A solver for CVXPY's linear programs.

from lpsolve.plugins.cvxpy import Lpsolve

problem.solve(solver=Lpsolve())
"""

from __future__ import annotations

from typing import Any

import numpy as np
from cvxpy import settings
from cvxpy.error import SolverError
from cvxpy.reductions.solvers.conic_solvers.conic_solver import ConicSolver

from lpsolve.errors import UsageError
from lpsolve.model import Model
from lpsolve.plugins.common import has_usable_point, solve_with_log
from lpsolve.plugins.warm_start import WarmStart
from lpsolve.result import Result, Status
from lpsolve.version import VERSION

__all__ = ["Lpsolve"]

VERDICTS = {
    Status.OPTIMAL: settings.OPTIMAL,
    Status.INFEASIBLE: settings.INFEASIBLE,
    Status.UNBOUNDED: settings.UNBOUNDED,
}


class Lpsolve(ConicSolver):
    """Takes the options of `lpsolve.solve`. So does `problem.solve`, but for `method`, which is CVXPY's own.

    It has only the zero and nonnegative cones, so CVXPY itself refuses any problem that is not an LP.
    """

    BOUNDED_VARIABLES = True

    def __init__(self, **options: Any) -> None:
        super().__init__()
        self.options = options

    def name(self) -> str:
        return "LPSOLVE"

    def import_solver(self) -> None:
        """There is nothing more to import."""

    def cite(self, data: Any) -> str:
        return f"@misc{{lpsolve, title = {{lpsolve}}, note = {{Version {VERSION}}}}}"

    def __eq__(self, other: object) -> bool:
        """CVXPY keeps a problem's compiled form, and its warm start, while the solver equals the last."""
        return isinstance(other, Lpsolve) and other.options == self.options

    def __hash__(self) -> int:
        return hash(type(self))

    def solve_via_data(
        self, data: Any, warm_start: bool, verbose: bool, solver_opts: Any, solver_cache: Any = None
    ) -> Result:
        options = {"warm_start": warm_start, **self.options, **solver_opts}
        options.pop("use_quad_obj", None)
        start = WarmStart() if solver_cache is None else solver_cache.setdefault(self.name(), WarmStart())
        try:
            model = _model(data)
            start.expect(range(model.column_count), range(model.row_count))
            return solve_with_log(model, options, print if verbose else None, start)
        except UsageError as fault:
            raise SolverError(f"lpsolve: {fault}") from fault

    def invert(self, solution: Result, inverse_data: Any) -> Any:
        result = solution
        stopped = settings.USER_LIMIT if has_usable_point(result) else settings.SOLVER_ERROR
        failed = result.status is Status.NUMERICAL_FAILURE
        status = settings.SOLVER_ERROR if failed else VERDICTS.get(result.status, stopped)
        equations = sum(constraint.size for constraint in inverse_data[self.EQ_CONSTR])
        # CVXPY's duals are multipliers of A·x − b in a Lagrangian, so they are minus the slopes.
        optimal = result.status is Status.OPTIMAL and result.duals is not None
        duals = 0.0 - np.asarray(result.duals) if optimal else np.full(result.model.row_count, np.nan)
        answer = {
            "status": status,
            "value": result.objective,
            "primal": result.values,
            "eq_dual": duals[:equations],
            "ineq_dual": duals[equations:],
        }
        inverted = super().invert(answer, inverse_data)
        inverted.attr[settings.SOLVE_TIME] = result.seconds
        inverted.attr[settings.NUM_ITERS] = sum(phase.iterations for phase in result.phases)
        inverted.attr[settings.EXTRA_STATS] = result
        return inverted


def _model(data: Any) -> Model:
    """Minimise c·x with A·x + s = b, where the first entries of s are zero and the rest nonnegative."""
    right = data[settings.B]
    return Model.from_arrays(
        data[settings.C],
        data[settings.A],
        row_lower=np.where(np.arange(len(right)) < data[ConicSolver.DIMS].zero, right, -np.inf),
        row_upper=right,
        column_lower=data.get(settings.LOWER_BOUNDS),
        column_upper=data.get(settings.UPPER_BOUNDS),
    )
