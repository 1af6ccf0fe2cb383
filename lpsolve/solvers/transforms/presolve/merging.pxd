from lpsolve.solvers.transforms.presolve.workspace cimport Workspace


cdef int merge_parallel_columns(Workspace work, int source, int target, double factor) except -1 nogil
cdef int absorb_slack_columns(Workspace work) except -1 nogil
