from lpsolve.model import Indices
from lpsolve.solvers.linalg.structure import Graph, Tree

def elimination_tree(graph: Graph, given: Indices) -> Tree: ...
