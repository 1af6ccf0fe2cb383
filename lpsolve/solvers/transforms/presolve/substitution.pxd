from lpsolve.solvers.transforms.presolve.implied cimport Implied
from lpsolve.solvers.transforms.presolve.workspace cimport Rule, Workspace


cdef int make_tight(Workspace work, int row, double direction) except -1 nogil
cdef int substitute(Workspace work, int row, int column, Rule rule) except -1 nogil
cdef int substitute_if_free(Workspace work, int column) except -1 nogil
cdef int substitute_free_columns(Workspace work, const Implied* implied, bint by_inequalities) except -1 nogil
