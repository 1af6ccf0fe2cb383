"""Puts a solver's answer before the checks, on the user's own model, and makes the Result from it."""

import dataclasses
from dataclasses import replace
from typing import Any

from lpsolve.checks import certificates
from lpsolve.checks.measurement import Measurement
from lpsolve.checks.precision import Precision
from lpsolve.checks.residuals import contiguous
from lpsolve.checks.view import ModelView
from lpsolve.model import Model
from lpsolve.result import Residuals, Result, Status
from lpsolve.solvers.control import Control
from lpsolve.solvers.solution import Solution, with_fields

_REASONS = {
    Status.TIME_LIMIT: "the time limit was reached",
    Status.ITERATION_LIMIT: "the iteration limit was reached",
    Status.INTERRUPTED: "the solve was interrupted",
    Status.NUMERICAL_FAILURE: "the method stopped making progress before it had a verdict",
}
_RESULT_DEFAULTS: dict[str, Any] = {field.name: field.default for field in dataclasses.fields(Result)}
_NO_BASIS = "there is no basis, because the time limit was reached during crossover"


class Verifier:
    """The solvers minimise. For a model that maximises they get −c, and their duals change sign."""

    def __init__(self, model: Model, tolerance: float, view: ModelView | None = None) -> None:
        """`view` is that of the model, if the caller has one."""
        self.model, self.tolerance, self._view = model, tolerance, view
        self.sense = -1.0 if model.maximize else 1.0
        self._measured: tuple[Solution, Measurement] | None = None

    def view(self) -> ModelView:
        self._view = self._view or ModelView(self.model)
        return self._view

    def problem(self) -> Model:
        """The model as the solvers take it."""
        model = self.model
        cost, offset = (-model.cost, -model.offset) if model.maximize else (model.cost, model.offset)
        bounds = model.row_lower, model.row_upper, model.column_lower, model.column_upper
        return Model(cost, model.matrix, *bounds, offset)

    def accepts(self, solution: Solution) -> bool:
        """A ray that comes without a point is judged alone: the method has yet to look for one."""
        if solution.ray is not None and solution.values is None:
            return certificates.proves_ray(self.model, solution.ray)
        return self.proof(solution) is not None

    def proof(self, solution: Solution) -> Solution | None:
        """The solution, with its certificate cleaned of noise, if it proves its verdict."""
        if solution.status is Status.INFEASIBLE and solution.farkas is not None:
            tolerance = certificates.farkas_tolerance(self.tolerance, _kinds(solution))
            farkas = certificates.sharpened_farkas(self.model, solution.farkas, tolerance)
            return None if farkas is None else replace(solution, farkas=farkas)
        found = self.measure(solution) if solution.status.is_verdict else None
        if found is None or not found.primal <= self.tolerance:
            return None
        if solution.status is Status.UNBOUNDED and solution.ray is not None:
            ray = certificates.sharpened_ray(self.model, solution.ray)
            return None if ray is None else replace(solution, ray=ray)
        basis_error = 0.0 if solution.basis is None else found.largest_basis_error(solution.basis)
        holds = (
            solution.status is Status.OPTIMAL and max(found.dual, found.gap, basis_error) <= self.tolerance
        )
        return solution if holds else None

    def result(self, solution: Solution, control: Control, cause: str | None = None) -> Result:
        """A verdict must have come from `proof`. `cause` says why there is none, if the status does not."""
        status = solution.status
        assert isinstance(status, Status)
        if status is Status.OPTIMAL and solution.basis is None and control.options.crossover:
            cause = _NO_BASIS if control.seconds() >= control.options.time_limit else None
        fields = _RESULT_DEFAULTS | {
            "model": self.model,
            "status": status,
            "method": solution.method,
            "form": control.options.form,
            "iterations": solution.iterations,
            "seconds": control.seconds(),
            "phases": tuple(control.phases),
            "basis": solution.basis,
            "message": cause or _REASONS.get(status),
            "caveats": solution.caveats,
        }
        if status is Status.INFEASIBLE:
            fields["farkas"] = solution.farkas
        else:
            fields |= self._point_fields(solution)
        return with_fields(Result, fields)

    def _point_fields(self, solution: Solution) -> dict[str, Any]:
        found, count = self.measure(solution), self.model.column_count
        if found is None or not found.has_finite_point:
            return {}
        fields: dict[str, Any] = {"values": found.point[:count], "activities": found.point[count:]}
        if solution.status is Status.UNBOUNDED:
            return fields | {"ray": solution.ray}
        fields["objective"] = (
            found.objective if solution.objective is None else self.sense * solution.objective + 0.0
        )
        multipliers = None if solution.duals is None else found.reported_multipliers(solution.basis)
        if multipliers is not None:
            fields["reduced_costs"], fields["duals"] = multipliers[:count], multipliers[count:]
            fields["residuals"] = Residuals(found.primal, found.dual, found.gap)
        return fields

    def measure(self, solution: Solution) -> Measurement | None:
        if solution.values is None:
            return None
        if (measured := self._measured) is not None and measured[0] is solution:
            return measured[1]
        if measured is None or not _same_point(measured[0], solution):
            precision = Precision.of(
                self.tolerance, is_vertex=solution.basis is not None, kinds=_kinds(solution)
            )
            found = Measurement(self.view(), contiguous(solution.values), precision)
            if solution.duals is not None:
                found.price(contiguous(-solution.duals if self.model.maximize else solution.duals))
            measured = self._measured = (solution, found)
        return measured[1]


def _same_point(one: Solution, other: Solution) -> bool:
    same_numbers = one.values is other.values and one.duals is other.duals
    return same_numbers and one.basis is other.basis and one.caveats == other.caveats


def _kinds(solution: Solution) -> tuple[str, ...]:
    return tuple(caveat.kind for caveat in solution.caveats) if solution.caveats else ()
