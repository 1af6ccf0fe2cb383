cimport cython

from lpsolve.solvers.linalg.lu.storage cimport Arena
from lpsolve.solvers.simplex.engine.tableau cimport Tableau


@cython.final
cdef class PartialPricing:
    cdef Arena arena
    cdef bint active
    cdef int wanted
    cdef int* rest
    cdef bint* kept
    cdef double* promise

    cdef void compute_reduced_costs(self, Tableau tableau, bint keep_attractive) noexcept nogil
    cdef bint add_row(self, Tableau tableau) noexcept nogil
