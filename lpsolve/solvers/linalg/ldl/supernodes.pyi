from lpsolve.solvers.linalg.ldl.structure import Panels, Tree
from lpsolve.solvers.linalg.ordering.graph import Graph

def find_panels(graph: Graph, tree: Tree) -> Panels: ...
