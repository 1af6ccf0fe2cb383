cimport cython

from lpsolve.solvers.linalg.lu.storage cimport Arena, SparseVector
from lpsolve.solvers.simplex.engine.state cimport SimplexState


@cython.final
cdef class SteepestEdgeWeights:
    cdef Arena arena
    cdef double* weight
    cdef SparseVector tau

    cdef bint correct(self, SimplexState state, int position) noexcept nogil
    cdef void update(self, SimplexState state, int position) noexcept nogil


@cython.final
cdef class DevexWeights:
    cdef Arena arena
    cdef double* weight
    cdef double* in_reference
    cdef int misses

    cdef void reset(self, SimplexState state) noexcept nogil
    cdef bint update(self, SimplexState state, int position, int entering) noexcept nogil
