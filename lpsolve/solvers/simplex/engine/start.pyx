"""Ways to prepare a simplex state: a first basis, cost perturbation, and the dual method's bounds."""

import numpy as np

from lpsolve.solvers.simplex import parameters

from libc.math cimport INFINITY, exp, fabs, isinf, log

from lpsolve.solvers.linalg.lu.elimination cimport Elimination
from lpsolve.solvers.linalg.lu.pivots cimport Columns, renumber_columns
from lpsolve.solvers.linalg.lu.storage cimport Arena
from lpsolve.solvers.simplex.engine.state cimport (
    NONBASIC_FREE,
    NONBASIC_LOWER,
    NONBASIC_UPPER,
    SimplexState,
    dual_infeasibility,
    pseudo_random,
)

cdef double CRASH_PIVOT_SHARE = parameters.CRASH_PIVOT_SHARE
cdef double MOST_CRASH_GROWTH = parameters.MOST_CRASH_GROWTH
cdef double COST_PERTURBATION = parameters.COST_PERTURBATION
cdef double LOGICAL_PERTURBATION_SHARE = parameters.LOGICAL_PERTURBATION_SHARE
cdef double PHASE_ONE_FREE_BOUND = parameters.PHASE_ONE_FREE_BOUND

include "implied_bounds.pxi"


def crash(SimplexState state, bint zero_cost_only):
    """Replace the logical variables of equations by columns, keeping the basis triangular.

    As in Bixby's crash (1992), columns with fewer bounds come first. A column may take a row that no column
    chosen before it touches. Columns without cost leave the reduced costs as they are.

    A triangular basis can still be too ill-conditioned to solve with: the inverse of one in maros-r7
    overflows. If column a takes row r, the 1-norm of B⁻¹eᵣ is at most gᵣ = (1 + Σ |aᵢ| gᵢ) / |aᵣ|, over its
    other rows. So a column is taken only if that is moderate.
    """
    cdef Columns matrix = state.constraints.columns
    cdef int n = state.column_count, place, j, k, row, best, bounds, taken = 0
    penalties = np.empty(n)
    cdef double[::1] penalty = penalties
    cdef Arena arena = Arena()
    cdef int* touched = arena.integers(state.row_count)
    cdef int* basic = arena.integers(state.row_count)
    cdef double* growth = arena.reals(state.row_count)
    cdef double largest, size, best_size, total
    cdef bint is_equation
    for row in range(state.row_count):
        basic[row], growth[row] = n + row, 1
    for j in range(n):
        bounds = (state.lower[j] > -INFINITY) + (state.upper[j] < INFINITY)
        penalty[j] = bounds * <double>state.row_count + matrix.start[j + 1] - matrix.start[j]
    cdef const Py_ssize_t[::1] order = penalties.argsort(kind="stable")
    with nogil:
        for place in range(n):
            j = order[place]
            if state.lower[j] == state.upper[j] or (zero_cost_only and state.cost[j] != 0):
                continue
            best, best_size, largest, total = -1, 0, 0, 1
            for k in range(matrix.start[j], matrix.start[j + 1]):
                row, size = matrix.index[k], fabs(matrix.value[k])
                largest, total = max(largest, size), total + size * growth[row]
                if size > best_size and not touched[row]:
                    is_equation = state.lower[n + row] == state.upper[n + row]
                    if is_equation or state.nonbasic_status[j] == NONBASIC_FREE:
                        best, best_size = row, size
            if best >= 0 and best_size >= max(CRASH_PIVOT_SHARE * largest, total / MOST_CRASH_GROWTH):
                basic[best], growth[best] = j, total / best_size - 1
                taken += 1
                for k in range(matrix.start[j], matrix.start[j + 1]):
                    touched[matrix.index[k]] = True
        state.load_basic(basic)
    return taken


def take_independent(SimplexState state, const int[::1] candidates):
    """Make basic as many of them as elimination finds pivots for, and logical variables for the other rows.
    """
    cdef int k, row, count = candidates.shape[0]
    cdef Elimination elimination = Elimination(state.row_count, count)
    elimination.dependence = parameters.DEPENDENCE
    elimination.nucleus.check = state.factor.elimination.nucleus.check
    elimination.nucleus.threads = state.factor.elimination.nucleus.threads
    cdef int[::1] basic = np.empty(state.row_count + 1, dtype=np.int32)
    with nogil:
        elimination.run(state.constraints.columns, &candidates[0] if count else NULL, count)
        for k in range(count):
            if elimination.pivots.pivot_of_column[k] >= 0:
                basic[elimination.pivots.pivot_of_column[k]] = candidates[k]
        count = elimination.pivots.count
        for row in range(state.row_count):
            if elimination.pivots.pivot_of_row[row] < 0:
                basic[count] = state.column_count + row
                count += 1
        state.load_basic(&basic[0])
        if elimination.pivots.count == state.row_count:  # it has factorised this very basis
            renumber_columns(&elimination.pivots)
            state.factor.store(&elimination.pivots)
            state.factorized = True
        state.refactorize()


def perturb_costs(SimplexState state):
    """Move each cost a little toward the sign that its bound needs, so that the ratio test meets few ties.

    A long column's moves further, so that ties go to the short ones, which keep the basis sparse. A crashed
    column's does not move, so that y stays 0.
    """
    cdef const int* start = state.constraints.columns.start
    cdef int j, count = 0, n = state.column_count
    cdef bint at_upper, prefers_upper, is_crashed
    cdef double total = 0, size, lower, upper, mean_length = max(start[n], 1) / <double>max(n, 1)
    for j in range(n):
        if state.cost[j] != 0:
            total += log(fabs(state.cost[j]))
            count += 1
    cdef double typical = exp(total / max(count, 1))
    with nogil:
        for j in range(state.variable_count):
            lower, upper = state.lower[j], state.upper[j]
            is_crashed = j < n and state.position[j] >= 0
            if lower == upper or (lower == -INFINITY and upper == INFINITY) or is_crashed:
                continue
            size = COST_PERTURBATION * (1 + pseudo_random(j)) * (typical + fabs(state.cost[j]))
            size *= max(1.0, (start[j + 1] - start[j]) / mean_length) if j < n else LOGICAL_PERTURBATION_SHARE
            at_upper = state.nonbasic_status[j] == NONBASIC_UPPER
            prefers_upper = state.cost[j] < 0 or (state.cost[j] == 0 and at_upper)
            if lower == -INFINITY or (upper < INFINITY and prefers_upper):
                size = -size
            state.cost[j] += size


def flip_to_dual_feasibility(SimplexState state):
    """Flip each dual infeasible boxed variable. Returns how many dual infeasible variables are not boxed."""
    cdef int j, count = 0
    with nogil:
        state.refactorize()
        state.compute_reduced_costs()
        for j in range(state.variable_count):
            if dual_infeasibility(state.nonbasic_status[j], state.reduced_cost[j]) > state.dual_tolerance:
                if state.upper[j] - state.lower[j] < INFINITY:
                    state.set_nonbasic(j, NONBASIC_LOWER if state.reduced_cost[j] > 0 else NONBASIC_UPPER)
                else:
                    count += 1
    return count


def use_phase_one_bounds(SimplexState state):
    """Box every variable, so that the dual objective is minus the sum of the true dual infeasibilities.

    A finite bound becomes 0, and an infinite one ±1 (Fourer's subproblem, as in Koberstein, 2005).
    """
    cdef int j
    cdef bint below, above
    for j in range(state.variable_count):
        below, above = state.lower[j] == -INFINITY, state.upper[j] == INFINITY
        state.lower[j] = -below * (PHASE_ONE_FREE_BOUND if above else 1)
        state.upper[j] = above * (PHASE_ONE_FREE_BOUND if below else 1)
    state.load_bounds()


def zero_costs(SimplexState state):
    """Leave only the question of feasibility."""
    cdef int j
    for j in range(state.variable_count):
        state.cost[j] = 0
