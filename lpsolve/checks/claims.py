"""What a solution file proves about a model: a list of findings, each naming its worst row or column."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from lpsolve.checks import certificates, residuals
from lpsolve.model import Model, Vector
from lpsolve.result import BASIC, Basis, Status

FEASIBLE = "feasible"


class Claim(Protocol):
    """An answer in the user's own sense, as a `Result` or a solution file holds it. Any part may be None."""

    @property
    def status(self) -> Status | None: ...
    @property
    def objective(self) -> float | None: ...
    @property
    def exact_objective(self) -> str | None: ...
    @property
    def values(self) -> Vector | None: ...
    @property
    def activities(self) -> Vector | None: ...
    @property
    def duals(self) -> Vector | None: ...
    @property
    def reduced_costs(self) -> Vector | None: ...
    @property
    def basis(self) -> Basis | None: ...
    @property
    def farkas(self) -> Vector | None: ...
    @property
    def ray(self) -> Vector | None: ...


@dataclass(frozen=True)
class Finding:
    """One check's outcome. `worst` counts through the columns and then the rows."""

    name: str
    holds: bool
    error: float | None = None
    worst: int | None = None
    detail: str = ""


def subject(claim: Claim) -> str:
    """What the claim would prove if it held: a verdict, or only that its point is feasible."""
    if claim.status in (Status.INFEASIBLE, Status.UNBOUNDED):
        return str(claim.status)
    if claim.status in (Status.OPTIMAL, None) and claim.duals is not None:
        return str(Status.OPTIMAL)
    return FEASIBLE


def examine(model: Model, claim: Claim, tolerance: float) -> list[Finding]:
    with np.errstate(all="ignore"):
        if subject(claim) == Status.INFEASIBLE:
            return [_farkas_finding(model, claim.farkas)]
        if claim.values is None:
            return [Finding("primal", False, detail="the file gives no values")]
        findings = [*_point_findings(model, claim, claim.values, tolerance)]
        if subject(claim) == Status.UNBOUNDED:
            findings.append(_ray_finding(model, claim.values, claim.ray))
        elif subject(claim) == Status.OPTIMAL and claim.duals is not None:
            findings += _optimality_findings(model, claim, claim.values, claim.duals, tolerance)
        return findings


def variable_name(model: Model, variable: int) -> tuple[str, str]:
    """("column" or "row", its name)."""
    if variable < model.column_count:
        return "column", model.column_labels()[variable]
    return "row", model.row_labels()[variable - model.column_count]


def _point_findings(model: Model, claim: Claim, values: Vector, tolerance: float) -> Iterator[Finding]:
    point, size = residuals.variables(model, values)
    lower, upper = residuals.variable_bounds(model)
    errors = residuals.excess(point, size, lower, upper)
    yield _largest("primal", errors, tolerance, "is {:.12g}, outside [{:.12g}, {:.12g}]", point, lower, upper)
    if claim.activities is not None:
        stated = np.concatenate((values, claim.activities))
        words = "is stated as {:.12g}, but the values give {:.12g}"
        yield _largest("activities", abs(stated - point) / size, tolerance, words, stated, point)
    if claim.objective is not None and claim.status != Status.UNBOUNDED:
        yield objective_finding(
            "objective", claim.objective, residuals.objective_value(model, values), tolerance
        )


def objective_finding(name: str, stated: float, found: float, tolerance: float) -> Finding:
    error = residuals.worst(np.array([abs(stated - found) / max(1.0, abs(found))]))
    detail = "" if error <= tolerance else f"the file states {stated!r}, but the objective is {found!r}"
    return Finding(name, error <= tolerance, error, detail=detail)


def _optimality_findings(
    model: Model, claim: Claim, values: Vector, duals: Vector, tolerance: float
) -> Iterator[Finding]:
    sense = -1.0 if model.maximize else 1.0
    point, _ = residuals.variables(model, values)
    multipliers, size = residuals.multipliers(model, model.cost, duals)
    terms, errors = residuals.price(
        model, sense * model.cost, sense * duals, point, *residuals.variable_bounds(model)
    )
    yield _largest("dual", errors, tolerance, "has the multiplier {:.12g}, of the wrong sign", multipliers)

    gap = residuals.measure(model, values, duals).gap
    if gap <= tolerance:
        yield Finding("gap", True, gap)
    else:
        worst = int(np.argmax(abs(sense * multipliers * point - terms)))
        detail = f"has the multiplier {multipliers[worst]:.12g}, but is at {point[worst]:.12g}"
        bound = sense * terms.sum() + model.offset
        yield Finding("gap", False, gap, worst, f"{detail}; the duals prove only the bound {bound:.12g}")

    if claim.reduced_costs is not None:
        stated = np.concatenate((claim.reduced_costs, duals))
        words = "is stated as {:.12g}, but the duals give {:.12g}"
        yield _largest(
            "reduced costs", abs(stated - multipliers) / size, tolerance, words, stated, multipliers
        )
    if claim.basis is None:
        return
    if (count := np.count_nonzero(claim.basis == BASIC)) != model.row_count:
        yield Finding("basis", False, detail=f"{count} variables are basic, for {model.row_count} rows")
    else:
        errors = residuals.basis_errors(model, values, claim.basis)
        yield _largest("basis", errors, tolerance, "is nonbasic, but {:.12g} is not the bound named", point)


def _farkas_finding(model: Model, farkas: Vector | None) -> Finding:
    lower, upper = residuals.variable_bounds(model)
    if (lower > upper).any():
        return Finding("farkas", True, None, int(np.argmax(lower > upper)), "has bounds that cross")
    if farkas is None or not farkas.any():
        return Finding("farkas", False, detail="the file gives no certificate, so it proves nothing")
    total, leaks = certificates.farkas_sum(model, farkas / abs(farkas).max(), lower, upper)
    if certificates.proves_infeasible(model, farkas):
        return Finding("farkas", True, residuals.worst(leaks), detail=f"the sum is {total:.6g}")
    if not total > 0:
        return Finding("farkas", False, detail=f"the sum is {total:.6g}, and must be positive")
    if not leaks.any():
        return Finding("farkas", False, detail=f"the sum, {total:.6g}, could be rounding noise")
    return _largest("farkas", leaks, 0.0, "would have to be priced at a bound that it does not have")


def _ray_finding(model: Model, values: Vector, ray: Vector | None) -> Finding:
    if ray is None or not ray.any():
        return Finding("ray", False, detail="the file gives no ray, so it does not prove unboundedness")
    ray = ray / abs(ray).max()
    errors, change = certificates.ray_errors(model, ray), (model.cost * ray).sum()
    detail = f"each step changes the objective by {change:.6g}"
    if certificates.proves_unbounded(model, values, ray, np.inf):
        return Finding("ray", True, residuals.worst(errors), detail=detail)
    if residuals.worst(errors) > 0:
        return _largest("ray", errors, 0.0, "moves toward one of its bounds")
    return Finding("ray", False, detail=f"{detail}, which is no clear improvement")


def _largest(name: str, errors: Vector, tolerance: float, words: str, *figures: Vector) -> Finding:
    """The finding about the largest error. If it fails, `words` take that variable's figures."""
    error = residuals.worst(errors)
    if error == 0:
        return Finding(name, True, 0.0)
    worst = int(np.argmax(errors))
    detail = "" if error <= tolerance else words.format(*(figure[worst] + 0.0 for figure in figures))
    return Finding(name, error <= tolerance, error, worst, detail)
