cimport cython

from lpsolve.solvers.linalg.lu.markowitz cimport Nucleus
from lpsolve.solvers.linalg.lu.pivots cimport Columns, Pivots
from lpsolve.solvers.linalg.lu.storage cimport Arena, Lists


@cython.final
cdef class Elimination:
    cdef Arena arena
    cdef Nucleus nucleus
    cdef Pivots pivots
    cdef Columns matrix
    cdef Lists rows
    cdef int row_count, column_count, open_count
    cdef const int* chosen
    cdef int* open_columns
    cdef int* row_length
    cdef int* column_length
    cdef int* queue
    cdef double threshold, dependence

    cdef int run(self, Columns matrix, const int* chosen, int count) except -1 nogil
    cdef int take_unit_columns(self) except -1 nogil
    cdef int take_column_singletons(self) except -1 nogil
    cdef int take_row_singletons(self) except -1 nogil
    cdef int load_nucleus(self) except -1 nogil
    cdef double smallest_pivot(self, int column) noexcept nogil
