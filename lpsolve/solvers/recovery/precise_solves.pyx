"""Solves with a basis to some thirty digits, by iterative refinement with compensated residuals.

The variables are v = (x, Ax), so the model's equations are [A −I]·v = 0. Let B be the basic columns of that.

    values        v_B ← v_B − B⁻¹ [A −I] v
    multipliers   y ← y + B⁻ᵀ d_B,    d = cost − [A −I]ᵀ y

Each round gains the digits that the condition of B leaves, so two are usually enough.

Thirty digits are more than most models' own numbers have: 0.1 is not a double. So each result comes with its
*noise*, which is how far it moves when those numbers move by their rounding. That takes one more solve, with
random signs. Integers are exact, and make no noise.
"""

from typing import NamedTuple

import numpy as np

from lpsolve.model import Matrix
from lpsolve.result import BASIC
from lpsolve.solvers.transforms.scaling import scale_factors

cimport cython
from libc.math cimport INFINITY, fabs, frexp, ldexp
from libc.stdint cimport int64_t, uint64_t
from libc.string cimport memcpy

from lpsolve.checks.compensated cimport Sum, add, add_product, rounded
from lpsolve.solvers.linalg.lu.factor cimport BasisFactor
from lpsolve.solvers.linalg.lu.pivots cimport Columns
from lpsolve.solvers.linalg.lu.storage cimport Arena, SparseVector, accumulate, clear

cdef double UNIT_ROUNDOFF = 2.0**-53
# Refinement ends at a correction this small beside the solution. It has failed if a round gains less than
# LEAST_GAIN, or if there are more than MOST_ROUNDS.
cdef double CONVERGED = 2.0**-76, LEAST_GAIN = 4
cdef int MOST_ROUNDS = 30
# A trial with random signs may cancel by luck. So noise is SAFETY times the larger of two.
cdef double SAFETY = 100
cdef enum:
    TRIALS = 2
# What is left after the last correction is taken to be below this share of its largest entry.
cdef double REMAINDER = 2.0**-16
# The LU solves drop entries below a fixed size. A right-hand side with this binary exponent loses none.
cdef int RIGHT_SIDE_EXPONENT = 80


class Precise(NamedTuple):
    """The numbers high + low, of which `high` is the nearest double, and the noise of each."""

    high: object
    low: object
    noise: object


cdef inline double uncertainty(double number) noexcept nogil:
    """The relative error of a number of the model. One with a short mantissa, or an integer, has none."""
    cdef uint64_t bits
    memcpy(&bits, &number, sizeof(double))
    if bits & 0xFFFFF == 0 or (fabs(number) < 2.0**53 and <int64_t>number == number):
        return UNIT_ROUNDOFF * UNIT_ROUNDOFF  # that of the compensated sums themselves
    return UNIT_ROUNDOFF


cdef inline double random_factor(uint64_t key) noexcept nogil:
    """Between 1 and 2 in size, with either sign. It depends only on the key."""
    key = (key + 1) * 0x9E3779B97F4A7C15ULL
    key = (key ^ (key >> 29)) * 0xBF58476D1CE4E5B9ULL
    return (1 + <int64_t>(key >> 44) / 2.0**20) * (1 if key & (1ULL << 37) else -1)


@cython.final
cdef class PreciseBasis:
    """A basis, factorised in its own scaling. If it `is_singular`, nothing can be solved with it."""

    cdef readonly bint is_singular
    cdef Arena arena
    cdef BasisFactor factor
    cdef SparseVector vector
    cdef int row_count, column_count, basic_columns
    cdef const int[::1] start, index
    cdef const double[::1] coefficient
    # The variable at each position: the basic columns, then the basic rows.
    cdef int* basic
    # A solve is with R B C. These are the diagonals of R, by row, and of C, by position.
    cdef double* row_scale
    cdef double* position_scale
    cdef double* right
    # The largest entry of the last solution, in those units.
    cdef double largest

    def __init__(self, matrix, const signed char[::1] basis):
        cdef int m = matrix.row_count, n = matrix.column_count, count = 0, k, basic = BASIC
        self.row_count, self.column_count, self.arena = m, n, Arena()
        self.start, self.index, self.coefficient = matrix.start, matrix.index, matrix.value
        self.basic, self.right = self.arena.integers(m + 1), self.arena.reals(m + 1)
        self.row_scale, self.position_scale = self.arena.reals(m + 1), self.arena.reals(m + 1)
        for k in range(basis.shape[0]):
            if basis[k] == basic:
                self.basic[min(count, m)] = k
                count += 1
                self.basic_columns += k < n
        self.is_singular = count != m or basis.shape[0] != n + m or (m > 0 and self.factorize() > 0)

    cdef int factorize(self) except -1:
        """Returns how many columns were dependent."""
        cdef int m = self.row_count, columns = self.basic_columns, p, k, row, count = 0
        for p in range(columns):
            count += self.start[self.basic[p] + 1] - self.start[self.basic[p]]
        arrays = np.zeros(m + 1, np.int32), np.empty(count + m, np.int32), np.empty(count + m)
        cdef int[::1] start = arrays[0], index = arrays[1]
        cdef double[::1] value = arrays[2]
        for p in range(columns):
            start[p + 1] = start[p]
            for k in range(self.start[self.basic[p]], self.start[self.basic[p] + 1]):
                index[start[p + 1]], value[start[p + 1]] = self.index[k], self.coefficient[k]
                start[p + 1] += 1
        scales = scale_factors(Matrix(m, arrays[0][:columns + 1], arrays[1][:count], arrays[2][:count]))
        cdef const double[::1] row_scale = scales[0], column_scale = scales[1]
        cdef int* order = self.arena.integers(m)
        for p in range(m):
            order[p], self.row_scale[p] = p, row_scale[p]
            if p < columns:
                self.position_scale[p] = column_scale[p]
                for k in range(start[p], start[p + 1]):
                    value[k] *= row_scale[index[k]] * column_scale[p]
            else:
                row = self.basic[p] - self.column_count
                self.position_scale[p] = 1 / row_scale[row]
                start[p + 1], index[start[p]], value[start[p]] = start[p] + 1, row, -1
        self.factor = BasisFactor(m)
        self.arena.make_vector(&self.vector, m)
        with nogil:
            count = self.factor.factorize(Columns(&start[0], &index[0], &value[0]), order, m)
        return count

    cdef void solve(self, bint transposed) noexcept nogil:
        """right ← B⁻¹ right, or B⁻ᵀ right."""
        cdef double* before = self.position_scale if transposed else self.row_scale
        cdef double* after = self.row_scale if transposed else self.position_scale
        cdef double size = 0
        cdef int i, exponent
        for i in range(self.row_count):
            self.right[i] *= before[i]
            size = max(size, fabs(self.right[i])) if self.right[i] == self.right[i] else INFINITY
        self.largest = size
        if not 0 < size < INFINITY:
            return
        frexp(size, &exponent)
        cdef double lift = ldexp(1, min(RIGHT_SIDE_EXPONENT - exponent, 1000))
        for i in range(self.row_count):
            if self.right[i] != 0:
                accumulate(&self.vector, i, self.right[i] * lift)
        if transposed:
            self.factor.btran(&self.vector, False)
        else:
            self.factor.ftran(&self.vector, False)
        lift, size = 1 / lift, 0
        for i in range(self.row_count):
            size = max(size, fabs(self.vector.value[i]))
            self.right[i] = self.vector.value[i] * lift * after[i]
        self.largest = size * lift
        clear(&self.vector)

    cdef inline void add_column(self, Sum* residual, int variable, double value) noexcept nogil:
        cdef int k
        if variable >= self.column_count:
            add(residual + variable - self.column_count, -value)
        elif value != 0:
            for k in range(self.start[variable], self.start[variable + 1]):
                add_product(residual + self.index[k], self.coefficient[k], value)

    cdef inline void subtract_price(self, Sum* total, int variable, const double* duals) noexcept nogil:
        cdef int k
        if variable >= self.column_count:
            add(total, duals[variable - self.column_count])
        else:
            for k in range(self.start[variable], self.start[variable + 1]):
                add_product(total, -self.coefficient[k], duals[self.index[k]])

    def values(self, const double[::1] start):
        """The v whose nonbasic entries are those of `start`; None if refinement does not converge."""
        cdef int m = self.row_count, n = self.column_count, i, j, k, p, trial, rounds = 0
        cdef Arena scratch = Arena()
        result = Precise(np.array(start), np.zeros(n + m), np.zeros(n + m))
        cdef double[::1] high = result.high, low = result.low, noise = result.noise
        cdef Sum* residual = <Sum*>scratch.take(m + 1, sizeof(Sum))
        cdef double* row_noise = scratch.reals(m + 1)
        cdef double previous = INFINITY, size = 0, own
        with nogil:
            for j in range(n + m):
                self.add_column(residual, j, high[j])
            while True:
                for i in range(m):
                    self.right[i] = -rounded(residual[i])
                self.solve(False)
                for p in range(m):
                    j = self.basic[p]
                    size = max(size, (fabs(high[j]) + fabs(self.right[p])) / self.position_scale[p])
                    correct(&high[j], &low[j], self.right[p])
                rounds += 1
                if has_ended(self.largest, previous, size, rounds):
                    break
                previous = self.largest
                for p in range(m):
                    self.add_column(residual, self.basic[p], self.right[p])
        if not self.largest <= CONVERGED * size < INFINITY:
            return None

        with nogil:
            for j in range(n + m):
                noise[j] = fabs(high[j]) * uncertainty(high[j])
            for p in range(m):
                j = self.basic[p]
                noise[j] = fabs(self.right[p]) + REMAINDER * self.largest * self.position_scale[p]
                if fabs(high[j]) <= noise[j]:
                    high[j] = low[j] = 0
            for j in range(n):
                if high[j] != 0:
                    for k in range(self.start[j], self.start[j + 1]):
                        own = noise[j] + fabs(high[j]) * uncertainty(self.coefficient[k])
                        row_noise[self.index[k]] += fabs(self.coefficient[k]) * own
            for i in range(m):
                row_noise[i] += noise[n + i]
            for trial in range(TRIALS):
                for i in range(m):
                    self.right[i] = row_noise[i] * random_factor(TRIALS * i + trial)
                self.solve(False)
                for p in range(m):
                    noise[self.basic[p]] = max(noise[self.basic[p]], SAFETY * fabs(self.right[p]))
        return result

    def multipliers(self, const double[::1] cost, const double[::1] start):
        """(d, y), for a cost on every variable, from the duals `start`; None if they do not converge."""
        cdef int m = self.row_count, n = self.column_count, i, j, k, p, trial, rounds = 0
        cdef Arena scratch = Arena()
        duals, result = np.zeros(m + 1), Precise(np.zeros(n + m), np.zeros(n + m), np.zeros(n + m))
        duals[:m] = start
        cdef double[::1] y = duals, high = result.high, noise = result.noise
        cdef double* y_low = scratch.reals(m + 1)
        cdef double* remainder = scratch.reals(m + 1)
        cdef double* moves = scratch.reals(TRIALS * m + 1)
        cdef Sum* residual = <Sum*>scratch.take(m + 1, sizeof(Sum))
        cdef double previous = INFINITY, size = 0
        with nogil:
            for p in range(m):
                residual[p].high = cost[self.basic[p]]
                self.subtract_price(residual + p, self.basic[p], &y[0])
            while True:
                for p in range(m):
                    self.right[p] = rounded(residual[p])
                self.solve(True)
                for i in range(m):
                    size = max(size, (fabs(y[i]) + fabs(self.right[i])) / self.row_scale[i])
                    correct(&y[i], y_low + i, self.right[i])
                rounds += 1
                if has_ended(self.largest, previous, size, rounds):
                    break
                previous = self.largest
                for p in range(m):
                    self.subtract_price(residual + p, self.basic[p], self.right)
        if not self.largest <= CONVERGED * size < INFINITY:
            return None

        cdef Sum total
        cdef double moved[TRIALS]
        cdef double entry
        with nogil:
            for i in range(m):
                remainder[i] = fabs(self.right[i]) + REMAINDER * self.largest * self.row_scale[i]
                if fabs(y[i]) <= remainder[i]:
                    y[i] = y_low[i] = 0
            for j in range(n + m):
                noise[j] = fabs(cost[j]) * uncertainty(cost[j]) + (remainder[j - n] if j >= n else 0)
            for j in range(n):
                total = Sum(cost[j], 0)
                for k in range(self.start[j], self.start[j + 1]):
                    i, entry = self.index[k], self.coefficient[k]
                    noise[j] += fabs(entry) * (remainder[i] + fabs(y[i]) * uncertainty(entry))
                    add_product(&total, -entry, y[i])
                    total.low -= entry * y_low[i]
                high[j] = rounded(total)
            for trial in range(TRIALS):
                for p in range(m):
                    self.right[p] = noise[self.basic[p]] * random_factor(TRIALS * p + trial)
                self.solve(True)
                for i in range(m):
                    moves[TRIALS * i + trial] = self.right[i]
            for j in range(n + m):
                if j >= n:
                    high[j] = (cost[j] + y[j - n]) + y_low[j - n]
                for trial in range(TRIALS):
                    moved[trial] = moves[TRIALS * (j - n) + trial] if j >= n else 0
                for k in range(self.start[min(j, n)], self.start[min(j + 1, n)]):
                    for trial in range(TRIALS):
                        moved[trial] += self.coefficient[k] * moves[TRIALS * self.index[k] + trial]
                noise[j] = 2 * noise[j] + SAFETY * max(fabs(moved[0]), fabs(moved[1]))
            for p in range(m):
                high[self.basic[p]] = 0
        return result, duals[:m]


cdef inline void correct(double* high, double* low, double correction) noexcept nogil:
    """Add to high + low, and leave `high` the nearest double."""
    cdef Sum total = Sum(high[0], low[0]), nearest
    add(&total, correction)
    nearest = Sum(total.high, 0)
    add(&nearest, total.low)
    high[0], low[0] = nearest.high, nearest.low


cdef inline bint has_ended(double correction, double previous, double size, int rounds) noexcept nogil:
    return correction <= CONVERGED * size or not correction < previous / LEAST_GAIN or rounds == MOST_ROUNDS
