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
from lpsolve.solvers.simplex.engine.loop cimport DOUBTFUL, GOING_ON, INFEASIBLE, OPTIMAL, UNBOUNDED, Loop
from lpsolve.solvers.simplex.engine.partial_pricing cimport PartialPricing
from lpsolve.solvers.simplex.engine.ratio_tests cimport Breakpoint, PrimalRatioTest
from lpsolve.solvers.simplex.engine.shortlist cimport Shortlist, offer
from lpsolve.solvers.simplex.engine.tableau cimport (
    DOWN,
    UP,
    Tableau,
    bound_for,
    dual_infeasibility,
    noise,
    primal_infeasibility,
    subtract_column,
    subtract_row,
)
from lpsolve.solvers.simplex.engine.weights cimport ColumnWeights

# After this many steps of length zero in a row, the bounds that basic variables touch are moved out.
cdef int STALL = 30
cdef double NO_STEP = 1e-12
cdef double TIE_BREAK = 10  # times the primal tolerance
# Once feasible, the method shifts a bound that is broken by no more than this, rather than return to phase 1.
cdef double LARGEST_SHIFT = 1e-5
cdef double SMALLEST_PHASE_ONE_PIVOT = 1e-7
cdef double PIVOT_SHARE = 0.1


@cython.final
cdef class PrimalLoop(Loop):
    cdef ColumnWeights weights
    cdef Shortlist attractive
    cdef PrimalRatioTest ratio_test
    cdef PartialPricing pricing
    cdef int infeasible_count, zero_steps
    cdef bint was_feasible

    def __init__(self, Tableau tableau):
        super().__init__(tableau)
        self.weights, self.ratio_test = ColumnWeights(tableau), PrimalRatioTest(tableau)
        self.attractive, self.pricing = Shortlist(tableau.variable_count), PartialPricing(tableau)

    cdef int step(self) except -1 nogil:
        cdef int entering = self.attractive.best(), outcome = GOING_ON
        if entering < 0:
            return INFEASIBLE if self.infeasible_count else OPTIMAL
        self.direction = UP if self.tableau.reduced[entering] < 0 else DOWN
        self.tableau.compute_column(entering)

        cdef int position = self.ratio_test.choose(self.tableau, self.direction, NULL)
        if self.infeasible_count:
            position = self.shorten_step(self.tableau, entering, position)
        cdef double span = self.tableau.upper[entering] - self.tableau.lower[entering]
        if span < INFINITY and span <= self.ratio_test.longest_step:
            subtract_column(self.tableau.basic_value, &self.tableau.column, self.direction * span)
            self.tableau.place(entering, -self.direction)
        elif position < 0 and not self.infeasible_count:
            self.ray_variable = entering
            return UNBOUNDED
        else:
            outcome = DOUBTFUL if position < 0 else self.pivot(self.tableau, position, entering)
        offer(self.attractive, entering, 0)
        if self.infeasible_count and outcome == GOING_ON:
            self.release_feasible(self.tableau)
        return outcome

    cdef bint exhausted(self, int outcome) noexcept nogil:
        return outcome == OPTIMAL or outcome == INFEASIBLE

    cdef int pivot(self, Tableau tableau, int position, int entering) except -1 nogil:
        cdef int leaving = tableau.basic[position], move = self.ratio_test.move
        tableau.compute_inverse_row(position)
        cdef int outcome = self.examine(position, entering)
        if outcome != GOING_ON:
            return outcome
        tableau.compute_row()
        if self.ratio_test.slack < 0:  # never step backwards
            shift_bound(tableau, leaving, move, tableau.basic_value[position])
        cdef bint reset = self.weights.update(tableau, position, entering)
        tableau.exchange(position, entering, move, bound_for(tableau, leaving, move))
        if self.infeasible_count and tableau.cost[leaving] != 0:
            tableau.reduced[leaving] -= tableau.cost[leaving]
            tableau.cost[leaving] = 0
            self.lose_infeasibility()
        offer(self.attractive, leaving, self.merit(tableau, leaving))
        self.review_row(tableau)
        if reset:
            self.weights.reset(tableau)
            self.review_all(tableau)
        self.zero_steps = 0 if self.ratio_test.slack > NO_STEP else self.zero_steps + 1
        if self.zero_steps == STALL:
            self.break_ties(tableau)
        return GOING_ON

    cdef int shorten_step(self, Tableau tableau, int entering, int position) noexcept nogil:
        """In phase 1, stop where so many variables have become feasible that the sum no longer falls."""
        cdef Breakpoint* points = self.ratio_test.points
        cdef double slope = -self.direction * tableau.reduced[entering], rate, slack, largest = 0
        cdef int k, i, j, count = 0, last = -1
        for k in range(tableau.column.count):
            i = tableau.column.index[k]
            j = tableau.basic[i]
            rate = tableau.cost[j] * self.direction * tableau.column.value[i]
            if rate > SMALLEST_PHASE_ONE_PIVOT:
                slack = fabs(tableau.basic_value[i] - bound_for(tableau, j, -<int>tableau.cost[j]))
                if slack <= self.ratio_test.longest_step * rate:
                    points[count].item, points[count].rate, points[count].slack = i, rate, slack
                    count += 1
        qsort(points, count, sizeof(Breakpoint), by_step)
        for k in range(count):
            largest = max(largest, points[k].rate)
            if points[k].rate >= PIVOT_SHARE * largest:
                last = k
            slope -= points[k].rate
            if slope <= tableau.dual_tolerance:
                break
        if last < 0 or (
            slope > tableau.dual_tolerance and position >= 0 and self.ratio_test.rate >= PIVOT_SHARE * largest
        ):
            return position
        self.ratio_test.slack = points[last].slack
        self.ratio_test.longest_step = points[last].slack / points[last].rate
        self.ratio_test.move = UP if tableau.cost[tableau.basic[points[last].item]] < 0 else DOWN
        return points[last].item

    cdef void release_feasible(self, Tableau tableau) noexcept nogil:
        """Take the phase 1 cost from each basic variable that the last step brought within its bounds."""
        cdef int k, i, j
        cdef double value, tolerance = tableau.primal_tolerance
        clear(&tableau.change)
        for k in range(tableau.column.count):
            i = tableau.column.index[k]
            j, value = tableau.basic[i], tableau.basic_value[i]
            if (tableau.cost[j] < 0 and value >= tableau.lower[j] - tolerance) or (
                tableau.cost[j] > 0 and value <= tableau.upper[j] + tolerance
            ):
                accumulate(&tableau.change, i, -tableau.cost[j])
                tableau.cost[j] = 0
                tableau.basic_lower[i], tableau.basic_upper[i] = tableau.lower[j], tableau.upper[j]
                self.lose_infeasibility()
        if tableau.change.count:
            tableau.factor.solve_row(&tableau.change, False)
            tableau.constraints.price(&tableau.change, &tableau.row)
            subtract_row(tableau.reduced, &tableau.row, 1)
            self.review_row(tableau)

    cdef inline void lose_infeasibility(self) noexcept nogil:
        self.infeasible_count -= 1
        if self.infeasible_count == 0:
            self.stale = True  # the rebuild starts phase 2

    cdef inline double merit(self, Tableau tableau, int variable) noexcept nogil:
        cdef double gain = dual_infeasibility(tableau.move[variable], tableau.reduced[variable])
        return (gain > tableau.dual_tolerance) * gain * gain / self.weights.weight[variable]

    cdef void review_row(self, Tableau tableau) noexcept nogil:
        cdef int k
        for k in range(tableau.row.count):
            offer(self.attractive, tableau.row.index[k], self.merit(tableau, tableau.row.index[k]))

    cdef void review_all(self, Tableau tableau) noexcept nogil:
        cdef int j
        for j in range(tableau.variable_count):
            self.attractive.merit[j] = self.merit(tableau, j)
        self.attractive.restart()

    cdef void break_ties(self, Tableau tableau) noexcept nogil:
        cdef double margin, value
        cdef int i, j
        self.zero_steps = 0
        for i in range(tableau.row_count):
            j, value = tableau.basic[i], tableau.basic_value[i]
            margin = TIE_BREAK * tableau.primal_tolerance * (1 + noise(j + tableau.pivot_count))
            if tableau.true_lower[j] == tableau.true_upper[j]:
                continue  # it leaves for good, so it cannot cycle
            if value - tableau.basic_lower[i] < tableau.primal_tolerance:
                tableau.lower[j] = tableau.basic_lower[i] = value - margin
            if tableau.basic_upper[i] - value < tableau.primal_tolerance:
                tableau.upper[j] = tableau.basic_upper[i] = value + margin

    cdef int rebuild(self) except -1 nogil:
        self.tableau.refactorize()
        self.tableau.compute_values()
        self.choose_phase(self.tableau)
        self.pricing.compute_reduced_costs(self.tableau, False)
        self.review_all(self.tableau)
        return 0

    cdef void choose_phase(self, Tableau tableau) noexcept nogil:
        cdef int i, j
        cdef double excess, value
        self.infeasible_count = 0
        for j in range(tableau.variable_count):
            tableau.cost[j] = 0
        for i in range(tableau.row_count):
            j, value = tableau.basic[i], tableau.basic_value[i]
            tableau.basic_lower[i], tableau.basic_upper[i] = tableau.lower[j], tableau.upper[j]
            excess = primal_infeasibility(tableau, i)
            if excess <= tableau.primal_tolerance:
                continue
            if self.was_feasible and excess <= LARGEST_SHIFT:
                shift_bound(tableau, j, UP if value < tableau.lower[j] else DOWN, value)
                tableau.basic_lower[i], tableau.basic_upper[i] = tableau.lower[j], tableau.upper[j]
            elif value < tableau.lower[j]:
                tableau.cost[j], tableau.basic_lower[i] = -1, -INFINITY
            else:
                tableau.cost[j], tableau.basic_upper[i] = 1, INFINITY
            self.infeasible_count += tableau.cost[j] != 0
        if self.infeasible_count == 0:
            self.was_feasible = True
            for j in range(tableau.variable_count):
                tableau.cost[j] = tableau.true_cost[j]

    def farkas(self):
        """After INFEASIBLE: the duals of phase 1."""
        return self.tableau.duals()


cdef inline void shift_bound(Tableau tableau, int variable, int move, double value) noexcept nogil:
    """Bring to `value` the bound from which the variable makes this move. A fixed variable stays fixed."""
    cdef bint fixed = tableau.lower[variable] == tableau.upper[variable]
    if move == UP or fixed:
        tableau.lower[variable] = value
    if move == DOWN or fixed:
        tableau.upper[variable] = value


cdef int by_step(const void* first, const void* second) noexcept nogil:
    cdef const Breakpoint* one = <const Breakpoint*>first
    cdef const Breakpoint* other = <const Breakpoint*>second
    cdef double difference = one.slack / one.rate - other.slack / other.rate
    return (difference > 0) - (difference < 0) or one.item - other.item
