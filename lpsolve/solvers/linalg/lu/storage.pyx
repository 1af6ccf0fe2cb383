"""The containers of the LU and simplex kernels: plain C arrays, which can grow without the GIL."""

cimport cython
from libc.limits cimport INT_MAX
from libc.stdlib cimport calloc, free, realloc
from libc.string cimport memcpy, memset

# Other threads may run Python while an array of so many entries is cleared.
cdef size_t LONG_ARRAY = 10_000


@cython.final
cdef class Arena:
    """Zeroed arrays that live as long as the arena. Each has a spare cell, for writes that avoid a branch."""

    def __dealloc__(self):
        cdef Allocation* allocation
        while self.latest != NULL:
            allocation, self.latest = self.latest, self.latest.earlier
            free(allocation)

    cdef void* take(self, size_t count, size_t item_size) except NULL:
        cdef size_t cells = count + 1 + (sizeof(Allocation) + item_size - 1) // item_size
        cdef Allocation* allocation
        if count < LONG_ARRAY:
            allocation = <Allocation*>calloc(cells, item_size)
        else:
            with nogil:
                allocation = <Allocation*>calloc(cells, item_size)
        if allocation == NULL:
            raise MemoryError
        allocation.earlier, self.latest = self.latest, allocation
        return allocation + 1

    cdef int* integers(self, size_t count) except NULL:
        return <int*>self.take(count, sizeof(int))

    cdef double* reals(self, size_t count) except NULL:
        return <double*>self.take(count, sizeof(double))

    cdef int make_vector(self, SparseVector* vector, int size) except -1:
        vector.size, vector.count, vector.density = size, 0, 0
        vector.index, vector.value = self.integers(size), self.reals(size)
        return 0

    cdef int make_packed(self, Packed* packed, int size) except -1:
        packed.count, packed.index, packed.value = 0, self.integers(size), self.reals(size)
        return 0

    cdef int make_lists(self, Lists* lists, int line_count) except -1:
        """The pool starts empty, and its owner must `release` it."""
        lists.span, lists.limit = <Span*>self.take(line_count, sizeof(Span)), self.integers(line_count)
        return 0


cdef int resize(void** memory, long long count, size_t item_size) except -1 nogil:
    cdef void* larger = realloc(memory[0], count * item_size) if count <= INT_MAX else NULL
    if larger == NULL:
        with gil:
            raise MemoryError
    memory[0] = larger
    return 0


cdef int reserve(Lists* lists, long long extra) except -1 nogil:
    cdef long long capacity = (lists.used + extra) * 3 // 2 + 64
    if lists.used + extra >= lists.capacity:
        resize(<void**>&lists.index, capacity, sizeof(int))
        resize(<void**>&lists.value, capacity, sizeof(double))
        lists.capacity = capacity
    return 0


cdef int relocate(Lists* lists, int line, int room) except -1 nogil:
    """Move a line to the end of the pool, with room for this many entries."""
    cdef int start = lists.span[line].start, count = length(lists, line)
    reserve(lists, room)
    memcpy(lists.index + lists.used, lists.index + start, count * sizeof(int))
    memcpy(lists.value + lists.used, lists.value + start, count * sizeof(double))
    lists.span[line].start, lists.span[line].end = lists.used, lists.used + count
    lists.used += room
    lists.limit[line] = lists.used
    return 0


cdef int lay_out(Lists* lists, int line_count, int spare) except -1 nogil:
    """Start again with empty lines. On entry, limit[i] is the number of entries that line i will get."""
    cdef int line
    cdef long long used = 0
    for line in range(line_count):
        lists.span[line].start = lists.span[line].end = used
        used += lists.limit[line] + (spare if lists.limit[line] else 0)
        lists.limit[line] = used
    lists.used = 0
    reserve(lists, used)
    lists.used = used
    return 0


cdef void release(Lists* lists) noexcept nogil:
    free(lists.index)
    free(lists.value)


cdef int reserve_entries(Entries* entries, long long extra) except -1 nogil:
    cdef long long capacity = (entries.count + extra) * 3 // 2 + 64
    if entries.count + extra >= entries.capacity:
        resize(<void**>&entries.entry, capacity, sizeof(Entry))
        entries.capacity = capacity
    return 0


cdef void clear(SparseVector* vector) noexcept nogil:
    cdef int k
    if vector.count > vector.size // 8:
        memset(vector.value, 0, vector.size * sizeof(double))
    else:
        for k in range(vector.count):
            vector.value[vector.index[k]] = 0
    vector.count = 0
