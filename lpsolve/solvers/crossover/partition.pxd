cimport cython

from lpsolve.solvers.simplex.engine.state cimport SimplexState


@cython.final
cdef class Partition:
    cdef SimplexState state
    # By variable, the logical ones too. The pushes keep the first two up to date.
    cdef double[::1] value, reduced_cost
    cdef double[::1] distance  # to the nearer bound, when the variable was placed; 0 unless it is interior
    # How many variables might as well belong to the other side.
    cdef readonly int unclear_count

    cdef double place(self, int variable, double value, double reduced_cost) noexcept
