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
"""

import numpy as np

cimport cython

from lpsolve.solvers.interior.iterate cimport Iterate, Point, address

# D for a fixed variable, which then cannot move.
cdef double IMMOVABLE = 1e60


@cython.final
cdef class Newton:
    """The Newton system at the iterate. Directions are linear in (η, t), so a corrector is just added."""

    def __init__(self, Iterate iterate, system):
        self.iterate, self.system = iterate, system
        self.along_tau = Point(iterate.rows, iterate.columns, iterate.bounds)
        self.weights = np.empty(2 * iterate.rows + iterate.columns)
        self.diagonal = self.weights[iterate.rows:]
        self.inverse_s, self.inverse_z = np.empty(iterate.bounds), np.empty(iterate.bounds)

    def factorize(self, const double[::1] shifts):
        """Factorise, with `shifts` added to each variable's D and then to each row's D⁻¹."""
        cdef int rows = self.iterate.rows, variables = rows + self.iterate.columns, j, k
        cdef const double* s = address(self.iterate.point.s)
        cdef const double* z = address(self.iterate.point.z)
        with nogil:
            for k in range(self.iterate.bounds):
                self.inverse_s[k], self.inverse_z[k] = 1 / s[k], 1 / z[k]
            for j in range(variables):
                self.weights[j] = -shifts[j]
            for k in range(self.iterate.bounds):
                self.weights[self.iterate.variable[k]] -= z[k] * self.inverse_s[k]
            for k in range(self.iterate.fixed.shape[0]):
                self.weights[self.iterate.fixed[k]] = -IMMOVABLE
            for j in range(rows):
                self.weights[j] = -1 / self.weights[j]
                self.weights[variables + j] = self.weights[j] + shifts[variables + j]
        self.system.factorize(self.diagonal)

    cdef solve_affine(self, Point affine):
        """Find the direction for η = 1 and t = −s z, and in the same solve the τ direction."""
        cdef Point point = self.iterate.point, along_tau = self.along_tau
        cdef double products = self.iterate.mu * (self.iterate.bounds + 1), weight, least
        cdef const double* ds = address(along_tau.s)
        cdef int k
        with nogil:
            for k in range(self.iterate.bounds):
                affine.z[k] = -point.s[k] * point.z[k]
                along_tau.z[k] = 2 * affine.z[k]
            self.write_right_side(affine, 1)
            self.write_right_side(along_tau, 1)
        self.system.solve_two_in_place(affine.unknowns, along_tau.unknowns)
        with nogil:
            weight = 2 * point.kappa - products - self.recover(along_tau, 1)
            add_multiple(along_tau, 1, point)
            least = point.kappa - dot(ds, ds + self.iterate.bounds, self.iterate.bounds)
            self.tau_weight = max(weight, least)
            affine.kappa = -point.kappa
            self.find_tau(affine, 1)
            add_multiple(affine, affine.tau, along_tau)

    cdef solve(self, Point change, double share):
        """Find the direction for η = `share`, and for the targets t and t_κ, given in place of dz and dκ.

        It still lacks its dτ times `along_tau`, which the caller adds in a pass of its own.
        """
        with nogil:
            self.write_right_side(change, share)
        self.system.solve_in_place(change.unknowns)
        with nogil:
            self.find_tau(change, share)

    cdef void write_right_side(self, Point change, double share) noexcept nogil:
        """Put f in the place of dv, and the rows' right side in the place of dy."""
        cdef double* f = &change.v[0]
        cdef int j, k
        for j in range(self.iterate.rows + self.iterate.columns):
            f[j] = share * self.iterate.dual_residual[j]
        for k in range(self.iterate.bounds):
            f[self.iterate.variable[k]] -= self.iterate.sign[k] * self.inverse_s[k] * (
                change.z[k] + share * self.iterate.point.z[k] * self.iterate.bound_residual[k]
            )
        for j in range(self.iterate.rows):
            change.y[j] = share * self.iterate.row_residual[j] - self.weights[j] * f[j]

    cdef double recover(self, Point change, double share) noexcept nogil:
        """From (dx, dy), find the rest of the direction with dτ = 0. Returns Σ t − ρᵀd."""
        cdef double* v = &change.v[0]
        cdef double total = 0, target, ds, dz
        cdef int rows = self.iterate.rows, j, k
        for j in range(rows):
            v[j] = -self.weights[j] * (v[j] + change.y[j])
        for k in range(self.iterate.bounds):
            target = change.z[k]
            ds = self.iterate.sign[k] * v[self.iterate.variable[k]] - share * self.iterate.bound_residual[k]
            dz = (target - self.iterate.point.z[k] * ds) * self.inverse_s[k]
            total += target - self.iterate.bound_residual[k] * dz
            change.s[k], change.z[k] = ds, dz
        total -= dot(&self.iterate.row_residual[0], &change.y[0], rows)
        return total + dot(&self.iterate.dual_residual[0], v, rows + self.iterate.columns)

    cdef void find_tau(self, Point change, double share) noexcept nogil:
        cdef double products = self.iterate.mu * (self.iterate.bounds + 1)
        change.tau = (share * products + change.kappa + self.recover(change, share)) / self.tau_weight
        change.kappa -= self.iterate.point.kappa * change.tau

    def solve_for_error(self, const double[::1] error):
        """The direction with t = 0 whose left side is this error, as nearly as the factor allows."""
        cdef int rows = self.iterate.rows, variables = rows + self.iterate.columns, j
        cdef Point change = Point(rows, self.iterate.columns, self.iterate.bounds)
        change.v[:] = error[:variables]
        for j in range(rows):
            change.y[j] = error[variables + j] - self.weights[j] * error[j]
        self.system.solve_in_place(change.unknowns)
        with nogil:
            self.find_tau(change, 0)
            add_multiple(change, change.tau, self.along_tau)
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
    """Of the vectors; τ and κ stay."""
    cdef Py_ssize_t k
    for k in range(point.whole.shape[0]):
        point.whole[k] += multiple * other.whole[k]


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
