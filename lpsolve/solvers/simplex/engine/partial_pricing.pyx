"""Partial pricing, for models with far more columns than rows.

There a pivot's cost is nearly all in its row of the tableau, yet most columns never come near the basis. So
each rebuild prices every column, and the pivots until the next one see only those with the most promising
reduced costs. A verdict always follows a rebuild, so it is one on the whole model.
"""

cimport cython

from lpsolve.solvers.linalg.lu.storage cimport Arena
from lpsolve.solvers.simplex.engine.candidate_list cimport move_best_forward
from lpsolve.solvers.simplex.engine.state cimport SimplexState, dual_infeasibility

# A model is wide with this many columns for each row, and then about PRICED_PER_ROW of them are priced.
cdef double WIDE = 15
cdef double PRICED_PER_ROW = 5
cdef int FEWEST_PRICED = <int>2000


@cython.final
cdef class PartialPricing:
    def __cinit__(self, SimplexState state):
        self.wanted = max(<int>(PRICED_PER_ROW * state.row_count), FEWEST_PRICED)
        self.active = state.column_count > self.wanted * WIDE / PRICED_PER_ROW
        if self.active:
            self.arena = Arena()
            self.rest = self.arena.integers(state.column_count)
            self.kept = <bint*>self.arena.integers(state.column_count)
            self.promise = self.arena.reals(state.column_count)

    cdef void compute_reduced_costs(self, SimplexState state, bint keep_attractive) noexcept nogil:
        """Compute them all, and choose the columns to price.

        The dual method has gone wrong if a column became attractive unseen. With `keep_attractive` such a
        column is priced from then on, so that it cannot happen for ever.
        """
        cdef int j, k, count = 0
        if not self.active:
            state.compute_reduced_costs()
            return
        state.solve_duals()
        for j in range(state.variable_count):
            state.reduced[j] = 0
            if state.position[j] >= 0 or state.true_lower[j] == state.true_upper[j]:
                continue
            state.reduced[j] = state.cost[j] - state.constraints.dot(j, state.full.value)
            if j < state.column_count:
                self.promise[j] = dual_infeasibility(state.move[j], state.reduced[j])
                self.kept[j] |= keep_attractive and self.promise[j] > state.dual_tolerance
                if self.kept[j]:
                    state.constraints.set_priced(j, True)
                else:
                    self.rest[count] = j
                    count += 1
        if count > self.wanted:
            move_best_forward(self.rest, self.promise, count, self.wanted)
        for k in range(count):
            state.constraints.set_priced(self.rest[k], k < self.wanted)
            if k >= self.wanted:
                state.reduced[self.rest[k]] = 0
        state.constraints.work += state.constraints.columns.start[state.variable_count]

    cdef bint add_row(self, SimplexState state) noexcept nogil:
        """No priced column can enter in the pivot row, so keep every column of that row. Were any new?"""
        cdef int j
        cdef bint added = False
        if self.active:
            for j in range(state.column_count):
                if not self.kept[j] and state.position[j] < 0 and state.row_entry(j) != 0:
                    self.kept[j] = added = True
        return added
