cimport cython

from lpsolve.checks.view cimport ModelView


@cython.final
cdef class KeptScaling:
    # The diagonals of R and C. They include the unit of the values, of transforms/units.py.
    cdef const double[::1] rows, columns
    cdef double unit
    # The entries of the matrix that it was found for.
    cdef int entry_count

    cdef KeptScaling extended(self, ModelView view, row_survivors, column_survivors)
    cdef object scaled_matrix(self, ModelView view, int room, bint must_fit)
