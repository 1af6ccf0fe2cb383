from lpsolve.solvers.linalg.ldl.numeric cimport Factor


cdef void substitute(Factor factor, double* x, int count, double* gathered) noexcept nogil
