cimport cython
from libc.math cimport fabs
from libc.stdint cimport uint64_t

from lpsolve.solvers.linalg.lu.factor cimport BasisFactor
from lpsolve.solvers.linalg.lu.storage cimport Arena, Packed, SparseVector
from lpsolve.solvers.simplex.engine.constraints cimport Constraints

# The way in which a variable may move from where it stands.
cdef enum:
    DOWN = -1
    STUCK = 0  # basic or fixed
    UP = 1
    EITHER = 2  # nonbasic, and at no bound


@cython.final
cdef class SimplexState:
    cdef Arena arena
    cdef Constraints constraints
    cdef BasisFactor factor
    cdef readonly int row_count, column_count, variable_count
    cdef readonly long long pivot_count
    cdef public double primal_tolerance, dual_tolerance
    cdef double cost_scale, offset
    cdef bint factorized

    # By variable. The working bounds and costs may be perturbed or shifted away from the true ones.
    cdef double* true_lower
    cdef double* true_upper
    cdef double* true_cost
    cdef double* lower
    cdef double* upper
    cdef double* cost
    cdef double* value  # of a nonbasic variable
    cdef double* reduced
    cdef int* move
    cdef int* position  # −1 if nonbasic

    # By position in the basis.
    cdef int* basic
    cdef double* basic_value
    cdef double* basic_lower
    cdef double* basic_upper

    # The current pivot's column B⁻¹a, its row of B⁻¹, and its row of the tableau.
    cdef SparseVector column, inverse_row
    cdef Packed row
    cdef SparseVector full, change

    cdef void place(self, int variable, int move) noexcept nogil
    cdef void load_bounds(self) noexcept nogil
    cdef int refactorize(self) except -1 nogil
    cdef bint wants_refactorization(self) noexcept nogil
    cdef void compute_values(self) noexcept nogil
    cdef void solve_duals(self) noexcept nogil
    cdef void compute_reduced_costs(self) noexcept nogil
    cdef void compute_column(self, int variable) noexcept nogil
    cdef void compute_inverse_row(self, int position) noexcept nogil
    cdef void compute_row(self) noexcept nogil
    cdef double row_entry(self, int variable) noexcept nogil
    cdef void flip(self, const int* variables, int count) noexcept nogil
    cdef int exchange(self, int position, int entering, int move, double value) except -1 nogil
    cpdef double work(self) noexcept nogil


cdef inline double dual_infeasibility(int move, double reduced) noexcept nogil:
    """Positive when moving the variable would lower the objective."""
    return fabs(reduced) if move == EITHER else -move * reduced


cdef inline double primal_infeasibility(SimplexState state, int position) noexcept nogil:
    cdef double value = state.basic_value[position]
    return max(state.basic_lower[position] - value, value - state.basic_upper[position])


cdef inline double bound_for(SimplexState state, int variable, int move) noexcept nogil:
    """The bound from which the variable can make this move."""
    return state.lower[variable] if move == UP else state.upper[variable]


cdef inline void subtract_column(double* values, SparseVector* column, double factor) noexcept nogil:
    cdef int k
    for k in range(column.count):
        values[column.index[k]] -= factor * column.value[column.index[k]]


cdef inline void subtract_row(double* values, Packed* row, double factor) noexcept nogil:
    cdef int k
    if factor != 0:
        for k in range(row.count):
            values[row.index[k]] -= factor * row.value[k]


cdef inline double noise(uint64_t key) noexcept nogil:
    """A number in [0, 1) that looks random, and depends only on the key (the SplitMix64 mix)."""
    key = (key + 1) * 0x9E3779B97F4A7C15ULL
    key = (key ^ (key >> 30)) * 0xBF58476D1CE4E5B9ULL
    key = (key ^ (key >> 27)) * 0x94D049BB133111EBULL
    return <long long>(key >> 11) / 9007199254740992.0
