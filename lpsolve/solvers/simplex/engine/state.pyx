"""The state of a revised simplex method, and the steps that all its variants take.

Each row gets a logical variable s = −(its activity), so that the model reads

    minimise cᵀx    subject to    [A I] (x, s) = 0,    lower <= (x, s) <= upper.

With basis B and the nonbasic variables at their bounds,

    basic values   x_B = −B⁻¹ N x_N
    duals          y = B⁻ᵀ c_B
    reduced costs  d = c − [A I]ᵀ y.

Pivots update x_B and d. The compute_ methods find them again from the factors, which clears their drift.
"""

import numpy as np

from lpsolve.result import AT_LOWER, AT_UPPER, BASIC, FREE

cimport cython
from libc.math cimport INFINITY, fabs, frexp, ldexp
from libc.string cimport memcpy

from lpsolve.solvers.linalg.lu.factor cimport BasisFactor
from lpsolve.solvers.linalg.lu.storage cimport Arena, SparseVector, accumulate, clear
from lpsolve.solvers.simplex.engine.constraints cimport Constraints

cdef double TOLERANCE = 1e-7
# The dual tolerance is absolute, so costs are scaled until their mean binary exponent is in this range.
cdef int LEAST_COST_EXPONENT = 0, MOST_COST_EXPONENT = 10
# A unit of an update's work in a downward sweep stands for this many in all.
cdef double UPDATE_WORK_WEIGHT = 3.0
cdef double RECOMPUTING_WORK = 12  # for each variable
cdef int FEWEST_UPDATES = 20


cdef double find_cost_scale(const double[::1] cost) noexcept nogil:
    cdef int j, exponent, count = 0
    cdef double total = 0
    for j in range(cost.shape[0]):
        if cost[j] != 0:
            frexp(cost[j], &exponent)
            total += exponent
            count += 1
    exponent = <int>(total / max(count, 1))
    return ldexp(1, min(max(exponent, LEAST_COST_EXPONENT), MOST_COST_EXPONENT) - exponent)


cdef void list_nonzeros(SparseVector* vector) noexcept nogil:
    cdef int i, count = 0
    for i in range(vector.size):
        vector.index[count] = i
        count += vector.value[i] != 0
    vector.count = count


@cython.final
cdef class SimplexState:
    """It starts at the basis of all logical variables."""

    def __cinit__(self, model):
        cdef int m = model.row_count, n = model.column_count, j
        cdef Arena arena = Arena()
        self.arena, self.constraints, self.factor = arena, Constraints(model.matrix), BasisFactor(m)
        self.row_count, self.column_count, self.variable_count = m, n, n + m
        self.primal_tolerance = self.dual_tolerance = TOLERANCE
        self.true_lower, self.lower = arena.reals(n + m), arena.reals(n + m)
        self.true_upper, self.upper = arena.reals(n + m), arena.reals(n + m)
        self.true_cost, self.cost = arena.reals(n + m), arena.reals(n + m)
        self.value, self.reduced = arena.reals(n + m), arena.reals(n + m)
        self.move, self.position, self.basic = arena.integers(n + m), arena.integers(n + m), arena.integers(m)
        self.basic_value, self.basic_lower, self.basic_upper = arena.reals(m), arena.reals(m), arena.reals(m)
        arena.make_vector(&self.column, m)
        arena.make_vector(&self.inverse_row, m)
        arena.make_vector(&self.full, m)
        arena.make_vector(&self.change, m)
        arena.make_packed(&self.row, n + m)

        cdef const double[::1] cost = model.cost, lower = model.column_lower, upper = model.column_upper
        cdef const double[::1] row_lower = model.row_lower, row_upper = model.row_upper
        self.cost_scale, self.offset = find_cost_scale(cost), model.offset
        for j in range(n):
            self.true_lower[j], self.true_upper[j] = lower[j], upper[j]
            self.true_cost[j], self.position[j] = cost[j] * self.cost_scale, -1
        for j in range(m):
            self.true_lower[n + j], self.true_upper[n + j] = -row_upper[j], -row_lower[j]
            self.basic[j], self.position[n + j] = n + j, j
        self.restore_costs()
        self.restore_bounds()

    cdef void place(self, int variable, int move) noexcept nogil:
        """Put a nonbasic variable at the bound from which it makes this move, or else where it can be."""
        cdef double lower = self.lower[variable], upper = self.upper[variable]
        if lower == upper:
            self.value[variable], self.move[variable] = lower, STUCK
        elif lower == -INFINITY and upper == INFINITY:
            self.value[variable], self.move[variable] = 0, EITHER
        elif lower == -INFINITY or (
            upper < INFINITY and (move == DOWN or (move != UP and fabs(upper) < fabs(lower)))
        ):
            self.value[variable], self.move[variable] = upper, DOWN
        else:
            self.value[variable], self.move[variable] = lower, UP

    cdef void load_bounds(self) noexcept nogil:
        """Follow a change in the working bounds, or in the set of basic variables."""
        cdef int j, position
        for j in range(self.variable_count):
            position = self.position[j]
            if position < 0:
                self.place(j, self.move[j])
            else:
                self.basic_lower[position], self.basic_upper[position] = self.lower[j], self.upper[j]
                self.move[j], self.value[j] = STUCK, 0
            self.constraints.set_priced(j, position < 0 and self.true_lower[j] < self.true_upper[j])

    cdef int refactorize(self) except -1 nogil:
        """Returns how many basic variables were dependent, and gave their places to logical ones."""
        cdef int j, replaced = 0
        if self.factor.update_count or not self.factorized:
            replaced = self.factor.factorize(self.constraints.columns, self.basic, self.column_count)
            self.factorized = True
        if replaced:
            for j in range(self.variable_count):
                self.position[j] = -1
            for j in range(self.row_count):
                self.position[self.basic[j]] = j
            self.load_bounds()
        return replaced

    cdef bint wants_refactorization(self) noexcept nogil:
        """The mean cost of a pivot is least if we start afresh once the updates have cost as much."""
        cdef int count = self.variable_count
        cdef double recomputing = self.constraints.columns.start[count] + RECOMPUTING_WORK * count
        return self.factor.update_count >= self.factor.most_updates or (
            self.factor.update_count >= FEWEST_UPDATES
            and UPDATE_WORK_WEIGHT * self.factor.update_work > self.factor.factor_work + recomputing
        )

    cdef void compute_values(self) noexcept nogil:
        cdef int j
        clear(&self.full)
        for j in range(self.variable_count):
            if self.value[j] != 0:
                self.constraints.add_column(&self.full, j, -self.value[j])
        self.factor.ftran(&self.full, False)
        memcpy(self.basic_value, self.full.value, self.row_count * sizeof(double))

    cdef void solve_duals(self) noexcept nogil:
        """Leave y in `full`."""
        cdef int i
        for i in range(self.row_count):
            self.full.value[i] = self.cost[self.basic[i]]
        list_nonzeros(&self.full)
        self.factor.btran(&self.full, False)

    cdef void compute_reduced_costs(self) noexcept nogil:
        cdef int j
        self.solve_duals()
        self.constraints.price(&self.full, &self.row)
        for j in range(self.variable_count):
            self.reduced[j] = self.cost[j] * self.constraints.priced[j]
        subtract_row(self.reduced, &self.row, 1)

    cdef void compute_column(self, int variable) noexcept nogil:
        clear(&self.column)
        self.constraints.add_column(&self.column, variable, 1)
        self.factor.ftran(&self.column, True)

    cdef void compute_inverse_row(self, int position) noexcept nogil:
        clear(&self.inverse_row)
        accumulate(&self.inverse_row, position, 1)
        self.factor.btran(&self.inverse_row, True)

    cdef void compute_row(self) noexcept nogil:
        self.constraints.price(&self.inverse_row, &self.row)

    cdef double row_entry(self, int variable) noexcept nogil:
        return self.constraints.dot(variable, self.inverse_row.value)

    cdef void flip(self, const int* variables, int count) noexcept nogil:
        """Move boxed variables to their other bounds. The basic values fall by `change`."""
        cdef int k, j
        cdef double old
        clear(&self.change)
        for k in range(count):
            j = variables[k]
            old = self.value[j]
            self.place(j, -self.move[j])
            self.constraints.add_column(&self.change, j, self.value[j] - old)
        if count:
            self.factor.ftran(&self.change, False)
            subtract_column(self.basic_value, &self.change, 1)

    cdef int exchange(self, int position, int entering, int move, double value) except -1 nogil:
        """Pivot, given the column and both rows. The leaving variable ends at `value`, ready for `move`."""
        cdef int leaving = self.basic[position]
        cdef double pivot = self.column.value[position]
        cdef double primal_step = (self.basic_value[position] - value) / pivot
        cdef double dual_step = self.reduced[entering] / pivot
        subtract_column(self.basic_value, &self.column, primal_step)
        subtract_row(self.reduced, &self.row, dual_step)
        self.reduced[entering], self.reduced[leaving] = 0, -dual_step

        self.basic[position], self.position[entering], self.position[leaving] = entering, position, -1
        self.basic_value[position] = self.value[entering] + primal_step
        self.basic_lower[position], self.basic_upper[position] = self.lower[entering], self.upper[entering]
        self.value[entering], self.move[entering] = 0, STUCK
        self.value[leaving] = value
        self.move[leaving] = move if self.lower[leaving] < self.upper[leaving] else STUCK
        self.constraints.set_priced(entering, False)
        self.constraints.set_priced(leaving, self.true_lower[leaving] < self.true_upper[leaving])
        self.pivot_count += 1
        return self.factor.update(position, pivot)

    cpdef double work(self) noexcept nogil:
        """Roughly, the multiplications so far. Unlike the clock, it is the same on every run."""
        return self.factor.work + self.constraints.work + 200.0 * self.pivot_count

    def restore_costs(self):
        memcpy(self.cost, self.true_cost, self.variable_count * sizeof(double))

    def restore_bounds(self):
        memcpy(self.lower, self.true_lower, self.variable_count * sizeof(double))
        memcpy(self.upper, self.true_upper, self.variable_count * sizeof(double))
        self.load_bounds()

    def recompute(self):
        """Recompute everything. Returns how many dependent variables had to leave the basis."""
        cdef int replaced
        with nogil:
            replaced = self.refactorize()
            self.compute_values()
            self.compute_reduced_costs()
        return replaced

    def set_basis(self, const signed char[::1] statuses):
        """Take a basis of the model. One with too few or too many basic variables is made up to size."""
        cdef int j, count = 0, n = self.column_count, basic = BASIC, at_lower = AT_LOWER, at_upper = AT_UPPER
        for j in range(self.variable_count):
            self.position[j] = -1
            self.move[j] = ((statuses[j] == at_lower) - (statuses[j] == at_upper)) * (1 if j < n else -1)
            if statuses[j] == basic and count < self.row_count:
                self.basic[count], self.position[j] = j, count
                count += 1
        for j in range(n, self.variable_count):
            if count < self.row_count and self.position[j] < 0:
                self.basic[count], self.position[j] = j, count
                count += 1
        self.factorized = False
        self.load_bounds()

    def basis(self):
        """The state of each column and row. A fixed one is at the bound that its reduced cost asks for."""
        result = np.empty(self.variable_count, dtype=np.int8)
        cdef signed char[::1] statuses = result
        cdef int j, move, basic = BASIC, at_lower = AT_LOWER, at_upper = AT_UPPER, free = FREE
        self.solve_duals()
        for j in range(self.variable_count):
            move = self.move[j]
            if self.position[j] >= 0:
                statuses[j] = basic
            elif move == EITHER:
                statuses[j] = free
            else:
                if move == STUCK:
                    move = UP if self.cost[j] >= self.constraints.dot(j, self.full.value) else DOWN
                statuses[j] = at_lower if (move == UP) == (j < self.column_count) else at_upper
        return result

    def values(self):
        """The columns' values, after one round of iterative refinement."""
        result = np.empty(self.column_count)
        cdef double[::1] values = result
        cdef int j
        cdef double value
        clear(&self.full)
        for j in range(self.variable_count):
            value = self.value[j] if self.position[j] < 0 else self.basic_value[self.position[j]]
            if value != 0:
                self.constraints.add_column(&self.full, j, value)
        self.factor.ftran(&self.full, False)
        for j in range(self.column_count):
            values[j] = self.value[j]
            if self.position[j] >= 0:
                values[j] = self.basic_value[self.position[j]] - self.full.value[self.position[j]]
        return result

    def duals(self):
        """The rows' duals under the working costs, after one round of iterative refinement."""
        result = np.empty(self.row_count)
        cdef double[::1] duals = result
        cdef int i, j
        self.solve_duals()
        for i in range(self.row_count):
            j = self.basic[i]
            self.change.value[i] = self.cost[j] - self.constraints.dot(j, self.full.value)
        list_nonzeros(&self.change)
        self.factor.btran(&self.change, False)
        for i in range(self.row_count):
            duals[i] = (self.full.value[i] + self.change.value[i]) / self.cost_scale
        return result

    def objective(self):
        cdef double total = 0
        cdef int j
        for j in range(self.column_count):
            total += self.true_cost[j] * (
                self.value[j] if self.position[j] < 0 else self.basic_value[self.position[j]]
            )
        return total / self.cost_scale + self.offset

    def largest_magnitudes(self):
        """The largest basic value and the largest reduced cost or basic cost, in size."""
        cdef double primal = 0, dual = 0
        cdef int j
        for j in range(self.row_count):
            primal, dual = max(primal, fabs(self.basic_value[j])), max(dual, fabs(self.cost[self.basic[j]]))
        for j in range(self.variable_count):
            dual = max(dual, fabs(self.reduced[j]))
        return primal, dual

    def infeasible_count(self):
        """How many basic variables are outside their bounds."""
        cdef int i, count = 0
        for i in range(self.row_count):
            count += primal_infeasibility(self, i) > self.primal_tolerance
        return count

    def infeasibilities(self):
        """The largest primal and the largest dual infeasibility."""
        cdef double primal = 0, dual = 0
        cdef int j
        for j in range(self.row_count):
            primal = max(primal, primal_infeasibility(self, j))
        for j in range(self.variable_count):
            dual = max(dual, dual_infeasibility(self.move[j], self.reduced[j]))
        return primal, dual
