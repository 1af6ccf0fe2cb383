from lpsolve.model import Indices
from lpsolve.solvers.linalg.ordering.graph import Charge, Graph

def minimum_degree_order(
    graph: Graph, charge: Charge, by_fill: bool = False, stages: Indices | None = None
) -> Indices: ...
def low_degree_order(graph: Graph, charge: Charge, limit: int, stages: Indices | None = None) -> Indices: ...
