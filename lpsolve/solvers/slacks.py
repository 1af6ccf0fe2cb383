"""The model's rows as equations on all of its variables."""

import numpy as np

from lpsolve.model import Matrix


def with_slacks(matrix: Matrix) -> Matrix:
    """[A −I], whose product with (x, Ax) is zero."""
    rows = np.arange(matrix.row_count, dtype=np.int32)
    return Matrix(
        matrix.row_count,
        np.concatenate((matrix.start, matrix.nonzero_count + 1 + rows)),
        np.concatenate((matrix.index, rows)),
        np.concatenate((matrix.value, np.full(matrix.row_count, -1.0))),
    )
