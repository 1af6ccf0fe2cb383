from lpsolve.solvers.simplex.engine.state cimport SimplexState


cpdef enum Outcome:
    CONTINUE
    OPTIMAL
    INFEASIBLE
    UNBOUNDED  # a ray is found; whether the model is feasible is for the caller to settle
    REJECTED  # the pivot cannot be trusted
    DEFERRED  # the pivot is small, so others are tried first
    NUMERICAL_FAILURE  # a basic value or a reduced cost is not finite, even from new factors


cdef class PivotLoop:
    cdef readonly SimplexState state
    cdef readonly long long iterations
    cdef bint needs_rebuild, just_rebuilt, has_deferred
    cdef bint is_resumed
    cdef int deferrals_left, overturned_optima
    # For certificates: the direction of the variable that pricing chose, and the ray's nonbasic variable.
    cdef int direction, ray_variable

    cdef int rebuild(self) except -1 nogil
    cdef int step(self) except -1 nogil
    cdef bint means_no_candidate(self, int outcome) noexcept nogil
    cdef int check_pivot(self, int position, int entering) noexcept nogil
