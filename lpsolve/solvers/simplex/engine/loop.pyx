"""What every pivot loop has in common: when to refactorise, and when to believe a verdict."""

import numpy as np

from libc.math cimport fabs

from lpsolve.solvers.simplex.engine.state cimport SimplexState

# The pivot is computed twice, from its row and from its column. They may differ by this share.
cdef double PIVOT_AGREEMENT = 1e-7
cdef double FRESH_PIVOT_AGREEMENT = 1e-3
# Once fresh factors have been inaccurate, they are found with this threshold: more fill, less error.
cdef double CAREFUL_THRESHOLD = 0.5
# A pivot this small leads to a nearly singular basis. Such pivots are put off, so many in a row at most.
cdef double SMALL_PIVOT = 1e-5
cdef double MOST_DEFERRALS = 20
# When new factors overturn optimality this often, for a few pivots each, the loop is chasing rounding errors.
cdef int MOST_SECOND_LOOKS = 12, FEW_PIVOTS = 5
cdef double STEP_WORK = 50


cdef class PivotLoop:
    """A method supplies `step`, which takes one pivot, and `rebuild`, which recomputes what steps update."""

    def __init__(self, SimplexState state):
        self.state, self.stale, self.patience = state, True, MOST_DEFERRALS

    cdef int rebuild(self) except -1 nogil:
        with gil:
            raise NotImplementedError

    cdef int step(self) except -1 nogil:
        with gil:
            raise NotImplementedError

    def run(self, long long most_iterations, double most_work):
        """Pivot until there is a verdict, or else return CONTINUE when the allowance is spent."""
        cdef int outcome = CONTINUE
        with nogil:
            most_work += self.state.work()
            while self.iterations < most_iterations and self.state.work() < most_work:
                if self.stale or self.state.wants_refactorization():
                    self.rebuild()
                    self.stale, self.fresh, self.has_deferred = False, True, False
                outcome = self.step()
                most_work -= STEP_WORK
                if outcome == CONTINUE:
                    self.iterations += 1
                    self.fresh, self.patience = False, min(self.patience + 1, MOST_DEFERRALS)
                elif outcome == DEFERRED:
                    self.has_deferred, self.patience = True, self.patience - 1
                elif not self.fresh:
                    self.stale = True  # look again, with new factors
                    self.second_looks += outcome == OPTIMAL and self.state.factor.update_count <= FEW_PIVOTS
                    if outcome == OPTIMAL and self.second_looks > MOST_SECOND_LOOKS:
                        break
                elif self.has_deferred and self.exhausted(outcome):
                    self.stale, self.patience = True, 0  # nothing is left but the small pivots
                elif outcome != REJECTED:
                    break
                outcome = CONTINUE
        return Outcome(outcome)

    cdef bint exhausted(self, int outcome) noexcept nogil:
        """Whether the outcome only says that pricing found no candidate."""
        return outcome == OPTIMAL

    cdef int examine(self, int position, int entering) noexcept nogil:
        """CONTINUE if the pivot can be taken, and otherwise DEFERRED or REJECTED."""
        cdef double pivot = self.state.column.value[position]
        cdef double error = fabs(pivot - self.state.row_entry(entering))
        if fabs(pivot) < SMALL_PIVOT and self.patience > 0:
            return DEFERRED
        if error < PIVOT_AGREEMENT * fabs(pivot):
            return CONTINUE
        if not self.fresh:
            return REJECTED
        self.state.factor.elimination.threshold = CAREFUL_THRESHOLD
        return CONTINUE if error < FRESH_PIVOT_AGREEMENT * fabs(pivot) else REJECTED

    def farkas(self):
        """After INFEASIBLE: the row of B⁻¹ whose basic variable cannot be brought to its bound."""
        result = np.empty(self.state.row_count)
        cdef double[::1] farkas = result
        cdef int i
        for i in range(self.state.row_count):
            farkas[i] = -self.direction * self.state.inverse_row.value[i]
        return result

    def ray(self):
        """After UNBOUNDED: the edge that nothing blocks."""
        cdef SimplexState state = self.state
        result = np.zeros(state.variable_count)
        cdef double[::1] ray = result
        cdef int i
        ray[self.ray_variable] = self.direction
        for i in range(state.row_count):
            ray[state.basic[i]] = -self.direction * state.column.value[i]
        return result[:state.column_count]
