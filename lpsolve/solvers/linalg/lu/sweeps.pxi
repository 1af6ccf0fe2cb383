# The triangular sweeps of FTRAN and BTRAN. Part of factor.pyx, which defines the terms.
#
# A sparse solve marks the pivot indices that it touches in a bitmap, and sweeps only those. That gives the
# hypersparsity of Hall and McKinnon (2005) without their depth-first search.
#
# A NaN is never negligible: it is listed in the result like any entry, so the caller sees it, and clears it.

cdef extern from *:
    """
    #ifdef _MSC_VER
    #include <intrin.h>
    static int lowest_bit(unsigned long long x) { unsigned long b; _BitScanForward64(&b, x); return b; }
    static int highest_bit(unsigned long long x) { unsigned long b; _BitScanReverse64(&b, x); return b; }
    #else
    #define lowest_bit(x) __builtin_ctzll(x)
    #define highest_bit(x) (63 ^ __builtin_clzll(x))
    #endif
    #define NEGLIGIBLE 1e-14
    #define ALL_BITS (~0ULL)
    """
    int lowest_bit(uint64_t word) noexcept nogil
    int highest_bit(uint64_t word) noexcept nogil
    const double NEGLIGIBLE
    const uint64_t ALL_BITS

cdef double DENSE_RESULT = parameters.DENSE_RESULT
cdef double DENSITY_MEMORY = parameters.DENSITY_MEMORY
cdef double PROBE_INTERVAL = parameters.PROBE_INTERVAL

cdef enum:
    # The work of starting on a line, beside 1 for each entry: mostly that of a mispredicted branch.
    LINE_WORK = 8
    # Empty words of a bitmap are passed over so many at a time. There are as many spare ones at its end.
    STRIDE = 8


cdef inline void mark(uint64_t* marks, int pivot_index) noexcept nogil:
    marks[pivot_index >> 6] |= (<uint64_t>1) << (pivot_index & 63)


cdef inline void mark_range(uint64_t* marks, int begin, int end) noexcept nogil:
    cdef int word
    for word in range(begin >> 6, (end + 63) >> 6):
        marks[word] |= (ALL_BITS << max(begin - 64 * word, 0)) & (ALL_BITS >> max(64 * word + 64 - end, 0))


cdef inline bint any_marked(const uint64_t* words) noexcept nogil:
    cdef uint64_t bits = 0
    cdef int k
    for k in range(STRIDE):
        bits |= words[k]
    return bits != 0


cdef inline int next_word(const uint64_t* marks, int word, int end) noexcept nogil:
    """The first word from this one on that has a mark, or else one at or past `end`."""
    while word < end and not any_marked(marks + word):
        word += STRIDE
    while word < end and not marks[word]:
        word += 1
    return word


cdef inline int previous_word(const uint64_t* marks, int word) noexcept nogil:
    """The last word up to this one that has a mark, or −1."""
    while word >= STRIDE and not any_marked(marks + word + 1 - STRIDE):
        word -= STRIDE
    while word >= 0 and not marks[word]:
        word -= 1
    return word


cdef inline int word_count(BasisFactor factor) noexcept nogil:
    return (factor.size + factor.update_count + 63) >> 6


cdef inline int scatter(
    Lists* lists, int pivot_index, double factor, double* workspace, uint64_t* marks
) noexcept nogil:
    """Subtract a multiple of a line of a triangle, marking what it touches unless `marks` is NULL."""
    cdef Span span = lists.span[pivot_index]
    cdef const int* index = lists.index
    cdef const double* value = lists.value
    cdef int k
    for k in range(span.start, span.end):
        workspace[index[k]] -= factor * value[k]
        if marks != NULL:
            mark(marks, index[k])
    return span.end - span.start + LINE_WORK


cdef inline int step_up(
    BasisFactor factor, Lists* lists, int pivot_index, Packed* spike, uint64_t* marks
) noexcept nogil:
    """One pivot of the upward sweep, with its scaling by D⁻¹. Returns the work."""
    cdef double value = factor.workspace[pivot_index]
    if fabs(value) <= NEGLIGIBLE:
        factor.workspace[pivot_index] = 0
        return 0
    factor.workspace[pivot_index] = value * factor.inverse_pivot[pivot_index]
    if spike != NULL:
        spike.index[spike.count], spike.value[spike.count] = pivot_index, factor.workspace[pivot_index]
        spike.count += 1
    return scatter(lists, pivot_index, value, factor.workspace, marks)


cdef inline int step_down(
    BasisFactor factor, Sweeps* sweeps, int pivot_index, SparseVector* result, uint64_t* marks
) noexcept nogil:
    """One pivot of the downward sweep, whose value is now final and goes to `result`. Returns the work."""
    cdef double value = factor.workspace[pivot_index]
    cdef int output = sweeps.output_of_pivot[pivot_index]
    factor.workspace[pivot_index] = 0
    if fabs(value) <= NEGLIGIBLE:
        return 0
    result.index[result.count], result.value[output] = output, value
    result.count += output < result.size
    return scatter(&sweeps.downward, pivot_index, value, factor.workspace, marks)


cdef inline void deliver(double* workspace, int pivot_index, int output, SparseVector* result) noexcept nogil:
    """As `step_down` for a pivot with an empty line, such as a logical variable's, without a branch."""
    cdef double value = workspace[pivot_index]
    cdef bint present = not fabs(value) <= NEGLIGIBLE
    workspace[pivot_index] = 0
    result.index[result.count], result.value[output] = output, value * present
    result.count += present & (output < result.size)


cdef void sweep_up(BasisFactor factor, Sweeps* sweeps, Packed* spike, bint dense) noexcept nogil:
    cdef int index_count = factor.size + factor.update_count, pivot_index, word, bit
    cdef int words = word_count(factor), tail_ahead = factor.tail.first
    cdef Lists* lists = &sweeps.upward
    cdef long long work = 0
    cdef uint64_t* marks = factor.marks
    cdef uint64_t waiting
    if dense:
        for pivot_index in range(factor.tail.first):
            work += step_up(factor, lists, pivot_index, spike, NULL)
        tail_up(factor, sweeps, factor.tail.first)
        for pivot_index in range(factor.tail.first, index_count):
            work += step_up(factor, lists, pivot_index, spike, NULL)
        work += index_count
    else:
        word = next_word(marks, 0, words)
        while word < words:
            waiting = marks[word]
            while waiting:
                bit = lowest_bit(waiting)
                pivot_index = 64 * word + bit
                if pivot_index >= tail_ahead:
                    tail_ahead = index_count
                    if pivot_index < factor.size:
                        tail_up(factor, sweeps, pivot_index)
                        mark_range(marks, pivot_index, factor.size)
                work += step_up(factor, lists, pivot_index, spike, marks)
                waiting = marks[word] & (~(<uint64_t>1) << bit)
            word = next_word(marks, word + 1, words)
    factor.work += work


cdef void sweep_down_hypersparse(BasisFactor factor, Sweeps* sweeps, SparseVector* vector) noexcept nogil:
    cdef SparseVector result = vector[0]
    cdef long long work = 0, update_work = 0
    cdef uint64_t* marks = factor.marks
    cdef uint64_t waiting
    cdef int word = previous_word(marks, word_count(factor) - 1), bit, pivot_index
    cdef int tail_ahead = factor.size
    while word >= sweeps.first_nonempty >> 6:
        while marks[word]:
            bit = highest_bit(marks[word])
            marks[word] ^= (<uint64_t>1) << bit
            pivot_index = 64 * word + bit
            if pivot_index < tail_ahead:  # the updates are behind
                tail_ahead, update_work = 0, work
                if pivot_index >= factor.tail.first:
                    tail_down(factor, sweeps, pivot_index + 1)
                    mark_range(marks, factor.tail.first, pivot_index)
            work += step_down(factor, sweeps, pivot_index, &result, marks)
        word = previous_word(marks, word - 1)
    cdef int end = word + 1
    word = next_word(marks, 0, end)
    while word < end:
        waiting, marks[word] = marks[word], 0
        while waiting:
            pivot_index = 64 * word + lowest_bit(waiting)
            deliver(factor.workspace, pivot_index, sweeps.output_of_pivot[pivot_index], &result)
            waiting &= waiting - 1
            work += 3
        word = next_word(marks, word + 1, end)
    vector.count = result.count
    factor.work += work + factor.size // 128
    factor.update_work += work if tail_ahead else update_work


cdef void sweep_down_dense(BasisFactor factor, Sweeps* sweeps, SparseVector* vector) noexcept nogil:
    cdef SparseVector result = vector[0]
    cdef int index_count = factor.size + factor.update_count, pivot_index
    cdef long long work = 0
    for pivot_index in range(index_count - 1, factor.size - 1, -1):
        work += step_down(factor, sweeps, pivot_index, &result, NULL)
    factor.update_work += work
    tail_down(factor, sweeps, factor.size)
    for pivot_index in range(factor.size - 1, sweeps.first_nonempty - 1, -1):
        work += step_down(factor, sweeps, pivot_index, &result, NULL)
    for pivot_index in range(sweeps.first_nonempty):
        deliver(factor.workspace, pivot_index, sweeps.output_of_pivot[pivot_index], &result)
    memset(factor.marks, 0, word_count(factor) * sizeof(uint64_t))
    vector.count = result.count
    factor.work += work + factor.size


cdef void load(BasisFactor factor, Sweeps* sweeps, SparseVector* vector) noexcept nogil:
    """Move a right-hand side into the workspace."""
    cdef int k, index, pivot_index
    for k in range(vector.count):
        index = vector.index[k]
        pivot_index = sweeps.pivot_of_input[index]
        factor.workspace[pivot_index] = vector.value[index]
        vector.value[index] = 0
        mark(factor.marks, pivot_index)
    factor.work += 3 * vector.count
    vector.count = 0


cdef void solve(BasisFactor factor, Sweeps* sweeps, SparseVector* vector, bint save_spike) noexcept nogil:
    cdef bint dense_input = vector.count > DENSE_RESULT * factor.size
    load(factor, sweeps, vector)
    if save_spike:
        sweeps.spike.count = 0
    cdef bint dense = dense_input or vector.density > 2 * DENSE_RESULT
    sweep_up(factor, sweeps, &sweeps.spike if save_spike else NULL, dense)
    if dense or vector.density > DENSE_RESULT:
        sweep_down_dense(factor, sweeps, vector)
    else:
        sweep_down_hypersparse(factor, sweeps, vector)
    note_density(vector)


cdef double solve_for_spike(
    BasisFactor factor, Sweeps* sweeps, Packed* other_spike, SparseVector* vector
) noexcept nogil:
    """The upward sweep alone. The pivot e_pᵀU⁻¹ D⁻¹ L⁻¹a is the product of the spikes, each with a D⁻¹."""
    cdef int k, pivot_index
    cdef double pivot = 0
    load(factor, sweeps, vector)
    sweeps.spike.count = 0
    sweep_up(factor, sweeps, &sweeps.spike, False)
    for k in range(other_spike.count):
        pivot_index = other_spike.index[k]
        if factor.workspace[pivot_index] != 0:
            pivot += other_spike.value[k] * factor.workspace[pivot_index] / factor.inverse_pivot[pivot_index]
    clear_marked(factor)
    factor.work += other_spike.count + factor.size // 128
    return pivot


cdef inline void note_density(SparseVector* vector) noexcept nogil:
    vector.density = DENSITY_MEMORY * vector.density + (1 - DENSITY_MEMORY) * vector.count / vector.size


# ---- FTRAN for some entries of the result
#
# xₚ = wₚ − Σⱼ Uₚⱼ xⱼ needs only the xⱼ in row p of U, and those that they need in turn. These can be few when
# the whole of x is dense, as it is whenever a long column of the basis takes part.

cdef int list_needed(BasisFactor factor, SparseVector* wanted) noexcept nogil:
    """List in rising order the pivot indices that the wanted positions depend on. Returns their number."""
    cdef Lists* rows = &factor.for_btran.upward
    cdef uint64_t* marks = factor.needed_marks
    cdef int k, word, pivot_index, count = 0, words = word_count(factor), tail_ahead = factor.tail.first
    for k in range(wanted.count):
        mark(marks, factor.for_btran.pivot_of_input[wanted.index[k]])
    word = next_word(marks, 0, words)
    while word < words:
        while marks[word]:
            pivot_index = factor.needed[count] = 64 * word + lowest_bit(marks[word])
            if tail_ahead <= pivot_index < factor.size:
                mark_range(marks, pivot_index, factor.size)
                tail_ahead = factor.size
            marks[word] &= marks[word] - 1
            count += 1
            for k in range(rows.span[pivot_index].start, rows.span[pivot_index].end):
                mark(marks, rows.index[k])
        word = next_word(marks, word + 1, words)
    return count


cdef void clear_marked(BasisFactor factor) noexcept nogil:
    cdef uint64_t* marks = factor.marks
    cdef int words = word_count(factor), word = next_word(marks, 0, words)
    while word < words:
        while marks[word]:
            factor.workspace[64 * word + lowest_bit(marks[word])] = 0
            marks[word] &= marks[word] - 1
        word = next_word(marks, word + 1, words)


cdef void solve_by_rows(BasisFactor factor, SparseVector* vector, SparseVector* wanted) noexcept nogil:
    """FTRAN for the positions that `wanted` lists. The others are left zero."""
    cdef Lists* rows = &factor.for_btran.upward
    cdef Tail* tail = &factor.tail
    cdef double* workspace = factor.workspace
    cdef int count = list_needed(factor, wanted), place, pivot_index, k
    cdef long long entries = 0
    cdef double value
    load(factor, &factor.for_ftran, vector)
    sweep_up(factor, &factor.for_ftran, NULL, False)
    for place in range(count - 1, -1, -1):
        pivot_index = factor.needed[place]
        value = workspace[pivot_index]
        for k in range(rows.span[pivot_index].start, rows.span[pivot_index].end):
            value -= rows.value[k] * workspace[rows.index[k]]
        if tail.first <= pivot_index < factor.size:
            k = pivot_index + 1
            value -= kernels.dot(factor.size - k, entry_of(tail, tail.upper, k, pivot_index), workspace + k)
            factor.work += TAIL_ENTRY_WORK * (factor.size - k)
        workspace[pivot_index] = 0 if fabs(value) <= NEGLIGIBLE else value
        entries += length(rows, pivot_index)
    for k in range(wanted.count):
        place = vector.index[k] = wanted.index[k]
        vector.value[place] = workspace[factor.for_btran.pivot_of_input[place]]
    vector.count = wanted.count
    for place in range(count):
        workspace[factor.needed[place]] = 0
    clear_marked(factor)
    factor.work += 2 * (entries + LINE_WORK * count + wanted.count) + factor.size // 64


cdef void solve_at(BasisFactor factor, SparseVector* vector, SparseVector* wanted) noexcept nogil:
    """By rows or by columns, whichever has lately been cheaper. Now and then it probes the other."""
    cdef double* mean_work = factor.mean_work
    cdef double before = factor.work, memory = DENSITY_MEMORY
    cdef bint by_rows = mean_work[True] < mean_work[False]
    if factor.work_since_probe > PROBE_INTERVAL * mean_work[not by_rows]:
        by_rows, memory, factor.work_since_probe = not by_rows, 0.5, 0
    if by_rows and 2 * LINE_WORK * wanted.count > mean_work[False]:  # the wanted rows alone cost more
        by_rows, memory = False, DENSITY_MEMORY
    if by_rows:
        solve_by_rows(factor, vector, wanted)
    else:
        solve(factor, &factor.for_ftran, vector, False)
    mean_work[by_rows] = memory * mean_work[by_rows] + (1 - memory) * (factor.work - before)
    factor.work_since_probe += factor.work - before
