"""What a caller may choose about a solve."""

import math
from dataclasses import dataclass
from typing import Any

from lpsolve.errors import UsageError

FORMS = ("bounded", "inequality")


@dataclass(frozen=True)
class Options:
    method: str = "auto"
    form: str = "bounded"
    presolve: bool = True
    crossover: bool = True
    # By how much a row or bound may be missed, and the objective be off, relative.
    tolerance: float = 1e-7
    time_limit: float = math.inf
    iteration_limit: int | None = None
    # None stands for every core that this process may use.
    threads: int | None = None
    # Prove the verdict in rational arithmetic.
    exact: bool = False
    # Find the range of each cost and right-hand side over which the basis stays optimal.
    ranging: bool = False
    # End in the relative interior of the optimal face, not at a vertex.
    strictly_complementary: bool = False


def checked_switch(value: Any, label: str) -> bool:
    """Text is refused: "false" would count as true."""
    if type(value) is bool:
        return value
    if not hasattr(value, "__int__") or getattr(value, "shape", None) or value not in (0, 1):
        raise UsageError(f"{label} must be True or False, not {value!r}")
    return bool(value)
