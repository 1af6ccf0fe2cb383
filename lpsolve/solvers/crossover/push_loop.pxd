from libc.math cimport fabs

from lpsolve.solvers.crossover.partition cimport Partition
from lpsolve.solvers.simplex.engine.loop cimport PivotLoop


cdef class PushLoop(PivotLoop):
    cdef Partition partition
    cdef readonly int superbasic_count

    cdef int finished(self) noexcept nogil
    cdef int judge_pivot(self, int position, int entering) noexcept nogil
    cdef double smallest_pivot(self, bint is_needed) noexcept nogil


cdef inline double blocks_soon(double slack, double speed, double tolerance) noexcept nogil:
    """1 / t for the t at which `slack` is overdrawn by the tolerance, or 0 if that is beyond t = 1."""
    cdef double room = max(slack, 0.0) + tolerance
    return speed / room if speed > room else 0


cdef inline bint has_drifted(double updated, double exact, double share) noexcept nogil:
    return fabs(updated - exact) > share * fabs(exact)
