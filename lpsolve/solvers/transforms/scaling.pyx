"""Scaling: Â = R A C, with diagonal R and C that bring the entries near 1.

Geometric-mean passes shrink the spread of the entries, and a last pass makes each column's largest entry
about 1. Every factor is a power of two, so scaling and its undo change no digit.

    x = C x̂        y = R ŷ        ĉ = C c

Entries that are tiny in any units, such as 0.01¹² in a polynomial fit, mislead the geometric means. If those
leave some tiny entries, the columns and rows are also scaled by their largest alone, and the better is taken.
"""

import numpy as np

from lpsolve.model import Matrix, Model
from lpsolve.solvers.solution import Solution

from libc.math cimport INFINITY, fabs, isinf, sqrt
from libc.stdint cimport uint64_t
from libc.string cimport memcpy

# Each pass scales the rows, then the columns. They end sooner once no row's factor moves by this ratio.
cdef int GEOMETRIC_PASSES = 4
cdef double SETTLED_RATIO = 1.5
# A matrix whose entries all lie within this factor of 1 is left alone: scaling only hides its structure.
cdef double WELL_SCALED = 4.0
# A factor lies between this and its inverse.
cdef double LARGEST_FACTOR = 2.0 ** 60
# Two such factors cannot take a number up to this size, or down to its inverse, out of the range of doubles.
# A model with any other is left alone.
cdef double LARGEST_SCALABLE = 1e270
# A scaled entry is tiny below this size, at which it can be no pivot.
cdef double TINY_ENTRY = 1e-9


cdef inline double power_of_two_near(double number) noexcept nogil:
    """It keeps only the exponent bits of √2 times the number."""
    cdef uint64_t bits
    if not 0 < number < INFINITY:  # the passes can overflow where the entries span most of the range
        return 1
    number = sqrt(2.0) * max(1 / LARGEST_FACTOR, min(LARGEST_FACTOR, number))
    memcpy(&bits, &number, sizeof(double))
    bits = bits >> 52 << 52
    memcpy(&number, &bits, sizeof(double))
    return number


cdef bint all_near_one(const double[::1] value, double factor) noexcept nogil:
    cdef int k
    for k in range(value.shape[0]):
        if not 1 / factor <= fabs(value[k]) <= factor:
            return False
    return True


cdef bint could_overflow(const double[::1] vector) noexcept nogil:
    cdef int k
    for k in range(vector.shape[0]):
        if fabs(vector[k]) > LARGEST_SCALABLE and not isinf(vector[k]):
            return True
    return False


def model_scale_factors(model):
    """The diagonals of R and C that `scale` uses."""
    for vector in (model.cost, model.row_lower, model.row_upper, model.column_lower, model.column_upper):
        if could_overflow(vector):
            return np.ones(model.row_count), np.ones(model.column_count)
    return scale_factors(model.matrix)


def scale_factors(matrix):
    """The diagonals of R and C."""
    ones = np.ones(matrix.row_count + matrix.column_count)
    rows, columns = ones[:matrix.row_count], ones[matrix.row_count:]
    if all_near_one(matrix.value, WELL_SCALED) or not all_near_one(matrix.value, LARGEST_SCALABLE):
        return rows, columns
    take_geometric_means(matrix, rows)
    if equilibrate_columns(matrix, rows, columns) >= TINY_ENTRY:
        return rows, columns
    plain_rows, plain_columns = np.ones(matrix.row_count), np.ones(matrix.column_count)
    equilibrate_columns(matrix, plain_rows, plain_columns)
    largest = np.zeros(matrix.row_count)
    np.maximum.at(largest, matrix.index, abs(scaled_matrix(matrix, plain_rows, plain_columns).value))
    plain_rows[largest > 0] = 1 / largest[largest > 0]
    equilibrate_columns(matrix, plain_rows, plain_columns)
    if total_logarithm(matrix, plain_rows, plain_columns) > total_logarithm(matrix, rows, columns):
        return plain_rows, plain_columns
    return rows, columns


cdef int take_geometric_means(matrix, double[::1] row_scale) except -1:
    """Divide each row, then each column, by √(least · largest entry), and repeat. Only R is kept."""
    cdef const int[::1] start = matrix.start, index = matrix.index
    cdef const double[::1] value = matrix.value
    cdef double[::1] row_least = np.empty(matrix.row_count), row_most = np.empty(matrix.row_count)
    cdef int row, column, k, done
    cdef double least, most, size, factor = 1
    cdef bint has_moved
    with nogil:
        for done in range(GEOMETRIC_PASSES):
            row_least[:] = INFINITY
            row_most[:] = 0
            for column in range(start.shape[0] - 1):
                if done:
                    least, most = INFINITY, 0
                    for k in range(start[column], start[column + 1]):
                        size = fabs(value[k]) * row_scale[index[k]]
                        least, most = min(least, size), max(most, size)
                    factor = inverse_mean(least, most)
                for k in range(start[column], start[column + 1]):
                    row, size = index[k], fabs(value[k]) * factor
                    row_least[row], row_most[row] = min(row_least[row], size), max(row_most[row], size)
            has_moved = False
            for row in range(row_scale.shape[0]):
                size, row_scale[row] = row_scale[row], inverse_mean(row_least[row], row_most[row])
                has_moved |= max(size, row_scale[row]) > SETTLED_RATIO * min(size, row_scale[row])
            if done and not has_moved:
                break
    return 0


cdef inline double inverse_mean(double least, double most) noexcept nogil:
    """1 / √(least · most), without the product, which could overflow. 1 for an empty line."""
    return 1 / (sqrt(least) * sqrt(most)) if most > 0 else 1


cdef double equilibrate_columns(matrix, double[::1] row_scale, double[::1] column_scale) except -1:
    """Round R to powers of two, and give each column a largest entry near 1. Returns the least entry."""
    cdef const int[::1] start = matrix.start, index = matrix.index
    cdef const double[::1] value = matrix.value
    cdef int row, column, k
    cdef double least, most, size, least_of_all = INFINITY
    with nogil:
        for row in range(row_scale.shape[0]):
            row_scale[row] = power_of_two_near(row_scale[row])
        for column in range(column_scale.shape[0]):
            least, most = INFINITY, 0
            for k in range(start[column], start[column + 1]):
                size = fabs(value[k]) * row_scale[index[k]]
                least, most = min(least, size), max(most, size)
            column_scale[column] = power_of_two_near(1 / most) if most > 0 else 1
            least_of_all = min(least_of_all, least * column_scale[column])
    return least_of_all


cdef double total_logarithm(matrix, rows, columns) except? -1:
    """Of the scaled entries' sizes. None is far above 1, so the larger this is, the nearer they are to it."""
    return np.log(abs(scaled_matrix(matrix, rows, columns).value)).sum()


def scaled_matrix(matrix, const double[::1] row_scale, const double[::1] column_scale):
    cdef const int[::1] start = matrix.start, index = matrix.index
    cdef const double[::1] value = matrix.value
    result = Matrix(matrix.row_count, matrix.start, matrix.index, np.empty(value.shape[0]))
    cdef double[::1] scaled = result.value
    cdef int column, k
    with nogil:
        for column in range(column_scale.shape[0]):
            for k in range(start[column], start[column + 1]):
                scaled[k] = row_scale[index[k]] * value[k] * column_scale[column]
    return result


cdef object scaled_vector(const double[:] vector, const double[::1] factors, bint divides=False):
    """None stays None. On a tiny model, a loop is far quicker than a call to NumPy's."""
    if vector is None:
        return None
    if vector.shape[0] != factors.shape[0]:
        raise ValueError("there must be one factor for each entry")
    result = np.empty(vector.shape[0])
    cdef double[::1] scaled = result
    cdef Py_ssize_t k
    for k in range(vector.shape[0]):
        scaled[k] = vector[k] / factors[k] if divides else vector[k] * factors[k]
    return result


def scale(model):
    """The scaled model, and the undo. The objective keeps its value, so logs need no conversion."""
    return scale_by(model, *model_scale_factors(model))


def scale_by(model, rows, columns):
    scaled = Model(
        cost=scaled_vector(model.cost, columns),
        matrix=scaled_matrix(model.matrix, rows, columns),
        row_lower=scaled_vector(model.row_lower, rows),
        row_upper=scaled_vector(model.row_upper, rows),
        column_lower=scaled_vector(model.column_lower, columns, True),
        column_upper=scaled_vector(model.column_upper, columns, True),
        offset=model.offset,
    )
    return scaled, lambda solution: unscaled(solution, rows, columns)


def unscaled(solution: Solution, rows, columns):
    values, ray = scaled_vector(solution.values, columns), scaled_vector(solution.ray, columns)
    duals, farkas = scaled_vector(solution.duals, rows), scaled_vector(solution.farkas, rows)
    return Solution(solution.status, solution.iterations, values, duals, solution.basis, farkas, ray)
