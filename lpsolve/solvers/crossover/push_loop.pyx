"""The pivots of crossover: from an optimal interior point to an optimal vertex (Megiddo, 1991).

The point splits the variables in two: those at a bound, and those inside their bounds, with no reduced cost.
The first basis takes as many of the inner ones as are independent, and logical variables for the rest. Two
kinds of push then remove what keeps the point from being basic, each keeping it optimal:

    dual push     moves y until a basic variable has no reduced cost, or leaves for one that has none
    primal push   moves a nonbasic inner variable to a bound, or into the basis for one that reaches its own
"""

import numpy as np

cimport cython
from libc.math cimport INFINITY, fabs

from lpsolve.solvers.linalg.lu.elimination cimport Elimination
from lpsolve.solvers.linalg.lu.storage cimport clear
from lpsolve.solvers.simplex.engine.loop cimport REJECTED, CONTINUE, OPTIMAL, PivotLoop
from lpsolve.solvers.simplex.engine.ratio_tests cimport DualRatioTest, PrimalRatioTest
from lpsolve.solvers.simplex.engine.state cimport (
    DOWN,
    EITHER,
    UP,
    SimplexState,
    subtract_column,
    subtract_row,
)

# A column stays out of the first basis if elimination leaves less than this share of it.
cdef double DEPENDENCE = 1e-3
# The first basis is chosen from at most this many inner variables for each row, the innermost.
cdef double CANDIDATES_PER_ROW = 1.5
cdef double ON_BOUND = 1e-9


@cython.final
cdef class PushLoop(PivotLoop):
    cdef DualRatioTest dual_test
    cdef PrimalRatioTest primal_test
    cdef double[::1] point, multiplier, depth
    cdef int[::1] waiting
    cdef int turn

    def __init__(self, SimplexState state, const double[::1] values, const double[::1] duals, check):
        """From now on the tableau's factorisations call `check`, which may raise to abandon them."""
        super().__init__(state)
        state.factor.elimination.nucleus.check = check
        self.dual_test, self.primal_test = DualRatioTest(state), PrimalRatioTest(state)
        self.point, self.multiplier, self.depth = np.zeros((3, state.variable_count))
        self.split(state, values, duals)
        inner = np.flatnonzero(self.depth).astype(np.int32)
        inner = inner[np.argsort(-np.asarray(self.depth)[inner], kind="stable")]
        check()
        self.choose_basis(state, np.sort(inner[:int(CANDIDATES_PER_ROW * state.row_count)]))
        self.load_point(state)
        priced = np.flatnonzero(self.multiplier).astype(np.int32)
        priced = priced[np.argsort(-np.abs(np.asarray(self.multiplier)[priced]), kind="stable")]
        self.waiting = np.concatenate((priced, inner[::-1]))

    cdef void split(
        self, SimplexState state, const double[::1] values, const double[::1] duals
    ) noexcept nogil:
        """Make the point complementary: of a distance to a bound and its multiplier, the less becomes 0."""
        cdef int j
        cdef double value, multiplier, lower, upper, distance
        clear(&state.change)
        for j in range(state.column_count):
            state.constraints.add_column(&state.change, j, -values[j])
        for j in range(state.variable_count):
            lower, upper = state.lower[j], state.upper[j]
            value = values[j] if j < state.column_count else state.change.value[j - state.column_count]
            value = min(max(value, lower), upper)
            multiplier = state.cost[j] - state.cost_scale * state.constraints.dot(j, &duals[0])
            distance = value - lower if multiplier > 0 else upper - value
            if distance < fabs(multiplier):
                self.point[j], self.multiplier[j] = lower if multiplier > 0 else upper, multiplier
            elif min(value - lower, upper - value) <= ON_BOUND:
                self.point[j] = lower if value - lower <= upper - value else upper
            else:
                self.point[j], self.depth[j] = value, min(value - lower, upper - value)

    cdef int choose_basis(self, SimplexState state, const int[::1] candidates) except -1:
        cdef int j, row, count = candidates.shape[0], m = state.row_count, n = state.column_count
        cdef Elimination elimination = Elimination(m, count)
        elimination.dependence = DEPENDENCE
        elimination.nucleus.check = state.factor.elimination.nucleus.check
        with nogil:
            elimination.run(state.constraints.columns, &candidates[0] if count else NULL, count)
            for j in range(count):
                if elimination.pivots.slot_of_column[j] >= 0:
                    state.basic[elimination.pivots.slot_of_column[j]] = candidates[j]
            count = elimination.pivots.count
            for row in range(m):
                state.position[n + row] = -1
                if elimination.pivots.slot_of_row[row] < 0:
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
            state.reduced[j] = self.multiplier[j]
            if state.position[j] >= 0:
                state.basic_value[state.position[j]] = self.point[j]
            elif self.depth[j] > 0:
                state.value[j], state.move[j] = self.point[j], EITHER
            else:
                state.place(j, UP if self.point[j] == state.lower[j] else DOWN)

    cdef int step(self) except -1 nogil:
        cdef int variable, position, outcome
        while self.turn < self.waiting.shape[0]:
            variable = self.waiting[self.turn]
            position = self.state.position[variable]
            if position >= 0 and fabs(self.state.reduced[variable]) > self.state.dual_tolerance:
                outcome = self.dual_push(self.state, position)
            elif position < 0 and self.depth[variable] > 0 and self.state.move[variable] == EITHER:
                outcome = self.primal_push(self.state, variable)
            else:
                self.turn += 1
                continue
            # A small pivot, or one that even fresh factors leave in doubt, is left to the clean-up.
            self.turn += outcome != REJECTED or self.fresh
            return outcome
        return OPTIMAL

    cdef int dual_push(self, SimplexState state, int position) except -1 nogil:
        cdef int leaving = state.basic[position]
        cdef double reduced = state.reduced[leaving]
        state.compute_inverse_row(position)
        state.compute_row()
        cdef int entering = self.dual_test.choose(state, DOWN if reduced > 0 else UP, 0, NULL)
        if entering < 0 or fabs(reduced) <= self.dual_test.longest_step:
            subtract_row(state.reduced, &state.row, reduced)
            state.reduced[leaving] = 0
            return CONTINUE
        state.compute_column(entering)
        cdef int outcome = self.examine(position, entering)
        if outcome != CONTINUE:
            return outcome
        if self.dual_test.slack < 0:
            state.reduced[entering] = 0
        state.exchange(position, entering, UP if reduced > 0 else DOWN, state.basic_value[position])
        state.reduced[leaving] += reduced
        return CONTINUE

    cdef int primal_push(self, SimplexState state, int variable) except -1 nogil:
        cdef double value = state.value[variable], lower = state.lower[variable]
        cdef double upper = state.upper[variable]
        cdef double target = lower if value - lower <= upper - value else upper
        if fabs(target) == INFINITY:
            target = 0
        cdef int direction = UP if target > value else DOWN
        state.compute_column(variable)
        cdef int position = self.primal_test.choose(state, direction, NULL), move = self.primal_test.move
        if position < 0 or fabs(target - value) <= self.primal_test.longest_step:
            subtract_column(state.basic_value, &state.column, target - value)
            state.place(variable, -direction)
            return CONTINUE
        state.compute_inverse_row(position)
        cdef int outcome = self.examine(position, variable)
        if outcome != CONTINUE:
            return outcome
        target = state.basic_lower[position] if move == UP else state.basic_upper[position]
        if self.primal_test.slack < 0:
            state.basic_value[position] = target
        state.reduced[variable] = 0
        state.exchange(position, variable, move, target)
        return CONTINUE

    cdef int rebuild(self) except -1 nogil:
        """The values are not recomputed: that would turn the point's small residuals into broken bounds."""
        if self.state.refactorize():
            self.state.compute_values()
        return 0
