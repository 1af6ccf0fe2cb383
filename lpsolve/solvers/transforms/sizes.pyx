"""The range of the sizes of a model's numbers."""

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
