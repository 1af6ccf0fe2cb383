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

from lpsolve.solvers.interior.iterate cimport Iterate, Point, address

# D for a fixed variable, which then cannot move.
cdef double FIXED_DIAGONAL = 1e60


@cython.final
cdef class NewtonSystem:
    """The Newton system at the iterate. Directions are linear in (η, t), so a corrector is just added."""

    def __init__(self, Iterate iterate, system):
        self.iterate, self.system = iterate, system
        self.tau_direction = Point(iterate.rows, iterate.columns, iterate.bounds)
        cdef double[::1] both = np.empty(2 * iterate.rows + iterate.columns)
        self.minus_d, self.diagonal = both[:iterate.rows + iterate.columns], both[iterate.rows:]
        self.row_inverse_d = np.empty(iterate.rows)
        self.inverse_s, self.inverse_z = np.empty(iterate.bounds), np.empty(iterate.bounds)

    def factorize(self, const double[::1] regularisation):
        """Factorise, with `regularisation` added to each variable's D and then to each row's D⁻¹."""
        cdef int rows = self.iterate.rows, variables = rows + self.iterate.columns, j, k
        cdef const double* s = address(self.iterate.point.s)
        cdef const double* z = address(self.iterate.point.z)
        with nogil:
            for k in range(self.iterate.bounds):
                self.inverse_s[k], self.inverse_z[k] = 1 / s[k], 1 / z[k]
            for j in range(variables):
                self.minus_d[j] = -regularisation[j]
            for k in range(self.iterate.bounds):
                self.minus_d[self.iterate.variable[k]] -= z[k] * self.inverse_s[k]
            for k in range(self.iterate.fixed.shape[0]):
                self.minus_d[self.iterate.fixed[k]] = -FIXED_DIAGONAL
            for j in range(rows):
                self.row_inverse_d[j] = -1 / self.minus_d[j]
                self.diagonal[variables - rows + j] = self.row_inverse_d[j] + regularisation[variables + j]
        self.system.factorize(self.diagonal)

    cdef solve_affine(self, Point affine):
        """Find the direction for η = 1 and t = −s z, and in the same solve the τ direction."""
        cdef Point point = self.iterate.point, tau_direction = self.tau_direction
        cdef double complementarity = self.iterate.mu * (self.iterate.bounds + 1), divisor, least
        cdef const double* ds = address(tau_direction.s)
        cdef int k
        with nogil:
            for k in range(self.iterate.bounds):
                affine.z[k] = -point.s[k] * point.z[k]
                tau_direction.z[k] = 2 * affine.z[k]
            self.write_right_side(affine, 1)
            self.write_right_side(tau_direction, 1)
        self.system.solve_two_in_place(affine.unknowns, tau_direction.unknowns)
        with nogil:
            divisor = 2 * point.kappa - complementarity - self.back_substitute(tau_direction, 1)
            add_multiple(tau_direction, 1, point)
            least = point.kappa - dot(ds, ds + self.iterate.bounds, self.iterate.bounds)
            self.tau_divisor = max(divisor, least)
            affine.kappa = -point.kappa
            self.find_tau(affine, 1)
            add_multiple(affine, affine.tau, tau_direction)

    cdef solve(self, Point change, double eta):
        """Find the direction for this η, and for the targets t and t_κ, given in place of dz and dκ.

        It still lacks its dτ times `tau_direction`, which the caller adds in a pass of its own.
        """
        with nogil:
            self.write_right_side(change, eta)
        self.system.solve_in_place(change.unknowns)
        with nogil:
            self.find_tau(change, eta)

    cdef void write_right_side(self, Point change, double eta) noexcept nogil:
        """Put f in the place of dv, and the rows' right side in the place of dy."""
        cdef double* f = &change.v[0]
        cdef int j, k
        for j in range(self.iterate.rows + self.iterate.columns):
            f[j] = eta * self.iterate.dual_residual[j]
        for k in range(self.iterate.bounds):
            f[self.iterate.variable[k]] -= self.iterate.sign[k] * self.inverse_s[k] * (
                change.z[k] + eta * self.iterate.point.z[k] * self.iterate.bound_residual[k]
            )
        for j in range(self.iterate.rows):
            change.y[j] = eta * self.iterate.row_residual[j] - self.row_inverse_d[j] * f[j]

    cdef double back_substitute(self, Point change, double eta) noexcept nogil:
        """From (dx, dy), find the rest of the direction with dτ = 0. Returns Σ t − ρᵀd."""
        cdef double* v = &change.v[0]
        cdef double total = 0, target, ds, dz
        cdef int rows = self.iterate.rows, j, k
        for j in range(rows):
            v[j] = -self.row_inverse_d[j] * (v[j] + change.y[j])
        for k in range(self.iterate.bounds):
            target = change.z[k]
            ds = self.iterate.sign[k] * v[self.iterate.variable[k]] - eta * self.iterate.bound_residual[k]
            dz = (target - self.iterate.point.z[k] * ds) * self.inverse_s[k]
            total += target - self.iterate.bound_residual[k] * dz
            change.s[k], change.z[k] = ds, dz
        total -= dot(&self.iterate.row_residual[0], &change.y[0], rows)
        return total + dot(&self.iterate.dual_residual[0], v, rows + self.iterate.columns)

    cdef void find_tau(self, Point change, double eta) noexcept nogil:
        """Complete the direction for dτ = 0, then find dτ from the gap's equation, and dκ."""
        cdef double complementarity = self.iterate.mu * (self.iterate.bounds + 1)
        cdef double dividend = eta * complementarity + change.kappa + self.back_substitute(change, eta)
        change.tau = dividend / self.tau_divisor
        change.kappa -= self.iterate.point.kappa * change.tau

    def solve_for_error(self, const double[::1] error):
        """The direction with t = 0 whose left side is this error, as nearly as the factor allows."""
        cdef int rows = self.iterate.rows, variables = rows + self.iterate.columns, j
        cdef Point change = Point(rows, self.iterate.columns, self.iterate.bounds)
        change.v[:] = error[:variables]
        for j in range(rows):
            change.y[j] = error[variables + j] - self.row_inverse_d[j] * error[j]
        self.system.solve_in_place(change.unknowns)
        with nogil:
            self.find_tau(change, 0)
            add_multiple(change, change.tau, self.tau_direction)
        return change

    def write_left_side(self, Point change, double[::1] side):
        """(Āᵀdy + Σ σ dz − c dτ, Ā dv): what a direction takes from the residuals of the duals and rows."""
        cdef Iterate iterate = self.iterate
        cdef int rows = iterate.rows, variables = rows + iterate.columns, j, k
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


cdef inline void add_multiple(Point point, double multiple, Point other) noexcept nogil:
    """point += multiple · other, for (v, y, s, z). τ and κ stay."""
    cdef Py_ssize_t k
    for k in range(point.packed.shape[0]):
        point.packed[k] += multiple * other.packed[k]


cdef inline double dot(const double* a, const double* b, int size) noexcept nogil:
    """In several sums, which the processor can add side by side."""
    cdef double sums[8]
    cdef int i, lane
    for lane in range(8):
        sums[lane] = 0
    for i in range(size // 8):
        for lane in range(8):
            sums[lane] += a[8 * i + lane] * b[8 * i + lane]
    for i in range(size - size % 8, size):
        sums[0] += a[i] * b[i]
    for lane in range(1, 8):
        sums[0] += sums[lane]
    return sums[0]
