"""A change of units, for a model whose bounds, or whose costs, are all tiny or all huge.

Tolerances in presolve and in the methods are absolute near zero. With every bound near 1e-9 they would take
any point for feasible, and with every bound near 1e9 they would be finer than rounding. So

    x = s·x̂        y = t·ŷ        objective = s·t·(its new value)

for powers of two s and t, which are 1 for nearly every real model.
"""

import math
from dataclasses import replace

import numpy as np

from lpsolve.model import Model, Vector
from lpsolve.solvers.solution import Solution, Undo

# Numbers are tiny if the largest is below the first of these, and huge if the smallest is above the second.
TINY, HUGE = 2.0**-10, 2.0**10


def natural_units(model: Model) -> tuple[float, float]:
    """s and t."""
    bounds = np.concatenate((model.row_lower, model.row_upper, model.column_lower, model.column_upper))
    return _unit(bounds), _unit(model.cost)


def change_units(model: Model, value_unit: float, cost_unit: float) -> tuple[Model, Undo]:
    changed = replace(
        model,
        cost=model.cost / cost_unit,
        offset=model.offset / value_unit / cost_unit,
        row_lower=model.row_lower / value_unit,
        row_upper=model.row_upper / value_unit,
        column_lower=model.column_lower / value_unit,
        column_upper=model.column_upper / value_unit,
    )

    def undo(solution: Solution) -> Solution:
        return replace(
            solution,
            values=None if solution.values is None else solution.values * value_unit,
            duals=None if solution.duals is None else solution.duals * cost_unit,
        )

    return changed, undo


def _unit(numbers: Vector) -> float:
    sizes = abs(numbers)
    sizes = sizes[(sizes > 0) & (sizes < math.inf)]
    if len(sizes) and (largest := sizes.max()) < TINY:
        return 2.0 ** round(math.log2(largest))
    if len(sizes) and (smallest := sizes.min()) > HUGE:
        return 2.0 ** round(math.log2(smallest))
    return 1.0
