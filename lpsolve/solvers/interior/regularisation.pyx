"""Regularisation: what is added to the diagonal of the Newton system to keep its factorisation stable.

The primal regularisation is added to each variable's D, and the dual regularisation to each row's D⁻¹. Both
are proximal terms: they change the direction, not the model. Each leaves an error of its size times the
change in its own variable, which vanishes as the iterates settle. Too little leaves rounding error instead,
so `adapt` scales them to balance the two.
"""

import numpy as np

from lpsolve.solvers.interior import parameters

cimport cython
from libc.math cimport fabs, sqrt

from lpsolve.solvers.interior.iterate cimport Iterate, Point
from lpsolve.solvers.linalg.threads.pool cimport Loop, Part, ThreadPool

cdef double NORMAL_REGULARISATION = parameters.NORMAL_REGULARISATION
cdef double QUASIDEFINITE_REGULARISATION = parameters.QUASIDEFINITE_REGULARISATION
cdef double FREE_REGULARISATION = parameters.FREE_REGULARISATION
cdef double NOTICEABLE_ERROR = parameters.NOTICEABLE_ERROR
cdef double SHRINK_RATIO = parameters.SHRINK_RATIO
cdef double GROW_RATIO = parameters.GROW_RATIO
cdef double LARGEST_RESCALING = parameters.LARGEST_RESCALING
cdef double LEAST_SCALE = parameters.LEAST_SCALE
cdef double DRIFT_TAU = parameters.DRIFT_TAU
cdef double LARGEST_SCALE = parameters.LARGEST_SCALE


@cython.final
cdef class Regularisation:
    cdef Iterate iterate
    cdef const int[::1] free, equations
    cdef double base, primal_scale, dual_scale
    # The primal regularisation of each variable, and then the dual regularisation of each row.
    cdef double[::1] values
    # The arguments of `adapt`.
    cdef Point change
    cdef const double[::1] error

    def __init__(self, problem, Iterate iterate, bint is_normal):
        self.iterate, self.free = iterate, problem.free
        self.equations = problem.fixed[:0 if is_normal else problem.fixed.searchsorted(iterate.rows)]
        self.base = NORMAL_REGULARISATION if is_normal else QUASIDEFINITE_REGULARISATION
        self.primal_scale = self.dual_scale = 1
        self.values = np.empty(2 * iterate.rows + iterate.columns)

    def current(self):
        """The regularisation for the iterate as it is now."""
        cdef Iterate iterate = self.iterate
        cdef int variables = iterate.rows + iterate.columns, k, j
        cdef double ratio = iterate.dual_norm / iterate.primal_norm
        cdef double free_mu = FREE_REGULARISATION * iterate.mu, size
        self.values[:variables] = self.primal_scale * self.base * ratio
        self.values[variables:] = self.dual_scale * self.base / ratio
        for k in range(self.free.shape[0]):
            j = self.free[k]
            size = fabs(iterate.point.v[j]) + 1 + iterate.mu / iterate.dual_norm
            self.values[j] += self.primal_scale * free_mu / (size * size)
        for k in range(self.equations.shape[0]):
            j = self.equations[k]
            size = fabs(iterate.point.y[j]) + iterate.cost_norm + iterate.mu / iterate.primal_norm
            self.values[variables + j] += self.dual_scale * free_mu / (size * size)
        return self.values

    def adapt(self, Point change, const double[::1] error, double dual_allowed, double row_allowed):
        """Split a direction's error into what the regularisation caused and rounding, and rescale."""
        cdef ThreadPool pool = self.iterate.pool
        self.change, self.error = change, error
        with nogil:
            self.iterate.run_pass(<Loop>split_error, <void*>self)
        cdef double primal_caused = pool.largest(0), dual_rounding = pool.largest(1)
        cdef double dual_caused = pool.largest(2), row_rounding = pool.largest(3)
        cdef double rounding = max(dual_rounding / dual_allowed, row_rounding / row_allowed)
        cdef double largest = LARGEST_SCALE if self.iterate.tau < DRIFT_TAU else max(1, self.primal_scale)
        self.primal_scale = balanced_scale(self.primal_scale, primal_caused / dual_allowed, rounding, largest)
        self.dual_scale = balanced_scale(self.dual_scale, dual_caused / row_allowed, rounding, 1)


cdef void split_error(Regularisation self, Part* part) noexcept nogil:
    cdef double primal_caused = 0, dual_caused = 0, dual_rounding = 0, row_rounding = 0, caused
    cdef double tau = self.change.tau
    cdef Py_ssize_t variables = self.change.v.shape[0], j
    for j in range(part.begin, part.end):
        caused = self.values[j] * (tau * self.iterate.point.v[j] - self.change.v[j])
        primal_caused = max(primal_caused, fabs(caused))
        dual_rounding = max(dual_rounding, fabs(self.error[j] - caused))
    for j in range(part.begin, min(part.end, self.iterate.rows)):
        caused = self.values[variables + j] * (self.change.y[j] - tau * self.iterate.point.y[j])
        dual_caused = max(dual_caused, fabs(caused))
        row_rounding = max(row_rounding, fabs(self.error[variables + j] - caused))
    part.results[:4] = [primal_caused, dual_rounding, dual_caused, row_rounding]


cdef double balanced_scale(double scale, double caused, double rounding, double largest) noexcept:
    """The next scale, from the error that the regularisation caused and the rounding error."""
    cdef double excess
    if caused > max(NOTICEABLE_ERROR, SHRINK_RATIO * rounding):
        excess = caused / max(rounding, NOTICEABLE_ERROR / SHRINK_RATIO)
        return max(LEAST_SCALE, scale / min(LARGEST_RESCALING, excess))
    if rounding > max(NOTICEABLE_ERROR, GROW_RATIO * caused):
        return min(largest, scale * min(LARGEST_RESCALING, sqrt(rounding / caused)))
    return scale
