cdef inline int count_below(const int* rising, int count, Py_ssize_t limit) noexcept nogil:
    """How many of the numbers are less than the limit. That finds a thread's share of a sorted list."""
    cdef int low = 0, half
    while count > 1:
        half = count // 2
        low += half if rising[low + half] < limit else 0
        count -= half
    return low + (count > 0 and rising[low] < limit)
