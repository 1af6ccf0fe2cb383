"""The diagonal preconditioner: Â = R A C, with ‖Â‖₂ <= 1.

Ruiz's passes divide each row and column by the square root of its largest entry. Then Pock and Chambolle's
divides each by the square root of the sum of its entries' sizes, which bounds the norm ("Diagonal
preconditioning for first order primal-dual algorithms", Lemma 2).
"""

import numpy as np

from lpsolve.model import Matrix
from lpsolve.solvers.first_order import parameters

from libc.math cimport fabs, sqrt


def equilibrate(matrix):
    """The diagonals of R and C."""
    rows, columns = np.ones(matrix.row_count), np.ones(matrix.column_count)
    for _ in range(parameters.RUIZ_PASSES):
        divide_by_norms(matrix, rows, columns, False)
    divide_by_norms(matrix, rows, columns, True)
    return rows, columns


cdef int divide_by_norms(matrix, double[::1] row_scale, double[::1] column_scale, bint adds_up) except -1:
    cdef const int[::1] start = matrix.start, index = matrix.index
    cdef const double[::1] value = matrix.value
    cdef double[::1] row_norm = np.zeros(matrix.row_count)
    cdef int row, column, k
    cdef double norm, size
    with nogil:
        for column in range(column_scale.shape[0]):
            norm = 0
            for k in range(start[column], start[column + 1]):
                row = index[k]
                size = row_scale[row] * fabs(value[k]) * column_scale[column]
                norm = norm + size if adds_up else max(norm, size)
                row_norm[row] = row_norm[row] + size if adds_up else max(row_norm[row], size)
            if norm > 0:
                column_scale[column] /= sqrt(norm)
        for row in range(row_scale.shape[0]):
            if row_norm[row] > 0:
                row_scale[row] /= sqrt(row_norm[row])
    return 0


def submatrix(matrix, const int[::1] rows, const int[::1] columns):
    cdef const int[::1] start = matrix.start, index = matrix.index
    cdef const double[::1] value = matrix.value
    cdef int[::1] places = np.full(matrix.row_count, -1, dtype=np.int32)
    starts = np.zeros(columns.shape[0] + 1, dtype=np.int32)
    indices, values = np.empty(index.shape[0] + 1, dtype=np.int32), np.empty(index.shape[0] + 1)
    cdef int[::1] kept_start = starts, kept_index = indices
    cdef double[::1] kept_value = values
    cdef int i, j, k, count = 0
    with nogil:
        for i in range(rows.shape[0]):
            places[rows[i]] = i
        for j in range(columns.shape[0]):
            for k in range(start[columns[j]], start[columns[j] + 1]):
                kept_index[count], kept_value[count] = places[index[k]], value[k]
                count += places[index[k]] >= 0
            kept_start[j + 1] = count
    return Matrix(rows.shape[0], starts, indices[:count], values[:count])
