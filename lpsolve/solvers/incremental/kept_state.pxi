"""The simplex state between solves, as it follows the edits of its model.

    new costs, columns     leave the basis primal feasible, so the primal method goes on
    new bounds, rows       leave it dual feasible, so the dual method goes on

New costs, bounds and entries are written into the state. So are new columns, while they find room: once a
model has grown, its state has spare columns, which are empty and fixed at zero. Any other change of shape
needs a new state, which takes over the basis and the dual method's weights. The factors are kept for as long
as the basic columns stay as they were.
"""

from dataclasses import replace

import numpy as np

from lpsolve.model import Model
from lpsolve.solvers.incremental import parameters
from lpsolve.solvers.simplex import parameters as simplex_parameters
from lpsolve.solvers.simplex.driver import SimplexDriver
from lpsolve.solvers.transforms.scaling import unscaled

cimport cython
from libc.math cimport fabs, isinf
from libc.string cimport memmove

from lpsolve.checks.view cimport ModelView
from lpsolve.solvers.recovery.precise_basis cimport PreciseBasis
from lpsolve.solvers.simplex.engine.state cimport (
    BASIC_OR_FIXED,
    NONBASIC_LOWER,
    NONBASIC_UPPER,
    SimplexState,
    bound_at,
    has_same_basis_matrix,
    primal_infeasibility,
    set_bounds,
    shift_bound,
)
from lpsolve.solvers.simplex.engine.weights cimport SteepestEdgeWeights

cdef double WORKING_TOLERANCE = simplex_parameters.WORKING_TOLERANCE
cdef double SPARE_COLUMN_SHARE = parameters.SPARE_COLUMN_SHARE
cdef double DISTANT_BOUND = parameters.DISTANT_BOUND
cdef int FEWEST_SPARE_COLUMNS = parameters.FEWEST_SPARE_COLUMNS


@cython.final
cdef class KeptState:
    """It starts at the basis of all logical variables. Its model has a row and a column."""

    cdef readonly ModelView view
    cdef KeptScaling scaling
    cdef readonly object driver
    cdef readonly bint has_crossed_bounds
    cdef SimplexState state
    cdef SteepestEdgeWeights weights
    cdef double[::1] scaled_cost
    # Whether the basis may have become primal infeasible, or dual infeasible, since it was last optimal.
    cdef bint values_in_doubt, costs_in_doubt

    def __init__(self, ModelView view, control):
        self.scaling = KeptScaling(view)
        self.load(view, self.scaling.scaled_matrix(view, view.column_count, False), None, control)
        self.state.restore_bounds()

    cdef int load(self, ModelView view, matrix, factor, control) except -1:
        """The state is made with placeholders for the costs and bounds, which are then written."""
        costs, upper, rows = zeros(matrix.column_count), zeros(matrix.column_count), zeros(view.row_count)
        upper[:view.column_count] = 1  # fixed columns would be moved out of PRICE, only to be moved back
        self.driver = SimplexDriver(Model(costs, matrix, rows, rows, costs, upper), control, factor=factor)
        self.view, self.state, self.weights = view, self.driver.state, self.driver.edge_weights
        self.scaled_cost = costs
        self.write_costs()
        self.write_bounds()
        return 0

    cdef int write_costs(self) except -1:
        cdef const double[::1] cost = self.view.cost, scale = self.scaling.columns
        cdef double[::1] scaled = self.scaled_cost
        cdef double sense = self.view.sense
        cdef int j
        for j in range(cost.shape[0]):
            scaled[j] = sense * cost[j] * scale[j]
        self.state.set_costs(scaled)
        self.costs_in_doubt = True
        return 0

    cdef int write_bounds(self) except -1:
        cdef SimplexState state = self.state
        cdef const double[::1] lower = self.view.lower, upper = self.view.upper
        cdef const double[::1] columns = self.scaling.columns, rows = self.scaling.rows
        cdef int n = columns.shape[0], first_logical = state.column_count, i, j
        cdef bint crossed = False
        for j in range(n):
            set_bounds(state, j, lower[j] / columns[j], upper[j] / columns[j])
        for i in range(state.row_count):
            set_bounds(state, first_logical + i, lower[n + i] * rows[i], upper[n + i] * rows[i])
        for j in range(lower.shape[0]):
            crossed |= lower[j] > upper[j]
        self.has_crossed_bounds, self.values_in_doubt = crossed, True
        return 0

    def follow(self, model, row_survivors, column_survivors, control):
        """The state for the next snapshot: this one, or a new one if that has no room for the matrix.

        The survivors are the old indices of the rows and the columns that are left; None if all are.
        """
        cdef ModelView view = ModelView(model, self.view)
        cdef KeptScaling scaling
        cdef bint has_room
        if view.has_new_matrix:
            scaling = self.scaling.extended(view, row_survivors, column_survivors)
            has_room = view.row_count == self.state.row_count and view.column_count <= self.state.column_count
            has_room &= row_survivors is None and column_survivors is None
            if scaling is None or not has_room or not self.replace_matrix(view, scaling):
                return self.successor(view, scaling, row_survivors, column_survivors, control)
        self.view = view
        if view.has_new_costs:
            self.write_costs()
        if view.has_new_bounds or view.has_new_matrix:
            self.write_bounds()
        return self

    cdef bint replace_matrix(self, ModelView view, KeptScaling scaling) except -1:
        """False if the matrix does not fit the scaling."""
        cdef SimplexState state = self.state
        if (matrix := scaling.scaled_matrix(view, state.column_count, True)) is None:
            return False
        state.set_matrix(matrix)
        self.scaling = scaling
        return True

    cdef KeptState successor(self, ModelView view, KeptScaling scaling, rows, columns, control):
        """`scaling` is the old one, extended, unless that has been outgrown."""
        cdef KeptState new = KeptState.__new__(KeptState)
        cdef SimplexState old = self.state
        cdef int room = view.column_count
        if view.column_count > self.view.column_count:
            room += FEWEST_SPARE_COLUMNS + <int>(SPARE_COLUMN_SHARE * room)
        matrix = None if scaling is None else scaling.scaled_matrix(view, room, True)
        new.scaling = KeptScaling(view) if matrix is None else scaling
        if matrix is None:
            matrix = new.scaling.scaled_matrix(view, room, False)
        cdef bint same_size = view.row_count == old.row_count
        new.load(view, matrix, old.factor if same_size else None, control)
        new.take_basis(self, rows, columns, new.scaling is scaling)
        if same_size and old.factorized:
            new.state.factorized = has_same_basis_matrix(new.state, old.constraints.columns, old.basic)
        return new

    cdef int take_basis(
        self, KeptState old, const Py_ssize_t[::1] rows, const Py_ssize_t[::1] columns, bint with_weights
    ) except -1:
        """New rows are basic. If removals leave too many or too few, the factorisation repairs the guess."""
        cdef SimplexState state = self.state, before = old.state
        cdef int n = state.column_count, m = state.row_count, j, p, was, count = 0
        cdef int old_columns = old.view.column_count if columns is None else columns.shape[0]
        cdef int old_rows = before.row_count if rows is None else rows.shape[0]
        # For each old position, 1 + the new number of its variable, or 0.
        cdef int* holder = state.arena.integers(before.row_count)
        cdef int* basic = state.arena.integers(m)
        cdef int* is_basic = state.arena.integers(n + m)
        state.restore_bounds()
        for j in range(n + m):
            state.nonbasic_status[j] = BASIC_OR_FIXED
            if j < old_columns:
                was = j if columns is None else columns[j]
            elif n <= j < n + old_rows:
                was = before.column_count + (j - n if rows is None else rows[j - n])
            else:
                continue
            state.nonbasic_status[j] = before.nonbasic_status[was]
            if before.position[was] >= 0:
                holder[before.position[was]] = j + 1
        for p in range(before.row_count):
            if holder[p] and count < old_rows:
                basic[count], is_basic[holder[p] - 1] = holder[p] - 1, True
                if with_weights:
                    self.weights.weight[count] = old.weights.weight[p]
                count += 1
        for j in range(n + m - 1, n - 1, -1):
            if count < m and not is_basic[j]:
                basic[count] = j
                count += 1
        state.load_basic(basic)
        if with_weights and old.weights.basis_key == before.basis_key:
            self.weights.basis_key = state.basis_key
        return 0

    def begin(self):
        """Before a solve. Returns the method for what the edits broke: "primal" or "dual"."""
        cdef SimplexState state = self.state
        cdef bint values_in_doubt = self.values_in_doubt, costs_in_doubt = self.costs_in_doubt
        state.offset = self.view.sense * self.view.offset
        self.values_in_doubt = self.costs_in_doubt = True
        state.primal_tolerance = state.dual_tolerance = WORKING_TOLERANCE
        state.restore_costs()
        if not values_in_doubt:
            return "primal"
        if not costs_in_doubt:
            follow_bounds(state)
            return "dual"
        state.restore_bounds()
        state.keeps_factors = True
        state.refactorize()
        state.keeps_factors = False
        state.compute_values()
        return "primal" if largest_primal_infeasibility(state) <= WORKING_TOLERANCE else "dual"

    def note_optimum(self):
        """The basis is optimal, on the true costs and bounds."""
        self.values_in_doubt = self.costs_in_doubt = False

    cdef object without_spares(self, basis):
        """This uses up the array."""
        cdef int n = self.view.column_count, m = self.state.row_count
        if n == self.state.column_count:
            return basis
        cdef signed char[::1] statuses = basis
        memmove(&statuses[n], &statuses[self.state.column_count], m)
        return basis[:n + m]

    def basis(self):
        """Where the next solve would start."""
        self.state.restore_costs()
        self.state.restore_bounds()
        self.state.recompute()
        return self.without_spares(self.state.basis())

    def undo(self, solution):
        """The answer to the model, from one to the state."""
        cdef int n = self.view.column_count
        trimmed = replace(
            solution,
            values=None if solution.values is None else solution.values[:n],
            ray=None if solution.ray is None else solution.ray[:n],
            basis=None if solution.basis is None else self.without_spares(solution.basis),
        )
        return unscaled(trimmed, np.asarray(self.scaling.rows), np.asarray(self.scaling.columns))

    def precise_basis(self, basis):
        """The state's `basis` with its factors, for refinement. It holds until the next pivot."""
        cdef SimplexState state = self.state
        cdef PreciseBasis precise = PreciseBasis.__new__(PreciseBasis)
        cdef const double[::1] columns = self.scaling.columns, rows = self.scaling.rows
        cdef int n = state.column_count, spare = n - columns.shape[0], p, j
        precise.allocate(self.view, basis)
        precise.factor, precise.is_singular = state.factor, not state.factorized
        for p in range(state.row_count):
            j = state.basic[p]
            precise.basic[p] = j if j < n else j - spare
            # A logical variable is minus its row's activity.
            precise.position_scale[p] = columns[j] if j < n else -1 / rows[j - n]
            precise.row_scale[p] = rows[p]
        return precise

    def vertex(self):
        """The basis, for refinement, and rough basic values and duals in the model's units to start from."""
        cdef SimplexState state = self.state
        cdef const double[::1] columns = self.scaling.columns, rows = self.scaling.rows
        basis, arrays = self.without_spares(state.basis()), (zeros(columns.shape[0]), empty(state.row_count))
        cdef const double* scaled_duals = state.dense_work.value  # left there by `basis`
        cdef double[::1] values = arrays[0], duals = arrays[1]
        cdef double cost_unit = 1 / state.cost_scale
        cdef int p, j
        for p in range(state.row_count):
            duals[p] = scaled_duals[p] * rows[p] * cost_unit
            if (j := state.basic[p]) < state.column_count:
                values[j] = state.basic_value[p] * columns[j]
        return basis, arrays[0], arrays[1]


cdef void follow_bounds(SimplexState state) noexcept nogil:
    """Take the true bounds. But a nonbasic variable whose bound is gone gets a distant working one instead.

    Its reduced cost then keeps the right sign, and dual pivots alone bring it into the basis.
    """
    cdef int j, status
    cdef double distant
    for j in range(state.variable_count):
        state.lower[j], state.upper[j] = state.true_lower[j], state.true_upper[j]
        status = state.nonbasic_status[j]
        if (status == NONBASIC_LOWER or status == NONBASIC_UPPER) and isinf(bound_at(state, j, status)):
            distant = state.nonbasic_value[j] - status * DISTANT_BOUND * (1 + fabs(state.nonbasic_value[j]))
            if state.lower[j] < distant < state.upper[j]:
                shift_bound(state, j, status, distant)
    state.load_bounds()


cdef double largest_primal_infeasibility(SimplexState state) noexcept nogil:
    cdef double largest = 0
    cdef int p
    for p in range(state.row_count):
        largest = max(largest, primal_infeasibility(state, p))
    return largest
