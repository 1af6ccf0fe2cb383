"""Regularisation: what is added to the diagonal of the Newton system to keep its factorisation stable.

A shift is a proximal term. It changes the direction, not the model: it leaves an error of the shift times the
change in its own variable, which vanishes as the iterates settle. When that error matters, the shifts shrink.
"""

import numpy as np

cimport cython
from libc.math cimport fabs, sqrt

from lpsolve.solvers.interior.iterate cimport Iterate, Point

# The shift of every D, and of every row's D⁻¹, relative to the ratio of the sizes of y and v. A system with
# pivots of both signs needs more than the normal equations, because it is factorised without pivoting.
cdef double NORMAL_SHIFT = 1e-14, QUASIDEFINITE_SHIFT = 1e-10
# A free variable has no D of its own. It gets this share of the μ / v² that a bound near 0 would give it.
# In a quasidefinite system so does the dual of an equation, which is free too.
cdef double FREE_SHARE = 1e-4

# In units of the error allowed: an error this large changes the shifts.
cdef double NOTICEABLE = 0.1
# They shrink when their own error is this many times the rounding error, and grow back in the opposite case.
cdef double SHRINK_AT = 3, GROW_AT = 10
cdef double FASTEST_CHANGE = 30, LEAST_SCALE = 1e-6
# As τ vanishes, the halves of a split free variable drift away from 0 and swamp the factor. A shift of D
# holds them back, so there it may grow past its first value.
cdef double VANISHING_TAU = 1e-2, GREATEST_SCALE = 1e3


@cython.final
cdef class Shifts:
    cdef Iterate iterate
    cdef const int[::1] free, equations
    cdef double base, primal_scale, dual_scale
    # For each variable, and then for each row.
    cdef double[::1] values

    def __init__(self, problem, Iterate iterate, bint is_normal):
        self.iterate, self.free = iterate, problem.free
        self.equations = problem.fixed[:0 if is_normal else problem.fixed.searchsorted(iterate.rows)]
        self.base = NORMAL_SHIFT if is_normal else QUASIDEFINITE_SHIFT
        self.primal_scale = self.dual_scale = 1
        self.values = np.empty(2 * iterate.rows + iterate.columns)

    def current(self):
        """The shifts for the iterate as it is now."""
        cdef Iterate iterate = self.iterate
        cdef int variables = iterate.rows + iterate.columns, k, j
        cdef double ratio = iterate.dual_size / iterate.primal_size, free = FREE_SHARE * iterate.mu, size
        self.values[:variables] = self.primal_scale * self.base * ratio
        self.values[variables:] = self.dual_scale * self.base / ratio
        for k in range(self.free.shape[0]):
            j = self.free[k]
            size = fabs(iterate.point.v[j]) + 1 + iterate.mu / iterate.dual_size
            self.values[j] += self.primal_scale * free / (size * size)
        for k in range(self.equations.shape[0]):
            j = self.equations[k]
            size = fabs(iterate.point.y[j]) + iterate.cost_size + iterate.mu / iterate.primal_size
            self.values[variables + j] += self.dual_scale * free / (size * size)
        return self.values

    def adapt(self, Point change, const double[::1] error, double dual_allowed, double row_allowed):
        """Split a direction's error into the shifts' part and rounding, and move toward a balance of them."""
        cdef Point point = self.iterate.point
        cdef int variables = point.v.shape[0], j
        cdef double from_primal = 0, from_dual = 0, dual_rounding = 0, row_rounding = 0, own
        with nogil:
            for j in range(variables):
                own = self.values[j] * (change.tau * point.v[j] - change.v[j])
                from_primal = max(from_primal, fabs(own))
                dual_rounding = max(dual_rounding, fabs(error[j] - own))
            for j in range(self.iterate.rows):
                own = self.values[variables + j] * (change.y[j] - change.tau * point.y[j])
                from_dual = max(from_dual, fabs(own))
                row_rounding = max(row_rounding, fabs(error[variables + j] - own))
        cdef double rounding = max(dual_rounding / dual_allowed, row_rounding / row_allowed)
        cdef double most = GREATEST_SCALE if self.iterate.tau < VANISHING_TAU else max(1, self.primal_scale)
        self.primal_scale = rescaled(self.primal_scale, from_primal / dual_allowed, rounding, most)
        self.dual_scale = rescaled(self.dual_scale, from_dual / row_allowed, rounding, 1)


cdef double rescaled(double scale, double own, double rounding, double most) noexcept:
    if own > max(NOTICEABLE, SHRINK_AT * rounding):
        return max(LEAST_SCALE, scale / min(FASTEST_CHANGE, own / max(rounding, NOTICEABLE / SHRINK_AT)))
    if rounding > max(NOTICEABLE, GROW_AT * own):
        return min(most, scale * min(FASTEST_CHANGE, sqrt(rounding / own)))
    return scale
