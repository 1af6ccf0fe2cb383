"""The pivots of the parametric self-dual simplex method (Vanderbei, Figure 7.1).

Any basis is optimal for a perturbed model: widen the bounds of each basic variable by t·p, and move each
nonbasic cost by t·q toward the sign that its bound needs. Basic values and reduced costs are linear in t:

    x(t) = x + t·value_rate        d(t) = d + t·reduced_rate

Lower t until something breaks. A basic variable that reaches a bound leaves by a dual pivot. A reduced cost
that changes sign enters by a primal pivot. When nothing breaks for t > 0, the basis is optimal.

The perturbation is the pricing rule. With p and q in proportion to the lengths of the edges, the first thing
to break is the steepest-edge choice, so they are renewed from the current weights every few pivots.
"""

cimport cython
from libc.math cimport INFINITY, fabs, sqrt

from lpsolve.solvers.linalg.lu.storage cimport Arena, SparseVector
from lpsolve.solvers.simplex.engine.loop cimport CONTINUE, INFEASIBLE, OPTIMAL, UNBOUNDED, PivotLoop
from lpsolve.solvers.simplex.engine.ratio_tests cimport DualRatioTest, Perturbation, PrimalRatioTest
from lpsolve.solvers.simplex.engine.candidate_list cimport CandidateList, offer
from lpsolve.solvers.simplex.engine.state cimport (
    DOWN,
    EITHER,
    UP,
    SimplexState,
    bound_for,
    dual_infeasibility,
    noise,
    primal_infeasibility,
    subtract_column,
    subtract_row,
)
from lpsolve.solvers.simplex.engine.weights cimport DevexWeights, SteepestEdgeWeights

# Each variable's part of the perturbation is up to this share larger, at random, which breaks ties.
cdef double RANDOM_SHARE = 0.1
cdef double LEAST_SCALE = 1e-6
# After a renewal the first reduced cost breaks at t = 1, and the first basic variable at this t. Costs that
# are not in the way are moved by only a share of their due. Both save pivots on NETLIB.
cdef double FIRST_ROW_BREAK = 0.3
cdef double BYSTANDER_SHARE = 0.1
# Dual pivots make new dual infeasibilities, and primal pivots new primal ones, so the two can undo each
# other's work for a long time (dfl001). While the dual side makes no progress, the rows break ever later.
cdef double LEAST_ROW_BREAK = 1e-3
# A renewal visits every variable, so it waits for this many pivots, and this much work for each variable.
cdef int SHORTEST_INTERVAL = 10
cdef double RENEWAL_WORK = 15
# Renewing gives up the proof that the method ends. So the interval doubles whenever PATIENCE pivots, and two
# more for each variable, fail to bring the perturbation down to PROGRESS times its least so far. (With one
# for each row, dfl001 lost its renewals while it still made good progress, and took four times the pivots.)
cdef int PATIENCE = 200
cdef double PROGRESS = 0.9


@cython.final
cdef class SelfDualLoop(PivotLoop):
    cdef Arena arena
    cdef Perturbation perturbation
    cdef SteepestEdgeWeights edge_weights
    cdef DevexWeights devex_weights
    cdef DualRatioTest dual_test
    cdef PrimalRatioTest primal_test
    cdef CandidateList rows, columns  # by the t at which each breaks
    cdef double* bound_rate  # how a nonbasic variable's value depends on t
    cdef double* jitter
    cdef double primal_scale, dual_scale, least_need, renewal_work
    cdef double first_row_break, least_dual_need
    cdef long long renewal_iteration, progress_iteration, balance_iteration, interval

    def __init__(self, SimplexState state, SteepestEdgeWeights edge_weights):
        super().__init__(state)
        cdef int j, m = state.row_count, count = state.variable_count
        self.arena = Arena()
        self.perturbation = Perturbation(1, self.arena.reals(count), self.arena.reals(m), self.arena.reals(m))
        self.bound_rate, self.jitter = self.arena.reals(count), self.arena.reals(count)
        for j in range(count):
            self.jitter[j] = 1 + RANDOM_SHARE * noise(j)
        self.edge_weights, self.devex_weights = edge_weights, DevexWeights(state)
        self.dual_test, self.primal_test = DualRatioTest(state), PrimalRatioTest(state)
        self.rows, self.columns = CandidateList(m), CandidateList(count)
        self.interval, self.least_need = SHORTEST_INTERVAL, INFINITY
        self.first_row_break, self.least_dual_need = FIRST_ROW_BREAK, INFINITY

    cdef int step(self) except -1 nogil:
        if self.iterations >= self.renewal_iteration and self.state.work() >= self.renewal_work:
            self.renew(self.state)
        cdef int position = self.rows.best(), variable = self.columns.best()
        cdef double row_t = self.rows.merit[position] if position >= 0 else 0
        cdef double column_t = self.columns.merit[variable] if variable >= 0 else 0
        if position < 0 and variable < 0:
            return OPTIMAL
        self.perturbation.t = min(self.perturbation.t, max(row_t, column_t))
        if row_t >= column_t:
            return self.dual_pivot(self.state, position)
        return self.primal_pivot(self.state, variable)

    cdef int dual_pivot(self, SimplexState state, int position) except -1 nogil:
        self.direction = UP if state.basic_value[position] < state.basic_lower[position] else DOWN
        state.compute_inverse_row(position)
        state.compute_row()
        cdef double slope = primal_infeasibility(state, position)
        cdef int entering = self.dual_test.choose(state, self.direction, slope, &self.perturbation)
        if entering < 0:
            return INFEASIBLE
        state.compute_column(entering)
        cdef int outcome = self.examine(position, entering)
        if outcome != CONTINUE:
            offer(self.rows, position, 0)
            return outcome
        if self.dual_test.slack < 0:  # never step backwards
            self.perturbation.reduced_rate[entering] = -state.reduced[entering] / self.perturbation.t
        state.flip(self.dual_test.flips, self.dual_test.flip_count)
        self.exchange(state, position, entering, self.direction)
        self.review_rows(state, &state.change)
        return CONTINUE

    cdef int primal_pivot(self, SimplexState state, int entering) except -1 nogil:
        self.direction = UP if state.reduced[entering] < 0 else DOWN
        state.compute_column(entering)
        cdef int position = self.primal_test.choose(state, self.direction, &self.perturbation)
        cdef double span = state.upper[entering] - state.lower[entering]
        span += self.perturbation.t * fabs(self.bound_rate[entering])
        if span < INFINITY and span <= self.primal_test.longest_step:
            self.flip(state, entering)
            return CONTINUE
        if position < 0:
            self.ray_variable = entering
            return UNBOUNDED
        state.compute_inverse_row(position)
        cdef int outcome = self.examine(position, entering)
        if outcome != CONTINUE:
            offer(self.columns, entering, 0)
            return outcome
        state.compute_row()
        if self.primal_test.slack < 0:  # never step backwards
            self.perturbation.widening[position] -= self.primal_test.slack / self.perturbation.t
        self.exchange(state, position, entering, self.primal_test.move)
        return CONTINUE

    cdef void flip(self, SimplexState state, int variable) noexcept nogil:
        """The entering variable reaches its other bound first, so the basis stays."""
        cdef double span = state.upper[variable] - state.lower[variable]
        subtract_column(state.basic_value, &state.column, self.direction * span)
        subtract_column(self.perturbation.value_rate, &state.column, -self.bound_rate[variable])
        self.bound_rate[variable] = 0
        state.place(variable, -self.direction)
        offer(self.columns, variable, 0)
        self.review_rows(state, &state.column)

    cdef int exchange(self, SimplexState state, int position, int entering, int move) except -1 nogil:
        """Pivot the rates just as the tableau pivots its values and reduced costs."""
        cdef Perturbation* perturbation = &self.perturbation
        cdef int k, leaving = state.basic[position]
        cdef double pivot = state.column.value[position]
        self.bound_rate[leaving] = -move * perturbation.widening[position]
        cdef double primal_rate = (perturbation.value_rate[position] - self.bound_rate[leaving]) / pivot
        cdef double dual_rate = perturbation.reduced_rate[entering] / pivot
        subtract_column(perturbation.value_rate, &state.column, primal_rate)
        subtract_row(perturbation.reduced_rate, &state.row, dual_rate)
        perturbation.value_rate[position] = self.bound_rate[entering] + primal_rate
        perturbation.reduced_rate[entering], perturbation.reduced_rate[leaving] = 0, -dual_rate

        self.edge_weights.confirm(state, position)
        self.edge_weights.update(state, position)
        cdef bint reset = self.devex_weights.update(state, position, entering)
        state.exchange(position, entering, move, bound_for(state, leaving, move))
        if reset:
            self.devex_weights.reset(state)

        # The two variables that changed sides get their parts of the perturbation at once.
        cdef double needed = fabs(self.bound_rate[entering])
        perturbation.widening[position] = max(needed, self.row_part(state, position))
        perturbation.reduced_rate[leaving] += move * self.column_part(state, leaving)
        self.review_rows(state, &state.column)
        for k in range(state.row.count):
            offer(self.columns, state.row.index[k], self.column_break(state, state.row.index[k]))
        offer(self.columns, leaving, self.column_break(state, leaving))
        return 0

    cdef inline double row_part(self, SimplexState state, int position) noexcept nogil:
        """p, for a basic variable."""
        cdef double edge = sqrt(self.edge_weights.weight[position])
        return self.primal_scale * edge * self.jitter[state.basic[position]]

    cdef inline double column_part(self, SimplexState state, int variable) noexcept nogil:
        """q, for a nonbasic variable."""
        cdef double edge = sqrt(self.devex_weights.weight[variable])
        cdef double part = self.dual_scale * edge * self.jitter[variable]
        if dual_infeasibility(state.move[variable], state.reduced[variable]) > state.dual_tolerance:
            return part
        return BYSTANDER_SHARE * part

    cdef inline double row_break(self, SimplexState state, int position) noexcept nogil:
        """The t at which a basic variable reaches the bound that it breaks at t = 0; or 0."""
        cdef double excess = primal_infeasibility(state, position)
        if excess <= state.primal_tolerance:
            return 0
        cdef double rate = self.perturbation.value_rate[position], t = self.perturbation.t
        cdef double* widening = self.perturbation.widening + position
        if state.basic_value[position] > state.basic_upper[position]:
            rate = -rate
        if t * (rate + widening[0]) < excess - state.primal_tolerance:
            # The flips of a long step have thrown it out already, so its bounds are widened to hold it.
            widening[0] = max(excess / t, self.row_part(state, position)) - rate
        return excess / (rate + widening[0])

    cdef inline double column_break(self, SimplexState state, int variable) noexcept nogil:
        """The t at which a reduced cost takes the wrong sign that it has at t = 0; or 0."""
        cdef double reduced = state.reduced[variable]
        cdef double excess = dual_infeasibility(state.move[variable], reduced)
        if excess <= state.dual_tolerance:
            return 0
        cdef double rate = self.perturbation.reduced_rate[variable] * (-1 if reduced > 0 else 1)
        return excess / max(rate, excess / self.perturbation.t)

    cdef void review_rows(self, SimplexState state, SparseVector* changed) noexcept nogil:
        cdef int k
        for k in range(changed.count):
            offer(self.rows, changed.index[k], self.row_break(state, changed.index[k]))

    cdef void renew(self, SimplexState state) noexcept nogil:
        """Start again at t = 1, with a perturbation in proportion to the edges that is just large enough."""
        cdef int i, j
        cdef double excess, primal_need = 0, dual_need = 0
        for i in range(state.row_count):
            excess = max(primal_infeasibility(state, i), 0.0)
            primal_need = max(primal_need, excess * excess / self.edge_weights.weight[i])
        for j in range(state.variable_count):
            excess = max(dual_infeasibility(state.move[j], state.reduced[j]), 0.0)
            dual_need = max(dual_need, excess * excess / self.devex_weights.weight[j])
        self.balance(sqrt(dual_need))
        self.primal_scale = max(sqrt(primal_need) / self.first_row_break, LEAST_SCALE)
        self.dual_scale = max(sqrt(dual_need), LEAST_SCALE)

        self.perturbation.t = 1
        for i in range(state.row_count):
            self.perturbation.value_rate[i], self.perturbation.widening[i] = 0, self.row_part(state, i)
        for j in range(state.variable_count):
            self.bound_rate[j] = 0
            if state.move[j] == EITHER:
                self.perturbation.reduced_rate[j] = -state.reduced[j]
            else:
                self.perturbation.reduced_rate[j] = state.move[j] * self.column_part(state, j)
        self.review_all(state)
        self.schedule_renewal(state, self.primal_scale + self.dual_scale)

    cdef void balance(self, double dual_need) noexcept nogil:
        if dual_need <= max(PROGRESS * self.least_dual_need, LEAST_SCALE):
            self.least_dual_need, self.balance_iteration = dual_need, self.iterations
        elif self.iterations > self.balance_iteration + PATIENCE:
            self.first_row_break = max(self.first_row_break / 2, LEAST_ROW_BREAK)
            self.balance_iteration = self.iterations

    cdef void schedule_renewal(self, SimplexState state, double need) noexcept nogil:
        if need < PROGRESS * self.least_need:
            self.least_need, self.progress_iteration = need, self.iterations
            self.interval = max(SHORTEST_INTERVAL, self.interval // 2)
        elif self.iterations > self.progress_iteration + PATIENCE + 2 * state.variable_count:
            self.progress_iteration, self.interval = self.iterations, 2 * self.interval
        self.renewal_iteration = self.iterations + self.interval
        self.renewal_work = state.work() + RENEWAL_WORK * state.variable_count

    cdef void review_all(self, SimplexState state) noexcept nogil:
        cdef int j
        for j in range(state.row_count):
            self.rows.merit[j] = self.row_break(state, j)
        for j in range(state.variable_count):
            self.columns.merit[j] = self.column_break(state, j)
        self.rows.restart()
        self.columns.restart()

    cdef int rebuild(self) except -1 nogil:
        if self.state.refactorize():
            self.renewal_iteration, self.renewal_work = 0, 0
        self.state.compute_values()
        self.state.compute_reduced_costs()
        self.review_all(self.state)
        return 0
