from lpsolve.model import Indices
from lpsolve.solvers.linalg.ordering.graph import WeightedGraph

def coarsen(graph: WeightedGraph, heaviest: int, seed: int) -> tuple[WeightedGraph, Indices]: ...
