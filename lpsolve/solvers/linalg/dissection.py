"""Nested dissection, by METIS. Import this module through `Control.load`."""

import numpy as np
import pymetis

from lpsolve.model import Indices
from lpsolve.solvers.linalg.structure import Graph


def dissection_order(graph: Graph) -> Indices:
    start, index = (part.astype(pymetis.zero_copy_dtype()) for part in graph)
    order, _ = pymetis.nested_dissection(pymetis.CSRAdjacency(start, index))
    return np.array(order, dtype=np.int32)
