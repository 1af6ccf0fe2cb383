"""The methods that `--method` can name, and running one: with dualising before it, or crossover after.

Each is a module with a function `solve`, whose model minimises, is scaled, and has a row and a column:

    a simplex method      solve(model, control, basis, gives_way) -> Solution
    any other             solve(model, control, accepts) -> Solution
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import Enum, auto

import numpy as np

from lpsolve.errors import UsageError
from lpsolve.model import Model
from lpsolve.result import Basis, Phase, Status
from lpsolve.solvers.control import Control
from lpsolve.solvers.solution import Accepts, GivesWay, Halt, Solution, Undo
from lpsolve.solvers.transforms.dualize import can_dualize, dual_row_count, dualize
from lpsolve.solvers.trivial import is_trivial, solve_trivial

# A simplex method solves the dual instead when that has at most this share of the rows.
DUAL_ROW_SHARE = 0.3


class Kind(Enum):
    CHOOSER = auto()
    # Ends at a basis, and its `solve` also takes one to start from.
    SIMPLEX = auto()
    # Ends inside the optimal face, from where crossover finds a basis.
    INTERIOR = auto()


@dataclass(frozen=True)
class Method:
    name: str
    summary: str
    # None for `auto`, which stands above the methods.
    module: str | None
    kind: Kind = Kind.INTERIOR
    # Written to follow its source rather than to be fast.
    textbook: bool = False


_FAST_METHODS = (
    Method("auto", "Picks a method from the model's structure", None, Kind.CHOOSER),
    Method("hsd", "Homogeneous self-dual interior point, with correctors", "lpsolve.solvers.interior.hsd"),
    Method("simplex", "Parametric self-dual simplex", "lpsolve.solvers.simplex.self_dual", Kind.SIMPLEX),
    Method(
        "dual", "Dual simplex: steepest edge, bound flipping", "lpsolve.solvers.simplex.dual", Kind.SIMPLEX
    ),
    Method("primal", "Primal simplex: Devex, with a phase 1", "lpsolve.solvers.simplex.primal", Kind.SIMPLEX),
    Method("pdlp", "First order: restarted Halpern PDHG, with no factor", "lpsolve.solvers.first_order.pdlp"),
)

# Each is the module of the same name in textbook/.
_TEXTBOOK_SUMMARIES = {
    "hsd-short": "Homogeneous self-dual, short steps [Vanderbei, Figure 22.1]",
    "hsd-long": "Homogeneous self-dual, long steps [Vanderbei, Exercise 22.4]",
    "path": "Infeasible primal-dual path following [Chen, lecture 9]",
    "potential": "Potential reduction on the self-dual embedding [Ye]",
    "barrier": "Logarithmic barrier, large updates [Nielsen, IPM2]",
    "barrier-short": "The same with small updates and full Newton steps [Nielsen, IPM1]",
    "predictor-corrector": "Infeasible predictor-corrector [Nielsen, IPM3]",
    "primal-barrier": "Logarithmic barrier on the primal alone [Nielsen, Example 3.16]",
    "dual-barrier": "Logarithmic barrier on the dual alone [Nielsen, Example 3.16]",
    "karmarkar": "Karmarkar's projective method [Nielsen, section 3.6]",
    "continuation": "Piecewise polynomial continuation, then simplex [Nielsen, PP_Simplex]",
    "huber": "Huber smoothing of a boxed model's dual [Nielsen, Example 5.8]",
}

_TEXTBOOK_METHODS = tuple(
    Method(name, summary, f"lpsolve.solvers.textbook.{name.replace('-', '_')}", textbook=True)
    for name, summary in _TEXTBOOK_SUMMARIES.items()
)

METHODS = {method.name: method for method in (*_FAST_METHODS, *_TEXTBOOK_METHODS)}


def find_method(name: str) -> Method:
    if name not in METHODS:
        raise UsageError(f"there is no method {name!r}: choose one of {', '.join(METHODS)}")
    return METHODS[name]


def run_simplex(
    name: str, model: Model, control: Control, basis: Basis | None = None, gives_way: GivesWay | None = None
) -> Solution:
    """A solution's `iterations` are those of the method alone, here and below."""
    if (settled := _without_method(name, model, control)) is not None:
        return settled
    solve = control.load(str(METHODS[name].module)).solve

    def solve_the_model() -> Solution:
        return _in_turns(name, control, lambda: solve(model, control, basis, gives_way), lambda found: found)

    if basis is not None or not dual_is_easier(name, model):
        return solve_the_model()
    dual, undo = dualize(model)
    control.log(f"solving the dual, which has {dual.row_count} rows to the model's {model.row_count}")

    def from_the_dual(of_dual: Solution) -> Solution:
        solution = replace(undo(of_dual), iterations=of_dual.iterations)
        if solution.status not in (Halt.DUAL_INFEASIBLE, Status.NUMERICAL_FAILURE):
            return solution
        control.log("the dual settled nothing: solving the model itself")
        return solve_the_model()

    return _in_turns(name, control, lambda: solve(dual, control.in_units(-1), None, gives_way), from_the_dual)


def _in_turns(
    name: str, control: Control, turn: Callable[[], Solution], then: Undo, place: int | None = None
) -> Solution:
    """Run a method as one phase, however often it gives way and is resumed, and `then` on its answer."""
    phases, newest = control.phases, len(control.phases)
    solution = control.run_phase(name, turn)
    if place is None:
        place = newest
    else:
        phases[place] = Phase(name, solution.iterations, phases[place].seconds + phases.pop(newest).seconds)
    if (resume := solution.resume) is None:
        return then(solution).changed(method=name)
    return Solution(Halt.GAVE_WAY, method=name, resume=lambda: _in_turns(name, control, resume, then, place))


def run_interior(
    name: str,
    model: Model,
    control: Control,
    accepts: Accepts,
    crossover_gives_way: GivesWay | None = None,
    **hints: object,
) -> Solution:
    """`hints` go to the method."""
    if (settled := _without_method(name, model, control)) is not None:
        return settled
    solve = control.load(str(METHODS[name].module)).solve
    inner = replace(control.run_phase(name, lambda: solve(model, control, accepts, **hints)), method=name)
    values, duals = inner.values, inner.duals
    if (
        not control.options.crossover
        or inner.status not in (Status.OPTIMAL, Status.NUMERICAL_FAILURE)
        or inner.basis is not None
        or values is None
        or duals is None
        or not (np.isfinite(values).all() and np.isfinite(duals).all())
    ):
        return inner
    cross_over = control.load("lpsolve.solvers.crossover.push").cross_over
    sharpen, inner = inner.sharpen, replace(inner, sharpen=None)
    vertex = control.run_phase(
        "crossover", lambda: cross_over(model, control, values, duals, crossover_gives_way, sharpen)
    )
    return vertex_or_point(vertex, inner, control, accepts)


def vertex_or_point(vertex: Solution, inner: Solution, control: Control, accepts: Accepts) -> Solution:
    """Crossover's answer if it has a verdict, or else the point that it started from."""
    if vertex.status.is_verdict:
        return replace(vertex, iterations=inner.iterations, method=inner.method)
    needs_basis = control.options.ranging or control.options.exact
    if vertex.status is Status.TIME_LIMIT and not needs_basis and accepts(inner):
        return inner
    return replace(inner, status=vertex.status)  # the better last iterate


def _without_method(name: str, model: Model, control: Control) -> Solution | None:
    if reason := control.stop_reason():
        return Solution(reason, method=name)
    if is_trivial(model):
        return replace(control.run_phase("trivial", lambda: solve_trivial(model)), method=name)
    return None


def dual_is_easier(method: str, model: Model) -> bool:
    """A tall model's dual has a smaller basis. That does not repay a phase 1 that the model is spared."""
    rows = dual_row_count(model)
    if not 0 < rows <= DUAL_ROW_SHARE * model.row_count:
        return False
    if method == "primal" or rows <= DUAL_ROW_SHARE * model.column_count:
        # The singleton columns have become bounds, which the long ratio test flips in bulk.
        return can_dualize(model)
    wanted_bounds = np.where(model.cost > 0, model.column_lower, model.column_upper)[model.cost != 0]
    return not np.isfinite(wanted_bounds).all() and can_dualize(model)
