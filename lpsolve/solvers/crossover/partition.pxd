cimport cython

from lpsolve.solvers.simplex.engine.state cimport SimplexState


@cython.final
cdef class Partition:
    cdef SimplexState state
    # By variable, the logical ones too. The pushes keep the first two up to date.
    cdef double[::1] value, reduced_cost
    cdef double[::1] distance  # to the nearer bound, when the variable was placed; 0 unless it is interior
    cdef double[::1] cost_shift  # what was dropped from the reduced cost, negated

    cdef double place(self, int variable, double value, double reduced_cost) noexcept nogil
