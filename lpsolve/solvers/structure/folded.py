"""Solving a symmetric model: the method runs on the folded one, and crossover finds a basis of the whole."""

import math
from collections.abc import Callable
from dataclasses import replace

from lpsolve.model import Indices, Model, Vector
from lpsolve.result import Status
from lpsolve.solvers.auto.race import dual_trial
from lpsolve.solvers.auto.rivals import least_seconds
from lpsolve.solvers.auto.shares import Shares
from lpsolve.solvers.auto.trial import GAVE_WAY
from lpsolve.solvers.control import Control
from lpsolve.solvers.crossover.push import cross_over
from lpsolve.solvers.methods import METHODS, Kind, vertex_or_point
from lpsolve.solvers.solution import Accepts, GivesWay, Solution, Undo, chained
from lpsolve.solvers.structure.search import reduce
from lpsolve.solvers.transforms.folding import fold
from lpsolve.solvers.transforms.presolve import describe_size
from lpsolve.solvers.transforms.scaling import model_scale_factors, scale_by

Solve = Callable[[Model, Control, Accepts], Solution]


def solve_folded(
    model: Model, colours: Indices, solve: Solve, control: Control, accepts: Accepts
) -> Solution:
    folded, unfold, unit = _fold_and_presolve(model, colours, control)
    found = solve(folded, control.in_units(unit), lambda solution: accepts(unfold(solution)))
    point = replace(unfold(found), iterations=found.iterations, method=found.method)
    wants_basis = control.options.crossover or METHODS[control.options.method].kind is Kind.SIMPLEX
    if not wants_basis or point.status is not Status.OPTIMAL or point.values is None or point.duals is None:
        return point
    vertex = _vertex_near(model, point.values, point.duals, control)
    return vertex if vertex.method else vertex_or_point(vertex, point, control, accepts)


def _fold_and_presolve(model: Model, colours: Indices | None, control: Control) -> tuple[Model, Undo, float]:
    """Folding makes entries cancel and lines parallel. What presolve then leaves may fold again."""
    undos, unit = [], 1.0
    while colours is not None:
        with control.phase("fold"):
            folded, unfold = fold(model, colours)
        control.log(f"fold: {describe_size(model)} -> {describe_size(folded)}")
        model, undo, objective_unit, _, colours = reduce(folded, control, may_split=False)
        undos += [unfold, undo]
        unit *= objective_unit
    return model, chained(undos), unit


def _vertex_near(model: Model, values: Vector, duals: Vector, control: Control) -> Solution:
    """It names a method only if that found the vertex by itself, before crossover did."""
    row_scale, column_scale = model_scale_factors(model)
    scaled, undo = scale_by(model, row_scale, column_scale)

    def cross(control: Control, gives_way: GivesWay | None = None) -> Solution:
        point = values / column_scale, duals / row_scale
        return control.run_phase(
            "crossover (unfolded)", lambda: cross_over(scaled, control, *point, gives_way)
        )

    is_auto = METHODS[control.options.method].kind is Kind.CHOOSER
    return undo(_beside_dual(cross, scaled, control) if is_auto else cross(control))


def _beside_dual(cross: Callable[[Control, GivesWay], Solution], model: Model, control: Control) -> Solution:
    """Some symmetric models take the dual method few pivots, and crossover many from the middle of a face.

    So a crossover that has taken as long as the quickest `hsd` shares its time, as a rival in `auto` does.
    It is expected to take as long again. It promised nothing, so it does not overrun.
    """
    patience = least_seconds(model)
    shares = Shares(patience)
    shares.deadline = math.inf
    trial = dual_trial(model, control, shares)

    def gives_way(spent: float, _: float) -> bool:
        shares.rival.update(spent, spent)
        return shares.rival.spent > patience and trial.offer_turn()

    try:
        vertex = cross(trial.rival_control, gives_way)
    finally:
        trial.end_turns()
    dual, has_won = trial.solution, trial.has_won.is_set()
    control.adopt(trial.rival_control, GAVE_WAY if has_won else "")
    control.adopt(trial.control, "" if has_won else GAVE_WAY)
    trial.abandon()
    return dual if has_won else vertex
