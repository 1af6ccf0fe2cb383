"""Moves duals by a few roundings, so that their noise does not price a remote bound.

A basic column's reduced cost is zero, but comes out of c − Aᵀy as ±1e-16. If the sign points to a bound of
1e15, the bound that the duals prove is off by 0.1. Our check forgives that, and another's may not. So we look
for a change δ in the duals that leaves each such multiplier dⱼ a margin mⱼ on its harmless side:

    dⱼ − aⱼᵀδ >= mⱼ  where the upper bound is remote,        dⱼ − aⱼᵀδ <= −mⱼ  where the lower is.

These are the dual constraints of a linear program in which only those variables move, each toward its remote
bound, at the cost dⱼ ∓ mⱼ. A variable with two remote bounds has no harmless side, and neither has one that
can go all the way at no cost. Their noise stays.
"""

import threading
from dataclasses import replace

import numpy as np

from lpsolve.checks import residuals
from lpsolve.checks.products import column_sums
from lpsolve.model import Model, Vector
from lpsolve.result import Basis, Phase, Status
from lpsolve.solvers.control import Control
from lpsolve.solvers.runner import run_method
from lpsolve.solvers.solution import Solution
from lpsolve.solvers.transforms.scaling import scale
from lpsolve.solvers.transforms.sides import Mask
from lpsolve.solvers.transforms.units import change_units, natural_units

# A margin is this share of the terms of its reduced cost.
MARGIN = 16 * 2.0**-53
# Duals are left alone if noise costs the bound that they prove less than this share of the tolerance.
HARMLESS = 0.01
# A further round asks no margin of the variables that could not have one.
ROUNDS = 3


def add_margins(model: Model, solution: Solution, control: Control) -> Solution:
    """An accepted solution, with duals or a Farkas vector that lose less to remote bounds, if need be."""
    bounds = np.array(residuals.variable_bounds(model))
    if abs(bounds[np.isfinite(bounds)]).max(initial=0.0) < residuals.REMOTE:
        return solution
    allowed = HARMLESS * control.options.tolerance
    if solution.status is Status.OPTIMAL and solution.basis is not None:
        assert solution.values is not None and solution.duals is not None
        allowed *= max(1.0, abs(residuals.objective_value(model, solution.values)))
        search = _Search(model, residuals.variables(model, solution.values)[0], solution.basis, control)
        moved = replace(solution, duals=search.run(solution.duals, allowed))
    elif solution.status is Status.INFEASIBLE and solution.farkas is not None and solution.farkas.any():
        costless = replace(model, cost=np.zeros(model.column_count))
        search = _Search(costless, np.clip(0.0, *bounds), solution.basis, control)
        moved = replace(solution, farkas=search.run(solution.farkas / abs(solution.farkas).max(), allowed))
    else:
        return solution
    return moved if control.accepts(moved) else solution


class _Search:
    """Arrays of two rows are for the lower and the upper bounds of the columns, then the rows."""

    def __init__(self, model: Model, point: Vector, basis: Basis | None, control: Control) -> None:
        self.model, self.basis, self.control = model, basis, control
        bounds = np.array(residuals.variable_bounds(model))
        self.remote_sizes = np.where(np.isfinite(bounds) & residuals.is_remote(bounds, point), abs(bounds), 0)

    def run(self, duals: Vector, allowed: float) -> Vector:
        """The duals that lose least."""
        best, least = duals, self._loss(duals)
        wants_margin = np.ones(self.model.column_count, dtype=bool)
        for _ in range(ROUNDS):
            if least <= allowed:
                break
            duals = self._without_row_noise(duals)
            change = self._solve(duals, wants_margin)
            if change.status is not Status.OPTIMAL or change.values is None or change.duals is None:
                break
            duals = self._without_row_noise(duals + change.duals)
            if (loss := self._loss(duals)) < least:
                best, least = duals, loss
            if not change.values[wants_margin].any():
                break
            wants_margin &= change.values == 0
        return best

    def _noise(self, duals: Vector) -> tuple[Vector, Vector]:
        """The multipliers, and the sizes of the remote bounds of those that are noise."""
        multipliers, size = residuals.multipliers(self.model, self.model.cost, duals)
        return multipliers, self.remote_sizes * (abs(multipliers) <= residuals.NOISE * size)

    def _loss(self, duals: Vector) -> float:
        multipliers, (below, above) = self._noise(duals)
        return float(np.where(multipliers > 0, below, -above) @ multipliers)

    def _without_row_noise(self, duals: Vector) -> Vector:
        below, above = self._noise(duals)[1][:, self.model.column_count :]
        return np.where(np.where(duals > 0, below, above) > 0, 0.0, duals)

    def _solve(self, duals: Vector, wants_margin: Mask) -> Solution:
        """The program whose duals are δ. Being boxed, it has an optimum even if no δ meets every margin."""
        model, count = self.model, self.model.column_count
        multipliers, remote_sizes = self._noise(duals)
        down, up = np.sign(remote_sizes)
        terms = abs(model.cost) + column_sums(model.matrix, duals)[1]
        margins = MARGIN * terms * wants_margin * (up - down)[:count]
        cost = np.where((up + down)[:count] > 0, multipliers[:count] - margins, 0.0)
        scaled, undo = scale(replace(model, cost=cost))
        boxed = Model(scaled.cost, scaled.matrix, -down[count:], up[count:], -down[:count], up[:count])
        boxed, undo_units = change_units(boxed, natural_units(boxed))

        quiet, start = self.control.branch(threading.Event()), self.control.seconds()
        quiet.accepts, quiet.on_progress, quiet.on_warning = lambda _: True, None, quiet.log
        change = run_method("dual", boxed, quiet, self.basis)
        pivots = sum(phase.iterations for phase in quiet.phases)
        self.control.phases.append(Phase("margins", pivots, self.control.seconds() - start))
        return undo(undo_units(change))
