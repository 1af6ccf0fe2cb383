cimport cython
from libc.stdint cimport uint64_t

from lpsolve.solvers.linalg.lu.elimination cimport Elimination
from lpsolve.solvers.linalg.lu.pivots cimport Columns, Pivots
from lpsolve.solvers.linalg.lu.storage cimport Arena, Lists, Packed, SparseVector


cdef struct Sweeps:
    # What FTRAN, or BTRAN, passes through, in order.
    int* pivot_of_input
    Lists upward
    Lists downward
    int* output_of_pivot
    double* upward_tail  # the dense triangles of the two sweeps
    double* downward_tail
    Packed spike  # the result of the upward sweep, saved for the Forrest–Tomlin update
    int first_nonempty  # the pivot indices below this have nothing in `downward`


cdef struct Tail:
    # L₂₂ and U₂₂ᵀ by columns, for `length` pivot indices from `first` on. There is room for `longest`.
    int first, length, longest
    double* lower
    double* upper


cdef struct Pair:
    double first
    double second


@cython.final
cdef class BasisFactor:
    cdef Arena arena
    cdef Elimination elimination
    cdef Sweeps for_ftran, for_btran
    cdef Tail tail
    cdef int size, most_updates
    cdef int update_count
    cdef double* inverse_pivot
    cdef double* workspace  # by pivot index; zero between solves
    cdef Pair* paired_workspace  # likewise, for two solves at once
    cdef double* unpaired  # the tail of that, one vector after the other
    cdef uint64_t* marks  # a bit for each pivot index that the solve has touched
    # For `ftran_at`: the pivot indices that it needs, and its mean work by columns and by rows.
    cdef uint64_t* needed_marks
    cdef int* needed
    cdef double mean_work[2]
    cdef double work_since_probe
    # Work in all, that of the last factorisation, and what the updates since have added to downward sweeps.
    cdef double work, factor_work, update_work

    cdef int factorize(self, Columns matrix, int* basic, int first_logical) except -1 nogil
    cdef int store(self, Pivots* pivots) except -1 nogil
    cdef int replace_dependent(self, int* basic, int first_logical) noexcept nogil
    cdef void ftran(self, SparseVector* vector, bint save_spike) noexcept nogil
    cdef void ftran_pair(self, SparseVector* entering, SparseVector* other) noexcept nogil
    cdef void ftran_at(self, SparseVector* vector, SparseVector* wanted) noexcept nogil
    cdef void btran(self, SparseVector* vector, bint save_spike) noexcept nogil
    cdef double ftran_spike(self, SparseVector* vector) noexcept nogil
    cdef double btran_spike(self, SparseVector* vector) noexcept nogil
    cdef int update(self, int position, double pivot) except -1 nogil
