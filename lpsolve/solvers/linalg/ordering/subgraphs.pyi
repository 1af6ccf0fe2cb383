import numpy as np
from numpy.typing import NDArray

from lpsolve.model import Indices
from lpsolve.solvers.linalg.ordering.graph import Charge, Graph

def remaining_graph(graph: Graph, kept: Indices, charge: Charge) -> Graph: ...
def connected_parts(
    graph: Graph, is_removed: NDArray[np.uint8], least_size: int
) -> list[tuple[Indices, Graph]]: ...
