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
    cdef int row_count, column_count, active_count
    cdef const int* chosen
    cdef int* active_columns  # those that are left after the unit columns
    cdef int* row_length  # active entries only, here and in column_length
    cdef int* column_length
    cdef int* queue  # of singletons
    cdef int* nucleus_row  # each row's number in the nucleus, or −1
    cdef int* long_columns
    cdef int long_count
    cdef double* long_column  # by row: the one that is being brought up to date
    cdef double threshold, dependence

    cdef int run(self, Columns matrix, const int* chosen, int count) except -1 nogil
    cdef int take_unit_columns(self) except -1 nogil
    cdef int take_column_singletons(self) except -1 nogil
    cdef int take_row_singletons(self) except -1 nogil
    cdef void set_long_columns_aside(self) noexcept nogil
    cdef void number_rows(self) noexcept nogil
    cdef int load_nucleus(self) except -1 nogil
    cdef int load_long_columns(self, int first_pivot, int first_lower) except -1 nogil
    cdef double smallest_pivot(self, int column) noexcept nogil
