"""What a method hands back, and what each transform's undo carries to the model before it."""

from collections.abc import Callable
from dataclasses import dataclass

from lpsolve.model import Vector
from lpsolve.result import Basis, Status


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


Undo = Callable[[Solution], Solution]
