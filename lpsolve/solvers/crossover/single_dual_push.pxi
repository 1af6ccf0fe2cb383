"""The dual push for one superbasic variable at a time (Megiddo, 1991).

The duals move along a row of B⁻¹ until its basic variable has no reduced cost, or else a nonbasic one has
none, and takes its place. Unlike dual_push.pxi this visits every superbasic variable, but it needs no pivot
column.
"""

import numpy as np

cimport cython
from libc.math cimport fabs

from lpsolve.solvers.linalg.lu.storage cimport accumulate, clear
from lpsolve.solvers.simplex.engine.loop cimport CONTINUE, REJECTED
from lpsolve.solvers.simplex.engine.ratio_tests cimport DualRatioTest
from lpsolve.solvers.simplex.engine.state cimport (
    DOWN,
    NONBASIC_LOWER,
    NONBASIC_UPPER,
    UP,
    SimplexState,
    subtract_row,
)


@cython.final
cdef class SingleDualPush(PushLoop):
    cdef DualRatioTest ratio_test
    cdef const Py_ssize_t[::1] waiting  # the superbasic variables in the model's order; the last is next

    def __init__(self, Partition partition):
        cdef SimplexState state = partition.state
        cdef int j
        super().__init__(partition)
        self.ratio_test = DualRatioTest(state)
        is_superbasic = np.zeros(state.variable_count, np.uint8)
        cdef unsigned char[::1] marks = is_superbasic
        for j in range(state.variable_count):
            state.reduced_cost[j] = partition.reduced_cost[j]
            marks[j] = state.reduced_cost[j] != 0 and state.position[j] >= 0
        self.waiting = np.flatnonzero(is_superbasic)
        self.superbasic_count, self.needs_rebuild = len(self.waiting), False

    cdef int step(self) except -1 nogil:
        if self.superbasic_count == 0:
            return self.finished()
        cdef int position = self.state.position[self.waiting[self.superbasic_count - 1]]
        if position >= 0 and self.push(self.state, position) == REJECTED:
            return REJECTED
        self.superbasic_count -= 1
        return CONTINUE

    cdef int push(self, SimplexState state, int position) except -1 nogil:
        cdef int leaving = state.basic[position]
        cdef double reduced_cost = state.reduced_cost[leaving]
        state.btran_row(position)
        state.price_row()
        cdef int entering = self.ratio_test.choose(state, DOWN if reduced_cost > 0 else UP, 0, NULL)
        if entering < 0 or fabs(reduced_cost) <= self.ratio_test.longest_step:
            subtract_row(state.reduced_cost, &state.pivot_row, reduced_cost)
            state.reduced_cost[leaving] = 0
            return CONTINUE
        find_pivot(state, position, entering)
        cdef int outcome = self.judge_pivot(position, state.row_entry(entering))
        if outcome != CONTINUE:
            return outcome
        if self.ratio_test.slack < 0:  # Harris's test allows that, but the step must not be negative
            state.reduced_cost[entering] = 0
        cdef int status = NONBASIC_LOWER if reduced_cost > 0 else NONBASIC_UPPER
        state.exchange(position, entering, status, state.basic_value[position])
        state.reduced_cost[leaving] += reduced_cost
        return CONTINUE

    cdef int rebuild(self) except -1 nogil:
        self.state.refactorize()
        return 0


cdef void find_pivot(SimplexState state, int position, int entering) noexcept nogil:
    """Of the pivot column, only the pivot itself: no value moves, so the rest would not be used."""
    clear(&state.pivot_column)
    state.constraints.add_column(&state.pivot_column, entering, 1)
    accumulate(&state.pivot_column, position, state.factor.ftran_spike(&state.pivot_column))
