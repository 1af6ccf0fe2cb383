cimport cython

from lpsolve.solvers.linalg.lu.storage cimport Arena


@cython.final
cdef class CandidateList:
    cdef Arena arena
    cdef int size, count, target
    cdef double cutoff
    cdef double* merit
    cdef int* members
    cdef int* listed

    cdef void refill(self) noexcept nogil
    cdef void trim(self) noexcept nogil
    cdef int best(self) noexcept nogil


cdef void move_best_forward(int* items, const double* merit, int count, int wanted) noexcept nogil


cdef inline void set_merit(CandidateList candidates, int item, double merit) noexcept nogil:
    """Set an item's merit. Zero means that it is no candidate."""
    cdef int joins = (merit > candidates.cutoff) & (1 - candidates.listed[item])
    candidates.merit[item] = merit
    candidates.members[candidates.count] = item
    candidates.count += joins
    candidates.listed[item] |= joins
