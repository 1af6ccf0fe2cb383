from collections.abc import Callable

from lpsolve.model import Indices
from lpsolve.solvers.linalg.ordering.graph import Graph

def minimum_degree_order(graph: Graph, check: Callable[[], None], by_fill: bool = False) -> Indices: ...
