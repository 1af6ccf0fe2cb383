"""What every pivot loop has in common: when to refactorise, and when to believe a verdict."""

import numpy as np

from libc.math cimport fabs

from lpsolve.solvers.simplex.engine.tableau cimport Tableau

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


cdef class Loop:
    """A method supplies `step`, which takes one pivot, and `rebuild`, which recomputes what steps update."""

    def __init__(self, Tableau tableau):
        self.tableau, self.stale, self.patience = tableau, True, MOST_DEFERRALS

    cdef int rebuild(self) except -1 nogil:
        with gil:
            raise NotImplementedError

    cdef int step(self) except -1 nogil:
        with gil:
            raise NotImplementedError

    def run(self, long long most_iterations, double most_work):
        """Pivot until there is a verdict, or else return GOING_ON when the allowance is spent."""
        cdef int outcome = GOING_ON
        with nogil:
            most_work += self.tableau.work()
            while self.iterations < most_iterations and self.tableau.work() < most_work:
                if self.stale or self.tableau.wants_refactorization():
                    self.rebuild()
                    self.stale, self.fresh, self.has_deferred = False, True, False
                outcome = self.step()
                most_work -= STEP_WORK
                if outcome == GOING_ON:
                    self.iterations += 1
                    self.fresh, self.patience = False, min(self.patience + 1, MOST_DEFERRALS)
                elif outcome == DEFERRED:
                    self.has_deferred, self.patience = True, self.patience - 1
                elif not self.fresh:
                    self.stale = True  # look again, with new factors
                    self.second_looks += outcome == OPTIMAL and self.tableau.factor.update_count <= FEW_PIVOTS
                    if outcome == OPTIMAL and self.second_looks > MOST_SECOND_LOOKS:
                        break
                elif self.has_deferred and self.exhausted(outcome):
                    self.stale, self.patience = True, 0  # nothing is left but the small pivots
                elif outcome != DOUBTFUL:
                    break
                outcome = GOING_ON
        return Outcome(outcome)

    cdef bint exhausted(self, int outcome) noexcept nogil:
        """Whether the outcome only says that pricing found no candidate."""
        return outcome == OPTIMAL

    cdef int examine(self, int position, int entering) noexcept nogil:
        """GOING_ON if the pivot can be taken, and otherwise DEFERRED or DOUBTFUL."""
        cdef double pivot = self.tableau.column.value[position]
        cdef double error = fabs(pivot - self.tableau.row_entry(entering))
        if fabs(pivot) < SMALL_PIVOT and self.patience > 0:
            return DEFERRED
        if error < PIVOT_AGREEMENT * fabs(pivot):
            return GOING_ON
        if not self.fresh:
            return DOUBTFUL
        self.tableau.factor.elimination.threshold = CAREFUL_THRESHOLD
        return GOING_ON if error < FRESH_PIVOT_AGREEMENT * fabs(pivot) else DOUBTFUL

    def farkas(self):
        """After INFEASIBLE: the row of B⁻¹ whose basic variable cannot be brought to its bound."""
        result = np.empty(self.tableau.row_count)
        cdef double[::1] farkas = result
        cdef int i
        for i in range(self.tableau.row_count):
            farkas[i] = -self.direction * self.tableau.inverse_row.value[i]
        return result

    def ray(self):
        """After UNBOUNDED: the edge that nothing blocks."""
        cdef Tableau tableau = self.tableau
        result = np.zeros(tableau.variable_count)
        cdef double[::1] ray = result
        cdef int i
        ray[self.ray_variable] = self.direction
        for i in range(tableau.row_count):
            ray[tableau.basic[i]] = -self.direction * tableau.column.value[i]
        return result[:tableau.column_count]
