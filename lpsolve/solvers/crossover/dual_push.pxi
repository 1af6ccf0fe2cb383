"""The dual push: from a point of the dual optimal face to one of its vertices. The values stay as they are.

It mirrors primal_push.pxi. Here a superbasic variable is a basic one with a reduced cost. All of those fall
to 0 at t = 1, and the duals and the other reduced costs follow:

    d_B(t) = (1 − t)·d_B        ẏ = B⁻ᵀd_B        d_N(t) = d_N − t·Nᵀẏ

A nonbasic variable whose reduced cost reaches 0 on the way enters, for the superbasic one that drives it
hardest: that with the greatest |αᵢdᵢ| in its pivot column α. Both are at their bounds, so no value changes.
"""

import numpy as np

from lpsolve.solvers.crossover import parameters

cimport cython
from libc.math cimport fabs

from lpsolve.solvers.linalg.lu.storage cimport SparseVector, accumulate, clear
from lpsolve.solvers.simplex.engine.candidate_list cimport CandidateList, set_merit
from lpsolve.solvers.simplex.engine.loop cimport CONTINUE, REJECTED
from lpsolve.solvers.simplex.engine.state cimport (
    NONBASIC_FREE,
    NONBASIC_LOWER,
    NONBASIC_UPPER,
    SimplexState,
    dual_infeasibility,
    subtract_row,
)

cdef double DUAL_PUSH_TOLERANCE = parameters.DUAL_PUSH_TOLERANCE


@cython.final
cdef class DualPush(JointPush):
    """The state's reduced costs are those at t = 0."""

    cdef double[::1] rate  # by variable: ḋ_N
    cdef double[::1] basic_reduced_cost  # by position

    def __init__(self, Partition partition):
        cdef SimplexState state = partition.state
        cdef int j
        super().__init__(partition)
        self.blocking = CandidateList(state.variable_count)
        self.rate, self.basic_reduced_cost = np.zeros(state.variable_count), np.zeros(state.row_count)
        with nogil:
            state.load_bounds()
            for j in range(state.variable_count):
                state.reduced_cost[j] = partition.reduced_cost[j] if state.position[j] < 0 else 0
                if state.position[j] >= 0 and partition.reduced_cost[j] != 0:
                    self.basic_reduced_cost[state.position[j]] = partition.reduced_cost[j]
                    self.superbasic_count += 1
            self.start_line(state)
        self.needs_rebuild = False

    def keep_point(self):
        """Leave the reduced costs as they now stand in the partition, for another push to go on from."""
        cdef SimplexState state = self.state
        cdef int j, i
        for j in range(state.variable_count):
            i = state.position[j]
            if i < 0:
                self.partition.reduced_cost[j] = state.reduced_cost[j] + self.t * self.rate[j]
            else:
                self.partition.reduced_cost[j] = (1 - self.t) * self.basic_reduced_cost[i]

    cdef int step(self) except -1 nogil:
        cdef int entering = self.blocking.best()
        if entering < 0 or self.superbasic_count == 0:
            return self.finished()
        cdef double work = self.state.work()
        self.state.ftran_column(entering)
        self.own_work += self.state.work() - work
        cdef double rate = self.exact_rate(self.state)
        if has_drifted(self.rate[entering], rate, DRIFT):
            return self.set_rate(self.state, entering, rate)
        cdef int position = self.choose_leaving(self.state, entering)
        if position < 0:
            return self.set_rate(self.state, entering, 0)
        work = self.state.work()
        self.state.btran_row(position)
        cdef int outcome = self.judge_pivot(position, self.state.row_entry(entering))
        if outcome != CONTINUE:
            return REJECTED if outcome == REJECTED else self.set_rate(self.state, entering, 0)
        self.state.price_row()
        self.shared_work += self.state.work() - work
        self.shared_solves += 1
        return self.pivot(self.state, position, entering)

    cdef double exact_rate(self, SimplexState state) noexcept nogil:
        cdef double rate = 0
        cdef int k, i
        for k in range(state.pivot_column.count):
            i = state.pivot_column.index[k]
            rate -= state.pivot_column.value[i] * self.basic_reduced_cost[i]
        return rate

    cdef int set_rate(self, SimplexState state, int variable, double rate) noexcept nogil:
        """Change a reduced cost's rate from now on. With 0, its effect is left to the clean-up."""
        state.reduced_cost[variable] += self.t * (self.rate[variable] - rate)
        self.rate[variable] = rate
        set_merit(self.blocking, variable, self.merit(state, variable))
        return CONTINUE

    cdef int choose_leaving(self, SimplexState state, int entering) noexcept nogil:
        """Of the superbasic variables that drive this reduced cost to 0, the strongest with a safe pivot."""
        cdef double sign = -1 if self.rate[entering] > 0 else 1
        cdef double entry, drive, largest = 0, strongest = 0
        cdef int k, i, best = -1
        for k in range(state.pivot_column.count):
            i = state.pivot_column.index[k]
            entry = state.pivot_column.value[i]
            largest = max(largest, fabs(entry) * (sign * entry * self.basic_reduced_cost[i] > 0))
        cdef double overshoot = fabs(self.rate[entering]) - sign * state.reduced_cost[entering]
        if not largest > self.smallest_pivot(overshoot > state.dual_tolerance):
            return -1
        for k in range(state.pivot_column.count):
            i = state.pivot_column.index[k]
            entry = state.pivot_column.value[i]
            drive = sign * entry * self.basic_reduced_cost[i]
            if drive > strongest and fabs(entry) >= PIVOT_SHARE * largest:
                best, strongest = i, drive
        return best

    cdef int pivot(self, SimplexState state, int position, int entering) except -1 nogil:
        """Go on to where the reduced cost blocks, and turn along the pivot row so that it stays at 0."""
        cdef int k, j, leaving = state.basic[position]
        cdef double rate = self.rate[entering], turn = rate / state.pivot_column.value[position]
        cdef double reduced_cost = self.basic_reduced_cost[position]
        cdef int status = NONBASIC_LOWER if reduced_cost > 0 else NONBASIC_UPPER
        self.t = max(self.t, -state.reduced_cost[entering] / rate)
        state.reduced_cost[entering] = -self.t * rate
        subtract_row(&self.rate[0], &state.pivot_row, turn)
        self.rate[entering], self.rate[leaving] = 0, -reduced_cost - turn
        self.basic_reduced_cost[position] = 0
        self.superbasic_count -= 1
        state.exchange(position, entering, status, state.basic_value[position])
        state.reduced_cost[leaving] += reduced_cost
        set_merit(self.blocking, entering, 0)
        set_merit(self.blocking, leaving, self.merit(state, leaving))
        for k in range(state.pivot_row.count):
            j = state.pivot_row.index[k]
            set_merit(self.blocking, j, self.merit(state, j))
        return CONTINUE

    cdef inline double merit(self, SimplexState state, int variable) noexcept nogil:
        cdef int status = state.nonbasic_status[variable]
        cdef double slack = 0 if status == NONBASIC_FREE else status * state.reduced_cost[variable]
        return blocks_soon(slack, dual_infeasibility(status, self.rate[variable]), DUAL_PUSH_TOLERANCE)

    cdef int rebuild(self) except -1 nogil:
        return self.restart(self.state)

    cdef int restart(self, SimplexState state) except -1 nogil:
        """Start a new line from the point at hand, whose reduced costs are never recomputed."""
        cdef int i, j
        for j in range(state.variable_count):
            state.reduced_cost[j] += self.t * self.rate[j]
        for i in range(state.row_count):
            self.basic_reduced_cost[i] *= 1 - self.t
        state.refactorize()
        self.start_line(state)
        return 0

    cdef void start_line(self, SimplexState state) noexcept nogil:
        cdef int i, j
        cdef SparseVector* dual_rates = &state.dense_work
        clear(dual_rates)
        for i in range(state.row_count):
            if self.basic_reduced_cost[i] != 0:
                accumulate(dual_rates, i, self.basic_reduced_cost[i])
        state.factor.btran(dual_rates, False)
        state.constraints.price(dual_rates, &state.pivot_row)
        self.t = 0
        self.rate[:] = 0
        subtract_row(&self.rate[0], &state.pivot_row, 1)
        for j in range(state.variable_count):
            self.blocking.merit[j] = self.merit(state, j)
        self.blocking.refill()
