cimport cython

from lpsolve.solvers.linalg.lu.pivots cimport Columns
from lpsolve.solvers.linalg.lu.storage cimport Arena, Packed, SparseVector


@cython.final
cdef class Constraints:
    cdef Arena arena
    cdef int row_count, variable_count
    cdef Columns columns
    cdef int* row_start
    cdef int* row_split  # where each row's priced entries end
    cdef int* row_index
    cdef double* row_value
    # An entry is numbered by columns, and its place by rows.
    cdef int* place_of_entry
    cdef int* entry_at_place
    cdef bint* priced
    cdef double* sums  # by variable; zero between calls of price
    cdef double work

    cdef void set_priced(self, int variable, bint priced) noexcept nogil
    cdef void price(self, SparseVector* multipliers, Packed* row) noexcept nogil
    cdef void add_column(self, SparseVector* vector, int variable, double factor) noexcept nogil
    cdef double dot(self, int variable, const double* vector) noexcept nogil
