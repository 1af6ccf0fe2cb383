"""The pivots of the primal simplex method, with Devex pricing (Nielsen, chapter 4).

While any basic variable is outside its bounds, the objective is the sum of those infeasibilities (phase 1):
a variable below its lower bound costs −1, one above its upper bound +1, and the bound that it breaks is
lifted. Where rounding leaves a variable just past its bound, the working bound is shifted to hide it; the
caller restores the bounds and looks again.
"""

cimport cython
from libc.math cimport INFINITY, fabs
from libc.stdlib cimport qsort

from lpsolve.solvers.linalg.lu.storage cimport accumulate, clear
from lpsolve.solvers.simplex.engine.loop cimport REJECTED, CONTINUE, INFEASIBLE, OPTIMAL, UNBOUNDED, PivotLoop
from lpsolve.solvers.simplex.engine.partial_pricing cimport PartialPricing
from lpsolve.solvers.simplex.engine.ratio_tests cimport Breakpoint, PrimalRatioTest
from lpsolve.solvers.simplex.engine.candidate_list cimport CandidateList, offer
from lpsolve.solvers.simplex.engine.state cimport (
    DOWN,
    UP,
    SimplexState,
    bound_for,
    dual_infeasibility,
    noise,
    primal_infeasibility,
    subtract_column,
    subtract_row,
)
from lpsolve.solvers.simplex.engine.weights cimport DevexWeights

# After this many steps of length zero in a row, the bounds that basic variables touch are moved out.
cdef int STALL = 30
cdef double NO_STEP = 1e-12
cdef double TIE_BREAK = 10  # times the primal tolerance
# Once feasible, the method shifts a bound that is broken by no more than this, rather than return to phase 1.
cdef double LARGEST_SHIFT = 1e-5
cdef double SMALLEST_PHASE_ONE_PIVOT = 1e-7
cdef double PIVOT_SHARE = 0.1


@cython.final
cdef class PrimalLoop(PivotLoop):
    cdef DevexWeights weights
    cdef CandidateList attractive
    cdef PrimalRatioTest ratio_test
    cdef PartialPricing pricing
    cdef int infeasible_count, zero_steps
    cdef bint was_feasible

    def __init__(self, SimplexState state):
        super().__init__(state)
        self.weights, self.ratio_test = DevexWeights(state), PrimalRatioTest(state)
        self.attractive, self.pricing = CandidateList(state.variable_count), PartialPricing(state)

    cdef int step(self) except -1 nogil:
        cdef int entering = self.attractive.best(), outcome = CONTINUE
        if entering < 0:
            return INFEASIBLE if self.infeasible_count else OPTIMAL
        self.direction = UP if self.state.reduced[entering] < 0 else DOWN
        self.state.compute_column(entering)

        cdef int position = self.ratio_test.choose(self.state, self.direction, NULL)
        if self.infeasible_count:
            position = self.shorten_step(self.state, entering, position)
        cdef double span = self.state.upper[entering] - self.state.lower[entering]
        if span < INFINITY and span <= self.ratio_test.longest_step:
            subtract_column(self.state.basic_value, &self.state.column, self.direction * span)
            self.state.place(entering, -self.direction)
        elif position < 0 and not self.infeasible_count:
            self.ray_variable = entering
            return UNBOUNDED
        else:
            outcome = REJECTED if position < 0 else self.pivot(self.state, position, entering)
        offer(self.attractive, entering, 0)
        if self.infeasible_count and outcome == CONTINUE:
            self.release_feasible(self.state)
        return outcome

    cdef bint exhausted(self, int outcome) noexcept nogil:
        return outcome == OPTIMAL or outcome == INFEASIBLE

    cdef int pivot(self, SimplexState state, int position, int entering) except -1 nogil:
        cdef int leaving = state.basic[position], move = self.ratio_test.move
        state.compute_inverse_row(position)
        cdef int outcome = self.examine(position, entering)
        if outcome != CONTINUE:
            return outcome
        state.compute_row()
        if self.ratio_test.slack < 0:  # never step backwards
            shift_bound(state, leaving, move, state.basic_value[position])
        cdef bint reset = self.weights.update(state, position, entering)
        state.exchange(position, entering, move, bound_for(state, leaving, move))
        if self.infeasible_count and state.cost[leaving] != 0:
            state.reduced[leaving] -= state.cost[leaving]
            state.cost[leaving] = 0
            self.lose_infeasibility()
        offer(self.attractive, leaving, self.merit(state, leaving))
        self.review_row(state)
        if reset:
            self.weights.reset(state)
            self.review_all(state)
        self.zero_steps = 0 if self.ratio_test.slack > NO_STEP else self.zero_steps + 1
        if self.zero_steps == STALL:
            self.break_ties(state)
        return CONTINUE

    cdef int shorten_step(self, SimplexState state, int entering, int position) noexcept nogil:
        """In phase 1, stop where so many variables have become feasible that the sum no longer falls."""
        cdef Breakpoint* points = self.ratio_test.points
        cdef double slope = -self.direction * state.reduced[entering], rate, slack, largest = 0
        cdef int k, i, j, count = 0, last = -1
        for k in range(state.column.count):
            i = state.column.index[k]
            j = state.basic[i]
            rate = state.cost[j] * self.direction * state.column.value[i]
            if rate > SMALLEST_PHASE_ONE_PIVOT:
                slack = fabs(state.basic_value[i] - bound_for(state, j, -<int>state.cost[j]))
                if slack <= self.ratio_test.longest_step * rate:
                    points[count].item, points[count].rate, points[count].slack = i, rate, slack
                    count += 1
        qsort(points, count, sizeof(Breakpoint), by_step)
        for k in range(count):
            largest = max(largest, points[k].rate)
            if points[k].rate >= PIVOT_SHARE * largest:
                last = k
            slope -= points[k].rate
            if slope <= state.dual_tolerance:
                break
        if last < 0 or (
            slope > state.dual_tolerance and position >= 0 and self.ratio_test.rate >= PIVOT_SHARE * largest
        ):
            return position
        self.ratio_test.slack = points[last].slack
        self.ratio_test.longest_step = points[last].slack / points[last].rate
        self.ratio_test.move = UP if state.cost[state.basic[points[last].item]] < 0 else DOWN
        return points[last].item

    cdef void release_feasible(self, SimplexState state) noexcept nogil:
        """Take the phase 1 cost from each basic variable that the last step brought within its bounds."""
        cdef int k, i, j
        cdef double value, tolerance = state.primal_tolerance
        clear(&state.change)
        for k in range(state.column.count):
            i = state.column.index[k]
            j, value = state.basic[i], state.basic_value[i]
            if (state.cost[j] < 0 and value >= state.lower[j] - tolerance) or (
                state.cost[j] > 0 and value <= state.upper[j] + tolerance
            ):
                accumulate(&state.change, i, -state.cost[j])
                state.cost[j] = 0
                state.basic_lower[i], state.basic_upper[i] = state.lower[j], state.upper[j]
                self.lose_infeasibility()
        if state.change.count:
            state.factor.btran(&state.change, False)
            state.constraints.price(&state.change, &state.row)
            subtract_row(state.reduced, &state.row, 1)
            self.review_row(state)

    cdef inline void lose_infeasibility(self) noexcept nogil:
        self.infeasible_count -= 1
        if self.infeasible_count == 0:
            self.stale = True  # the rebuild starts phase 2

    cdef inline double merit(self, SimplexState state, int variable) noexcept nogil:
        cdef double gain = dual_infeasibility(state.move[variable], state.reduced[variable])
        return (gain > state.dual_tolerance) * gain * gain / self.weights.weight[variable]

    cdef void review_row(self, SimplexState state) noexcept nogil:
        cdef int k
        for k in range(state.row.count):
            offer(self.attractive, state.row.index[k], self.merit(state, state.row.index[k]))

    cdef void review_all(self, SimplexState state) noexcept nogil:
        cdef int j
        for j in range(state.variable_count):
            self.attractive.merit[j] = self.merit(state, j)
        self.attractive.restart()

    cdef void break_ties(self, SimplexState state) noexcept nogil:
        cdef double margin, value
        cdef int i, j
        self.zero_steps = 0
        for i in range(state.row_count):
            j, value = state.basic[i], state.basic_value[i]
            margin = TIE_BREAK * state.primal_tolerance * (1 + noise(j + state.pivot_count))
            if state.true_lower[j] == state.true_upper[j]:
                continue  # it leaves for good, so it cannot cycle
            if value - state.basic_lower[i] < state.primal_tolerance:
                state.lower[j] = state.basic_lower[i] = value - margin
            if state.basic_upper[i] - value < state.primal_tolerance:
                state.upper[j] = state.basic_upper[i] = value + margin

    cdef int rebuild(self) except -1 nogil:
        self.state.refactorize()
        self.state.compute_values()
        self.choose_phase(self.state)
        self.pricing.compute_reduced_costs(self.state, False)
        self.review_all(self.state)
        return 0

    cdef void choose_phase(self, SimplexState state) noexcept nogil:
        cdef int i, j
        cdef double excess, value
        self.infeasible_count = 0
        for j in range(state.variable_count):
            state.cost[j] = 0
        for i in range(state.row_count):
            j, value = state.basic[i], state.basic_value[i]
            state.basic_lower[i], state.basic_upper[i] = state.lower[j], state.upper[j]
            excess = primal_infeasibility(state, i)
            if excess <= state.primal_tolerance:
                continue
            if self.was_feasible and excess <= LARGEST_SHIFT:
                shift_bound(state, j, UP if value < state.lower[j] else DOWN, value)
                state.basic_lower[i], state.basic_upper[i] = state.lower[j], state.upper[j]
            elif value < state.lower[j]:
                state.cost[j], state.basic_lower[i] = -1, -INFINITY
            else:
                state.cost[j], state.basic_upper[i] = 1, INFINITY
            self.infeasible_count += state.cost[j] != 0
        if self.infeasible_count == 0:
            self.was_feasible = True
            for j in range(state.variable_count):
                state.cost[j] = state.true_cost[j]

    def farkas(self):
        """After INFEASIBLE: the duals of phase 1."""
        return self.state.duals()


cdef inline void shift_bound(SimplexState state, int variable, int move, double value) noexcept nogil:
    """Bring to `value` the bound from which the variable makes this move. A fixed variable stays fixed."""
    cdef bint fixed = state.lower[variable] == state.upper[variable]
    if move == UP or fixed:
        state.lower[variable] = value
    if move == DOWN or fixed:
        state.upper[variable] = value


cdef int by_step(const void* first, const void* second) noexcept nogil:
    cdef const Breakpoint* one = <const Breakpoint*>first
    cdef const Breakpoint* other = <const Breakpoint*>second
    cdef double difference = one.slack / one.rate - other.slack / other.rate
    return (difference > 0) - (difference < 0) or one.item - other.item
