# The dense tail of the factors. Part of factor.pyx, which defines the terms.
#
# Elimination fills in as it goes, so the last few hundred pivots often hold most of the entries of L and U.
# Those are kept out of the sparse lines, in two dense unit lower triangles, L₂₂ and U₂₂ᵀ:
#
#     L = [ L₁₁      ]        U = [ U₁₁  U₁₂ ]
#         [ L₂₁  L₂₂ ]            [      U₂₂ ]
#
# A sweep that reaches the tail substitutes with one of them by vector instructions, and then goes on through
# the tail's pivots as through any others. Their lines hold the rest: L₂₁, U₁₂, and what updates have added.

cdef int SHORTEST_TAIL = parameters.SHORTEST_TAIL
cdef double TAIL_ENTRY_WORK = parameters.TAIL_ENTRY_WORK
cdef double TAIL_LINE_WORK = parameters.TAIL_LINE_WORK


cdef inline double tail_work(int length) noexcept nogil:
    """Of a substitution with a triangle of this order."""
    return length * (TAIL_ENTRY_WORK * length / 2 + TAIL_LINE_WORK)


cdef int find_tail(Pivots* pivots, int* counts) noexcept nogil:
    """The pivot index from which dense triangles save the most work. `counts` is scratch."""
    cdef int size = pivots.count, first = pivots.first_of_nucleus, best = size, k
    cdef double entries = 0, saving, greatest = 0
    if size - first < SHORTEST_TAIL:
        return size
    memset(counts, 0, size * sizeof(int))
    for k in range(pivots.lower.count):
        counts[pivots.lower.entry[k].line] += 1
    for k in range(pivots.upper.count):
        counts[pivots.upper.entry[k].line] += 1
    for k in range(size - 1, first - 1, -1):
        entries += counts[k]
        saving = entries - 2 * tail_work(size - k)
        if saving > greatest and size - k >= SHORTEST_TAIL:
            best, greatest = k, saving
    return best


cdef int clear_tail(Tail* tail, int first, int size) except -1 nogil:
    cdef Py_ssize_t length = size - first, j
    if length > tail.longest:
        free(tail.lower)
        tail.lower, tail.longest = <double*>malloc(2 * length * length * sizeof(double)), 0
        if tail.lower == NULL:
            with gil:
                raise MemoryError
        tail.longest = length
    tail.first, tail.length, tail.upper = first, length, tail.lower + length * length
    for j in range(2 * length):
        memset(tail.lower + j * length + j % length, 0, (length - j % length) * sizeof(double))
    return 0


cdef inline double* entry_of(Tail* tail, double* triangle, int row, int column) noexcept nogil:
    """By their pivot indices."""
    return triangle + (row - tail.first) + <Py_ssize_t>(column - tail.first) * tail.length


cdef void retire_from_tail(Tail* tail, int pivot_index) noexcept nogil:
    """Empty its row and its column of U₂₂."""
    cdef int other
    for other in range(tail.first, pivot_index):
        entry_of(tail, tail.upper, pivot_index, other)[0] = 0
    for other in range(pivot_index + 1, tail.first + tail.length):
        entry_of(tail, tail.upper, other, pivot_index)[0] = 0


cdef void tail_up(BasisFactor factor, Sweeps* sweeps, int begin) noexcept nogil:
    """Forward substitution in the workspace, where the tail is zero before the pivot index `begin`."""
    cdef Tail* tail = &factor.tail
    while begin < factor.size and factor.workspace[begin] == 0:
        begin += 1
    cdef int length = factor.size - begin
    cdef Block block = Block(length, length, tail.length, entry_of(tail, sweeps.upward_tail, begin, begin))
    kernels.forward(&block, factor.workspace + begin, 0, 1)
    factor.work += tail_work(length)


cdef void tail_down(BasisFactor factor, Sweeps* sweeps, int end) noexcept nogil:
    """Back substitution, where it is zero from the pivot index `end` on."""
    cdef Tail* tail = &factor.tail
    while end > tail.first and factor.workspace[end - 1] == 0:
        end -= 1
    cdef Block block = Block(end - tail.first, end - tail.first, tail.length, sweeps.downward_tail)
    kernels.backward(&block, factor.workspace + tail.first, 0, 1)
    factor.work += tail_work(block.rows)


cdef void tail_pair(BasisFactor factor, bint upward) noexcept nogil:
    """Either substitution of FTRAN, in the paired workspace."""
    cdef Tail* tail = &factor.tail
    cdef double* triangle = tail.lower if upward else tail.upper
    cdef Block block = Block(tail.length, tail.length, tail.length, triangle)
    cdef Pair* pairs = factor.paired_workspace + tail.first
    cdef double* both = factor.unpaired
    cdef int k
    for k in range(tail.length):
        both[k], both[tail.length + k] = pairs[k].first, pairs[k].second
    if upward:
        kernels.forward(&block, both, tail.length, 2)
    else:
        kernels.backward(&block, both, tail.length, 2)
    for k in range(tail.length):
        pairs[k] = Pair(both[k], both[tail.length + k])
    factor.work += PAIR_WORK * tail_work(tail.length)
