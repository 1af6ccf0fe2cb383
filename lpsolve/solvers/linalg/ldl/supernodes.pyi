from lpsolve.solvers.linalg.ldl.structure import EliminationTree, Panels
from lpsolve.solvers.linalg.ordering.graph import Graph

def find_panels(graph: Graph, tree: EliminationTree) -> Panels: ...
