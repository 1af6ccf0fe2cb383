"""The range of the sizes of a model's numbers, and the counts of its kinds of columns."""

from libc.math cimport INFINITY, fabs


def size_range(*vectors):
    """The least and the greatest size that is neither zero nor infinite; ∞ and 0 if there is none."""
    cdef const double[:] numbers
    cdef double least = INFINITY, greatest = 0, size
    cdef Py_ssize_t k
    for numbers in vectors:
        for k in range(numbers.shape[0]):
            size = fabs(numbers[k])
            least = min(least, size if size > 0 else INFINITY)
            greatest = max(greatest, size if size < INFINITY else 0.0)
    return least, greatest


def bound_size_range(model):
    return size_range(model.row_lower, model.row_upper, model.column_lower, model.column_upper)


def count_columns(model):
    """How many have one entry, and how many of the others are not fixed."""
    cdef const int[::1] start = model.matrix.start
    cdef const double[:] lower = model.column_lower, upper = model.column_upper
    cdef int j, singletons = 0, others = 0
    for j in range(lower.shape[0]):
        singletons += start[j + 1] - start[j] == 1
        others += start[j + 1] - start[j] != 1 and lower[j] < upper[j]
    return singletons, others
