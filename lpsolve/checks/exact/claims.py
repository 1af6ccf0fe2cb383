"""What a solution file proves in rational arithmetic."""

from gmpy2 import mpq

from lpsolve.checks import residuals
from lpsolve.checks.claims import FEASIBLE, Claim, Finding, examine, objective_finding, subject
from lpsolve.checks.exact.basis import basic_solution
from lpsolve.checks.exact.numbers import Rational, RationalModel, nearest_double
from lpsolve.checks.exact.proof import NotProved, prove_optimal
from lpsolve.checks.exact.rounding import Rounding
from lpsolve.model import Model, Vector
from lpsolve.result import Status

NAME = "exact"


def examine_exactly(
    model: Model, claim: Claim, tolerance: float, digits: int | None = None
) -> tuple[list[Finding], str | None]:
    """The findings, and the optimum as a fraction if they prove one.

    The file's numbers are rounded, so they are still held to `tolerance`. The verdict is held to none. A
    certificate that is too fine for floating point to confirm is left to the exact proof alone.
    """
    findings = examine(model, claim, tolerance, digits)
    certificate = {"farkas": claim.farkas, "ray": claim.ray}
    findings = [finding for finding in findings if certificate.get(finding.name) is None]
    if not all(finding.holds for finding in findings):
        return findings, None
    rational = RationalModel.of(model)
    try:
        if subject(claim) != Status.OPTIMAL:
            return [*findings, _prove_other(model, rational, claim, tolerance)], None
        optimum = _prove_optimum(model, rational, claim)
    except NotProved as failure:
        amount = failure.amount
        error = None if amount is None else nearest_double(amount.numerator, amount.denominator)
        return [*findings, Finding(NAME, False, error, failure.variable, failure.reason)], None
    finding = _compare_objectives(model, claim, optimum, tolerance)
    return [*findings, finding], str(optimum) if finding.holds else None


def _prove_optimum(model: Model, rational: RationalModel, claim: Claim) -> Rational:
    if claim.basis is not None:
        return prove_optimal(rational, *basic_solution(rational, claim.basis))
    assert claim.values is not None and claim.duals is not None
    return rational.objective(Rounding(model, rational).optimal_point(claim.values, claim.duals))


def _compare_objectives(model: Model, claim: Claim, optimum: Rational, tolerance: float) -> Finding:
    if claim.exact_objective is not None and _fraction(claim.exact_objective) != optimum:
        return Finding(NAME, False, detail="the file's exact objective is not the optimum")
    assert claim.values is not None
    rounded = nearest_double(optimum.numerator, optimum.denominator)
    finding = objective_finding(NAME, residuals.objective_value(model, claim.values), rounded, tolerance)
    return (
        Finding(NAME, True, 0.0, detail="primal and dual feasible, with no gap") if finding.holds else finding
    )


def _prove_other(model: Model, rational: RationalModel, claim: Claim, tolerance: float) -> Finding:
    rounding = Rounding(model, rational)
    if subject(claim) == Status.INFEASIBLE:
        if not rational.has_crossed_bounds():
            assert claim.farkas is not None
            rounding.farkas(claim.farkas, claim.basis)
        return Finding(NAME, True, 0.0, detail="no point can meet the bounds")
    assert claim.values is not None
    if subject(claim) == FEASIBLE:
        return _nearness(claim.values, rounding.feasible_point(claim.values).doubles(), tolerance)
    assert claim.ray is not None
    rounding.feasible_point(claim.values, claim.basis)
    rounding.ray(claim.ray, claim.basis)
    return Finding(NAME, True, 0.0, detail="a feasible point, and a ray that improves on it for ever")


def _nearness(values: Vector, feasible: Vector, tolerance: float) -> Finding:
    distance = residuals.worst(abs(values - feasible) / (1 + abs(values)))
    detail = f"the exactly feasible point that was found is {distance:.1e} from the file's"
    return Finding(NAME, distance <= tolerance, distance, detail=detail if distance else "a feasible point")


def _fraction(text: str) -> Rational | None:
    """The number written as N or N/D; None for any other text."""
    if not text.removeprefix("-").replace("/", "", 1).isdecimal():
        return None
    try:
        return mpq(text)
    except (ValueError, ZeroDivisionError):
        return None
