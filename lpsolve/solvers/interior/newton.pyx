"""Newton directions for the homogeneous model of `iterate`.

A direction removes a share η of each residual ρ, and changes each product sₖ zₖ by a target tₖ:

    Ā dv = η ρ_row        σ dv − ds − β dτ = η ρ_bound        Āᵀdy + Σ σ dz − c dτ = η ρ_dual
    z ds + s dz = t       κ dτ + dκ = t_κ

With dτ = 0, and D = Σ z/s for each variable, eliminating ds, dz and the rows' activities leaves

    [ −D   Aᵀ  ] [ dx ]   [ f                     ]
    [  A   D⁻¹ ] [ dy ] = [ η ρ_row − D⁻¹ f_row   ]        f = η ρ_dual − Σ σ (t + η z ρ_bound) / s.

To that is added dτ times the direction that has dτ = 1, η = 0 and t = 0. As the model is homogeneous, it is
the iterate itself plus the solution for η = 1 and t = −2 s z, whose right side, unlike (c, β), shrinks with μ.
The model is also skew-symmetric, which turns the gap's equation into

    dτ = (η (sᵀz + κ) + Σ t + t_κ − ρᵀd) / (sᵀz + κ + ρᵀd_τ),

where d and d_τ are the two solutions and ρᵀd = ρ_rowᵀdy + ρ_boundᵀdz − ρ_dualᵀdv. Rounding apart, the divisor
is at least κ − dsᵀdz of the τ direction, which is positive.
"""

import numpy as np

cimport cython
from libc.math cimport INFINITY, fabs

from lpsolve.solvers.interior.iterate cimport Iterate, Point

# D for a fixed column, which then cannot move.
cdef double IMMOVABLE = 1e60
# Gondzio's correctors draw each product into this range of multiples of their goal.
cdef double LOWEST_PRODUCT = 0.1, HIGHEST_PRODUCT = 10


@cython.final
cdef class Direction:
    cdef readonly Point change
    cdef double[::1] target
    cdef double share, kappa_target
    # The steps at which (s, τ) and (z, κ) reach their boundary.
    cdef readonly double primal_limit, dual_limit

    def __init__(self, Iterate iterate):
        self.change = Point(iterate.rows, iterate.columns, iterate.bounds)
        self.target = np.empty(iterate.bounds)


@cython.final
cdef class Newton:
    """Owns the directions. `direction` is the best so far, and `trial` a candidate to replace it."""

    cdef Iterate iterate
    cdef object system
    cdef readonly Direction direction, trial
    cdef Direction tau_direction
    cdef double tau_weight
    cdef const int[::1] free
    # `weights` holds D⁻¹ for the rows, then the diagonal (−D, D⁻¹) of the linear system.
    cdef double[::1] weights, diagonal, inverse_s, inverse_z

    def __init__(self, problem, Iterate iterate, system):
        self.iterate, self.system, self.free = iterate, system, problem.free
        self.direction, self.trial = Direction(iterate), Direction(iterate)
        self.tau_direction = Direction(iterate)
        self.weights = np.empty(2 * iterate.rows + iterate.columns)
        self.diagonal = self.weights[iterate.rows:]
        self.inverse_s, self.inverse_z = np.empty(iterate.bounds), np.empty(iterate.bounds)

    def factorize(self, double primal_shift, double dual_shift, double free_share):
        """Factorise, with the shifts added to D and to the rows' D⁻¹.

        A free variable has no D of its own. It gets `free_share` of what a bound at 0 would give it.
        """
        with nogil:
            self.find_diagonal(primal_shift, dual_shift, free_share)
        self.system.factorize_diagonal(self.diagonal)

    cdef void find_diagonal(self, double primal_shift, double dual_shift, double free_share) noexcept nogil:
        cdef int rows = self.iterate.rows, variables = rows + self.iterate.columns, j, k
        cdef const double* s = &self.iterate.point.s[0]
        cdef const double* z = &self.iterate.point.z[0]
        cdef double size, mu = self.iterate.mu
        for k in range(self.iterate.bounds):
            self.inverse_s[k], self.inverse_z[k] = 1 / s[k], 1 / z[k]
        for j in range(variables):
            self.weights[j] = -primal_shift
        for k in range(self.iterate.bounds):
            self.weights[self.iterate.variable[k]] -= z[k] * self.inverse_s[k]
        for k in range(self.free.shape[0]):
            size = fabs(self.iterate.point.v[self.free[k]]) + 1
            self.weights[self.free[k]] -= free_share * mu / (size * size)
        for k in range(self.iterate.fixed.shape[0]):
            self.weights[self.iterate.fixed[k]] = -IMMOVABLE
        for j in range(rows):
            self.weights[j] = -1 / self.weights[j]
            self.weights[variables + j] = self.weights[j] + dual_shift

    def predict(self):
        """Make `direction` the affine one, which aims at μ = 0. It shares a solve with the τ direction."""
        cdef Direction affine = self.direction, along_tau = self.tau_direction
        cdef Point point = self.iterate.point
        cdef int k
        with nogil:
            for k in range(self.iterate.bounds):
                affine.target[k] = -point.s[k] * point.z[k]
                along_tau.target[k] = 2 * affine.target[k]
            affine.share, affine.kappa_target, along_tau.share = 1, -point.kappa, 1
            self.write_right_side(affine)
            self.write_right_side(along_tau)
        self.system.solve_two_in_place(affine.change.unknowns, along_tau.change.unknowns)
        with nogil:
            self.finish_tau_direction()
            self.add_tau_direction(affine, self.recover(affine))

    def mu_after(self, Direction direction, double primal_step, double dual_step):
        cdef Point point = self.iterate.point, change = direction.change
        cdef double total = (1 + primal_step * change.tau) * (point.kappa + dual_step * change.kappa)
        cdef int k
        with nogil:
            for k in range(self.iterate.bounds):
                total += (point.s[k] + primal_step * change.s[k]) * (point.z[k] + dual_step * change.z[k])
        return total / (self.iterate.bounds + 1)

    def correct(self, double centring, double share, double weight):
        """Make `trial` Mehrotra's direction: toward centring · μ, less the predictor's second-order term."""
        cdef Direction affine = self.direction, trial = self.trial
        cdef double goal = centring * self.iterate.mu
        cdef int k
        with nogil:
            for k in range(self.iterate.bounds):
                trial.target[k] = goal + affine.target[k] - weight * affine.change.s[k] * affine.change.z[k]
            trial.kappa_target = goal + affine.kappa_target - weight * affine.change.tau * affine.change.kappa
            trial.share = share
        self.solve(trial)

    def recentre(self, double goal, double primal_step, double dual_step):
        """Make `trial` Gondzio's direction, which draws the products after these steps toward `goal`."""
        cdef Direction direction = self.direction, trial = self.trial
        cdef Point point = self.iterate.point, change = direction.change
        cdef double product, low = LOWEST_PRODUCT * goal, high = HIGHEST_PRODUCT * goal
        cdef int k
        with nogil:
            for k in range(self.iterate.bounds):
                product = (point.s[k] + primal_step * change.s[k]) * (point.z[k] + dual_step * change.z[k])
                trial.target[k] = direction.target[k] + pull(product, low, high)
            product = (1 + primal_step * change.tau) * (point.kappa + dual_step * change.kappa)
            trial.kappa_target = direction.kappa_target + pull(product, low, high)
            trial.share = direction.share
        self.solve(trial)

    def accept_trial(self):
        self.direction, self.trial = self.trial, self.direction

    def left_side(self, Point change):
        """(Āᵀdy + Σ σ dz − c dτ, Ā dv): what a direction takes from the residuals of the duals and rows."""
        cdef Iterate iterate = self.iterate
        cdef int rows = iterate.rows, variables = rows + iterate.columns, j, k
        result = np.empty(variables + rows)
        cdef double[::1] side = result
        cdef double total, value
        with nogil:
            for j in range(rows):
                side[j], side[variables + j] = -change.y[j], -change.v[j]
            for j in range(rows, variables):
                total, value = -iterate.cost[j] * change.tau, change.v[j]
                for k in range(iterate.start[j - rows], iterate.start[j - rows + 1]):
                    total += iterate.value[k] * change.y[iterate.index[k]]
                    side[variables + iterate.index[k]] += iterate.value[k] * value
                side[j] = total
            for k in range(iterate.bounds):
                side[iterate.variable[k]] += iterate.sign[k] * change.z[k]
            for k in range(iterate.fixed.shape[0]):
                side[iterate.fixed[k]] = 0
        return result

    def error(self):
        """What `direction` should take from those residuals, less what it does."""
        residuals = np.concatenate((self.iterate.dual_residual, self.iterate.row_residual))
        return self.direction.share * residuals - self.left_side(self.direction.change)

    def solve_for_error(self, const double[::1] error):
        """A change of direction that removes this error, as nearly as the factor allows, and nothing else."""
        cdef Direction trial = self.trial
        cdef int variables = self.iterate.rows + self.iterate.columns, j
        trial.share = trial.kappa_target = 0
        trial.target[:] = 0
        trial.change.v[:] = error[:variables]
        for j in range(self.iterate.rows):
            trial.change.y[j] = error[variables + j] - self.weights[j] * error[j]
        self.system.solve_in_place(trial.change.unknowns)
        with nogil:
            self.add_tau_direction(trial, self.recover(trial))
        return trial.change

    def amend(self, const double[::1] vector, double tau):
        """Add to `direction` a combination of such changes, given by its array and its dτ."""
        cdef Point change = self.direction.change
        cdef Py_ssize_t k
        for k in range(vector.shape[0]):
            change.whole[k] += vector[k]
        change.tau += tau
        change.kappa -= self.iterate.point.kappa * tau
        self.find_limits(self.direction)

    cdef solve(self, Direction direction):
        with nogil:
            self.write_right_side(direction)
        self.system.solve_in_place(direction.change.unknowns)
        with nogil:
            self.add_tau_direction(direction, self.recover(direction))

    cdef void write_right_side(self, Direction direction) noexcept nogil:
        """Put f in the place of dv, and the rows' right side in the place of dy."""
        cdef double* f = &direction.change.v[0]
        cdef double share = direction.share
        cdef int j, k
        for j in range(self.iterate.rows + self.iterate.columns):
            f[j] = share * self.iterate.dual_residual[j]
        for k in range(self.iterate.bounds):
            f[self.iterate.variable[k]] -= self.iterate.sign[k] * self.inverse_s[k] * (
                direction.target[k] + share * self.iterate.point.z[k] * self.iterate.bound_residual[k]
            )
        for j in range(self.iterate.rows):
            direction.change.y[j] = share * self.iterate.row_residual[j] - self.weights[j] * f[j]

    cdef double recover(self, Direction direction) noexcept nogil:
        """From (dx, dy), find the rest of the direction with dτ = 0. Returns Σ t − ρᵀd."""
        cdef double* v = &direction.change.v[0]
        cdef double share = direction.share, total = 0, ds, dz
        cdef int j, k
        for j in range(self.iterate.rows):
            v[j] = -self.weights[j] * (v[j] + direction.change.y[j])
            total -= self.iterate.row_residual[j] * direction.change.y[j]
        for k in range(self.iterate.bounds):
            ds = self.iterate.sign[k] * v[self.iterate.variable[k]] - share * self.iterate.bound_residual[k]
            dz = (direction.target[k] - self.iterate.point.z[k] * ds) * self.inverse_s[k]
            direction.change.s[k], direction.change.z[k] = ds, dz
            total += direction.target[k] - self.iterate.bound_residual[k] * dz
        return total + dot(&self.iterate.dual_residual[0], v, self.iterate.rows + self.iterate.columns)

    cdef void finish_tau_direction(self) noexcept nogil:
        cdef double* change = &self.tau_direction.change.whole[0]
        cdef const double* ds = &self.tau_direction.change.s[0]
        cdef double kappa = self.iterate.point.kappa, products = self.iterate.mu * (self.iterate.bounds + 1)
        cdef double weight = 2 * kappa - products - self.recover(self.tau_direction)
        cdef Py_ssize_t k
        for k in range(self.iterate.point.whole.shape[0]):
            change[k] += self.iterate.point.whole[k]
        self.tau_weight = max(weight, kappa - dot(ds, ds + self.iterate.bounds, self.iterate.bounds))

    cdef void add_tau_direction(self, Direction direction, double recovered) noexcept nogil:
        """Find dτ and dκ, complete the direction, and find how far it can be followed."""
        cdef double products = self.iterate.mu * (self.iterate.bounds + 1), kappa = self.iterate.point.kappa
        cdef double tau = (direction.share * products + direction.kappa_target + recovered) / self.tau_weight
        cdef double* change = &direction.change.whole[0]
        cdef const double* along_tau = &self.tau_direction.change.whole[0]
        cdef Py_ssize_t k
        direction.change.tau, direction.change.kappa = tau, direction.kappa_target - kappa * tau
        for k in range(direction.change.whole.shape[0]):
            change[k] += tau * along_tau[k]
        self.find_limits(direction)

    cdef void find_limits(self, Direction direction) noexcept nogil:
        cdef double primal = min(direction.change.tau, direction.change.kappa / self.iterate.point.kappa)
        cdef double dual = primal
        cdef int k
        for k in range(self.iterate.bounds):
            primal = min(primal, direction.change.s[k] * self.inverse_s[k])
            dual = min(dual, direction.change.z[k] * self.inverse_z[k])
        direction.primal_limit = INFINITY if primal >= 0 else -1 / primal
        direction.dual_limit = INFINITY if dual >= 0 else -1 / dual


cdef inline double pull(double product, double low, double high) noexcept nogil:
    """The change that brings a product into [low, high], but no fall greater than `high`."""
    return max(min(max(product, low), high) - product, -high)


cdef inline double dot(const double* a, const double* b, int size) noexcept nogil:
    """In four sums, which the processor can add side by side."""
    cdef double sums[4]
    cdef int i, lane
    sums[:] = [0, 0, 0, 0]
    for i in range(0, size - 3, 4):
        for lane in range(4):
            sums[lane] += a[i + lane] * b[i + lane]
    for i in range(size - size % 4, size):
        sums[0] += a[i] * b[i]
    return (sums[0] + sums[1]) + (sums[2] + sums[3])
