"""The pivots of the dual simplex method, with steepest-edge pricing and bound flipping.

The reduced costs keep the signs that their bounds need, while each pivot takes one basic variable that is
outside its bounds to the bound that it breaks. Where rounding, or the start, gives a reduced cost the wrong
sign, the working cost is shifted to hide it; the caller restores the costs and looks again.
"""

cimport cython
from libc.math cimport INFINITY, fabs

from lpsolve.solvers.linalg.lu.storage cimport SparseVector
from lpsolve.solvers.simplex.engine.loop cimport REJECTED, CONTINUE, INFEASIBLE, OPTIMAL, PivotLoop
from lpsolve.solvers.simplex.engine.partial_pricing cimport PartialPricing
from lpsolve.solvers.simplex.engine.ratio_tests cimport DualRatioTest
from lpsolve.solvers.simplex.engine.candidate_list cimport CandidateList, offer
from lpsolve.solvers.simplex.engine.state cimport (
    DOWN,
    EITHER,
    UP,
    SimplexState,
    dual_infeasibility,
    noise,
    primal_infeasibility,
)
from lpsolve.solvers.simplex.engine.weights cimport SteepestEdgeWeights

# After this many steps of length zero in a row, the ties among the reduced costs are broken by shifts.
cdef int STALL = 50
cdef double NO_STEP = 1e-12
cdef double TIE_BREAK = 10  # times the dual tolerance


@cython.final
cdef class DualLoop(PivotLoop):
    cdef SteepestEdgeWeights weights
    cdef CandidateList infeasible
    cdef DualRatioTest ratio_test
    cdef PartialPricing pricing
    cdef int zero_steps

    def __init__(self, SimplexState state, SteepestEdgeWeights weights):
        super().__init__(state)
        self.weights, self.ratio_test = weights, DualRatioTest(state)
        self.infeasible, self.pricing = CandidateList(state.row_count), PartialPricing(state)

    cdef int step(self) except -1 nogil:
        cdef int position = self.choose_leaving(self.state)
        if position < 0:
            return OPTIMAL
        cdef double value = self.state.basic_value[position], bound = self.state.basic_lower[position]
        self.direction = UP
        if value > bound:
            self.direction, bound = DOWN, self.state.basic_upper[position]

        self.state.compute_row()
        cdef int entering = self.ratio_test.choose(self.state, self.direction, fabs(value - bound), NULL)
        if entering < 0 and self.pricing.add_row(self.state):
            self.stale = True
            return REJECTED
        if entering < 0:
            return INFEASIBLE
        self.state.compute_column(entering)
        cdef int outcome = self.examine(position, entering)
        if outcome != CONTINUE:
            offer(self.infeasible, position, 0)
            return outcome

        if self.ratio_test.slack < 0:  # never step backwards
            shift_reduced_cost(self.state, entering, 0)
        self.zero_steps = 0 if self.ratio_test.slack > NO_STEP else self.zero_steps + 1
        self.weights.update(self.state, position)
        self.state.flip(self.ratio_test.flips, self.ratio_test.flip_count)
        self.state.exchange(position, entering, self.direction, bound)
        self.review(self.state, &self.state.change)
        self.review(self.state, &self.state.column)
        if self.zero_steps == STALL:
            self.break_ties(self.state)
        return CONTINUE

    cdef int choose_leaving(self, SimplexState state) noexcept nogil:
        """The position with the greatest infeasibility² / weight, and its inverse row; or −1."""
        cdef int position = self.infeasible.best()
        while position >= 0:
            state.compute_inverse_row(position)
            if self.weights.confirm(state, position):
                break
            offer(self.infeasible, position, self.merit(state, position))
            position = self.infeasible.best()
        return position

    cdef inline double merit(self, SimplexState state, int position) noexcept nogil:
        cdef double excess = max(primal_infeasibility(state, position), 0.0)
        return (excess > state.primal_tolerance) * excess * excess / self.weights.weight[position]

    cdef void review(self, SimplexState state, SparseVector* changed) noexcept nogil:
        cdef int k
        for k in range(changed.count):
            offer(self.infeasible, changed.index[k], self.merit(state, changed.index[k]))

    cdef void break_ties(self, SimplexState state) noexcept nogil:
        cdef double margin = TIE_BREAK * state.dual_tolerance
        cdef int j, move
        self.zero_steps = 0
        for j in range(state.variable_count):
            move = state.move[j]
            if (move == UP or move == DOWN) and move * state.reduced[j] < state.dual_tolerance:
                shift_reduced_cost(state, j, move * margin * (1 + noise(j + state.pivot_count)))

    cdef int rebuild(self) except -1 nogil:
        cdef int i
        self.state.refactorize()
        self.pricing.compute_reduced_costs(self.state, True)
        force_dual_feasibility(self.state)
        self.state.compute_values()
        for i in range(self.state.row_count):
            self.infeasible.merit[i] = self.merit(self.state, i)
        self.infeasible.restart()
        return 0


cdef inline void shift_reduced_cost(SimplexState state, int variable, double reduced) noexcept nogil:
    state.cost[variable] += reduced - state.reduced[variable]
    state.reduced[variable] = reduced


cdef void force_dual_feasibility(SimplexState state) noexcept nogil:
    cdef int j, move
    for j in range(state.variable_count):
        move = state.move[j]
        if dual_infeasibility(move, state.reduced[j]) > state.dual_tolerance:
            if state.upper[j] - state.lower[j] < INFINITY:
                state.place(j, -move)
            else:
                shift_reduced_cost(
                    state, j, 0 if move == EITHER else move * (1 + noise(j)) * state.dual_tolerance
                )
