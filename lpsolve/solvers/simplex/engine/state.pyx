"""The state of a revised simplex method, and the steps that all its variants take.

Each row gets a logical variable s = −(its activity), so that the model reads

    minimise cᵀx    subject to    [A I] (x, s) = 0,    lower <= (x, s) <= upper.

With basis B and the nonbasic variables at their bounds,

    basic values   x_B = −B⁻¹ N x_N
    duals          y = B⁻ᵀ c_B
    reduced costs  d = c − [A I]ᵀ y.

Pivots update x_B and d. The compute_ methods find them again from the factors, which clears their drift.

The steps of an iteration, by their usual names:

    CHUZR    choose the leaving row       the dual's pricing, or PrimalRatioTest
    BTRAN    ρ = B⁻ᵀe_r                   btran_row
    PRICE    the pivot row ρᵀ[A I]        price_row
    CHUZC    choose the entering column   DualRatioTest, or the primal's pricing
    FTRAN    the pivot column B⁻¹a_q      ftran_column
    UPDATE   x_B, d and the factors       exchange
    INVERT   new factors                  refactorize
"""

import numpy as np

from lpsolve.result import AT_LOWER, AT_UPPER, BASIC, FREE
from lpsolve.solvers.simplex import parameters

cimport cython
from libc.float cimport DBL_MAX_EXP
from libc.math cimport INFINITY, fabs, frexp, isnan, ldexp
from libc.string cimport memcmp, memcpy

from lpsolve.solvers.linalg.lu.factor cimport BasisFactor
from lpsolve.solvers.linalg.lu.pivots cimport Columns
from lpsolve.solvers.linalg.lu.storage cimport Arena, SparseVector, accumulate, all_finite, clear
from lpsolve.solvers.simplex.engine.constraints cimport Constraints

cdef double WORKING_TOLERANCE = parameters.WORKING_TOLERANCE
cdef int LEAST_COST_EXPONENT = parameters.LEAST_COST_EXPONENT
cdef int MOST_COST_EXPONENT = parameters.MOST_COST_EXPONENT
cdef double UPDATE_WORK_WEIGHT = parameters.UPDATE_WORK_WEIGHT
cdef double RECOMPUTING_WORK = parameters.RECOMPUTING_WORK
cdef double PIVOT_WORK = parameters.PIVOT_WORK
cdef double COLUMN_ENTRY_WORK = parameters.COLUMN_ENTRY_WORK
cdef int FEWEST_UPDATES = parameters.FEWEST_UPDATES


cdef double find_cost_scale(const double[::1] cost) noexcept nogil:
    """The power of two that brings the costs' mean exponent into range, as far as all stay finite."""
    cdef int j, exponent, count = 0, largest = 1
    cdef double total = 0
    for j in range(cost.shape[0]):
        if cost[j] != 0:
            frexp(cost[j], &exponent)
            total += exponent
            largest = max(largest, exponent)
            count += 1
    exponent = <int>(total / max(count, 1))
    cdef int shift = min(max(exponent, LEAST_COST_EXPONENT), MOST_COST_EXPONENT) - exponent
    return ldexp(1, min(shift, <int>DBL_MAX_EXP - largest))


cdef inline double worse(double largest, double infeasibility) noexcept nogil:
    """The larger of the two, where NaN counts as infinite."""
    return INFINITY if isnan(infeasibility) else max(largest, infeasibility)


cdef inline double value_of(SimplexState state, int variable) noexcept nogil:
    cdef int position = state.position[variable]
    return state.nonbasic_value[variable] if position < 0 else state.basic_value[position]


cdef void list_nonzeros(SparseVector* vector) noexcept nogil:
    cdef int i, count = 0
    for i in range(vector.size):
        vector.index[count] = i
        count += vector.value[i] != 0
    vector.count = count


@cython.final
cdef class SimplexState:
    """It starts at the basis of all logical variables."""

    def __cinit__(self, model, BasisFactor factor=None):
        """`factor` is one of the same size, to be used again."""
        cdef int m = model.row_count, n = model.column_count, j
        cdef Arena arena = Arena()
        self.arena, self.constraints = arena, Constraints(model.matrix)
        self.factor = BasisFactor(m) if factor is None else factor
        self.row_count, self.column_count, self.variable_count = m, n, n + m
        self.primal_tolerance = self.dual_tolerance = WORKING_TOLERANCE
        self.true_lower, self.lower = arena.reals(n + m), arena.reals(n + m)
        self.true_upper, self.upper = arena.reals(n + m), arena.reals(n + m)
        self.true_cost, self.cost = arena.reals(n + m), arena.reals(n + m)
        self.nonbasic_value, self.reduced_cost = arena.reals(n + m), arena.reals(n + m)
        self.nonbasic_status = arena.integers(n + m)
        self.position, self.basic = arena.integers(n + m), arena.integers(m)
        self.basic_value, self.basic_lower, self.basic_upper = arena.reals(m), arena.reals(m), arena.reals(m)
        arena.make_vector(&self.pivot_column, m)
        arena.make_vector(&self.inverse_row, m)
        arena.make_vector(&self.dense_work, m)
        arena.make_vector(&self.sparse_work, m)
        arena.make_packed(&self.pivot_row, n + m)

        cdef const double[::1] cost = model.cost, lower = model.column_lower, upper = model.column_upper
        cdef const double[::1] row_lower = model.row_lower, row_upper = model.row_upper
        self.offset = model.offset
        with nogil:
            self.set_costs(cost)
            for j in range(n):
                set_bounds(self, j, lower[j], upper[j])
                self.position[j] = -1
            for j in range(m):
                set_bounds(self, n + j, row_lower[j], row_upper[j])
                self.basic[j], self.position[n + j] = n + j, j
        self.restore_costs()
        self.restore_bounds()

    cdef void set_costs(self, const double[::1] cost) noexcept nogil:
        """The true costs of the columns. They work from the next `restore_costs`."""
        cdef int j
        self.cost_scale = find_cost_scale(cost)
        for j in range(self.column_count):
            self.true_cost[j] = cost[j] * self.cost_scale

    cdef int set_matrix(self, matrix) except -1:
        """Another of the same shape. The factors stay if the basic columns are as they were."""
        cdef Constraints old = self.constraints
        self.constraints = Constraints(matrix)
        self.constraints.work = old.work
        self.factorized &= has_same_basis_matrix(self, old.columns, self.basic)
        return 0

    cdef void load_basic(self, const int* basic) noexcept nogil:
        """Make these the basic variables, by position. The others go where `nonbasic_status` has them."""
        cdef int j
        for j in range(self.variable_count):
            self.position[j] = -1
        self.basis_key = 0
        for j in range(self.row_count):
            self.basic[j], self.position[basic[j]] = basic[j], j
            self.basis_key ^= mixed(basic[j]) ^ mixed(self.column_count + j)
        self.factorized = False
        self.load_bounds()

    cdef void set_nonbasic(self, int variable, int status) noexcept nogil:
        """Give a variable this nonbasic status if its bounds allow, and else put it at its smaller bound."""
        cdef double lower = self.lower[variable], upper = self.upper[variable]
        if lower == upper:
            self.nonbasic_value[variable], self.nonbasic_status[variable] = lower, BASIC_OR_FIXED
        elif lower == -INFINITY and upper == INFINITY:
            self.nonbasic_value[variable], self.nonbasic_status[variable] = 0, NONBASIC_FREE
        elif lower == -INFINITY or (
            upper < INFINITY
            and (status == NONBASIC_UPPER or (status != NONBASIC_LOWER and fabs(upper) < fabs(lower)))
        ):
            self.nonbasic_value[variable], self.nonbasic_status[variable] = upper, NONBASIC_UPPER
        else:
            self.nonbasic_value[variable], self.nonbasic_status[variable] = lower, NONBASIC_LOWER

    cdef void load_bounds(self) noexcept nogil:
        """Follow a change in the working bounds, or in the set of basic variables."""
        cdef int j, position
        for j in range(self.variable_count):
            position = self.position[j]
            if position < 0:
                self.set_nonbasic(j, self.nonbasic_status[j])
            else:
                self.basic_lower[position], self.basic_upper[position] = self.lower[j], self.upper[j]
                self.nonbasic_status[j], self.nonbasic_value[j] = BASIC_OR_FIXED, 0
            self.constraints.set_priced(j, position < 0 and self.true_lower[j] < self.true_upper[j])

    cdef int refactorize(self) except -1 nogil:
        """INVERT. Returns how many basic variables were dependent, and gave their places to logical ones."""
        cdef int replaced = 0
        if self.keeps_factors and self.factorized and not self.wants_refactorization():
            return 0
        if self.factor.update_count or not self.factorized:
            replaced = self.factor.factorize(self.constraints.columns, self.basic, self.column_count)
            if replaced:
                self.load_basic(self.basic)
            self.factorized = True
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
        clear(&self.dense_work)
        for j in range(self.variable_count):
            if self.nonbasic_value[j] != 0:
                self.constraints.add_column(&self.dense_work, j, -self.nonbasic_value[j])
        self.factor.ftran(&self.dense_work, False)
        memcpy(self.basic_value, self.dense_work.value, self.row_count * sizeof(double))
        self.constraints.work += RECOMPUTING_WORK * self.variable_count

    cdef SparseVector* compute_duals(self) noexcept nogil:
        """y = B⁻ᵀc_B, valid until the next solve."""
        cdef int i
        for i in range(self.row_count):
            self.dense_work.value[i] = self.cost[self.basic[i]]
        list_nonzeros(&self.dense_work)
        self.factor.btran(&self.dense_work, False)
        return &self.dense_work

    cdef void compute_reduced_costs(self) noexcept nogil:
        cdef int j
        self.constraints.price(self.compute_duals(), &self.pivot_row)
        for j in range(self.variable_count):
            self.reduced_cost[j] = self.cost[j] * self.constraints.priced[j]
        subtract_row(self.reduced_cost, &self.pivot_row, 1)

    cdef SparseVector* value_errors(self) noexcept nogil:
        """B⁻¹[A I]x: how far each basic value is above its true one. Valid until the next solve."""
        cdef double value
        cdef int j
        clear(&self.dense_work)
        for j in range(self.variable_count):
            value = value_of(self, j)
            if value != 0:
                self.constraints.add_column(&self.dense_work, j, value)
        self.factor.ftran(&self.dense_work, False)
        return &self.dense_work

    cdef SparseVector* dual_errors(self, const double* duals) noexcept nogil:
        """B⁻ᵀ(c_B − Bᵀy): how far each dual is below its true one. Valid until the next solve."""
        cdef int i
        for i in range(self.row_count):
            self.sparse_work.value[i] = self.cost[self.basic[i]] - self.constraints.dot(self.basic[i], duals)
        list_nonzeros(&self.sparse_work)
        self.factor.btran(&self.sparse_work, False)
        return &self.sparse_work

    cdef bint is_finite(self) noexcept nogil:
        """False once a basic value or a reduced cost has overflowed."""
        return (
            all_finite(self.basic_value, self.row_count)
            and all_finite(self.reduced_cost, self.variable_count)
        )

    cdef void ftran_column(self, int variable) noexcept nogil:
        clear(&self.pivot_column)
        self.constraints.add_column(&self.pivot_column, variable, 1)
        self.factor.ftran(&self.pivot_column, True)

    cdef void btran_row(self, int position) noexcept nogil:
        clear(&self.inverse_row)
        accumulate(&self.inverse_row, position, 1)
        self.factor.btran(&self.inverse_row, True)

    cdef void price_row(self) noexcept nogil:
        self.constraints.price(&self.inverse_row, &self.pivot_row)

    cdef double row_entry(self, int variable) noexcept nogil:
        """One entry of the pivot row, priced or not."""
        return self.constraints.dot(variable, self.inverse_row.value)

    cdef SparseVector* flip_bounds(self, const int* variables, int count) noexcept nogil:
        """Move boxed variables to their other bounds. Returns the fall in x_B, valid until the next solve."""
        cdef SparseVector* fall = &self.sparse_work
        cdef int k, j
        cdef double old
        clear(fall)
        for k in range(count):
            j = variables[k]
            old = self.nonbasic_value[j]
            self.set_nonbasic(j, -self.nonbasic_status[j])
            self.constraints.add_column(fall, j, self.nonbasic_value[j] - old)
        if count:
            self.factor.ftran(fall, False)
            subtract_column(self.basic_value, fall, 1)
        return fall

    cdef int exchange(self, int position, int entering, int status, double value) except -1 nogil:
        """UPDATE, after FTRAN, BTRAN and PRICE. The leaving variable ends at `value`, with `status`."""
        cdef int leaving = self.basic[position]
        cdef double pivot = self.pivot_column.value[position]
        cdef double primal_step = (self.basic_value[position] - value) / pivot
        cdef double dual_step = self.reduced_cost[entering] / pivot
        subtract_column(self.basic_value, &self.pivot_column, primal_step)
        subtract_row(self.reduced_cost, &self.pivot_row, dual_step)
        self.reduced_cost[entering], self.reduced_cost[leaving] = 0, -dual_step

        self.basic[position], self.position[entering], self.position[leaving] = entering, position, -1
        self.basic_value[position] = self.nonbasic_value[entering] + primal_step
        self.basic_lower[position], self.basic_upper[position] = self.lower[entering], self.upper[entering]
        self.nonbasic_value[entering], self.nonbasic_status[entering] = 0, BASIC_OR_FIXED
        self.nonbasic_value[leaving] = value
        cdef bint can_move = self.lower[leaving] < self.upper[leaving]
        self.nonbasic_status[leaving] = status if can_move else BASIC_OR_FIXED
        self.constraints.set_priced(entering, False)
        self.constraints.set_priced(leaving, self.true_lower[leaving] < self.true_upper[leaving])
        self.basis_key ^= mixed(entering) ^ mixed(leaving)
        self.pivot_count += 1
        self.constraints.work += COLUMN_ENTRY_WORK * self.pivot_column.count
        return self.factor.update(position, pivot)

    cpdef double work(self) noexcept nogil:
        """Roughly, the multiplications so far. Unlike the clock, it is the same on every run."""
        return self.factor.work + self.constraints.work + PIVOT_WORK * self.pivot_count

    def restore_costs(self):
        memcpy(self.cost, self.true_cost, self.variable_count * sizeof(double))

    def restore_bounds(self):
        with nogil:
            memcpy(self.lower, self.true_lower, self.variable_count * sizeof(double))
            memcpy(self.upper, self.true_upper, self.variable_count * sizeof(double))
            self.load_bounds()

    def has_true_bounds(self):
        cdef size_t size = self.variable_count * sizeof(double)
        return not (memcmp(self.lower, self.true_lower, size) or memcmp(self.upper, self.true_upper, size))

    def restore(self):
        """Put the true costs and bounds back, and recompute on the factors at hand only what that changes."""
        cdef size_t size = self.variable_count * sizeof(double)
        cdef bint moved = not self.has_true_bounds(), partly_priced = False
        cdef int j
        for j in range(self.variable_count):
            partly_priced |= (self.nonbasic_status[j] != BASIC_OR_FIXED) & (self.constraints.priced[j] == 0)
        if moved or partly_priced:
            self.restore_bounds()
        if moved:
            self.compute_values()
        if partly_priced or memcmp(self.cost, self.true_cost, size):
            self.restore_costs()
            self.compute_reduced_costs()

    def recompute(self):
        """Recompute everything. Returns how many dependent variables had to leave the basis."""
        cdef int replaced
        with nogil:
            replaced = self.refactorize()
            self.compute_values()
            self.compute_reduced_costs()
        return replaced

    def load_basis(self, const signed char[::1] statuses):
        """Take a basis of the model. One with too few or too many basic variables is made up to size."""
        cdef int j, sign, count = 0, n = self.column_count
        cdef int basic = BASIC, at_lower = AT_LOWER, at_upper = AT_UPPER
        for j in range(self.variable_count):
            self.position[j] = -1
            sign = 1 if j < n else -1  # a logical variable is minus its row's activity
            self.nonbasic_status[j] = sign * ((statuses[j] == at_lower) - (statuses[j] == at_upper))
            if statuses[j] == basic and count < self.row_count:
                self.basic[count], self.position[j] = j, count
                count += 1
        for j in range(n, self.variable_count):
            if count < self.row_count and self.position[j] < 0:
                self.basic[count] = j
                count += 1
        self.load_basic(self.basic)

    def basis(self):
        """The status of each column and row. A fixed one is at the bound that its reduced cost asks for."""
        result = np.empty(self.variable_count, dtype=np.int8)
        cdef signed char[::1] statuses = result
        cdef int j, status, basic = BASIC, at_lower = AT_LOWER, at_upper = AT_UPPER, free = FREE
        cdef int n = self.column_count
        cdef double reduced_cost
        cdef const double* duals
        with nogil:
            duals = self.compute_duals().value
            for j in range(self.variable_count):
                status = self.nonbasic_status[j]
                if self.position[j] >= 0:
                    statuses[j] = basic
                elif status == NONBASIC_FREE:
                    statuses[j] = free
                else:
                    if status == BASIC_OR_FIXED:
                        reduced_cost = self.cost[j] - self.constraints.dot(j, duals)
                        status = NONBASIC_LOWER if reduced_cost >= 0 else NONBASIC_UPPER
                    statuses[j] = at_lower if (status == NONBASIC_LOWER) == (j < n) else at_upper
        return result

    def values(self):
        """The columns' values, after one round of iterative refinement."""
        result = np.empty(self.column_count)
        cdef double[::1] values = result
        cdef int j
        cdef SparseVector* error
        with nogil:
            error = self.value_errors()
            for j in range(self.column_count):
                values[j] = value_of(self, j)
                if self.position[j] >= 0:
                    values[j] -= error.value[self.position[j]]
        return result

    def duals(self):
        """The rows' duals under the working costs, after one round of iterative refinement."""
        result = np.empty(self.row_count)
        cdef double[::1] duals = result
        cdef int i
        cdef const double* first
        cdef SparseVector* correction
        with nogil:
            first = self.compute_duals().value
            correction = self.dual_errors(first)
            for i in range(self.row_count):
                duals[i] = (first[i] + correction.value[i]) / self.cost_scale
        return result

    def value_noise(self):
        """The largest error in a basic value, just after `recompute`."""
        cdef SparseVector* error = self.value_errors()
        cdef double largest = 0
        cdef int k
        for k in range(error.count):
            largest = max(largest, fabs(error.value[error.index[k]]))
        return largest

    def reduced_cost_noise(self):
        """The same for a reduced cost."""
        cdef double largest = 0
        cdef int k
        self.constraints.price(self.dual_errors(self.compute_duals().value), &self.pivot_row)
        for k in range(self.pivot_row.count):
            largest = max(largest, fabs(self.pivot_row.value[k]))
        return largest

    def objective(self):
        cdef double total = 0
        cdef int j
        for j in range(self.column_count):
            total += self.true_cost[j] * value_of(self, j)
        return total / self.cost_scale + self.offset

    def largest_magnitudes(self):
        """The largest basic value and the largest reduced cost or basic cost, in size."""
        cdef double primal = 0, dual = 0
        cdef int j
        with nogil:
            for j in range(self.row_count):
                primal = max(primal, fabs(self.basic_value[j]))
                dual = max(dual, fabs(self.cost[self.basic[j]]))
            for j in range(self.variable_count):
                dual = max(dual, fabs(self.reduced_cost[j]))
        return primal, dual

    def infeasible_count(self):
        """How many basic variables are outside their bounds."""
        cdef int i, count = 0
        for i in range(self.row_count):
            count += primal_infeasibility(self, i) > self.primal_tolerance
        return count

    def infeasibilities(self):
        """The largest primal and the largest dual infeasibility. Either is infinite after an overflow."""
        cdef double primal = 0, dual = 0
        cdef int j
        with nogil:
            for j in range(self.row_count):
                primal = worse(primal, primal_infeasibility(self, j))
            for j in range(self.variable_count):
                dual = worse(dual, dual_infeasibility(self.nonbasic_status[j], self.reduced_cost[j]))
        return primal, dual


cdef bint has_same_basis_matrix(SimplexState state, Columns old, const int* old_basic) noexcept nogil:
    cdef Columns new = state.constraints.columns
    cdef int p, start, old_start, length
    for p in range(state.row_count):
        start, old_start = new.start[state.basic[p]], old.start[old_basic[p]]
        length = new.start[state.basic[p] + 1] - start
        if (
            length != old.start[old_basic[p] + 1] - old_start
            or memcmp(new.index + start, old.index + old_start, length * sizeof(int))
            or memcmp(new.value + start, old.value + old_start, length * sizeof(double))
        ):
            return False
    return True
