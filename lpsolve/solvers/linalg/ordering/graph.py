"""The adjacency graph that the orderings and the symbolic analysis work on."""

from collections.abc import Callable
from typing import NamedTuple

from lpsolve.model import Indices

# Long work calls this every few milliseconds with its cost since, in rough nanoseconds. It may raise.
Charge = Callable[[float], None]


class Graph(NamedTuple):
    """The pattern of a symmetric matrix. Node i has the neighbours index[start[i]:start[i + 1]], never i."""

    start: Indices
    index: Indices  # type: ignore[assignment]

    @property
    def size(self) -> int:
        return len(self.start) - 1


class WeightedGraph(NamedTuple):
    """A coarsened graph. A weight counts the nodes, or the edges, of the original that were merged."""

    start: Indices
    index: Indices  # type: ignore[assignment]
    edge_weight: Indices
    weight: Indices
