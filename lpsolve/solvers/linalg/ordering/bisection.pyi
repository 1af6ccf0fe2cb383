from typing import Self

import numpy as np
from numpy.typing import NDArray

from lpsolve.solvers.linalg.ordering.graph import WeightedGraph

SEPARATOR: int

class Bisection:
    sides: NDArray[np.uint8]
    work: int
    def __init__(self, graph: WeightedGraph, sides: NDArray[np.uint8], least_side: float) -> None: ...
    def cost(self) -> float: ...
    def improve(self) -> Self: ...

class EdgeCut(Bisection):
    def grow(self, tries: int, seed: int) -> None: ...
    def as_separator(self) -> NDArray[np.uint8]: ...

class Separator(Bisection): ...
