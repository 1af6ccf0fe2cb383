from lpsolve.solvers.transforms.presolve.workspace cimport Workspace


cdef int drop_dependent_equations(Workspace work) except -1 nogil
