"""Partial pricing, for models with far more columns than rows.

There a pivot's cost is nearly all in its row of the tableau, yet most columns never come near the basis. So
each rebuild prices every column, and the pivots until the next one see only those with the most promising
reduced costs. A verdict always follows a rebuild, so it is one on the whole model.
"""

cimport cython

from lpsolve.solvers.linalg.lu.storage cimport Arena
from lpsolve.solvers.simplex.engine.shortlist cimport move_best_forward
from lpsolve.solvers.simplex.engine.tableau cimport Tableau, dual_infeasibility

# A model is wide with this many columns for each row, and then about PRICED_PER_ROW of them are priced.
cdef double WIDE = 15
cdef double PRICED_PER_ROW = 5
cdef int FEWEST_PRICED = <int>2000


@cython.final
cdef class PartialPricing:
    def __cinit__(self, Tableau tableau):
        self.wanted = max(<int>(PRICED_PER_ROW * tableau.row_count), FEWEST_PRICED)
        self.active = tableau.column_count > self.wanted * WIDE / PRICED_PER_ROW
        if self.active:
            self.arena = Arena()
            self.rest = self.arena.integers(tableau.column_count)
            self.kept = <bint*>self.arena.integers(tableau.column_count)
            self.promise = self.arena.reals(tableau.column_count)

    cdef void compute_reduced_costs(self, Tableau tableau, bint keep_attractive) noexcept nogil:
        """Compute them all, and choose the columns to price.

        The dual method has gone wrong if a column became attractive unseen. With `keep_attractive` such a
        column is priced from then on, so that it cannot happen for ever.
        """
        cdef int j, k, count = 0
        if not self.active:
            tableau.compute_reduced_costs()
            return
        tableau.solve_duals()
        for j in range(tableau.variable_count):
            tableau.reduced[j] = 0
            if tableau.position[j] >= 0 or tableau.true_lower[j] == tableau.true_upper[j]:
                continue
            tableau.reduced[j] = tableau.cost[j] - tableau.constraints.dot(j, tableau.full.value)
            if j < tableau.column_count:
                self.promise[j] = dual_infeasibility(tableau.move[j], tableau.reduced[j])
                self.kept[j] |= keep_attractive and self.promise[j] > tableau.dual_tolerance
                if self.kept[j]:
                    tableau.constraints.set_priced(j, True)
                else:
                    self.rest[count] = j
                    count += 1
        if count > self.wanted:
            move_best_forward(self.rest, self.promise, count, self.wanted)
        for k in range(count):
            tableau.constraints.set_priced(self.rest[k], k < self.wanted)
            if k >= self.wanted:
                tableau.reduced[self.rest[k]] = 0
        tableau.constraints.work += tableau.constraints.columns.start[tableau.variable_count]

    cdef bint add_row(self, Tableau tableau) noexcept nogil:
        """No priced column can enter in the pivot row, so keep every column of that row. Were any new?"""
        cdef int j
        cdef bint added = False
        if self.active:
            for j in range(tableau.column_count):
                if not self.kept[j] and tableau.position[j] < 0 and tableau.row_entry(j) != 0:
                    self.kept[j] = added = True
        return added
