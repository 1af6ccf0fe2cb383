"""The records that pass between the stages of a sparse LDLᵀ factorisation."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from lpsolve.model import Indices


class EliminationTree(NamedTuple):
    """The elimination tree of a graph, in postorder. Column k of L stands for the node order[k]."""

    order: Indices
    # The first row below the diagonal in each column of L, or -1.
    parent: Indices
    # The number of entries in each column of L, not counting the diagonal.
    column_counts: Indices
    nonzeros: float
    flops: float


class Panels(NamedTuple):
    """L as dense blocks. A panel is a supernode (columns that share their rows), or a strip of a wide one.

    Panel p has the columns column_start[p]:column_start[p + 1] and the rows
    rows[row_start[p]:row_start[p + 1]], which rise and begin with its own columns. Its entries lie column by
    column from entry_start[p].
    """

    order: Indices
    column_start: Indices
    row_start: NDArray[np.int64]
    rows: Indices
    entry_start: NDArray[np.int64]
    # The panel that holds each column.
    panel_of: Indices
