from lpsolve.solvers.transforms.presolve.machinery.workspace cimport Rule, Workspace


cdef int substitute(Workspace work, int row, int column, Rule rule) except -1 nogil
