"""What is done about an answer that is not final: one flat list, tried in order, under one budget.

A remedy returns a new answer to the working model, or None if it does not apply. Each starts from the latest
basis, unless it is for when there is none to trust. tests/solvers/recovery/ has, for each, a model that gets
no right answer without it.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable

import numpy as np

from lpsolve.checks import certificates
from lpsolve.model import Vector
from lpsolve.result import Basis, Status
from lpsolve.solvers import costs
from lpsolve.solvers.auto.choice import choose_route
from lpsolve.solvers.crossover.push import cross_over
from lpsolve.solvers.recovery.answers import Search
from lpsolve.solvers.recovery.magnification import magnify
from lpsolve.solvers.recovery.precise_pivots import pivot_to_verdict
from lpsolve.solvers.recovery.refinement import Refined, refine
from lpsolve.solvers.recovery.widening import MOST_SHARE, Widening, allowances
from lpsolve.solvers.simplex.finish import clean_up
from lpsolve.solvers.simplex.parameters import CLEAN_UP_PIVOTS
from lpsolve.solvers.solution import Solution, slack_basis
from lpsolve.solvers.steps import to_end
from lpsolve.solvers.transforms.front_end import whole_and_scaled
from lpsolve.solvers.transforms.relaxation import without_huge_bounds
from lpsolve.solvers.transforms.scaling import model_scale_factors, scale_by
from lpsolve.solvers.trivial import has_crossed_bounds, is_trivial
from lpsolve.solvers.verification import Verifier

# With a qualified answer in hand, the remedies get the work that the solve has taken, or this if that is
# more.
SHORT_BUDGET = 0.1 * costs.SECOND
# With none they get this, and so many times that work.
LONG_BUDGET, LONG_BUDGET_SOLVES = 20 * costs.SECOND, 10
# One run takes at most this share of what is left, so that one which goes in circles leaves the others a
# turn.
RUN_SHARE = 0.5


def widen_bounds(search: Search) -> Refined | None:
    """A row is redundant but for its digits; or the tolerance explains the total of a sound certificate."""
    solution, model = search.latest.solution, search.model
    is_infeasible = search.latest.stands and solution.status is Status.INFEASIBLE
    if not (search.redundant or is_infeasible):
        return None
    allowed = allowances(model, solution.values, search.verifier.tolerance)
    widening = search.widening or Widening()
    if search.redundant:
        widening = widening._replace(released=widening.released.union(search.redundant))
    elif solution.farkas is not None and not has_crossed_bounds(search.working):
        cleanings = certificates.farkas_cleanings(model, solution.farkas)
        sums = (certificates.FarkasSum.of(model, y) for y in cleanings)
        sound = next((one for one in sums if one.total > -one.rounding and not one.violations.any()), None)
        if sound is None or widening == (widening := widening.enough_for(model, sound, allowed)):
            return None
    search.widening, search.working, search.best_vertex = widening, widening.applied(model, allowed), None
    if search.basis is None:
        return _solve(search, search.control.options.method, presolve=search.control.options.presolve)
    return refine(search.working, Solution(Status.OPTIMAL, basis=search.basis))


def pivot_on_magnified_errors(search: Search) -> Refined | None:
    """Refinement found a bound really missed, or a sign really wrong; or the check minds one within noise."""
    vertex = search.latest.vertex
    if vertex is None or is_trivial(search.working):
        return None
    wrong_signs, found = vertex.wrong_signs(), search.verifier.measure(search.latest.solution)
    assert found is not None
    limits = np.minimum(vertex.point.noise, _harmless_misses(search))
    if found.primal <= search.verifier.tolerance < found.dual:  # the side that fails the check goes first
        limits = np.full(len(limits), np.inf)
    below, above = (
        np.where(room < -limits, room, np.maximum(room, 0.0))
        for room in (vertex.room_below, vertex.room_above)
    )
    is_wrong = wrong_signs > np.minimum(vertex.multipliers.noise, found.noise)
    multipliers = np.where((wrong_signs > 0) & ~is_wrong, 0.0, vertex.multipliers.high)
    magnified, basis, undo = magnify(search.working, vertex.basis, below, above, multipliers, is_wrong)
    solution = undo(clean_up(magnified, search.control, basis, CLEAN_UP_PIVOTS))
    # Polishing that runs out of work has left the optimum far behind.
    return None if search.has_answer and not solution.status.is_verdict else refine(search.working, solution)


def pivot_precisely(search: Search) -> Refined | None:
    """The pivot that is needed is too small for floating point to tell from zero."""
    vertex = search.best_vertex if search.has_answer and search.best_vertex else search.latest.vertex
    if vertex is None:
        return None
    with search.control.phase("precise pivots"):
        solution = pivot_to_verdict(search.working, vertex, _harmless_misses(search), search.control)
    return refine(search.working, solution)


def cross_over_from_point(search: Search) -> Refined | None:
    """An interior point was asked for, but none passes the check. A vertex near the best may."""
    values, duals = search.latest.solution.values, search.latest.solution.duals
    if search.basis is not None or values is None or duals is None or is_trivial(search.working):
        return None
    row_scale, column_scale = model_scale_factors(search.working)
    scaled, undo = scale_by(without_huge_bounds(search.working), row_scale, column_scale)
    point = values / column_scale, duals / row_scale
    if not all(np.isfinite(part).all() for part in point):
        return None
    return refine(search.working, undo(to_end(cross_over(scaled, search.control, *point))))


def solve_without_presolve(search: Search) -> Refined | None:
    """There is no basis to go on from; or a singular one, which the simplex method repairs; or one so far out
    that rounding hides its misses, which is left behind.
    """
    found = search.verifier.measure(search.latest.solution)
    is_far_out = found is not None and not found.largest_rounding <= search.verifier.tolerance
    if search.has_answer or not (search.latest.vertex is None or is_far_out):
        return None
    return _solve(search, "dual", basis=None if is_far_out else search.basis)


def pivot_in_rationals(search: Search) -> Refined | None:
    """Floating point cannot tell this basis from a singular one."""
    if search.latest.vertex is not None and search.has_answer:
        return None
    with search.control.importing():
        from lpsolve.solvers.recovery.rational import budgeted
    basis = slack_basis(search.working) if search.basis is None else search.basis
    solution = budgeted.solve(search.working, basis, search.control)
    return None if solution is None else Refined(solution, None, True)


Remedy = Callable[[Search], Refined | None]

# Each remedy, and how often it may run on one working model.
REMEDIES: dict[Remedy, int] = {
    widen_bounds: 1,
    pivot_on_magnified_errors: 4,
    pivot_precisely: 2,
    cross_over_from_point: 1,
    solve_without_presolve: 1,
    pivot_in_rationals: 1,
}


def recover(search: Search) -> None:
    """Apply the first remedy that applies, again and again, until an answer is final or none is left."""
    runs: Counter[tuple[Remedy, Widening | None]] = Counter()
    tried: set[object] = set()
    meter, refutations = search.control.meter, 0
    short_budget = max(meter.work, SHORT_BUDGET)
    short_end, long_end = meter.work + short_budget, LONG_BUDGET + (1 + LONG_BUDGET_SOLVES) * meter.work
    while not search.is_over and not search.control.stop_reason():
        if search.refutations > refutations:  # the small errors have turned out to matter
            refutations, short_end = search.refutations, meter.work + short_budget * 2**search.refutations
            runs.clear()
        left = (min(short_end, long_end) if search.has_answer else long_end) - meter.work
        if left <= 0:
            return
        basis = None if search.basis is None else search.basis.tobytes()
        for remedy, most in REMEDIES.items():
            turn = remedy, search.widening
            start = turn, basis, search.latest.solution.status  # from the same one, it would end as before
            if runs[turn] < most and start not in tried:
                tried.add(start)
                if (refined := _apply(remedy, search, RUN_SHARE * left)) is not None:
                    runs[turn] += 1
                    search.consider(refined)
                    break
        else:
            return


def _apply(remedy: Remedy, search: Search, budget: float) -> Refined | None:
    """Run a remedy as one phase. The progress of its own solves would mean nothing to the user."""
    control, name = search.control, remedy.__name__.replace("_", " ")
    with control.phase(name, even_if_idle=False) as phase:
        search.control = control.quiet_branch()
        search.control.most_work = control.meter.work + budget
        refined = remedy(search)
        phase.iterations += sum(inner.iterations for inner in search.control.phases)
        search.control, phase.even_if_idle = control, refined is not None
    if refined is not None or phase.iterations:
        control.meter.work += costs.refinement(search.working)
        control.log(f"recovery: {name}, {phase.iterations} iterations")
    return refined


def _harmless_misses(search: Search) -> Vector:
    """What the check will pass. That is little at first, since widening may take the rest of the tolerance.

    But if such small misses have proved impossible to mend, and no widening came of that, they may have it.
    """
    best = None if search.best is None else search.verifier.measure(search.best.solution)
    found = search.verifier.measure(search.latest.solution) or best
    assert found is not None
    is_stuck = search.latest.solution.status is Status.INFEASIBLE and search.widening is None
    return (MOST_SHARE if is_stuck else 1 - MOST_SHARE) * found.allowances + found.rounding / 4


def _solve(search: Search, method: str, *, presolve: bool = False, basis: Basis | None = None) -> Refined:
    model, control = search.working, search.control
    scaled, undo = whole_and_scaled(without_huge_bounds(model), control, presolve=presolve)
    accepts = Verifier(model, search.verifier.tolerance).accepts
    route = choose_route(method, scaled, control, lambda found: accepts(undo(found)), basis)
    return refine(model, undo(to_end(route)))
