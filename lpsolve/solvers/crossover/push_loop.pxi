"""What the pushes have in common. Each pivot uses up a superbasic variable, so none of them can cycle."""

from lpsolve.solvers.crossover import parameters

from libc.math cimport fabs

from lpsolve.solvers.simplex.engine.candidate_list cimport CandidateList
from lpsolve.solvers.simplex.engine.loop cimport CONTINUE, DEFERRED, OPTIMAL, REJECTED, PivotLoop

cdef double SMALL_PUSH_PIVOT = parameters.SMALL_PUSH_PIVOT
cdef double SMALLEST_PUSH_PIVOT = parameters.SMALLEST_PUSH_PIVOT


cdef inline double blocks_soon(double slack, double speed, double tolerance) noexcept nogil:
    """1 / t for the t at which `slack` is overdrawn by the tolerance, or 0 if that is beyond t = 1."""
    cdef double room = max(slack, 0.0) + tolerance
    return speed / room if speed > room else 0


cdef inline bint has_drifted(double updated, double exact, double share) noexcept nogil:
    return fabs(updated - exact) > share * fabs(exact)


cdef class PushLoop(PivotLoop):
    cdef Partition partition
    cdef readonly int superbasic_count
    # The work of the solves that single pushes need, and their number.
    cdef double shared_work
    cdef int shared_solves

    def __init__(self, Partition partition):
        super().__init__(partition.state)
        self.partition = partition

    def single_work(self):
        """What single pushes would take from here."""
        return self.superbasic_count * self.shared_work / max(self.shared_solves, 1)

    cdef int finished(self) noexcept nogil:
        self.just_rebuilt = True  # this is no verdict, so it needs no new factors
        return OPTIMAL

    cdef int judge_pivot(self, int position, double other) noexcept nogil:
        """CONTINUE to take it, REJECTED to try again on new factors, DEFERRED to leave it to the clean-up."""
        self.deferrals_left = 0  # a small pivot cannot wait, since the push goes through it or not at all
        self.just_rebuilt = self.state.factor.update_count == 0
        if self.compare_pivots(self.state.pivot_column.value[position], other) == CONTINUE:
            return CONTINUE
        return DEFERRED if self.just_rebuilt else REJECTED

    cdef double smallest_pivot(self, bint is_needed) noexcept nogil:
        """A pivot is needed if a bound or a sign would else be broken by more than the working tolerance."""
        return SMALLEST_PUSH_PIVOT if is_needed else SMALL_PUSH_PIVOT


cdef class JointPush(PushLoop):
    """Moves all the superbasic variables at once, along a line from t = 0 to 1."""

    cdef CandidateList blocking  # those that would block before t = 1; the soonest has the greatest merit
    cdef double t
    cdef double own_work  # of the solves that single pushes do without

    def single_is_cheaper(self):
        """Whether the solves that only this push needs will cost more than a single push of each variable.

        With 100 variables in the way and 5,000 superbasic ones, it expects 200 pivots. So it goes on unless
        its own solve is 25 times as dear as a single push.
        """
        cdef int k, in_the_way = 0
        for k in range(self.blocking.size):
            in_the_way += self.blocking.merit[k] > 0
        pivots = max(parameters.PIVOTS_PER_BLOCKER * in_the_way, parameters.PIVOTS_TO_COME * self.iterations)
        dearness = self.own_work / self.shared_work if self.shared_work else parameters.FIRST_DEARNESS
        return pivots * dearness > self.superbasic_count
