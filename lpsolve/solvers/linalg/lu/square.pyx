"""The basis factorisation on its own, on full NumPy vectors: for testing it, and for trying it out."""

import numpy as np

cimport cython

from lpsolve.solvers.linalg.lu.factor cimport BasisFactor
from lpsolve.solvers.linalg.lu.pivots cimport Columns
from lpsolve.solvers.linalg.lu.storage cimport SparseVector, accumulate, clear


@cython.final
cdef class SquareSolver:
    """`singular_columns` were dependent on the others, and have been replaced by unit columns."""

    cdef BasisFactor factor
    cdef SparseVector vector
    cdef readonly object singular_columns

    def __init__(self, matrix):
        cdef int size = matrix.row_count
        if matrix.column_count != size:
            raise ValueError("the matrix must be square")
        cdef const int[::1] start = matrix.start, index = np.append(matrix.index, np.int32(0))
        cdef const double[::1] value = np.append(matrix.value, 0.0)
        columns = np.arange(size + 1, dtype=np.int32)
        cdef int[::1] basic = columns
        self.factor = BasisFactor(size)
        self.factor.arena.make_vector(&self.vector, size)
        self.factor.factorize(Columns(&start[0], &index[0], &value[0]), &basic[0], size)
        self.singular_columns = np.flatnonzero(columns[:size] >= size)

    cdef apply(self, const double[::1] right, bint transposed, bint keep):
        cdef int k
        if right.shape[0] != self.vector.size:
            raise ValueError("the vector must have one entry for each row")
        result = np.zeros(self.vector.size)
        cdef double[::1] answer = result
        with nogil:
            for k in range(self.vector.size):
                if right[k] != 0:
                    accumulate(&self.vector, k, right[k])
            if transposed:
                self.factor.solve_row(&self.vector, keep)
            else:
                self.factor.solve_column(&self.vector, keep)
            for k in range(self.vector.count):
                answer[self.vector.index[k]] = self.vector.value[self.vector.index[k]]
            clear(&self.vector)
        return result

    def solve(self, right):
        return self.apply(right, False, False)

    def solve_transposed(self, right):
        return self.apply(right, True, False)

    def replace_column(self, int position, column):
        if self.factor.update_count == self.factor.most_updates:
            raise ValueError("too many updates: factorise again")
        unit = np.zeros(self.vector.size)
        unit[position] = 1
        self.apply(unit, True, True)
        self.factor.update(position, self.apply(column, False, True)[position])
