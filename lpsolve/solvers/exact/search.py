"""The search for exact evidence, cheapest means first: round, then refine, then pivot."""

from contextlib import suppress

import numpy as np

from lpsolve.checks.exact.numbers import RationalModel, RationalVector
from lpsolve.checks.exact.proof import NotProved
from lpsolve.checks.exact.rounding import Rounding
from lpsolve.model import Model
from lpsolve.result import AT_LOWER, BASIC, Basis, Result, Status
from lpsolve.solvers.auxiliary import Auxiliary
from lpsolve.solvers.exact.pivoting import Evidence, next_pivot
from lpsolve.solvers.exact.refinement import magnified, magnified_basis, original_basis
from lpsolve.solvers.exact.vertex import Vertex

MOST_REFINEMENTS = 12


def find_evidence(result: Result, rational: RationalModel, auxiliary: Auxiliary) -> Evidence:
    model = result.model
    if rational.has_crossed_bounds():
        return Evidence(Status.INFEASIBLE, farkas=RationalVector([0] * model.row_count))
    rounding = Rounding(model, rational, auxiliary.poll)
    if result.basis is None or result.status != Status.OPTIMAL:
        if evidence := _rounded_certificate(result, rounding):
            return evidence
        result = auxiliary.solve(model, "dual", result.basis)
        if evidence := _rounded_certificate(result, rounding):
            return evidence

    vertex = Vertex(rational, _slack_basis(model) if result.basis is None else result.basis, auxiliary.poll)
    seen: set[bytes] = set()
    while not vertex.is_optimal() and len(seen) < MOST_REFINEMENTS and vertex.basis.tobytes() not in seen:
        seen.add(vertex.basis.tobytes())
        refined = _refine(model, vertex, auxiliary)
        if refined.basis is None:
            break
        vertex = Vertex(rational, original_basis(refined.basis, model.row_count), auxiliary.poll)
        if refined.farkas is not None:
            with suppress(NotProved):
                return Evidence(
                    Status.INFEASIBLE, vertex.basis, farkas=rounding.farkas(refined.farkas, vertex.basis)
                )
    return pivot_to_verdict(vertex, auxiliary)


def pivot_to_verdict(vertex: Vertex, auxiliary: Auxiliary) -> Evidence:
    stalled = False
    while not isinstance(step := next_pivot(vertex, stalled), Evidence):
        auxiliary.count_iteration()
        auxiliary.control.report("exact", auxiliary.iterations)
        vertex, stalled = Vertex(vertex.model, step.basis, auxiliary.poll), step.stalled
    return step


def _rounded_certificate(result: Result, rounding: Rounding) -> Evidence | None:
    with suppress(NotProved):
        if result.farkas is not None:
            return Evidence(
                Status.INFEASIBLE, result.basis, farkas=rounding.farkas(result.farkas, result.basis)
            )
        if result.ray is not None and result.values is not None:
            values = rounding.feasible_point(result.values, result.basis)
            return Evidence(
                Status.UNBOUNDED, result.basis, values, ray=rounding.ray(result.ray, result.basis)
            )
    return None


def _refine(model: Model, vertex: Vertex, auxiliary: Auxiliary) -> Result:
    side, method = ("dual", "primal") if vertex.is_feasible else ("primal", "dual")
    refined = auxiliary.solve(
        magnified(model, vertex), method, magnified_basis(vertex.basis, model.row_count)
    )
    auxiliary.control.log(f"exact: the basis was not {side} feasible; refined in {refined.iterations} pivots")
    auxiliary.control.report("exact", auxiliary.iterations)
    return refined


def _slack_basis(model: Model) -> Basis:
    return np.repeat(np.array([AT_LOWER, BASIC], dtype=np.int8), [model.column_count, model.row_count])
