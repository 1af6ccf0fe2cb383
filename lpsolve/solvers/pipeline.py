"""From a model to a checked answer:

transform → choose → method → undo → refine → verify
"""

from dataclasses import replace

from lpsolve.model import Model
from lpsolve.result import Basis, Result, Status
from lpsolve.solvers.auto.choice import choose_and_run
from lpsolve.solvers.control import Control
from lpsolve.solvers.methods import METHODS
from lpsolve.solvers.recovery.refinement import refine
from lpsolve.solvers.recovery.search import Search
from lpsolve.solvers.solution import Solution
from lpsolve.solvers.transforms.chain import transform
from lpsolve.solvers.transforms.relaxation import without_huge_bounds
from lpsolve.solvers.verification import Verifier


def solve(model: Model, control: Control, basis: Basis | None = None) -> Result:
    options = control.options
    verifier = Verifier(model, options.tolerance)
    problem = verifier.problem()

    relaxed = without_huge_bounds(problem)
    presolve = options.presolve and basis is None
    transformed, undo, unit = transform(relaxed, control, presolve=presolve, form=options.form)

    # An interior-point method has no last pivot, so it asks the check when to stop.
    accepts = Verifier(relaxed, options.tolerance).accepts_after(undo)
    found = choose_and_run(
        options.method, transformed, control.in_units(verifier.sense * unit), accepts, basis
    )

    with control.phase("postsolve"):
        solution = replace(undo(found), iterations=found.iterations, method=found.method)
    if _is_final(solution):
        return verifier.result(solution, control)
    return refine_and_verify(problem, solution, verifier, control)


def refine_and_verify(problem: Model, solution: Solution, verifier: Verifier, control: Control) -> Result:
    """Nearly every answer holds at once. The remedies are for the others."""
    search = Search(problem, verifier, control)
    with control.phase("refine"):
        refined = refine(problem, solution)
    with control.phase("check"):
        search.consider(refined)
    if search.proved is None:
        control.load("lpsolve.solvers.recovery.remedies").recover(search)
    answer, cause = search.outcome()
    return verifier.result(
        replace(answer, iterations=solution.iterations, method=solution.method), control, cause
    )


def _is_final(solution: Solution) -> bool:
    """A limit ends the solve. So does a textbook method that got nowhere: no other stands in for it."""
    if solution.status is Status.NUMERICAL_FAILURE:
        return solution.basis is None and METHODS[solution.method].textbook
    return not solution.status.is_verdict
