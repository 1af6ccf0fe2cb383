"""Working bounds in place of infinite ones, from the rows. Part of start.pyx.

A row Σ aⱼxⱼ + s = 0 gives each of its columns aⱼxⱼ <= −(the least sum of the other terms), and likewise from
below. For example, x + y <= 8 with y >= 0 gives x <= 8. A boxed column is dual feasible at one bound or the
other, so it needs no phase 1, and the ratio test can pass it by a flip.

Each bound is widened, so that no feasible point touches it. An optimal basis then has none of them in use.
"""

cdef double IMPLIED_MARGIN = parameters.IMPLIED_MARGIN
cdef double LARGEST_IMPLIED_BOUND = parameters.LARGEST_IMPLIED_BOUND


# The least sum of a row's terms, then the greatest: that of the finite terms, and the number of the others.
cdef struct Extremes:
    double total[2]
    int infinite_terms[2]


cdef inline void add_terms(
    Extremes* rows, Columns matrix, int variable, bint is_upper, double bound, int infinite_terms
) noexcept nogil:
    """For one bound of a variable."""
    cdef int k, end
    for k in range(matrix.start[variable], matrix.start[variable + 1]):
        end = (matrix.value[k] > 0) == is_upper
        rows[matrix.index[k]].total[end] += matrix.value[k] * bound
        rows[matrix.index[k]].infinite_terms[end] += infinite_terms


cdef inline void add_bound(
    Extremes* rows, Columns matrix, int variable, bint is_upper, double bound
) noexcept nogil:
    if bound != 0:
        add_terms(rows, matrix, variable, is_upper, 0 if isinf(bound) else bound, isinf(bound) != 0)


cdef inline double imply_bound(
    Extremes* rows, Columns matrix, int column, bint is_upper, double other_bound
) noexcept nogil:
    """The column's bound on a side where it has none. If that is finite, later columns can use it."""
    cdef int k, end, own_infinite = isinf(other_bound) != 0, sign = 1 if is_upper else -1
    cdef double best = INFINITY, own = 0 if own_infinite else other_bound
    for k in range(matrix.start[column], matrix.start[column + 1]):
        end = (matrix.value[k] > 0) != is_upper
        if rows[matrix.index[k]].infinite_terms[end] == own_infinite:
            best = min(best, sign * (own - rows[matrix.index[k]].total[end] / matrix.value[k]))
    best += IMPLIED_MARGIN * (1 + fabs(best))
    if not (fabs(best) < LARGEST_IMPLIED_BOUND and best > sign * other_bound):
        return sign * INFINITY
    add_terms(rows, matrix, column, is_upper, sign * best, -1)
    return sign * best


def use_implied_bounds(SimplexState state):
    """Returns whether any was found. A second pass over the columns would find more, but saves no pivots."""
    cdef Columns matrix = state.constraints.columns
    cdef Arena arena = Arena()
    cdef Extremes* rows = <Extremes*>arena.take(state.row_count, sizeof(Extremes))
    cdef int j
    cdef bint is_wanted = False, is_found = False
    with nogil:
        for j in range(state.column_count):
            is_wanted |= state.upper[j] - state.lower[j] == INFINITY
        for j in range(state.variable_count if is_wanted else 0):
            add_bound(rows, matrix, j, False, state.lower[j])
            add_bound(rows, matrix, j, True, state.upper[j])
        for j in range(state.column_count):
            if state.lower[j] == -INFINITY:
                state.lower[j] = imply_bound(rows, matrix, j, False, state.upper[j])
                is_found |= state.lower[j] > -INFINITY
            if state.upper[j] == INFINITY:
                state.upper[j] = imply_bound(rows, matrix, j, True, state.lower[j])
                is_found |= state.upper[j] < INFINITY
        if is_found:
            state.load_bounds()
    return is_found
