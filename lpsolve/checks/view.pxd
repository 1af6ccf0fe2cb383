cimport cython
from libc.math cimport INFINITY, fabs


@cython.final
cdef class ModelView:
    cdef readonly object model
    cdef int row_count, column_count, variable_count
    # −1 if the model maximises, else 1.
    cdef double sense, offset
    cdef const int[::1] start, index
    cdef const double[::1] coefficient, cost
    # Of v = (x, Ax).
    cdef const double[::1] lower, upper
    # Whether these parts are not those of the earlier view.
    cdef readonly bint has_new_matrix, has_new_costs, has_new_bounds

    # Found at their first use. A row's weight is its largest entry.
    cdef const double[::1] weight, leverage, allowed
    cdef bint has_weights
    cdef double allowed_for

    cdef int join_bounds(self) except -1
    cdef int weigh(self) except -1
    cdef int find_tolerances(self, double tolerance) except -1


cdef ModelView view_of(model)


cdef inline double finite_size(double bound) noexcept nogil:
    return fabs(bound) if fabs(bound) < INFINITY else 0.0
