"""What a method hands back, and what each transform's undo carries to the model before it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from lpsolve.model import Model, Vector
from lpsolve.result import AT_LOWER, BASIC, Basis, Status


@dataclass(frozen=True, eq=False)
class Solution:
    """An unchecked answer to a model that minimises.

    Optimal: `values` and `duals`, with reduced costs c − Aᵀy, so that a row held at its lower bound has
    y >= 0. Infeasible: `farkas`, the duals that prove a positive bound on the objective 0. Unbounded: `ray`,
    and a feasible point in `values`. Otherwise: the last iterate, if there is one.
    """

    status: Status
    iterations: int = 0
    values: Vector | None = None
    duals: Vector | None = None
    basis: Basis | None = None
    farkas: Vector | None = None
    ray: Vector | None = None
    # From refinement, which knows it to more digits than the rounded values give.
    objective: float | None = None
    # Set if the point needs the tolerance.
    caveat: str | None = None

    def or_iterate_of(self, other: Solution) -> Solution:
        """If this method was stopped before it had an iterate, an earlier one's is better than none."""
        if self.status.is_verdict or self.values is not None:
            return self
        return replace(self, values=other.values, duals=other.duals)


Undo = Callable[[Solution], Solution]


def slack_basis(model: Model) -> Basis:
    return np.repeat(np.array([AT_LOWER, BASIC], dtype=np.int8), [model.column_count, model.row_count])
