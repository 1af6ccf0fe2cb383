from lpsolve.solvers.transforms.presolve.machinery.editable_matrix cimport Cell, MemoryPool
from lpsolve.solvers.transforms.presolve.machinery.workspace cimport Workspace


# A column's locks in one direction: 0, 1, or 2 for any more. If there is one, `cell` is its entry.
cdef struct Locks:
    int count
    Cell* cell


# For each direction, down then up, the best implied bound of a variable or its dual, and the line it is from.
cdef struct ImpliedBounds:
    double bound[2]
    int source[2]


cdef Locks find_locks(Workspace work, int column, int direction) noexcept nogil
cdef bint implies_bound(Workspace work, int column, const Cell* cell, int direction) noexcept nogil
cdef ImpliedBounds* unknown_bounds(MemoryPool scratch, int count) except NULL nogil
cdef ImpliedBounds* implied_column_bounds(Workspace work) except NULL nogil


cdef inline void tighten(ImpliedBounds* implied, int direction, double bound, int source) noexcept nogil:
    cdef int end = direction > 0
    if direction * bound < direction * implied.bound[end]:
        implied.bound[end], implied.source[end] = bound, source


cdef inline bint is_usable(Workspace work, const ImpliedBounds* implied, int end, int target) noexcept nogil:
    cdef int source = implied.source[end]
    return source >= 0 and source != target and work.variable[source].is_alive
