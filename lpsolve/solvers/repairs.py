"""What can be made of an answer that failed its check, short of solving again."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from lpsolve.model import Model
from lpsolve.solvers.control import Control
from lpsolve.solvers.simplex.finish import clean_up
from lpsolve.solvers.solution import Solution
from lpsolve.solvers.transforms.scaling import scale
from lpsolve.solvers.transforms.units import Units, change_units
from lpsolve.solvers.trivial import is_trivial


def repairs(model: Model, control: Control, solution: Solution, units: Units) -> Iterator[Solution]:
    """Pivot on from the basis on the whole model, scaled; clip; and pivot on as the user gave the model."""
    basis = None if is_trivial(model) else solution.basis
    if basis is not None:
        control.log("the answer failed the check: cleaning up its basis on the original model")
        changed, undo_units = change_units(model, units)
        scaled, undo_scale = scale(changed)
        with control.transformed(undo_units, units.objective), control.transformed(undo_scale):
            cleaned = undo_units(undo_scale(clean_up(scaled, control, basis)))
        yield replace(cleaned, iterations=solution.iterations)
        basis = basis if cleaned.basis is None else cleaned.basis
    if solution.status.is_verdict and solution.values is not None:
        yield _clipped(model, solution)
    if basis is not None:
        yield replace(clean_up(model, control, basis), iterations=solution.iterations)


def _clipped(model: Model, solution: Solution) -> Solution:
    """Rounding among huge values can push a small one over its bound, and likewise a dual past zero.

    Putting it back moves the error into sums, where it is small beside the other terms.
    """
    assert solution.values is not None
    values, duals = np.clip(solution.values, model.column_lower, model.column_upper), solution.duals
    if duals is not None:
        duals = np.where(np.isinf(np.where(duals > 0, model.row_lower, model.row_upper)), 0.0, duals)
    return replace(solution, values=values, duals=duals)
