from lpsolve.solvers.transforms.presolve.workspace cimport Workspace


cdef int merge_parallel_lines(Workspace work) except -1 nogil
