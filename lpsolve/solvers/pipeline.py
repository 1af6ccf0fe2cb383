"""A whole solve, from a model to a checked answer."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial

from lpsolve.model import Model
from lpsolve.result import Basis, Result, Status
from lpsolve.solvers import costs
from lpsolve.solvers.auto.choice import choose_route, with_caution
from lpsolve.solvers.auto.turns import take_turns
from lpsolve.solvers.control import Control
from lpsolve.solvers.methods import METHODS, Kind
from lpsolve.solvers.recovery.answers import Search
from lpsolve.solvers.recovery.grading import is_plainly_clean
from lpsolve.solvers.recovery.precise_basis import PreciseBasis
from lpsolve.solvers.recovery.refinement import refine
from lpsolve.solvers.solution import Accepts, Solution, chained, undone
from lpsolve.solvers.steps import Steps, to_end
from lpsolve.solvers.transforms.front_end import Reduced, prepare, reduce
from lpsolve.solvers.transforms.relaxation import without_huge_bounds
from lpsolve.solvers.verification import Verifier


def solve(model: Model, control: Control, basis: Basis | None = None) -> Result:
    """presolve → split or fold → scale → routes → undo → refine → verify"""
    options = control.options
    verifier = Verifier(model, options.tolerance)
    problem = verifier.problem()
    relaxed = without_huge_bounds(problem)
    # An interior-point method has no last pivot, so it asks the check when to stop.
    accepts, is_presolved = Verifier(relaxed, options.tolerance).accepts, False

    def starting_from(basis: Basis | None, control: Control) -> Steps[Solution]:
        nonlocal is_presolved
        control.meter.due = math.inf  # the routes within it answer for their own overruns
        reduced = reduce(relaxed, control, presolve=options.presolve and basis is None)
        solution = yield from solve_part(reduced, control.in_units(verifier.sense), accepts, basis)
        is_presolved = reduced.model.matrix is not problem.matrix
        return solution

    if basis is not None and METHODS[options.method].kind is Kind.CHOOSER:  # it is only one more candidate
        warm, cold = partial(with_caution, partial(starting_from, basis)), partial(starting_from, None)
        solution = to_end(take_turns(warm, cold, control, costs.interior_route(relaxed)))
    else:
        solution = to_end(starting_from(basis, control))
    if _is_final(solution):
        return verifier.result(solution, control)
    result = refine_and_verify(problem, solution, verifier, control)
    if result.status is Status.INFEASIBLE and is_presolved:
        return replace(result, basis=None)  # presolve restores one only as a start for refinement
    return result


def solve_part(
    reduced: Reduced, control: Control, accepts: Accepts, basis: Basis | None = None
) -> Steps[Solution]:
    """An answer to the model that was reduced: the whole, one of its blocks, or what was folded."""
    part, undo, objective_unit, blocks, colours = reduced
    control = control.in_units(objective_unit)

    def accepts_part(solution: Solution) -> bool:
        return accepts(reduced.undo(solution))

    if blocks is not None:
        with control.importing():
            from lpsolve.solvers.structure.blocks import solve_blocks
        found = solve_blocks(part, blocks, _solve_block, control)
    elif colours is not None:
        with control.importing():
            from lpsolve.solvers.structure.folded import fold_fully, vertex_near
        point = yield from solve_part(fold_fully(part, colours, control), control, accepts_part)
        found = yield from vertex_near(part, point, control, accepts_part)
    else:
        scaled, unscale = prepare(part, control, control.options.form)
        route = choose_route(
            control.options.method, scaled, control, lambda s: accepts_part(unscale(s)), basis
        )
        found = yield from route
        undo = chained([undo, unscale])
    with control.phase("postsolve"):
        return undone(undo, found)


def _solve_block(block: Model, control: Control) -> Solution:
    """The original model cannot judge the answer to one block, so the block itself does."""
    accepts = Verifier(block, control.options.tolerance).accepts
    return to_end(solve_part(reduce(block, control, may_split=False), control, accepts))


def refine_and_verify(
    problem: Model,
    solution: Solution,
    verifier: Verifier,
    control: Control,
    factor: PreciseBasis | None = None,
) -> Result:
    """Nearly every answer holds at once. The remedies are for the others."""
    with control.phase("refine"):
        if factor is None and solution.basis is not None:
            factor = PreciseBasis(verifier.view(), solution.basis, control.threads)
        refined = refine(problem, solution, factor)
    with control.phase("check"):
        answer, cause, search = refined.solution, None, None
        if not (refined.stands and is_plainly_clean(verifier, answer)):
            search = Search(problem, verifier, control)
            search.consider(refined)
    if search is not None:
        if not search.is_over:
            with control.importing():
                from lpsolve.solvers.recovery.remedies import recover
            recover(search)
        answer, cause = search.outcome()
    return verifier.result(answer.credited(solution.method, solution.iterations), control, cause)


def _is_final(solution: Solution) -> bool:
    """A limit ends the solve. So does a textbook method that got nowhere: no other stands in for it."""
    if solution.status is Status.NUMERICAL_FAILURE:
        return solution.basis is None and METHODS[solution.method].textbook
    return not solution.status.is_verdict
