"""The primal push: from a point of the optimal face to one of its vertices. The duals stay as they are.

A superbasic variable is nonbasic but at no bound. All of them move at once, each at the rate that brings it
to its nearer bound at t = 1, and the basic variables follow:

    x_S(t) = x_S + t·ẋ_S        x_B(t) = x_B + t·ẋ_B        ẋ_B = −B⁻¹A_S ẋ_S

A basic variable that reaches a bound on the way leaves, for the superbasic one that drives it hardest: that
with the greatest |αⱼẋⱼ| in its pivot row α. So there is at most one pivot for each superbasic variable, and
those that are never in the way cost nothing. A variable with a reduced cost may not move, so if it is basic
it blocks at once.
"""

import numpy as np

from lpsolve.solvers.crossover import parameters

cimport cython
from libc.math cimport fabs

from lpsolve.solvers.linalg.lu.storage cimport SparseVector, clear
from lpsolve.solvers.simplex.engine.candidate_list cimport CandidateList, set_merit
from lpsolve.solvers.simplex.engine.loop cimport CONTINUE, REJECTED
from lpsolve.solvers.simplex.engine.state cimport (
    NONBASIC_LOWER,
    NONBASIC_UPPER,
    SimplexState,
    subtract_column,
)

cdef double SINGLE_PUSH_WORK = parameters.SINGLE_PUSH_WORK
cdef double SINGLE_PUSH_ENTRY_WORK = parameters.SINGLE_PUSH_ENTRY_WORK
cdef double PRIMAL_PUSH_TOLERANCE = parameters.PRIMAL_PUSH_TOLERANCE


@cython.final
cdef class PrimalPush(JointPush):
    """The state's values are those at t = 0, and only the superbasic variables are priced."""

    cdef double[::1] rate  # by variable: ẋ_S, and 0 for the others
    cdef double[::1] basic_rate  # by position

    def __init__(self, Partition partition):
        cdef SimplexState state = partition.state
        cdef int j
        super().__init__(partition)
        self.blocking = CandidateList(state.row_count)
        self.rate, self.basic_rate = np.zeros(state.variable_count), np.zeros(state.row_count)
        with nogil:
            for j in range(state.variable_count):
                if state.position[j] >= 0:
                    state.basic_value[state.position[j]] = partition.value[j]
                elif partition.distance[j] > 0 and state.nonbasic_value[j] != partition.value[j]:
                    self.rate[j] = state.nonbasic_value[j] - partition.value[j]
                    state.nonbasic_value[j] = partition.value[j]
                    self.superbasic_count += 1
            self.restart(state)
        self.needs_rebuild = False

    cdef int step(self) except -1 nogil:
        cdef int position = self.blocking.best()
        if position < 0 or self.superbasic_count == 0:
            return self.finished()
        cdef double work = self.state.work()
        self.state.btran_row(position)
        self.state.price_row()
        self.own_work += self.state.work() - work
        cdef double rate = self.exact_rate(self.state)
        if has_drifted(self.basic_rate[position], rate, DRIFT):
            return self.set_rate(self.state, position, rate)
        cdef int entering = self.choose_entering(self.state, position)
        if entering < 0:
            return self.set_rate(self.state, position, 0)
        work = self.state.work()
        self.state.ftran_column(entering)
        self.shared_work += self.state.work() - work
        self.shared_work += SINGLE_PUSH_WORK + SINGLE_PUSH_ENTRY_WORK * self.state.pivot_column.count
        self.shared_solves += 1
        cdef int outcome = self.judge_pivot(position, self.state.row_entry(entering))
        if outcome != CONTINUE:
            return REJECTED if outcome == REJECTED else self.set_rate(self.state, position, 0)
        return self.pivot(self.state, position, entering)

    cdef double exact_rate(self, SimplexState state) noexcept nogil:
        cdef double rate = 0
        cdef int k
        for k in range(state.pivot_row.count):
            rate -= state.pivot_row.value[k] * self.rate[state.pivot_row.index[k]]
        return rate

    cdef int set_rate(self, SimplexState state, int position, double rate) noexcept nogil:
        """Change a basic variable's rate from now on. With 0, its effect is left to the clean-up."""
        state.basic_value[position] += self.t * (self.basic_rate[position] - rate)
        self.basic_rate[position] = rate
        set_merit(self.blocking, position, self.merit(state, position))
        return CONTINUE

    cdef int choose_entering(self, SimplexState state, int position) noexcept nogil:
        """Of the superbasic variables that drive this one to its bound, the strongest with a safe pivot."""
        cdef double sign = -1 if self.basic_rate[position] > 0 else 1
        cdef double entry, drive, largest = 0, strongest = 0
        cdef int k, best = -1
        for k in range(state.pivot_row.count):
            entry = state.pivot_row.value[k]
            largest = max(largest, fabs(entry) * (sign * entry * self.rate[state.pivot_row.index[k]] > 0))
        cdef double overshoot = fabs(self.basic_rate[position]) - self.slack(state, position)
        if not largest > self.smallest_pivot(overshoot > state.primal_tolerance):
            return -1
        for k in range(state.pivot_row.count):
            entry = state.pivot_row.value[k]
            drive = sign * entry * self.rate[state.pivot_row.index[k]]
            if drive > strongest and fabs(entry) >= PIVOT_SHARE * largest:
                best, strongest = state.pivot_row.index[k], drive
        return best

    cdef int pivot(self, SimplexState state, int position, int entering) except -1 nogil:
        """Go on to where the variable blocks, and turn along the entering edge so that it stays there."""
        cdef int k, leaving = state.basic[position]
        cdef double rate = self.basic_rate[position], turn = rate / state.pivot_column.value[position]
        cdef double reduced_cost = self.partition.reduced_cost[leaving]
        cdef bint at_lower = reduced_cost > 0 if reduced_cost != 0 else rate < 0
        cdef int status = NONBASIC_LOWER if at_lower else NONBASIC_UPPER
        self.t = max(self.t, self.slack(state, position) / fabs(rate))
        subtract_column(&self.basic_rate[0], &state.pivot_column, turn)
        self.basic_rate[position], self.rate[entering] = self.rate[entering] + turn, 0
        self.superbasic_count -= 1
        state.exchange(position, entering, status, state.basic_value[position] + self.t * rate)
        state.set_nonbasic(leaving, status)
        state.constraints.set_priced(leaving, False)
        for k in range(state.pivot_column.count):
            position = state.pivot_column.index[k]
            set_merit(self.blocking, position, self.merit(state, position))
        return CONTINUE

    cdef inline double slack(self, SimplexState state, int position) noexcept nogil:
        """The distance at t = 0 to the bound that the variable moves toward."""
        if self.basic_rate[position] < 0:
            return state.basic_value[position] - state.basic_lower[position]
        return state.basic_upper[position] - state.basic_value[position]

    cdef inline double merit(self, SimplexState state, int position) noexcept nogil:
        cdef double rate = fabs(self.basic_rate[position])
        return blocks_soon(self.slack(state, position), rate, PRIMAL_PUSH_TOLERANCE)

    cdef int rebuild(self) except -1 nogil:
        return self.restart(self.state)

    def keep_point(self):
        """Leave the values as they now stand in the partition, for another push to go on from."""
        self.store_values(self.state)

    cdef void store_values(self, SimplexState state) noexcept nogil:
        cdef int i, j
        cdef double value
        for j in range(state.variable_count):
            i = state.position[j]
            if i < 0:
                value = state.nonbasic_value[j] + self.t * self.rate[j]
            else:
                value = state.basic_value[i] + self.t * self.basic_rate[i]
            if self.partition.reduced_cost[j] == 0:
                self.partition.value[j] = min(max(value, state.lower[j]), state.upper[j])
            self.rate[j] *= 1 - self.t
        self.t = 0

    cdef int restart(self, SimplexState state) except -1 nogil:
        """Start a new line from the point at hand, whose values are never recomputed from the factors.

        That would turn its small residuals into broken bounds wherever the basis is ill-conditioned.
        """
        cdef int i, j
        cdef SparseVector* rates = &state.dense_work
        self.store_values(state)
        state.refactorize()
        clear(rates)
        for j in range(state.variable_count):
            self.rate[j] *= state.position[j] < 0  # a singular basis may have taken it in
            state.constraints.set_priced(j, self.rate[j] != 0)
            if self.rate[j] != 0:
                state.nonbasic_value[j] = self.partition.value[j]
                state.constraints.add_column(rates, j, -self.rate[j])
        state.factor.ftran(rates, False)
        for i in range(state.row_count):
            j = state.basic[i]
            state.basic_value[i], self.basic_rate[i] = self.partition.value[j], rates.value[i]
            if self.partition.reduced_cost[j] != 0:
                state.basic_lower[i] = state.basic_upper[i] = self.partition.value[j]
            self.blocking.merit[i] = self.merit(state, i)
        self.blocking.refill()
        return 0
