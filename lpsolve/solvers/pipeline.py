"""From a model to a checked answer:

presolve → split or fold → scale → choose → method → undo → refine → verify
"""

from dataclasses import replace

from lpsolve.model import Model
from lpsolve.result import Basis, Result, Status
from lpsolve.solvers.control import Control
from lpsolve.solvers.methods import METHODS
from lpsolve.solvers.recovery.precise_basis import PreciseBasis
from lpsolve.solvers.recovery.refinement import outgrows_refinement, refine
from lpsolve.solvers.recovery.search import Search
from lpsolve.solvers.solution import Solution
from lpsolve.solvers.structure.routes import solve_reduced
from lpsolve.solvers.structure.search import reduce
from lpsolve.solvers.transforms.relaxation import without_huge_bounds
from lpsolve.solvers.verification import Verifier


def solve(model: Model, control: Control, basis: Basis | None = None) -> Result:
    options = control.options
    verifier = Verifier(model, options.tolerance)
    problem = verifier.problem()

    relaxed = without_huge_bounds(problem)
    reduced = reduce(relaxed, control, presolve=options.presolve and basis is None)

    # An interior-point method has no last pivot, so it asks the check when to stop.
    accepts = Verifier(relaxed, options.tolerance).accepts_after(reduced.undo)
    found = solve_reduced(reduced, control.in_units(verifier.sense * reduced.objective_unit), accepts, basis)

    with control.phase("postsolve"):
        solution = reduced.undo(found).changed(iterations=found.iterations, method=found.method)
    if _is_final(solution):
        return verifier.result(solution, control)
    result = refine_and_verify(problem, solution, verifier, control)
    if result.status is Status.INFEASIBLE and reduced.model.matrix is not problem.matrix:
        return replace(result, basis=None)  # presolve restores one only as a start for refinement
    return result


def refine_and_verify(
    problem: Model,
    solution: Solution,
    verifier: Verifier,
    control: Control,
    factor: PreciseBasis | None = None,
) -> Result:
    """Nearly every answer holds at once. The remedies are for the others."""
    search = Search(problem, verifier, control)
    with control.phase("refine"):
        if factor is None and solution.basis is not None:
            factor = PreciseBasis(verifier.view(), solution.basis, control.threads)
        refined = refine(problem, solution, factor)
    with control.phase("check"):
        search.consider(refined)
        if search.proved is None and search.reserve is None and outgrows_refinement(problem, solution):
            search.proved = verifier.proof(solution)
    if search.proved is None:
        control.load("lpsolve.solvers.recovery.remedies").recover(search)
    answer, cause = search.outcome()
    if verifier.is_exposed(answer):
        lean = control.load("lpsolve.solvers.recovery.leaning").lean
        answer = verifier.proof(lean(problem, answer, control)) or answer
    return verifier.result(
        answer.changed(iterations=solution.iterations, method=solution.method), control, cause
    )


def _is_final(solution: Solution) -> bool:
    """A limit ends the solve. So does a textbook method that got nowhere: no other stands in for it."""
    if solution.status is Status.NUMERICAL_FAILURE:
        return solution.basis is None and METHODS[solution.method].textbook
    return not solution.status.is_verdict
