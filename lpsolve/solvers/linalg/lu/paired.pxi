# FTRAN of two dense vectors at once. Part of factor.pyx.
#
# A dense solve spends its time on fetching the factors, so a second vector comes almost free. The dual
# simplex method needs two in each pivot: the pivot column, and τ for its weights.


cdef inline int scatter_pair(Lists lists, int pivot_index, Pair* workspace) noexcept nogil:
    """As `scatter`, written so that the compiler takes both vectors in one instruction."""
    cdef Span span = lists.span[pivot_index]
    cdef const double* factors = &workspace[pivot_index].first
    cdef double first = factors[0], second = factors[1], value
    cdef double* target
    cdef int k
    for k in range(span.start, span.end):
        target, value = &workspace[lists.index[k]].first, lists.value[k]
        target[0], target[1] = target[0] - first * value, target[1] - second * value
    return span.end - span.start + LINE_WORK


cdef inline bint is_present(Pair pair) noexcept nogil:
    return not fabs(pair.first) + fabs(pair.second) <= NEGLIGIBLE


cdef void sweep_pair_up(BasisFactor factor) noexcept nogil:
    """The first vector's spike is saved."""
    cdef Pair* workspace = factor.paired_workspace
    cdef Packed spike = factor.for_ftran.spike
    cdef Lists lists = factor.for_ftran.upward
    cdef const double* inverse = factor.inverse_pivot
    cdef int pivot_index, index_count = factor.size + factor.update_count, count = 0
    cdef long long work = index_count
    cdef Pair pair
    for pivot_index in range(index_count):
        if pivot_index == factor.tail.first:
            tail_pair(factor, True)
        pair = workspace[pivot_index]
        if not is_present(pair):
            workspace[pivot_index] = Pair(0, 0)
            continue
        work += scatter_pair(lists, pivot_index, workspace)
        workspace[pivot_index] = Pair(pair.first * inverse[pivot_index], pair.second * inverse[pivot_index])
        spike.index[count], spike.value[count] = pivot_index, workspace[pivot_index].first
        count += not fabs(pair.first) <= NEGLIGIBLE
    factor.for_ftran.spike.count = count
    factor.work += PAIR_WORK * work


cdef long long sweep_pair_down(BasisFactor factor, int last, int end) noexcept nogil:
    """From the pivot index `last` down to just above `end`. Returns the work."""
    cdef Pair* workspace = factor.paired_workspace
    cdef Lists lists = factor.for_ftran.downward
    cdef int pivot_index
    cdef long long work = 0
    for pivot_index in range(last, end, -1):
        if is_present(workspace[pivot_index]):
            work += scatter_pair(lists, pivot_index, workspace)
    return work


cdef void deliver_pair(BasisFactor factor, SparseVector* first, double* second) noexcept nogil:
    """By position, so that the first result is listed in order."""
    cdef const int* pivot_of = factor.for_btran.pivot_of_input
    cdef Pair* workspace = factor.paired_workspace
    cdef SparseVector result = first[0]
    cdef int position, count = 0
    cdef bint present
    cdef Pair pair
    for position in range(result.size):
        pair = workspace[pivot_of[position]]
        present = not fabs(pair.first) <= NEGLIGIBLE
        result.index[count], result.value[position] = position, pair.first * present
        second[position] = pair.second
        count += present
    first.count = count
    memset(workspace, 0, (factor.size + factor.update_count) * sizeof(Pair))


cdef void solve_pair(BasisFactor factor, SparseVector* first, SparseVector* second) noexcept nogil:
    """The second result has its every position listed."""
    cdef const int* pivot_of = factor.for_ftran.pivot_of_input
    cdef int k
    for k in range(first.count):
        factor.paired_workspace[pivot_of[first.index[k]]].first = first.value[first.index[k]]
    for k in range(second.count):
        factor.paired_workspace[pivot_of[second.index[k]]].second = second.value[second.index[k]]
    sweep_pair_up(factor)
    cdef long long work = sweep_pair_down(factor, factor.size + factor.update_count - 1, factor.size - 1)
    factor.update_work += PAIR_WORK * work
    tail_pair(factor, False)
    work += sweep_pair_down(factor, factor.size - 1, factor.for_ftran.first_nonempty - 1)
    factor.work += PAIR_WORK * (work + factor.size)
    deliver_pair(factor, first, second.value)
    for k in range(factor.size):
        second.index[k] = k
    second.count = factor.size
    note_density(first)
