cimport cython

from lpsolve.solvers.linalg.lu.storage cimport Arena
from lpsolve.solvers.simplex.engine.state cimport SimplexState


cdef struct Breakpoint:
    # After a step of slack / rate, this item reaches its limit.
    double slack
    double rate
    int item
    int sign  # in the dual test, that which the reduced cost must keep


cdef struct Perturbation:
    # At parameter t, the reduced costs are d + t·reduced_rate, and the basic values are x + t·value_rate
    # between bounds that have each moved out by t·widening.
    double t
    double* reduced_rate
    double* value_rate
    double* widening


@cython.final
cdef class DualRatioTest:
    cdef Arena arena
    cdef Breakpoint* points
    cdef int* group_ends
    cdef int* flips
    cdef int count, flip_count
    cdef double slack, rate, longest_step

    cdef int choose(
        self, SimplexState state, int direction, double slope, Perturbation* perturbation
    ) noexcept nogil
    cdef double collect(self, SimplexState state, int direction, Perturbation* perturbation) noexcept nogil


@cython.final
cdef class PrimalRatioTest:
    cdef Arena arena
    cdef Breakpoint* points
    cdef double slack, rate, longest_step
    cdef int leaving_status

    cdef int choose(self, SimplexState state, int direction, Perturbation* perturbation) noexcept nogil
