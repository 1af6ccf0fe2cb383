from lpsolve.solvers.transforms.presolve.workspace cimport Workspace


cdef int reduce_row(Workspace work, int row) except -1 nogil
