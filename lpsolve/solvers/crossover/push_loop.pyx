"""The pivots of crossover: from an optimal interior point to an optimal vertex (Megiddo, 1991).

The point splits the variables in two: those at a bound, and the interior ones, with no reduced cost.
The first basis takes as many interior ones as are independent, and logical variables for the rest. The other
interior ones are superbasic. Two kinds of push then make the point basic, each keeping it optimal:

    dual push     moves y until a basic variable has no reduced cost, or leaves for one that has none
    primal push   moves a superbasic variable to a bound, or into the basis for one that reaches its own
"""

import numpy as np

from lpsolve.solvers.crossover import parameters

cimport cython
from libc.math cimport INFINITY, fabs

from lpsolve.solvers.linalg.lu.elimination cimport Elimination
from lpsolve.solvers.linalg.lu.storage cimport SparseVector, clear
from lpsolve.solvers.simplex.engine.loop cimport CONTINUE, OPTIMAL, REJECTED, PivotLoop
from lpsolve.solvers.simplex.engine.ratio_tests cimport DualRatioTest, PrimalRatioTest
from lpsolve.solvers.simplex.engine.state cimport (
    DOWN,
    NONBASIC_FREE,
    NONBASIC_LOWER,
    NONBASIC_UPPER,
    UP,
    SimplexState,
    subtract_column,
    subtract_row,
)

cdef double DEPENDENCE = parameters.DEPENDENCE
cdef double CANDIDATES_PER_ROW = parameters.CANDIDATES_PER_ROW
cdef double ON_BOUND = parameters.ON_BOUND


cdef inline double finite_or_zero(double number) noexcept nogil:
    return number if fabs(number) < INFINITY else 0


@cython.final
cdef class PushLoop(PivotLoop):
    cdef DualRatioTest dual_test
    cdef PrimalRatioTest primal_test
    # By variable, for the complementary point. The distance to the nearer bound is 0 unless it is interior.
    cdef double[::1] point, reduced_cost, bound_distance
    cdef int[::1] push_order
    cdef int next_push

    def __init__(self, SimplexState state, const double[::1] values, const double[::1] duals, check):
        """From now on the state's factorisations call `check`, which may raise to abandon them."""
        super().__init__(state)
        state.factor.elimination.nucleus.check = check
        self.dual_test, self.primal_test = DualRatioTest(state), PrimalRatioTest(state)
        self.point, self.reduced_cost, self.bound_distance = np.zeros((3, state.variable_count))
        self.partition(state, values, duals)
        interior = np.flatnonzero(self.bound_distance).astype(np.int32)
        interior = interior[np.argsort(-np.asarray(self.bound_distance)[interior], kind="stable")]
        check()
        self.choose_basis(state, np.sort(interior[:int(CANDIDATES_PER_ROW * state.row_count)]))
        self.load_point(state)
        dual_pushes = np.flatnonzero(self.reduced_cost).astype(np.int32)
        sizes = np.abs(np.asarray(self.reduced_cost)[dual_pushes])
        dual_pushes = dual_pushes[np.argsort(-sizes, kind="stable")]
        self.push_order = np.concatenate((dual_pushes, interior[::-1]))

    cdef void partition(
        self, SimplexState state, const double[::1] values, const double[::1] duals
    ) noexcept nogil:
        """Make the point complementary: of a distance to a bound and its reduced cost, the less becomes 0.

        A value or reduced cost that is not finite says nothing, and is taken as 0.
        """
        cdef int j
        cdef double value, reduced_cost, lower, upper, distance
        cdef SparseVector* logicals = &state.sparse_work  # −Ax
        clear(logicals)
        for j in range(state.column_count):
            state.constraints.add_column(logicals, j, -values[j])
        for j in range(state.variable_count):
            lower, upper = state.lower[j], state.upper[j]
            value = values[j] if j < state.column_count else logicals.value[j - state.column_count]
            value = min(max(finite_or_zero(value), lower), upper)
            reduced_cost = state.cost[j] - state.cost_scale * state.constraints.dot(j, &duals[0])
            reduced_cost = finite_or_zero(reduced_cost)
            distance = value - lower if reduced_cost > 0 else upper - value
            if distance < fabs(reduced_cost):
                self.point[j], self.reduced_cost[j] = lower if reduced_cost > 0 else upper, reduced_cost
            elif min(value - lower, upper - value) <= ON_BOUND:
                self.point[j] = lower if value - lower <= upper - value else upper
            else:
                self.point[j], self.bound_distance[j] = value, min(value - lower, upper - value)

    cdef int choose_basis(self, SimplexState state, const int[::1] candidates) except -1:
        cdef int j, row, count = candidates.shape[0], m = state.row_count, n = state.column_count
        cdef Elimination elimination = Elimination(m, count)
        elimination.dependence = DEPENDENCE
        elimination.nucleus.check = state.factor.elimination.nucleus.check
        with nogil:
            elimination.run(state.constraints.columns, &candidates[0] if count else NULL, count)
            for j in range(count):
                if elimination.pivots.pivot_of_column[j] >= 0:
                    state.basic[elimination.pivots.pivot_of_column[j]] = candidates[j]
            count = elimination.pivots.count
            for row in range(m):
                state.position[n + row] = -1
                if elimination.pivots.pivot_of_row[row] < 0:
                    state.basic[count] = n + row
                    count += 1
            for row in range(m):
                state.position[state.basic[row]] = row
            state.factorized = False
            state.load_bounds()
            state.refactorize()
        return 0

    cdef void load_point(self, SimplexState state) noexcept nogil:
        cdef int j
        for j in range(state.variable_count):
            state.reduced_cost[j] = self.reduced_cost[j]
            if state.position[j] >= 0:
                state.basic_value[state.position[j]] = self.point[j]
            elif self.bound_distance[j] > 0:
                state.nonbasic_value[j], state.nonbasic_status[j] = self.point[j], NONBASIC_FREE
            else:
                state.set_nonbasic(j, NONBASIC_LOWER if self.point[j] == state.lower[j] else NONBASIC_UPPER)

    cdef int step(self) except -1 nogil:
        cdef int variable, position, outcome
        while self.next_push < self.push_order.shape[0]:
            variable = self.push_order[self.next_push]
            position = self.state.position[variable]
            if position >= 0 and fabs(self.state.reduced_cost[variable]) > self.state.dual_tolerance:
                outcome = self.dual_push(self.state, position)
            elif self.bound_distance[variable] > 0 and self.state.nonbasic_status[variable] == NONBASIC_FREE:
                outcome = self.primal_push(self.state, variable)
            else:
                self.next_push += 1
                continue
            # A small pivot, or one that is rejected on new factors, is left to the clean-up.
            self.next_push += outcome != REJECTED or self.just_rebuilt
            return outcome
        return OPTIMAL

    cdef int dual_push(self, SimplexState state, int position) except -1 nogil:
        cdef int leaving = state.basic[position]
        cdef double reduced = state.reduced_cost[leaving]
        state.btran_row(position)
        state.price_row()
        cdef int entering = self.dual_test.choose(state, DOWN if reduced > 0 else UP, 0, NULL)
        if entering < 0 or fabs(reduced) <= self.dual_test.longest_step:
            subtract_row(state.reduced_cost, &state.pivot_row, reduced)
            state.reduced_cost[leaving] = 0
            return CONTINUE
        state.ftran_column(entering)
        cdef int outcome = self.check_pivot(position, entering)
        if outcome != CONTINUE:
            return outcome
        if self.dual_test.slack < 0:
            state.reduced_cost[entering] = 0
        cdef int status = NONBASIC_LOWER if reduced > 0 else NONBASIC_UPPER
        state.exchange(position, entering, status, state.basic_value[position])
        state.reduced_cost[leaving] += reduced
        return CONTINUE

    cdef int primal_push(self, SimplexState state, int variable) except -1 nogil:
        cdef double value = state.nonbasic_value[variable], lower = state.lower[variable]
        cdef double upper = state.upper[variable]
        cdef double target = lower if value - lower <= upper - value else upper
        if fabs(target) == INFINITY:
            target = 0
        cdef int direction = UP if target > value else DOWN
        state.ftran_column(variable)
        cdef int position = self.primal_test.choose(state, direction, NULL)
        cdef int status = self.primal_test.leaving_status
        if position < 0 or fabs(target - value) <= self.primal_test.longest_step:
            subtract_column(state.basic_value, &state.pivot_column, target - value)
            state.set_nonbasic(variable, -direction)
            return CONTINUE
        state.btran_row(position)
        cdef int outcome = self.check_pivot(position, variable)
        if outcome != CONTINUE:
            return outcome
        target = state.basic_lower[position] if status == NONBASIC_LOWER else state.basic_upper[position]
        if self.primal_test.slack < 0:
            state.basic_value[position] = target
        state.reduced_cost[variable] = 0
        state.exchange(position, variable, status, target)
        return CONTINUE

    cdef int rebuild(self) except -1 nogil:
        """The values are not recomputed: that would turn the point's small residuals into broken bounds."""
        if self.state.refactorize():
            self.state.compute_values()
        return 0
