from lpsolve.solvers.transforms.presolve.machinery.workspace cimport Rule, Workspace


# How a gap between two bounds that should overlap is treated.
cdef enum Violation:
    NEGLIGIBLE, DOUBTFUL, CERTAIN


cdef int drop_row(Workspace work, int row, Rule rule) except -1 nogil
cdef int fix_column(Workspace work, int column, int side, Rule rule) except -1 nogil
cdef Violation classify_violation(double violation, double size) noexcept nogil
cdef int declare_infeasible(Workspace work, int row, double multiplier) except -1 nogil
