"""The matrix as the steps use it: preconditioned, and stored once by columns and once by rows."""

from __future__ import annotations

import math

import numpy as np

from lpsolve.model import Indices, Matrix
from lpsolve.solvers.first_order import parameters
from lpsolve.solvers.first_order.equilibration import equilibrate, submatrix
from lpsolve.solvers.first_order.sliced import SlicedMatrix, longest_first
from lpsolve.solvers.linalg.sparse import transpose
from lpsolve.solvers.transforms.scaling import scaled_matrix


class Preconditioned:
    """Â = R A C on some rows and columns, with ‖Â‖₂ < 1, so that steps of length 1 converge.

    `rows` and `columns` list those in the order in which they are stored, as do the diagonals of R and C.
    """

    def __init__(self, matrix: Matrix, rows: Indices, columns: Indices) -> None:
        part = submatrix(matrix, rows, columns)
        row_scale, column_scale = (math.sqrt(parameters.STEP) * scale for scale in equilibrate(part))
        by_columns = scaled_matrix(part, row_scale, column_scale)
        by_rows = transpose(by_columns)
        row_order, column_order = longest_first(by_rows), longest_first(by_columns)
        self.by_columns = SlicedMatrix(by_columns, column_order, row_order)
        self.by_rows = SlicedMatrix(by_rows, row_order, column_order)
        self.rows, self.row_scale = rows[row_order], row_scale[row_order]
        self.columns, self.column_scale = columns[column_order], column_scale[column_order]
        self.size = part.nonzero_count + len(rows) + len(columns)

    @classmethod
    def whole(cls, matrix: Matrix) -> Preconditioned:
        rows, columns = (np.arange(n, dtype=np.int32) for n in (matrix.row_count, matrix.column_count))
        return cls(matrix, rows, columns)
