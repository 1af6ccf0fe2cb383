from lpsolve.solvers.linalg.ldl.numeric cimport LdlFactor


cdef void solve_ldl(LdlFactor factor, double* x, int count, double* gathered) noexcept nogil
