cimport cython

from lpsolve.solvers.linalg.lu.storage cimport Arena
from lpsolve.solvers.simplex.engine.state cimport SimplexState


@cython.final
cdef class PartialPricing:
    cdef Arena arena
    cdef bint active
    cdef int wanted
    cdef int* ranked
    cdef bint* always_priced
    cdef double* merit

    cdef void compute_reduced_costs(self, SimplexState state, bint keep_attractive) noexcept nogil
    cdef bint add_pivot_row(self, SimplexState state) noexcept nogil
