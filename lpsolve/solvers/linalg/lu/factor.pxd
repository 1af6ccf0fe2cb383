cimport cython
from libc.stdint cimport uint64_t

from lpsolve.solvers.linalg.lu.elimination cimport Elimination
from lpsolve.solvers.linalg.lu.pivots cimport Columns
from lpsolve.solvers.linalg.lu.storage cimport Arena, Lists, Packed, SparseVector


cdef struct Direction:
    # What a solve with B, or with its transpose, passes through.
    int* slot_of_input
    Lists first
    Lists second
    int* output_of_slot
    Packed halfway  # the result of the first sweep, kept for the update
    int plain_slots  # the slots below this have nothing in `second`


@cython.final
cdef class BasisFactor:
    cdef Arena arena
    cdef Elimination elimination
    cdef Direction forward, transposed
    cdef int size, most_updates
    cdef readonly int update_count
    cdef double* inverse
    cdef double* cells
    cdef uint64_t* marks
    cdef SparseVector given  # the right-hand side of a solve called from Python
    cdef double work, factor_work, update_work

    cdef int factorize(self, Columns matrix, int* basic, int first_logical) except -1 nogil
    cdef int repair(self, int* basic, int first_logical) noexcept nogil
    cdef void ftran(self, SparseVector* vector, bint keep) noexcept nogil
    cdef void btran(self, SparseVector* vector, bint keep) noexcept nogil
    cdef int update(self, int position, double pivot) except -1 nogil
    cdef object solve_array(self, Direction* direction, const double[::1] right, bint keep)
