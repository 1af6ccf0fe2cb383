"""Solving a symmetric model: the method runs on the folded one, and crossover finds a basis of the whole."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from lpsolve.model import Indices, Model, Vector
from lpsolve.result import Status
from lpsolve.solvers.control import Control
from lpsolve.solvers.crossover.push import cross_over
from lpsolve.solvers.methods import METHODS, Kind, vertex_or_point
from lpsolve.solvers.solution import Accepts, Solution, Undo, chained
from lpsolve.solvers.structure.search import reduce
from lpsolve.solvers.transforms.folding import fold
from lpsolve.solvers.transforms.presolve import describe_size
from lpsolve.solvers.transforms.scaling import scale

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
    return vertex_or_point(_vertex_near(model, point.values, point.duals, control), point, control, accepts)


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
    scaled, undo = scale(model)
    factors = undo(Solution(Status.OPTIMAL, 0, np.ones(model.column_count), np.ones(model.row_count)))
    assert factors.values is not None
    assert factors.duals is not None
    point = values / factors.values, duals / factors.duals
    return undo(control.run_phase("crossover (unfolded)", lambda: cross_over(scaled, control, *point)))
