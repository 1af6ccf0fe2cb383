# The search for parallel rows and parallel columns, by hashing.
#
# Each line gets a signature that no factor changes, and is compared only with earlier lines that share it.

from libc.math cimport fabs
from libc.stdint cimport uint32_t, uint64_t
from libc.string cimport memcpy

from lpsolve.solvers.linalg.threads.pool cimport Loop, Part
from lpsolve.solvers.transforms.presolve.parameters cimport BUCKETS_PER_LINE, MOST_COMPARISONS, SAME_RATIO

# 2⁶⁴ divided by the golden ratio, for Fibonacci hashing.
cdef uint64_t GOLDEN = 0x9E3779B97F4A7C15ULL


cdef struct HashEntry:
    uint32_t signature
    int earlier  # one more than the line before it in its bucket


# Arrays that start at the first row, or at the first column.
cdef struct Signing:
    const Line* line
    const Variable* variable
    HashEntry* hashed


cdef inline uint64_t scrambled(uint64_t number) noexcept nogil:
    number *= GOLDEN
    return (number ^ (number >> 29)) * GOLDEN


cdef uint32_t signature(const Line* line) noexcept nogil:
    """A hash of the pattern, and of |Σ wₖ aₖ| / Σ |aₖ| for random weights, cut to single precision."""
    cdef uint64_t pattern = 0, code
    cdef double weighted = 0, size = 0
    cdef int k
    for k in range(line.length):
        code = scrambled(line.cells[k].other + 1)
        pattern += code
        weighted += <int> (code >> 44) * line.cells[k].value
        size += fabs(line.cells[k].value)
    cdef float ratio = <float> (fabs(weighted) / size)
    cdef uint32_t bits = 0
    memcpy(&bits, &ratio, sizeof(bits))
    return scrambled(pattern + bits) >> 32


cdef void sign_lines(Signing* lines, Part* part) noexcept nogil:
    cdef Py_ssize_t k
    for k in range(part.begin, part.end):
        lines.hashed[k].signature = signature(&lines.line[k]) if lines.variable[k].is_alive else 0


cdef double proportion(EditableMatrix matrix, int source, int target) noexcept nogil:
    """The factor for which source = factor · target, or 0."""
    if matrix.line[source].length != matrix.line[target].length:
        return 0
    cdef Cell* cells = matrix.line[source].cells
    cdef double factor = 0, other
    cdef int k, position
    matrix.scatter(target)
    for k in range(matrix.line[source].length):
        position = matrix.position[cells[k].other]
        other = matrix.line[target].cells[position - 1].value if position else 0.0
        if k == 0 and position:
            factor = cells[k].value / other
        if not fabs(cells[k].value - factor * other) <= SAME_RATIO * fabs(cells[k].value):
            factor = 0
            break
    matrix.unscatter(target)
    return factor


cdef int merge_with_earlier(Workspace work, int line, const HashEntry* hashed) except -1 nogil:
    cdef int other = hashed[line].earlier - 1, _
    cdef double factor
    for _ in range(MOST_COMPARISONS):
        if other < 0 or not work.variable[line].is_alive or work.is_infeasible:
            break
        if hashed[other].signature == hashed[line].signature and work.variable[other].is_alive:
            factor = proportion(work.matrix, line, other)
            if factor != 0 and line < work.column_count:
                merge_parallel_columns(work, line, other, factor)
            elif factor != 0:
                merge_parallel_rows(work, line, other, factor)
        other = hashed[other].earlier - 1
    return 0


cdef int merge_parallel_lines(Workspace work, int first, int end, HashEntry* hashed) except -1 nogil:
    """All rows, or all columns. A merge changes no other line of its kind, so the signatures come first."""
    cdef Signing lines = Signing(work.line + first, work.variable + first, hashed + first)
    work.pool.run_loop(<Loop>sign_lines, &lines, end - first, work.pass_cost())
    work.matrix.cells_visited += work.matrix.entry_count
    cdef uint32_t bucket_count = BUCKETS_PER_LINE * min(end - first, work.alive_count) + 1
    cdef int* buckets = <int*> work.scratch.take_zeros(bucket_count * sizeof(int))
    cdef int* bucket
    cdef int line
    for line in range(end - 1, first - 1, -1):
        if not work.variable[line].is_alive or work.line[line].length == 0:
            continue
        bucket = &buckets[(<uint64_t> hashed[line].signature * bucket_count) >> 32]
        hashed[line].earlier = bucket[0]
        if bucket[0]:
            if work.should_stop():
                break
            merge_with_earlier(work, line, hashed)
        if work.variable[line].is_alive:
            bucket[0] = line + 1
    return 0


cdef int merge_parallel_rows_and_columns(Workspace work) except -1 nogil:
    cdef HashEntry* hashed = <HashEntry*> work.scratch.take(work.count * sizeof(HashEntry))
    merge_parallel_lines(work, work.column_count, work.count, hashed)
    return 0 if work.should_stop() else merge_parallel_lines(work, 0, work.column_count, hashed)
