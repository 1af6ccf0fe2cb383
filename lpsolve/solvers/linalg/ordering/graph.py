"""The adjacency graph that the orderings and the symbolic analysis work on."""

from typing import NamedTuple

from lpsolve.model import Indices


class Graph(NamedTuple):
    """The pattern of a symmetric matrix. Node i has the neighbours index[start[i]:start[i + 1]], never i."""

    start: Indices
    index: Indices  # type: ignore[assignment]

    @property
    def size(self) -> int:
        return len(self.start) - 1
