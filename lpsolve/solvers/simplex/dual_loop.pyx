"""The pivots of the dual simplex method, with steepest-edge pricing and bound flipping.

The reduced costs keep the signs that their bounds need, while each pivot takes one basic variable that is
outside its bounds to the bound that it breaks. Where rounding, or the start, gives a reduced cost the wrong
sign, the working cost is shifted to hide it; the caller restores the costs and looks again.
"""

cimport cython
from libc.math cimport INFINITY, fabs

from lpsolve.solvers.linalg.lu.storage cimport SparseVector
from lpsolve.solvers.simplex.engine.loop cimport DOUBTFUL, GOING_ON, INFEASIBLE, OPTIMAL, Loop
from lpsolve.solvers.simplex.engine.partial_pricing cimport PartialPricing
from lpsolve.solvers.simplex.engine.ratio_tests cimport DualRatioTest
from lpsolve.solvers.simplex.engine.shortlist cimport Shortlist, offer
from lpsolve.solvers.simplex.engine.tableau cimport (
    DOWN,
    EITHER,
    UP,
    Tableau,
    dual_infeasibility,
    noise,
    primal_infeasibility,
)
from lpsolve.solvers.simplex.engine.weights cimport RowWeights

# After this many steps of length zero in a row, the ties among the reduced costs are broken by shifts.
cdef int STALL = 50
cdef double NO_STEP = 1e-12
cdef double TIE_BREAK = 10  # times the dual tolerance


@cython.final
cdef class DualLoop(Loop):
    cdef RowWeights weights
    cdef Shortlist infeasible
    cdef DualRatioTest ratio_test
    cdef PartialPricing pricing
    cdef int zero_steps

    def __init__(self, Tableau tableau, RowWeights weights):
        super().__init__(tableau)
        self.weights, self.ratio_test = weights, DualRatioTest(tableau)
        self.infeasible, self.pricing = Shortlist(tableau.row_count), PartialPricing(tableau)

    cdef int step(self) except -1 nogil:
        cdef int position = self.choose_leaving(self.tableau)
        if position < 0:
            return OPTIMAL
        cdef double value = self.tableau.basic_value[position], bound = self.tableau.basic_lower[position]
        self.direction = UP
        if value > bound:
            self.direction, bound = DOWN, self.tableau.basic_upper[position]

        self.tableau.compute_row()
        cdef int entering = self.ratio_test.choose(self.tableau, self.direction, fabs(value - bound), NULL)
        if entering < 0 and self.pricing.add_row(self.tableau):
            self.stale = True
            return DOUBTFUL
        if entering < 0:
            return INFEASIBLE
        self.tableau.compute_column(entering)
        cdef int outcome = self.examine(position, entering)
        if outcome != GOING_ON:
            offer(self.infeasible, position, 0)
            return outcome

        if self.ratio_test.slack < 0:  # never step backwards
            shift_reduced_cost(self.tableau, entering, 0)
        self.zero_steps = 0 if self.ratio_test.slack > NO_STEP else self.zero_steps + 1
        self.weights.update(self.tableau, position)
        self.tableau.flip(self.ratio_test.flips, self.ratio_test.flip_count)
        self.tableau.exchange(position, entering, self.direction, bound)
        self.review(self.tableau, &self.tableau.change)
        self.review(self.tableau, &self.tableau.column)
        if self.zero_steps == STALL:
            self.break_ties(self.tableau)
        return GOING_ON

    cdef int choose_leaving(self, Tableau tableau) noexcept nogil:
        """The position with the greatest infeasibility² / weight, and its inverse row; or −1."""
        cdef int position = self.infeasible.best()
        while position >= 0:
            tableau.compute_inverse_row(position)
            if self.weights.confirm(tableau, position):
                break
            offer(self.infeasible, position, self.merit(tableau, position))
            position = self.infeasible.best()
        return position

    cdef inline double merit(self, Tableau tableau, int position) noexcept nogil:
        cdef double excess = max(primal_infeasibility(tableau, position), 0.0)
        return (excess > tableau.primal_tolerance) * excess * excess / self.weights.weight[position]

    cdef void review(self, Tableau tableau, SparseVector* changed) noexcept nogil:
        cdef int k
        for k in range(changed.count):
            offer(self.infeasible, changed.index[k], self.merit(tableau, changed.index[k]))

    cdef void break_ties(self, Tableau tableau) noexcept nogil:
        cdef double margin = TIE_BREAK * tableau.dual_tolerance
        cdef int j, move
        self.zero_steps = 0
        for j in range(tableau.variable_count):
            move = tableau.move[j]
            if (move == UP or move == DOWN) and move * tableau.reduced[j] < tableau.dual_tolerance:
                shift_reduced_cost(tableau, j, move * margin * (1 + noise(j + tableau.pivot_count)))

    cdef int rebuild(self) except -1 nogil:
        cdef int i
        self.tableau.refactorize()
        self.pricing.compute_reduced_costs(self.tableau, True)
        force_dual_feasibility(self.tableau)
        self.tableau.compute_values()
        for i in range(self.tableau.row_count):
            self.infeasible.merit[i] = self.merit(self.tableau, i)
        self.infeasible.restart()
        return 0


cdef inline void shift_reduced_cost(Tableau tableau, int variable, double reduced) noexcept nogil:
    tableau.cost[variable] += reduced - tableau.reduced[variable]
    tableau.reduced[variable] = reduced


cdef void force_dual_feasibility(Tableau tableau) noexcept nogil:
    cdef int j, move
    for j in range(tableau.variable_count):
        move = tableau.move[j]
        if dual_infeasibility(move, tableau.reduced[j]) > tableau.dual_tolerance:
            if tableau.upper[j] - tableau.lower[j] < INFINITY:
                tableau.place(j, -move)
            else:
                shift_reduced_cost(
                    tableau, j, 0 if move == EITHER else move * (1 + noise(j)) * tableau.dual_tolerance
                )
