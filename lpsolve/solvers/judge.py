"""Puts a solver's answer before the checks, on the user's own model, and makes the Result from it."""

from dataclasses import replace
from typing import Any

import numpy as np

from lpsolve.checks import certificates, residuals
from lpsolve.model import Model, Vector
from lpsolve.result import BASIC, Basis, Residuals, Result, Status
from lpsolve.solvers.control import Control
from lpsolve.solvers.solution import Solution

_REASONS = {
    Status.TIME_LIMIT: "the time limit was reached",
    Status.ITERATION_LIMIT: "the iteration limit was reached",
    Status.INTERRUPTED: "the solve was interrupted",
    Status.NUMERICAL_FAILURE: "the method stopped making progress before it had a verdict",
}


class Judge:
    """The solvers minimise. For a model that maximises they get −c, and their duals change sign."""

    def __init__(self, model: Model, tolerance: float) -> None:
        self.model, self.tolerance = model, tolerance
        self.sense = -1.0 if model.maximize else 1.0
        self._measured: tuple[Solution, Residuals] | None = None

    def problem(self) -> Model:
        """The model as the solvers take it."""
        cost, offset = self.sense * self.model.cost, self.sense * self.model.offset
        return replace(
            self.model, cost=cost, offset=offset, maximize=False, row_names=None, column_names=None
        )

    def accepts(self, solution: Solution) -> bool:
        """Whether the solution proves its verdict."""
        model, values = self.model, solution.values
        if solution.status is Status.INFEASIBLE:
            return solution.farkas is not None and certificates.proves_infeasible(model, solution.farkas)
        if values is None:
            return False
        if solution.status is Status.UNBOUNDED:
            ray = solution.ray
            return ray is not None and certificates.proves_unbounded(model, values, ray, self.tolerance)
        errors = self._measure(solution)
        return (
            solution.status is Status.OPTIMAL
            and errors is not None
            and max(errors.primal, errors.dual, errors.gap) <= self.tolerance
            and (
                solution.basis is None
                or residuals.basis_residual(model, values, solution.basis) <= self.tolerance
            )
        )

    def result(self, solution: Solution, accepted: bool, control: Control) -> Result:
        status, message = solution.status, _REASONS.get(solution.status)
        if status.is_verdict and not accepted:
            message = f"the method's verdict, {status}, failed the check on the original model"
            status = Status.NUMERICAL_FAILURE
        fields = self._point_fields(solution, status)
        return Result(
            self.model,
            status,
            control.method,
            control.options.form,
            solution.iterations,
            control.seconds(),
            tuple(control.phases),
            basis=solution.basis,
            farkas=solution.farkas if status is Status.INFEASIBLE else None,
            ray=solution.ray if status is Status.UNBOUNDED else None,
            message=message,
            **fields,
        )

    def _point_fields(self, solution: Solution, status: Status) -> dict[str, Any]:
        model, values, duals = self.model, solution.values, solution.duals
        if status is Status.INFEASIBLE or values is None or not np.isfinite(values).all():
            return {}
        fields: dict[str, Any] = {"values": values + 0.0, "activities": residuals.activities(model, values)}
        if status is Status.UNBOUNDED:
            return fields
        fields["objective"] = residuals.objective_value(model, values)
        if duals is not None and np.isfinite(duals).all():
            fields["duals"] = self.sense * duals + 0.0  # adding zero turns −0 into 0
            fields["reduced_costs"] = self._reduced_costs(fields["duals"], solution.basis)
            fields["residuals"] = self._measure(solution)
        return fields

    def _reduced_costs(self, duals: Vector, basis: Basis | None) -> Vector:
        """c − Aᵀy, with an exact zero for a basic column where the sum leaves only noise."""
        multipliers, size = residuals.multipliers(self.model, self.model.cost, duals)
        if basis is not None:
            multipliers[(basis == BASIC) & (abs(multipliers) <= residuals.NOISE * size)] = 0
        return multipliers[: self.model.column_count]

    def _measure(self, solution: Solution) -> Residuals | None:
        if solution.values is None or solution.duals is None:
            return None
        measured = self._measured
        if measured is None or measured[0] is not solution:
            errors = residuals.measure(self.model, solution.values, self.sense * solution.duals)
            measured = self._measured = (solution, errors)
        return measured[1]
