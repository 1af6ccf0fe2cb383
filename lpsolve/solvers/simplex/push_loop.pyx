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
from lpsolve.solvers.simplex.engine.loop cimport DOUBTFUL, GOING_ON, OPTIMAL, Loop
from lpsolve.solvers.simplex.engine.ratio_tests cimport DualRatioTest, PrimalRatioTest
from lpsolve.solvers.simplex.engine.tableau cimport (
    DOWN,
    EITHER,
    UP,
    Tableau,
    subtract_column,
    subtract_row,
)

# A column stays out of the first basis if elimination leaves less than this share of it.
cdef double DEPENDENCE = 1e-3
# The first basis is chosen from at most this many inner variables for each row, the innermost.
cdef double CANDIDATES_PER_ROW = 1.5
cdef double ON_BOUND = 1e-9


@cython.final
cdef class PushLoop(Loop):
    cdef DualRatioTest dual_test
    cdef PrimalRatioTest primal_test
    cdef double[::1] point, multiplier, depth
    cdef int[::1] waiting
    cdef int turn

    def __init__(self, Tableau tableau, const double[::1] values, const double[::1] duals, check):
        """From now on the tableau's factorisations call `check`, which may raise to abandon them."""
        super().__init__(tableau)
        tableau.factor.elimination.nucleus.check = check
        self.dual_test, self.primal_test = DualRatioTest(tableau), PrimalRatioTest(tableau)
        self.point, self.multiplier, self.depth = np.zeros((3, tableau.variable_count))
        self.split(tableau, values, duals)
        inner = np.flatnonzero(self.depth).astype(np.int32)
        inner = inner[np.argsort(-np.asarray(self.depth)[inner], kind="stable")]
        check()
        self.choose_basis(tableau, np.sort(inner[:int(CANDIDATES_PER_ROW * tableau.row_count)]))
        self.load_point(tableau)
        priced = np.flatnonzero(self.multiplier).astype(np.int32)
        priced = priced[np.argsort(-np.abs(np.asarray(self.multiplier)[priced]), kind="stable")]
        self.waiting = np.concatenate((priced, inner[::-1]))

    cdef void split(self, Tableau tableau, const double[::1] values, const double[::1] duals) noexcept nogil:
        """Make the point complementary: of a distance to a bound and its multiplier, the less becomes 0."""
        cdef int j
        cdef double value, multiplier, lower, upper, distance
        clear(&tableau.change)
        for j in range(tableau.column_count):
            tableau.constraints.add_column(&tableau.change, j, -values[j])
        for j in range(tableau.variable_count):
            lower, upper = tableau.lower[j], tableau.upper[j]
            value = values[j] if j < tableau.column_count else tableau.change.value[j - tableau.column_count]
            value = min(max(value, lower), upper)
            multiplier = tableau.cost[j] - tableau.cost_scale * tableau.constraints.dot(j, &duals[0])
            distance = value - lower if multiplier > 0 else upper - value
            if distance < fabs(multiplier):
                self.point[j], self.multiplier[j] = lower if multiplier > 0 else upper, multiplier
            elif min(value - lower, upper - value) <= ON_BOUND:
                self.point[j] = lower if value - lower <= upper - value else upper
            else:
                self.point[j], self.depth[j] = value, min(value - lower, upper - value)

    cdef int choose_basis(self, Tableau tableau, const int[::1] candidates) except -1:
        cdef int j, row, count = candidates.shape[0], m = tableau.row_count, n = tableau.column_count
        cdef Elimination elimination = Elimination(m, count)
        elimination.dependence = DEPENDENCE
        elimination.nucleus.check = tableau.factor.elimination.nucleus.check
        with nogil:
            elimination.run(tableau.constraints.columns, &candidates[0] if count else NULL, count)
            for j in range(count):
                if elimination.pivots.slot_of_column[j] >= 0:
                    tableau.basic[elimination.pivots.slot_of_column[j]] = candidates[j]
            count = elimination.pivots.count
            for row in range(m):
                tableau.position[n + row] = -1
                if elimination.pivots.slot_of_row[row] < 0:
                    tableau.basic[count] = n + row
                    count += 1
            for row in range(m):
                tableau.position[tableau.basic[row]] = row
            tableau.factorized = False
            tableau.load_bounds()
            tableau.refactorize()
        return 0

    cdef void load_point(self, Tableau tableau) noexcept nogil:
        cdef int j
        for j in range(tableau.variable_count):
            tableau.reduced[j] = self.multiplier[j]
            if tableau.position[j] >= 0:
                tableau.basic_value[tableau.position[j]] = self.point[j]
            elif self.depth[j] > 0:
                tableau.value[j], tableau.move[j] = self.point[j], EITHER
            else:
                tableau.place(j, UP if self.point[j] == tableau.lower[j] else DOWN)

    cdef int step(self) except -1 nogil:
        cdef int variable, position, outcome
        while self.turn < self.waiting.shape[0]:
            variable = self.waiting[self.turn]
            position = self.tableau.position[variable]
            if position >= 0 and fabs(self.tableau.reduced[variable]) > self.tableau.dual_tolerance:
                outcome = self.dual_push(self.tableau, position)
            elif position < 0 and self.depth[variable] > 0 and self.tableau.move[variable] == EITHER:
                outcome = self.primal_push(self.tableau, variable)
            else:
                self.turn += 1
                continue
            # A small pivot, or one that even fresh factors leave in doubt, is left to the clean-up.
            self.turn += outcome != DOUBTFUL or self.fresh
            return outcome
        return OPTIMAL

    cdef int dual_push(self, Tableau tableau, int position) except -1 nogil:
        cdef int leaving = tableau.basic[position]
        cdef double reduced = tableau.reduced[leaving]
        tableau.compute_inverse_row(position)
        tableau.compute_row()
        cdef int entering = self.dual_test.choose(tableau, DOWN if reduced > 0 else UP, 0, NULL)
        if entering < 0 or fabs(reduced) <= self.dual_test.longest_step:
            subtract_row(tableau.reduced, &tableau.row, reduced)
            tableau.reduced[leaving] = 0
            return GOING_ON
        tableau.compute_column(entering)
        cdef int outcome = self.examine(position, entering)
        if outcome != GOING_ON:
            return outcome
        if self.dual_test.slack < 0:
            tableau.reduced[entering] = 0
        tableau.exchange(position, entering, UP if reduced > 0 else DOWN, tableau.basic_value[position])
        tableau.reduced[leaving] += reduced
        return GOING_ON

    cdef int primal_push(self, Tableau tableau, int variable) except -1 nogil:
        cdef double value = tableau.value[variable], lower = tableau.lower[variable]
        cdef double upper = tableau.upper[variable]
        cdef double target = lower if value - lower <= upper - value else upper
        if fabs(target) == INFINITY:
            target = 0
        cdef int direction = UP if target > value else DOWN
        tableau.compute_column(variable)
        cdef int position = self.primal_test.choose(tableau, direction, NULL), move = self.primal_test.move
        if position < 0 or fabs(target - value) <= self.primal_test.longest_step:
            subtract_column(tableau.basic_value, &tableau.column, target - value)
            tableau.place(variable, -direction)
            return GOING_ON
        tableau.compute_inverse_row(position)
        cdef int outcome = self.examine(position, variable)
        if outcome != GOING_ON:
            return outcome
        target = tableau.basic_lower[position] if move == UP else tableau.basic_upper[position]
        if self.primal_test.slack < 0:
            tableau.basic_value[position] = target
        tableau.reduced[variable] = 0
        tableau.exchange(position, variable, move, target)
        return GOING_ON

    cdef int rebuild(self) except -1 nogil:
        """The values are not recomputed: that would turn the point's small residuals into broken bounds."""
        if self.tableau.refactorize():
            self.tableau.compute_values()
        return 0
