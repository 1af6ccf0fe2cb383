"""What a method hands back, and what each transform's undo carries to the model before it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import Any, TypeVar

import numpy as np

from lpsolve.caveats import Caveat
from lpsolve.model import Model, Vector
from lpsolve.result import AT_LOWER, BASIC, Basis, Status


class Halt(Enum):
    """Why a method ended without a verdict, when that is no limit and no failure. Users never see it."""

    # It solved the dual, and found that infeasible. The model is then infeasible or unbounded.
    DUAL_INFEASIBLE = auto()

    @property
    def is_verdict(self) -> bool:
        return False


@dataclass(eq=False, slots=True)
class Solution:
    """An unchecked answer to a model that minimises.

    Optimal: `values` and `duals`, with reduced costs c − Aᵀy, so that a row held at its lower bound has
    y >= 0. Infeasible: `farkas`, the duals that prove a positive bound on the objective 0. Unbounded: `ray`,
    and a feasible point in `values`. Otherwise: the last iterate, if there is one.
    """

    status: Status | Halt
    iterations: int = 0
    values: Vector | None = None
    duals: Vector | None = None
    basis: Basis | None = None
    farkas: Vector | None = None
    ray: Vector | None = None
    # From refinement, which knows it to more digits than the rounded values give.
    objective: float | None = None
    caveats: tuple[Caveat, ...] = ()
    # The name of the method whose answer it is.
    method: str = ""
    # From an interior optimum that is meant for crossover: for each column and row, the bound that looks
    # tight, or else BASIC.
    partition: Basis | None = None
    # From the same: more iterations, toward a far smaller error. The new solution counts those iterations
    # alone, and can be sharpened again. None comes back if they gained nothing. This holds the method's
    # vectors but not its factor: drop it once there is a basis.
    sharpen: Callable[[], Solution | None] | None = None

    def credited(self, method: str, iterations: int) -> Solution:
        """Say who found it. Nothing else of a solution ever changes, so this needs no copy."""
        self.method, self.iterations = method, iterations
        return self

    def or_iterate_of(self, other: Solution) -> Solution:
        """If this method was stopped before it had an iterate, an earlier one's is better than none."""
        if self.status.is_verdict or self.values is not None:
            return self
        return replace(self, values=other.values, duals=other.duals)


Record = TypeVar("Record")
Undo = Callable[[Solution], Solution]
# Whether an answer to the model at hand would pass the check, once the transforms were undone.
Accepts = Callable[[Solution], bool]


def with_fields(kind: type[Record], fields: dict[str, Any]) -> Record:
    """A frozen dataclass that keeps this dictionary. Their `__init__`s took a tenth of a re-solve."""
    record = object.__new__(kind)
    object.__setattr__(record, "__dict__", fields)
    return record


def chained(undos: Sequence[Undo]) -> Undo:
    """The undo of transforms that were made in this order."""

    def undo_all(solution: Solution) -> Solution:
        for undo in reversed(undos):
            solution = undo(solution)
        return solution

    return undo_all


def undone(undo: Undo, found: Solution) -> Solution:
    """An undo maps only the vectors, so this carries over who found them."""
    return undo(found).credited(found.method, found.iterations)


def accept_any(solution: Solution) -> bool:
    return True


def slack_basis(model: Model) -> Basis:
    return np.repeat(np.array([AT_LOWER, BASIC], dtype=np.int8), [model.column_count, model.row_count])
