from lpsolve.solvers.simplex.engine.state cimport SimplexState


cpdef enum Outcome:
    CONTINUE
    OPTIMAL
    INFEASIBLE
    UNBOUNDED  # a ray is found; whether the model is feasible is for the caller to settle
    REJECTED  # the pivot cannot be trusted
    DEFERRED  # the pivot is small, so others are tried first


cdef class PivotLoop:
    cdef readonly SimplexState state
    cdef readonly long long iterations
    cdef bint stale, fresh, has_deferred
    cdef double patience
    cdef int second_looks
    # What a verdict rests on: the way that the blocked variable had to move, and the ray's own variable.
    cdef int direction, ray_variable

    cdef int rebuild(self) except -1 nogil
    cdef int step(self) except -1 nogil
    cdef bint exhausted(self, int outcome) noexcept nogil
    cdef int examine(self, int position, int entering) noexcept nogil
