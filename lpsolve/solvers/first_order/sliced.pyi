from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from lpsolve.model import Indices, Matrix, Vector
from lpsolve.solvers.linalg.threads.pool import ThreadPool

def aligned_zeros(count: int, dtype: DTypeLike) -> NDArray[Any]: ...
def longest_first(matrix: Matrix) -> Indices: ...

class SlicedMatrix:
    order: Indices
    slice_count: int
    long_slices: int
    start: Indices
    index: Indices
    value: NDArray[np.float32]
    def __init__(self, matrix: Matrix, order: Indices, row_order: Indices, pool: ThreadPool) -> None: ...
    def scale(self, row_scale: Vector, column_scale: Vector) -> None: ...
