from lpsolve.solvers.transforms.presolve.lines cimport Cell
from lpsolve.solvers.transforms.presolve.workspace cimport Workspace


# The rows that could stop a column from moving one way: 0, 1, or 2 for any more, and the cell of the first.
cdef struct Locks:
    int count
    Cell* cell


# For each direction, down then up, the best implied bound of a variable or its dual, and the line it is from.
cdef struct Implied:
    double bound[2]
    int source[2]


cdef Locks find_locks(Workspace work, int column, int direction) noexcept nogil
cdef bint implies_bound(Workspace work, int column, const Cell* cell, int direction) noexcept nogil
cdef Implied* implied_column_bounds(Workspace work) except NULL nogil
cdef int drop_implied_rows(Workspace work, const Implied* implied) except -1 nogil
cdef int fix_dominated_columns(Workspace work) except -1 nogil
