cimport cython

from lpsolve.solvers.linalg.lu.storage cimport Arena, SparseVector
from lpsolve.solvers.simplex.engine.tableau cimport Tableau


@cython.final
cdef class RowWeights:
    cdef Arena arena
    cdef double* weight
    cdef SparseVector overlap

    cdef bint confirm(self, Tableau tableau, int position) noexcept nogil
    cdef void update(self, Tableau tableau, int position) noexcept nogil


@cython.final
cdef class ColumnWeights:
    cdef Arena arena
    cdef double* weight
    cdef double* in_reference
    cdef int misses

    cdef void reset(self, Tableau tableau) noexcept nogil
    cdef bint update(self, Tableau tableau, int position, int entering) noexcept nogil
