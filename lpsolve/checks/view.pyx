"""A model as the checks and refinement read it: typed arrays, and what follows from them alone.

A model that is edited and solved again keeps most of its arrays. The view of each version takes over from
that of the last whatever depends only on the arrays that they share.
"""

import numpy as np

from lpsolve.checks.precision import large_share

cimport cython
from libc.math cimport fabs


cdef ModelView view_of(model):
    return model if type(model) is ModelView else ModelView(model)


def any_above(const double[:] lower, const double[:] upper):
    cdef Py_ssize_t k
    for k in range(min(lower.shape[0], upper.shape[0])):
        if lower[k] > upper[k]:
            return True
    return False


cdef int join(const double[::1] first, const double[::1] second, double[::1] both) except -1:
    cdef int k, count = first.shape[0]
    if count + second.shape[0] != both.shape[0]:
        raise ValueError("there must be one bound for each column and each row")
    for k in range(count):
        both[k] = first[k]
    for k in range(second.shape[0]):
        both[count + k] = second[k]
    return 0


@cython.final
cdef class ModelView:
    def __init__(self, model, ModelView earlier=None):
        old = None if earlier is None else earlier.model
        self.model, self.offset, self.sense = model, model.offset, -1 if model.maximize else 1
        matrix = model.matrix
        self.has_new_matrix = old is None or matrix is not old.matrix
        if self.has_new_matrix:
            self.start, self.index, self.coefficient = matrix.start, matrix.index, matrix.value
            self.row_count = matrix.row_count
        else:
            self.start, self.index, self.coefficient = earlier.start, earlier.index, earlier.coefficient
            self.row_count, self.has_weights = earlier.row_count, earlier.has_weights
            if self.has_weights:
                self.weight, self.leverage = earlier.weight, earlier.leverage
        self.column_count = self.start.shape[0] - 1
        self.variable_count = self.column_count + self.row_count

        self.has_new_costs = old is None or model.cost is not old.cost or self.sense != earlier.sense
        if self.has_new_costs:
            self.cost = model.cost
        else:
            self.cost = earlier.cost

        self.has_new_bounds = old is None or not (
            model.column_lower is old.column_lower
            and model.column_upper is old.column_upper
            and model.row_lower is old.row_lower
            and model.row_upper is old.row_upper
        )
        if self.has_new_bounds:
            self.join_bounds()
        else:
            self.lower, self.upper = earlier.lower, earlier.upper
            if earlier.allowed_for and not self.has_new_matrix:
                self.allowed, self.allowed_for = earlier.allowed, earlier.allowed_for

    cdef int join_bounds(self) except -1:
        cdef double[:, ::1] bounds = np.empty((2, self.variable_count))
        join(self.model.column_lower, self.model.row_lower, bounds[0])
        join(self.model.column_upper, self.model.row_upper, bounds[1])
        self.lower, self.upper = bounds[0], bounds[1]
        return 0

    cdef int weigh(self) except -1:
        """A variable's leverage is what its miss of 1 can do to another row: −1 for a row of several entries.

        A row with one entry is a column's bound in disguise.
        """
        cdef const int[::1] start = self.start, index = self.index
        cdef const double[::1] coefficient = self.coefficient
        cdef int n = self.column_count, j, k, row
        cdef double[::1] both = np.zeros(self.row_count + self.variable_count)
        cdef double[::1] weight = both[:self.row_count], leverage = both[self.row_count:]
        cdef double entry, largest
        with nogil:
            for j in range(n):
                largest = 0
                for k in range(start[j], start[j + 1]):
                    largest = max(largest, fabs(coefficient[k]))
                leverage[j] = largest
                for k in range(start[j], start[j + 1]):
                    row, entry = index[k], fabs(coefficient[k])
                    leverage[n + row] = largest / entry if weight[row] == 0 else -1
                    weight[row] = max(weight[row], entry)
        self.weight, self.leverage, self.has_weights = weight, leverage, True
        return 0

    cdef int find_tolerances(self, double tolerance) except -1:
        """Set `allowed` to the tolerance, or less where that would be large.

        It must not be large beside the variable's own numbers: its bounds, and its entries times the model's
        unit, which is 1 or else the largest bound. Nor may its miss, times a big M, be large in a row.
        """
        if not self.has_weights:
            self.weigh()
        elif self.allowed_for == tolerance != 0:
            return 0
        cdef const double[::1] lower = self.lower, upper = self.upper
        cdef const double[::1] weight = self.weight, leverage = self.leverage
        cdef double[::1] allowed = np.empty(self.variable_count)
        cdef double large = large_share(tolerance), unit = 0, entry, own
        cdef int n = self.column_count, k
        with nogil:
            for k in range(allowed.shape[0]):
                unit = max(unit, max(finite_size(lower[k]), finite_size(upper[k])))
                if unit >= 1:
                    break
            unit = min(unit, 1.0) if unit > 0 else 1.0
            for k in range(allowed.shape[0]):
                entry = weight[k - n] if k >= n and weight[k - n] > 0 else 1.0
                own = max(entry * unit, max(finite_size(lower[k]), finite_size(upper[k])))
                allowed[k] = min(tolerance, large * (min(own, 1 / leverage[k]) if leverage[k] > 1 else own))
        self.allowed, self.allowed_for = allowed, tolerance
        return 0
