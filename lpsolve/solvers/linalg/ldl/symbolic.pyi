from lpsolve.model import Indices
from lpsolve.solvers.linalg.ldl.structure import EliminationTree
from lpsolve.solvers.linalg.ordering.graph import Graph

def elimination_tree(graph: Graph, given: Indices) -> EliminationTree: ...
