"""What every pivot loop has in common: when to refactorise, and when to believe a verdict."""

import numpy as np

from lpsolve.solvers.simplex import parameters

from libc.math cimport fabs

from lpsolve.solvers.simplex.engine.state cimport SimplexState

cdef double PIVOT_AGREEMENT = parameters.PIVOT_AGREEMENT
cdef double FRESH_PIVOT_AGREEMENT = parameters.FRESH_PIVOT_AGREEMENT
cdef double STRICT_PIVOT_THRESHOLD = parameters.STRICT_PIVOT_THRESHOLD
cdef double SMALL_PIVOT = parameters.SMALL_PIVOT
cdef int MOST_DEFERRALS = parameters.MOST_DEFERRALS
cdef int MOST_OVERTURNED_OPTIMA = parameters.MOST_OVERTURNED_OPTIMA
cdef int FEW_PIVOTS = parameters.FEW_PIVOTS
cdef double STEP_WORK = parameters.STEP_WORK


cdef class PivotLoop:
    """A method supplies `step`, which takes one pivot, and `rebuild`, which recomputes what steps update."""

    def __init__(self, SimplexState state):
        self.state, self.needs_rebuild, self.deferrals_left = state, True, MOST_DEFERRALS

    cdef int rebuild(self) except -1 nogil:
        with gil:
            raise NotImplementedError

    cdef int step(self) except -1 nogil:
        with gil:
            raise NotImplementedError

    def resume(self):
        """Run again after an edit of the model, with the weights and the factors at hand.

        An optimum is then not confirmed on new factors, so the caller must refine it.
        """
        self.iterations = self.overturned_optima = 0
        self.deferrals_left = MOST_DEFERRALS
        self.needs_rebuild = self.is_resumed = self.state.keeps_factors = True

    def run(self, long long most_iterations, double most_work):
        """Pivot until there is a verdict, or else return CONTINUE when the allowance is spent."""
        cdef int outcome = CONTINUE
        with nogil:
            most_work += self.state.work()
            while self.iterations < most_iterations and self.state.work() < most_work:
                if self.needs_rebuild or self.state.wants_refactorization():
                    self.rebuild()
                    if not self.state.is_finite():
                        outcome = NUMERICAL_FAILURE
                        break
                    self.needs_rebuild, self.just_rebuilt, self.has_deferred = False, True, False
                    if self.state.keeps_factors:
                        self.just_rebuilt = self.state.factor.update_count == 0
                        self.state.keeps_factors = False
                outcome = self.step()
                most_work -= STEP_WORK
                if outcome == CONTINUE:
                    self.iterations += 1
                    self.just_rebuilt = False
                    self.deferrals_left = min(self.deferrals_left + 1, MOST_DEFERRALS)
                elif outcome == DEFERRED:
                    self.has_deferred, self.deferrals_left = True, self.deferrals_left - 1
                elif outcome == OPTIMAL and self.is_resumed and not self.has_deferred:
                    break
                elif not self.just_rebuilt:
                    self.needs_rebuild = True  # a verdict or a rejection counts only on new factors
                    if outcome == OPTIMAL:
                        self.overturned_optima += self.state.factor.update_count <= FEW_PIVOTS
                        if self.overturned_optima > MOST_OVERTURNED_OPTIMA:
                            break
                elif self.has_deferred and self.means_no_candidate(outcome):
                    self.needs_rebuild, self.deferrals_left = True, 0  # only small pivots are left
                elif outcome != REJECTED:
                    break
                outcome = CONTINUE
        return Outcome(outcome)

    cdef bint means_no_candidate(self, int outcome) noexcept nogil:
        """Whether the outcome only says that pricing found no candidate."""
        return outcome == OPTIMAL

    cdef int check_pivot(self, int position, int entering) noexcept nogil:
        """Compare the pivot from FTRAN with that from BTRAN. CONTINUE means that it can be taken."""
        cdef double pivot = self.state.pivot_column.value[position]
        cdef double error = fabs(pivot - self.state.row_entry(entering))
        if fabs(pivot) < SMALL_PIVOT and self.deferrals_left > 0:
            return DEFERRED
        if error < PIVOT_AGREEMENT * fabs(pivot):
            return CONTINUE
        if not self.just_rebuilt:
            return REJECTED
        self.state.factor.elimination.threshold = STRICT_PIVOT_THRESHOLD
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
            ray[state.basic[i]] = -self.direction * state.pivot_column.value[i]
        return result[:state.column_count]
