from lpsolve.solvers.transforms.presolve.workspace cimport Workspace


cdef int absorb_singleton_row(Workspace work, int row) except -1 nogil
cdef int merge_parallel_rows(Workspace work, int source, int target, double factor) except -1 nogil
cdef int substitute_doubleton(Workspace work, int row) except -1 nogil
