"""The checks' own products with a matrix. Each comes with the size of the terms that were summed."""

from libc.math cimport fabs

import numpy as np


def row_sums(matrix, const double[::1] values):
    """(A · values, |A| · |values|)."""
    cdef const int[::1] start = matrix.start, index = matrix.index
    cdef const double[::1] coefficient = matrix.value
    if values.shape[0] != start.shape[0] - 1:
        raise ValueError("there must be one value for each column")
    result = np.zeros(matrix.row_count), np.zeros(matrix.row_count)
    cdef double[::1] total = result[0], size = result[1]
    cdef int column, k
    cdef double term
    with nogil:
        for column in range(values.shape[0]):
            if values[column] != 0:
                for k in range(start[column], start[column + 1]):
                    term = coefficient[k] * values[column]
                    total[index[k]] += term
                    size[index[k]] += fabs(term)
    return result


def column_sums(matrix, const double[::1] weights):
    """(Aᵀ · weights, |A|ᵀ · |weights|)."""
    cdef const int[::1] start = matrix.start, index = matrix.index
    cdef const double[::1] coefficient = matrix.value
    if weights.shape[0] != matrix.row_count:
        raise ValueError("there must be one weight for each row")
    result = np.empty(start.shape[0] - 1), np.empty(start.shape[0] - 1)
    cdef double[::1] totals = result[0], sizes = result[1]
    cdef int column, k
    cdef double term, total, size
    with nogil:
        for column in range(totals.shape[0]):
            total = size = 0
            for k in range(start[column], start[column + 1]):
                term = coefficient[k] * weights[index[k]]
                total += term
                size += fabs(term)
            totals[column], sizes[column] = total, size
    return result
