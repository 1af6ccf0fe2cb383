"""A change of units, for a model whose bounds, or whose costs, are all tiny or all huge.

Tolerances in presolve and in the methods are absolute near zero. With every bound near 1e-9 they would take
any point for feasible, and with every bound near 1e9 they would be finer than rounding. So

    x = s·x̂        y = t·ŷ        objective = s·t·(its new value)

for powers of two s and t, which are 1 for nearly every real model.
"""

import math
from dataclasses import replace
from typing import NamedTuple

from lpsolve.model import Model
from lpsolve.solvers.solution import Solution, Undo
from lpsolve.solvers.transforms.sizes import bound_size_range, size_range

# Numbers are tiny if the largest is below the first of these, and huge if the smallest is above the second.
TINY, HUGE = 2.0**-10, 2.0**10
# Of a unit, so that the product of the two is still a double.
LARGEST_EXPONENT = 500


class Units(NamedTuple):
    """s and t."""

    value: float
    cost: float

    @property
    def objective(self) -> float:
        return self.value * self.cost


def natural_units(model: Model) -> Units:
    return Units(_unit(*bound_size_range(model)), _unit(*size_range(model.cost)))


def change_units(model: Model, units: Units) -> tuple[Model, Undo]:
    if units == (1, 1):
        return model, lambda solution: solution
    changed = replace(
        model,
        cost=model.cost / units.cost,
        offset=model.offset / units.value / units.cost,
        row_lower=model.row_lower / units.value,
        row_upper=model.row_upper / units.value,
        column_lower=model.column_lower / units.value,
        column_upper=model.column_upper / units.value,
    )

    def undo(solution: Solution) -> Solution:
        return replace(
            solution,
            values=None if solution.values is None else solution.values * units.value,
            duals=None if solution.duals is None else solution.duals * units.cost,
        )

    return changed, undo


def _unit(smallest: float, largest: float) -> float:
    if 0 < largest < TINY:
        return 2.0 ** max(round(math.log2(largest)), -LARGEST_EXPONENT)
    if HUGE < smallest < math.inf:
        return 2.0 ** min(round(math.log2(smallest)), LARGEST_EXPONENT)
    return 1.0
