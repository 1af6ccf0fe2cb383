from typing import NamedTuple

from lpsolve.model import Matrix, Vector
from lpsolve.result import Basis

class Precise(NamedTuple):
    high: Vector
    low: Vector
    noise: Vector

class PreciseBasis:
    is_singular: bool
    def __init__(self, matrix: Matrix, basis: Basis) -> None: ...
    def values(self, start: Vector) -> Precise | None: ...
    def multipliers(self, cost: Vector, start: Vector) -> tuple[Precise, Vector] | None: ...
