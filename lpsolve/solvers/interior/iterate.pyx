"""The iterate of the homogeneous method, and its residuals.

The variables are v = (r, x), the rows' activities and then the columns. Each finite bound k of a variable j
that is not fixed has a slack s and a multiplier z; its sign σ is +1 for a lower bound and −1 for an upper,
and β is σ times the bound. With Ā = [−I A], the homogeneous self-dual model is

    Ā v = 0                               rows
    σₖ vⱼ − sₖ = βₖ τ                     bounds; a fixed variable stays at its value times τ
    Āⱼᵀ y + Σ σₖ zₖ = cⱼ τ                duals, for each variable that is not fixed
    dual objective − cᵀv = κ              gap
    s, z, τ, κ >= 0

A multiple of a point is as good as the point, so each iterate is divided by its τ. It is then an ordinary
primal-dual pair. `Iterate.tau` is what τ would be without that: it tends to 0 if the model has no optimum.
"""

import numpy as np

cimport cython
from libc.math cimport fabs


@cython.final
cdef class Point:
    """An iterate (v, y, s, z, τ, κ), or a direction."""

    def __init__(self, int rows, int columns, int bounds):
        cdef Py_ssize_t variables = rows + columns, slacks = variables + rows
        self.packed = self.array = np.zeros(slacks + 2 * bounds)
        self.v, self.y = self.packed[:variables], self.packed[variables:slacks]
        self.s, self.z = self.packed[slacks:slacks + bounds], self.packed[slacks + bounds:]
        self.unknowns = self.packed[rows:slacks]


@cython.final
cdef class Iterate:
    def __init__(self, problem, v, y, s, z, double kappa):
        matrix = problem.matrix
        self.rows, self.columns, self.bounds = matrix.row_count, matrix.column_count, len(problem.bound)
        self.start, self.index, self.value = matrix.start, matrix.index, matrix.value
        self.variable, self.sign, self.bound = problem.variable, problem.sign, problem.bound
        self.fixed, self.cost, self.cost_norm = problem.fixed, problem.cost, problem.cost_norm
        self.fixed_value = problem.lower[problem.fixed]
        self.row_residual, self.bound_residual = np.empty(self.rows), np.empty(self.bounds)
        self.dual_residual = np.empty(self.rows + self.columns)
        self.point = Point(self.rows, self.columns, self.bounds)
        np.concatenate((v, y, s, z), out=self.point.array)
        self.tau, self.point.tau, self.point.kappa = 1, 1, kappa
        with nogil:
            compute_residuals(self)

    def advance(self, Point direction, double primal_step, double dual_step):
        """Move (v, s) and (y, z) each by its own step, and divide each by the τ that it reaches."""
        cdef Point point = self.point
        cdef double primal_tau = 1 + primal_step * direction.tau, dual_tau = 1 + dual_step * direction.tau
        cdef double step = primal_step if primal_tau < dual_tau else dual_step
        cdef int k
        with nogil:
            move(point.v, direction.v, primal_step, 1 / primal_tau)
            move(point.s, direction.s, primal_step, 1 / primal_tau)
            move(point.y, direction.y, dual_step, 1 / dual_tau)
            move(point.z, direction.z, dual_step, 1 / dual_tau)
            for k in range(self.fixed.shape[0]):
                point.v[self.fixed[k]] = self.fixed_value[k]
            point.kappa = (point.kappa + step * direction.kappa) / min(primal_tau, dual_tau)
            self.tau *= min(primal_tau, dual_tau)
            compute_residuals(self)


cdef inline void move(double[::1] vector, double[::1] direction, double step, double scale) noexcept nogil:
    cdef int i
    for i in range(vector.shape[0]):
        vector[i] = (vector[i] + step * direction[i]) * scale


cdef void compute_residuals(Iterate self) noexcept nogil:
    """Find the residuals (right side less left side), the objectives and μ. Each pass adds to the last."""
    multiply_by_matrix(self)
    add_bounds(self)
    add_fixed_variables(self)
    add_norms(self)


cdef void multiply_by_matrix(Iterate self) noexcept nogil:
    """−Ā v and c − Āᵀy, in one pass over A."""
    cdef const double* x = &self.point.v[self.rows]
    cdef const double* y = &self.point.y[0]
    cdef double* residual = &self.row_residual[0]
    cdef double reduced_cost, value
    cdef int row, column, k
    for row in range(self.rows):
        residual[row], self.dual_residual[row] = self.point.v[row], y[row]
    for column in range(self.columns):
        reduced_cost, value = self.cost[self.rows + column], x[column]
        for k in range(self.start[column], self.start[column + 1]):
            reduced_cost -= self.value[k] * y[self.index[k]]
            residual[self.index[k]] -= self.value[k] * value
        self.dual_residual[self.rows + column] = reduced_cost


cdef void add_bounds(Iterate self) noexcept nogil:
    cdef double complementarity = self.point.kappa, objective = 0, violation = 0, ray_violation = 0
    cdef double signed, s, z
    cdef int k, j
    for k in range(self.bounds):
        j, s, z = self.variable[k], self.point.s[k], self.point.z[k]
        signed = self.sign[k] * self.point.v[j]
        self.bound_residual[k] = (self.bound[k] - signed) + s
        self.dual_residual[j] -= self.sign[k] * z
        violation = max(violation, self.bound[k] - signed)
        ray_violation = max(ray_violation, -signed)
        objective += self.bound[k] * z
        complementarity += s * z
    self.mu = complementarity / (self.bounds + 1)
    self.dual_objective, self.primal_infeasibility, self.ray_violation = objective, violation, ray_violation


cdef void add_fixed_variables(Iterate self) noexcept nogil:
    """A fixed variable's multiplier is free, so it takes up the whole dual residual."""
    cdef double objective = self.dual_objective, ray_violation = self.ray_violation
    cdef int k
    for k in range(self.fixed.shape[0]):
        objective += self.fixed_value[k] * self.dual_residual[self.fixed[k]]
        ray_violation = max(ray_violation, fabs(self.fixed_value[k]))
        self.dual_residual[self.fixed[k]] = 0
    self.dual_objective, self.ray_violation = objective, ray_violation


cdef void add_norms(Iterate self) noexcept nogil:
    cdef double row_error = 0, dual_infeasibility = 0, farkas_violation = 0
    cdef double primal_norm = 1, dual_norm = self.cost_norm, objective = 0
    cdef int j
    for j in range(self.rows):
        row_error = max(row_error, fabs(self.row_residual[j]))
        dual_norm = max(dual_norm, fabs(self.point.y[j]))
    for j in range(self.rows + self.columns):
        objective += self.cost[j] * self.point.v[j]
        primal_norm = max(primal_norm, fabs(self.point.v[j]))
        dual_infeasibility = max(dual_infeasibility, fabs(self.dual_residual[j]))
        farkas_violation = max(farkas_violation, fabs(self.cost[j] - self.dual_residual[j]))
    self.primal_infeasibility = max(self.primal_infeasibility, row_error)
    self.ray_violation = max(self.ray_violation, row_error)
    self.primal_objective = objective
    self.dual_infeasibility, self.farkas_violation = dual_infeasibility, farkas_violation
    self.primal_norm, self.dual_norm = primal_norm, dual_norm
