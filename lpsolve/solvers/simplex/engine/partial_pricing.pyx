"""Partial pricing, or sifting, for models with far more columns than rows.

There a pivot's cost is nearly all in PRICE, yet most columns never come near the basis. So
each rebuild prices every column, and the pivots until the next one see only a working set: those with the
most promising reduced costs. A verdict always follows a rebuild, so it is one on the whole model.

Each column that the dual method misses costs it a primal pivot later. So its working set starts whole, and
shrinks only as the duals settle.
"""

from lpsolve.solvers.simplex import parameters

cimport cython

from lpsolve.solvers.linalg.lu.storage cimport Arena
from lpsolve.solvers.simplex.engine.candidate_list cimport move_best_forward
from lpsolve.solvers.simplex.engine.state cimport SimplexState, dual_infeasibility

cdef double WIDE_COLUMNS_PER_ROW = parameters.WIDE_COLUMNS_PER_ROW
cdef double PRICED_PER_ROW = parameters.PRICED_PER_ROW
cdef int FEWEST_PRICED = parameters.FEWEST_PRICED
cdef double MISSES_PER_ROW = parameters.MISSES_PER_ROW
cdef double WORKING_SET_GROWTH = parameters.WORKING_SET_GROWTH
cdef double WORKING_SET_SHRINKAGE = parameters.WORKING_SET_SHRINKAGE


cdef inline int fewest_wanted(SimplexState state) noexcept nogil:
    return max(<int>min(PRICED_PER_ROW * state.row_count, state.column_count), FEWEST_PRICED)


cdef int resized(SimplexState state, int wanted, int misses) noexcept nogil:
    """The size of the dual method's next working set, after so many columns outside it became attractive."""
    cdef bint is_too_small = misses > MISSES_PER_ROW * state.row_count
    cdef double factor = WORKING_SET_GROWTH if is_too_small else WORKING_SET_SHRINKAGE
    return max(<int>min(factor * wanted, state.column_count), fewest_wanted(state))


@cython.final
cdef class PartialPricing:
    def __cinit__(self, SimplexState state):
        self.wanted = state.column_count
        self.active = state.column_count > fewest_wanted(state) * WIDE_COLUMNS_PER_ROW / PRICED_PER_ROW
        if self.active:
            self.arena = Arena()
            self.ranked = self.arena.integers(state.column_count)
            self.always_priced = <bint*>self.arena.integers(state.column_count)
            self.merit = self.arena.reals(state.column_count)

    cdef void compute_reduced_costs(self, SimplexState state, bint keep_attractive) noexcept nogil:
        """Compute them all, and choose the columns to price.

        The dual method loses dual feasibility if a column that is not priced becomes attractive. With
        `keep_attractive` such a column is priced from then on, so that it happens once at most for each.
        """
        cdef int j, k, count = 0, misses = 0
        if not self.active:
            state.compute_reduced_costs()
            return
        cdef const double* duals = state.compute_duals().value
        for j in range(state.variable_count):
            state.reduced_cost[j] = 0
            if state.position[j] >= 0 or state.true_lower[j] == state.true_upper[j]:
                continue
            state.reduced_cost[j] = state.cost[j] - state.constraints.dot(j, duals)
            if j < state.column_count:
                self.merit[j] = dual_infeasibility(state.nonbasic_status[j], state.reduced_cost[j])
                if keep_attractive and self.merit[j] > state.dual_tolerance:
                    misses += not state.constraints.priced[j]
                    self.always_priced[j] = True
                if self.always_priced[j]:
                    state.constraints.set_priced(j, True)
                else:
                    self.ranked[count] = j
                    count += 1
        self.wanted = resized(state, self.wanted, misses) if keep_attractive else fewest_wanted(state)
        if count > self.wanted:
            move_best_forward(self.ranked, self.merit, count, self.wanted)
        for k in range(count):
            state.constraints.set_priced(self.ranked[k], k < self.wanted)
            if k >= self.wanted:
                state.reduced_cost[self.ranked[k]] = 0
        state.constraints.work += state.constraints.columns.start[state.variable_count]

    cdef bint add_pivot_row(self, SimplexState state) noexcept nogil:
        """Price every column of a pivot row in which no priced one can enter. Returns whether any is new."""
        cdef int j
        cdef bint added = False
        if self.active:
            for j in range(state.column_count):
                if not self.always_priced[j] and state.position[j] < 0 and state.row_entry(j) != 0:
                    self.always_priced[j] = added = True
        return added
