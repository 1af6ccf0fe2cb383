"""The primal push for one superbasic variable at a time (Megiddo, 1991).

The variable moves along its edge until it reaches its nearer bound, or else a basic one reaches a bound, and
gives it its place. Unlike primal_push.pxi this visits every superbasic variable, but it needs no pivot row.

Those near a bound go first, since they seldom need a pivot. Those about equally near go in the model's order.
Neighbours there tend to share rows, so one part of the basis changes at a time, and the solves stay sparse.
"""

import numpy as np

from lpsolve.solvers.crossover import parameters

cimport cython
from libc.math cimport fabs

from lpsolve.solvers.linalg.lu.storage cimport accumulate, clear
from lpsolve.solvers.simplex.engine.loop cimport CONTINUE, REJECTED
from lpsolve.solvers.simplex.engine.ratio_tests cimport PrimalRatioTest
from lpsolve.solvers.simplex.engine.state cimport DOWN, UP, SimplexState, subtract_column

cdef int PACE_SOLVES = parameters.PACE_SOLVES


@cython.final
cdef class SinglePrimalPush(PushLoop):
    cdef PrimalRatioTest ratio_test
    cdef const Py_ssize_t[::1] waiting  # the superbasic variables, of which the last is next

    def __init__(self, Partition partition):
        cdef SimplexState state = partition.state
        cdef int j
        super().__init__(partition)
        self.ratio_test = PrimalRatioTest(state)
        sizes = np.zeros(state.variable_count)
        cdef double[::1] size = sizes
        for j in range(state.variable_count):
            if state.position[j] < 0:
                state.set_nonbasic(j, nearer_bound(state, j, partition.value[j]))
                size[j] = fabs(partition.value[j] - state.nonbasic_value[j])
                state.nonbasic_value[j] = partition.value[j]
        self.load_basic_values(state)
        superbasic = np.flatnonzero(sizes)
        size_classes = np.round(np.log(sizes[superbasic]) / np.log(parameters.SIZE_CLASS_RATIO))
        self.waiting = superbasic[np.argsort(size_classes, kind="stable")][::-1].copy()
        self.superbasic_count, self.needs_rebuild = len(superbasic), False
        state.pivot_row.count = 0

    cdef int step(self) except -1 nogil:
        if self.superbasic_count == 0:
            return self.finished()
        cdef int variable = self.waiting[self.superbasic_count - 1]
        cdef double work = self.state.work()
        if self.state.position[variable] < 0 and self.push(self.state, variable) == REJECTED:
            return REJECTED
        self.superbasic_count -= 1
        if self.shared_solves == PACE_SOLVES:  # the pace is that of the latest pushes
            self.shared_work, self.shared_solves = self.shared_work / 2, self.shared_solves // 2
        self.shared_work += self.state.work() - work
        self.shared_solves += 1
        return CONTINUE

    cdef int push(self, SimplexState state, int entering) except -1 nogil:
        state.set_nonbasic(entering, state.nonbasic_status[entering])
        cdef double change = state.nonbasic_value[entering] - self.partition.value[entering]
        state.ftran_column(entering)
        cdef int position = self.ratio_test.choose(state, UP if change > 0 else DOWN, NULL)
        if position < 0 or fabs(change) <= self.ratio_test.longest_step:
            subtract_column(state.basic_value, &state.pivot_column, change)
            self.partition.value[entering] = state.nonbasic_value[entering]
            return CONTINUE
        clear(&state.inverse_row)
        accumulate(&state.inverse_row, position, 1)
        cdef int outcome = self.judge_pivot(position, state.factor.btran_spike(&state.inverse_row))
        if outcome != CONTINUE:
            return outcome
        cdef int leaving = state.basic[position], status = self.ratio_test.leaving_status
        cdef double bound = (state.basic_lower if status == NONBASIC_LOWER else state.basic_upper)[position]
        if self.ratio_test.slack < 0:  # Harris's test allows that, but the step must not be negative
            state.basic_value[position] = bound
        state.nonbasic_value[entering] = self.partition.value[entering]
        state.exchange(position, entering, status, bound)
        state.set_nonbasic(leaving, nearer_bound(state, leaving, bound))
        self.partition.value[leaving] = state.nonbasic_value[leaving]
        return CONTINUE

    cdef int rebuild(self) except -1 nogil:
        self.store_values(self.state)
        self.state.refactorize()
        self.load_basic_values(self.state)
        return 0

    def keep_point(self):
        """Leave the values as they now stand in the partition."""
        self.store_values(self.state)

    cdef void store_values(self, SimplexState state) noexcept nogil:
        cdef int i
        for i in range(state.row_count):
            if self.partition.reduced_cost[state.basic[i]] == 0:
                self.partition.value[state.basic[i]] = state.basic_value[i]

    cdef void load_basic_values(self, SimplexState state) noexcept nogil:
        cdef int i, j
        for i in range(state.row_count):
            j = state.basic[i]
            state.basic_value[i] = self.partition.value[j]
            if self.partition.reduced_cost[j] != 0:
                state.basic_lower[i] = state.basic_upper[i] = self.partition.value[j]
