"""Newton directions for the homogeneous model of `iterate`.

A direction removes a share η of each residual ρ, and changes each product sₖ zₖ by a target tₖ:

    Ā dv = η ρ_row        σ dv − ds − β dτ = η ρ_bound        Āᵀdy + Σ σ dz − c dτ = η ρ_dual
    z ds + s dz = t       κ dτ + dκ = t_κ

With dτ = 0, and D = Σ z/s for each variable, eliminating ds, dz and the rows' activities leaves

    [ −D   Aᵀ  ] [ dx ]   [ f                     ]
    [  A   D⁻¹ ] [ dy ] = [ η ρ_row − D⁻¹ f_row   ]        f = η ρ_dual − Σ σ (t + η z ρ_bound) / s.

To that is added dτ times the τ direction, which has dτ = 1, η = 0 and t = 0. As the model is homogeneous, it
is the iterate plus the solution for η = 1 and t = −2 s z, whose right side, unlike (c, β), shrinks with μ.
The model is also skew-symmetric, which turns the gap's equation into

    dτ = (η (sᵀz + κ) + Σ t + t_κ − ρᵀd) / (sᵀz + κ + ρᵀd_τ),

where d and d_τ are the two solutions and ρᵀd = ρ_rowᵀdy + ρ_boundᵀdz − ρ_dualᵀdv. Rounding apart, the divisor
is at least κ − dsᵀdz of the τ direction, which is positive.

Each solve works in place, to spare passes over memory: a `Point` brings t in its z, holds the right side in
its v and y, and leaves as the direction.
"""

import numpy as np

cimport cython

from lpsolve.solvers.interior.iterate cimport Iterate, Point, Share, address
from lpsolve.solvers.linalg.dense.kernels cimport kernels
from lpsolve.solvers.linalg.threads.pool cimport Loop, Part
from lpsolve.solvers.linalg.threads.vectors cimport add_multiple, dot, multiply_transposed

# D for a fixed variable, which then cannot move.
cdef double FIXED_DIAGONAL = 1e60


@cython.final
cdef class NewtonSystem:
    """The Newton system at the iterate. Directions are linear in (η, t), so a corrector is just added."""

    def __init__(self, Iterate iterate, system):
        self.iterate, self.system, self.pool = iterate, system, iterate.pool
        self.tau_direction = Point(iterate.rows, iterate.columns, iterate.bounds)
        cdef double[::1] both = np.empty(2 * iterate.rows + iterate.columns)
        self.minus_d, self.diagonal = both[:iterate.rows + iterate.columns], both[iterate.rows:]
        self.row_inverse_d = np.empty(iterate.rows)
        self.inverse_s, self.inverse_z = np.empty(iterate.bounds), np.empty(iterate.bounds)

    def factorize(self, const double[::1] regularisation):
        """Factorise, with `regularisation` added to each variable's D and then to each row's D⁻¹."""
        self.regularisation = regularisation
        self.run_pass(<Loop>write_diagonal, None, 0)
        self.system.factorize(self.diagonal)

    cdef solve_affine(self, Point affine):
        """Find the direction for η = 1 and t = −s z, and in the same solve the τ direction."""
        cdef Point point = self.iterate.point, tau_direction = self.tau_direction
        cdef double complementarity = self.iterate.mu * (self.iterate.bounds + 1), divisor, least
        cdef const double* ds = address(tau_direction.s)
        self.run_pass(<Loop>write_affine_sides, affine, 1)
        self.system.solve_two_in_place(affine.unknowns, tau_direction.unknowns)
        divisor = 2 * point.kappa - complementarity - self.back_substitute(tau_direction, 1)
        with nogil:
            self.add_to(tau_direction, 1, point)
            least = point.kappa - dot(self.pool, self.iterate.bounds, ds, address(tau_direction.z))
        self.tau_divisor = max(divisor, least)
        affine.kappa = -point.kappa
        self.find_tau(affine, 1)
        with nogil:
            self.add_to(affine, affine.tau, tau_direction)

    cdef solve(self, Point change, double eta):
        """Find the direction for this η, and for the targets t and t_κ, given in place of dz and dκ.

        It still lacks its dτ times `tau_direction`, which the caller adds in a pass of its own.
        """
        self.run_pass(<Loop>write_side, change, eta)
        self.system.solve_in_place(change.unknowns)
        self.find_tau(change, eta)

    cdef void run_pass(self, Loop loop, Point change, double eta) noexcept:
        self.change, self.eta = change, eta
        with nogil:
            self.iterate.run_pass(loop, <void*>self)

    cdef double back_substitute(self, Point change, double eta) noexcept:
        """From (dx, dy), find the rest of the direction with dτ = 0. Returns Σ t − ρᵀd."""
        self.run_pass(<Loop>substitute_part, change, eta)
        return self.pool.total(0)

    cdef void find_tau(self, Point change, double eta) noexcept:
        """Complete the direction for dτ = 0, then find dτ from the gap's equation, and dκ."""
        cdef double complementarity = self.iterate.mu * (self.iterate.bounds + 1)
        cdef double dividend = eta * complementarity + change.kappa + self.back_substitute(change, eta)
        change.tau = dividend / self.tau_divisor
        change.kappa -= self.iterate.point.kappa * change.tau

    cdef void add_to(self, Point point, double multiple, Point other) noexcept nogil:
        """point += multiple · other, for (v, y, s, z). τ and κ stay."""
        add_multiple(self.pool, point.packed.shape[0], &point.packed[0], multiple, &other.packed[0])

    def solve_for_error(self, const double[::1] error):
        """The direction with t = 0 whose left side is this error, as nearly as the factor allows."""
        cdef int rows = self.iterate.rows, variables = rows + self.iterate.columns, j
        cdef Point change = Point(rows, self.iterate.columns, self.iterate.bounds)
        change.v[:] = error[:variables]
        for j in range(rows):
            change.y[j] = error[variables + j] - self.row_inverse_d[j] * error[j]
        self.system.solve_in_place(change.unknowns)
        self.find_tau(change, 0)
        with nogil:
            self.add_to(change, change.tau, self.tau_direction)
        return change

    def write_left_side(self, Point change, double[::1] side):
        """(Āᵀdy + Σ σ dz − c dτ, Ā dv): what a direction takes from the residuals of the duals and rows."""
        self.left_side = side
        with nogil:
            multiply_transposed(
                self.pool, self.iterate.augmented, &change.unknowns[0], &side[0] + self.iterate.rows
            )
        self.run_pass(<Loop>complete_left_side, change, 0)


# The passes over the variables and their bounds. Each call does one thread's part.

cdef void write_diagonal(NewtonSystem self, Part* part) noexcept nogil:
    cdef Share share = self.iterate.share(part)
    cdef const double* s = address(self.iterate.point.s)
    cdef const double* z = address(self.iterate.point.z)
    cdef int columns = self.iterate.columns, variables = self.iterate.rows + columns, side, j, k
    for j in range(share.variables.begin, share.variables.end):
        self.minus_d[j] = -self.regularisation[j]
    for side in range(2):
        for k in range(share.bounds[side].begin, share.bounds[side].end):
            self.inverse_s[k], self.inverse_z[k] = 1 / s[k], 1 / z[k]
        for k in range(share.bounds[side].begin, share.bounds[side].end):
            self.minus_d[self.iterate.variable[k]] -= z[k] * self.inverse_s[k]
    for k in range(share.fixed.begin, share.fixed.end):
        self.minus_d[self.iterate.fixed[k]] = -FIXED_DIAGONAL
    for j in range(share.rows.begin, share.rows.end):
        self.row_inverse_d[j] = -1 / self.minus_d[j]
        self.diagonal[columns + j] = self.row_inverse_d[j] + self.regularisation[variables + j]


cdef void write_affine_sides(NewtonSystem self, Part* part) noexcept nogil:
    cdef Share share = self.iterate.share(part)
    cdef int side, k
    for side in range(2):
        for k in range(share.bounds[side].begin, share.bounds[side].end):
            self.change.z[k] = -self.iterate.point.s[k] * self.iterate.point.z[k]
            self.tau_direction.z[k] = 2 * self.change.z[k]
    write_right_side(self, self.change, share)
    write_right_side(self, self.tau_direction, share)


cdef void write_side(NewtonSystem self, Part* part) noexcept nogil:
    write_right_side(self, self.change, self.iterate.share(part))


cdef void write_right_side(NewtonSystem self, Point change, Share share) noexcept nogil:
    """Put f in the place of dv, and the rows' right side in the place of dy."""
    cdef double* f = &change.v[0]
    cdef double eta = self.eta
    cdef int side, j, k
    for j in range(share.variables.begin, share.variables.end):
        f[j] = eta * self.iterate.dual_residual[j]
    for side in range(2):
        for k in range(share.bounds[side].begin, share.bounds[side].end):
            f[self.iterate.variable[k]] -= self.iterate.sign[k] * self.inverse_s[k] * (
                change.z[k] + eta * self.iterate.point.z[k] * self.iterate.bound_residual[k]
            )
    for j in range(share.rows.begin, share.rows.end):
        change.y[j] = eta * self.iterate.row_residual[j] - self.row_inverse_d[j] * f[j]


cdef void substitute_part(NewtonSystem self, Part* part) noexcept nogil:
    cdef Share share = self.iterate.share(part)
    cdef double* v = &self.change.v[0]
    cdef double total = 0, eta = self.eta, target, ds, dz
    cdef int first = part.begin, rows = share.rows.end - first, side, j, k
    for j in range(first, share.rows.end):
        v[j] = -self.row_inverse_d[j] * (v[j] + self.change.y[j])
    for side in range(2):
        for k in range(share.bounds[side].begin, share.bounds[side].end):
            target = self.change.z[k]
            ds = self.iterate.sign[k] * v[self.iterate.variable[k]] - eta * self.iterate.bound_residual[k]
            dz = (target - self.iterate.point.z[k] * ds) * self.inverse_s[k]
            total += target - self.iterate.bound_residual[k] * dz
            self.change.s[k], self.change.z[k] = ds, dz
    if rows > 0:
        total -= kernels.dot(rows, &self.iterate.row_residual[first], &self.change.y[first])
    part.results[0] = total + kernels.dot(part.end - first, &self.iterate.dual_residual[first], v + first)


cdef void complete_left_side(NewtonSystem self, Part* part) noexcept nogil:
    """Add to (Aᵀdy, A dx) the terms of the rows' activities, the costs and the bounds."""
    cdef Share share = self.iterate.share(part)
    cdef double tau = self.change.tau
    cdef int variables = self.iterate.rows + self.iterate.columns, side, j, k
    for j in range(share.rows.begin, share.rows.end):
        self.left_side[j] = -self.change.y[j]
        self.left_side[variables + j] -= self.change.v[j]
    for j in range(max(share.variables.begin, self.iterate.rows), share.variables.end):
        self.left_side[j] -= self.iterate.cost[j] * tau
    for side in range(2):
        for k in range(share.bounds[side].begin, share.bounds[side].end):
            self.left_side[self.iterate.variable[k]] += self.iterate.sign[k] * self.change.z[k]
    for k in range(share.fixed.begin, share.fixed.end):
        self.left_side[self.iterate.fixed[k]] = 0
