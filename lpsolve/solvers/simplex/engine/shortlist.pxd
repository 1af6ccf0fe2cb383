cimport cython

from lpsolve.solvers.linalg.lu.storage cimport Arena


@cython.final
cdef class Shortlist:
    cdef Arena arena
    cdef int size, count, target
    cdef double cutoff
    cdef double* merit
    cdef int* members
    cdef int* listed

    cdef void restart(self) noexcept nogil
    cdef void trim(self) noexcept nogil
    cdef int best(self) noexcept nogil


cdef void move_best_forward(int* items, const double* merit, int count, int wanted) noexcept nogil


cdef inline void offer(Shortlist shortlist, int item, double merit) noexcept nogil:
    """Set an item's merit. Zero means that it is no candidate."""
    cdef int joins = (merit > shortlist.cutoff) & (1 - shortlist.listed[item])
    shortlist.merit[item] = merit
    shortlist.members[shortlist.count] = item
    shortlist.count += joins
    shortlist.listed[item] |= joins
