from libc.math cimport INFINITY, fabs


cdef struct SparseVector:
    # `value` is a full array, zero outside index[:count]. Both have one spare cell at the end.
    int size
    int count
    int* index
    double* value
    double density  # a running mean of count / size, over the solves that this vector received


cdef struct Packed:
    # Entry k is value[k], at place index[k].
    int count
    int* index
    double* value


cdef struct Span:
    int start
    int end


cdef struct Lists:
    # Sparse lines (rows or columns) in one pool. Line i is span[i], and can grow in place up to limit[i].
    Span* span
    int* limit
    int* index
    double* value
    int used
    int capacity


cdef struct Entry:
    int line
    int index
    double value


cdef struct Entries:
    Entry* entry
    int count
    int capacity


cdef struct Allocation:
    # The array follows, as well aligned as this is.
    Allocation* earlier
    double padding


cdef class Arena:
    cdef Allocation* latest
    cdef void* take(self, size_t count, size_t item_size) except NULL
    cdef int* integers(self, size_t count) except NULL
    cdef double* reals(self, size_t count) except NULL
    cdef int make_vector(self, SparseVector* vector, int size) except -1
    cdef int make_packed(self, Packed* packed, int size) except -1
    cdef int make_lists(self, Lists* lists, int line_count) except -1


cdef int reserve(Lists* lists, long long extra) except -1 nogil
cdef int relocate(Lists* lists, int line, int room) except -1 nogil
cdef int lay_out(Lists* lists, int line_count, int spare) except -1 nogil
cdef void release(Lists* lists) noexcept nogil
cdef int reserve_entries(Entries* entries, long long extra) except -1 nogil
cdef void clear(SparseVector* vector) noexcept nogil


cdef inline void put(Lists* lists, int line, int index, double value) noexcept nogil:
    """Add to a line that is known to have room."""
    cdef int place = lists.span[line].end
    lists.span[line].end = place + 1
    lists.index[place] = index
    lists.value[place] = value


cdef inline int append(Lists* lists, int line, int index, double value) except -1 nogil:
    if lists.span[line].end == lists.limit[line]:
        relocate(lists, line, 2 * length(lists, line) + 4)
    put(lists, line, index, value)
    return 0


cdef inline int length(Lists* lists, int line) noexcept nogil:
    return lists.span[line].end - lists.span[line].start


cdef inline void record(Entries* entries, int line, int index, double value) noexcept nogil:
    """Add an entry for which room has been reserved."""
    cdef Entry* entry = entries.entry + entries.count
    entry.line, entry.index, entry.value = line, index, value
    entries.count += 1


cdef inline void accumulate(SparseVector* vector, int index, double value) noexcept nogil:
    """Add to one entry. A placeholder stands for a sum of exactly zero, so that no index is listed twice."""
    cdef double old = vector.value[index]
    vector.index[vector.count] = index
    vector.count += old == 0
    old += value
    vector.value[index] = old if old != 0 else 1e-100


cdef inline bint all_finite(const double* values, int count) noexcept nogil:
    cdef int k
    for k in range(count):
        if not fabs(values[k]) < INFINITY:
            return False
    return True
