from lpsolve.solvers.transforms.presolve.workspace cimport Workspace


cdef int reduce_column(Workspace work, int column) except -1 nogil
