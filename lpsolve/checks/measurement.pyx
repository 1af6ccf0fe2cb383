"""How far an answer is from feasible and from optimal: the definition in docs/proofs.md.

Columns and rows are treated alike, as variables v = (x, Ax) between bounds. Duals y give each a multiplier,
d = (c − Aᵀy, y), and for any x

    cᵀx − (the bound that y proves) = Σ dₖ · (vₖ − sideₖ),    sideₖ = lowerₖ if dₖ > 0 else upperₖ.

    primal   Each variable is within its bounds, but for the tolerance and the rounding of its own terms.
    dual     Each multiplier whose side is infinite is rounding noise.
    gap      The terms of that sum, less what rounding explains, are within the tolerance of the objective.

Each error is graded so that it is within the tolerance exactly when it passes. It is infinite, never NaN, if
a number is not finite.
"""

import numpy as np

from lpsolve.checks.precision import ROUNDING, large_share
from lpsolve.checks.residuals import variable_bounds
from lpsolve.result import AT_LOWER, AT_UPPER, BASIC, FREE

cimport cython
from libc.math cimport INFINITY, fabs, floor, isfinite, log10, pow

from lpsolve.checks.compensated cimport Sum, add_product, minus, rounded


cdef inline double graded(double error, double allowance, double tolerance) noexcept nogil:
    """The error itself, or in units of allowance / tolerance if only those tell whether it passes."""
    if error <= 0:
        return 0
    if not (error < INFINITY and allowance < INFINITY):
        return INFINITY
    return error if error <= allowance <= tolerance else tolerance * (error / allowance)


cdef double largest(const double[::1] errors) noexcept nogil:
    cdef double found = 0
    cdef int k
    for k in range(errors.shape[0]):
        found = max(found, errors[k])
    return found


def tolerances(model, double tolerance):
    """By how much each column, then each row, may miss a bound, before rounding."""
    lower, upper = variable_bounds(model)
    return find_tolerances(model.matrix, lower, upper, np.zeros(model.row_count), tolerance)


cdef object find_tolerances(
    matrix, const double[::1] lower, const double[::1] upper, double[::1] weight, double tolerance
):
    """The tolerance, or less where that would be large. Sets `weight` to the largest entry of each row.

    It must not be large beside the variable's own numbers: its bounds, and its entries times the model's
    unit, which is 1 or else the largest bound. Nor may a column's miss, times a big M, be large in a row. The
    same goes for a row with one entry, which is a column's bound in disguise.
    """
    cdef const int[::1] start = matrix.start, index = matrix.index
    cdef const double[::1] coefficient = matrix.value
    cdef int n = start.shape[0] - 1, j, k, row
    result = np.zeros(lower.shape[0])
    cdef double[::1] allowed = result
    cdef double large = large_share(tolerance), unit = 0, entry, own
    with nogil:
        # First, what a miss of 1 can do to another row; −1 for a row with several entries.
        for j in range(n):
            for k in range(start[j], start[j + 1]):
                allowed[j] = max(allowed[j], fabs(coefficient[k]))
            for k in range(start[j], start[j + 1]):
                row, entry = index[k], fabs(coefficient[k])
                allowed[n + row] = allowed[j] / entry if weight[row] == 0 else -1
                weight[row] = max(weight[row], entry)
        for k in range(allowed.shape[0]):
            unit = max(unit, max(finite_size(lower[k]), finite_size(upper[k])))
        unit = min(unit, 1.0) if unit > 0 else 1.0
        for k in range(allowed.shape[0]):
            entry = weight[k - n] if k >= n and weight[k - n] > 0 else 1.0
            own = max(entry * unit, max(finite_size(lower[k]), finite_size(upper[k])))
            allowed[k] = min(tolerance, large * (min(own, 1 / allowed[k]) if allowed[k] > 1 else own))
    return result


cdef inline double finite_size(double bound) noexcept nogil:
    return fabs(bound) if fabs(bound) < INFINITY else 0.0


@cython.final
cdef class Measurement:
    """The errors of a point and, after `price`, of duals. Arrays list the columns, then the rows."""

    cdef readonly double objective, primal, dual, gap
    # How far the rounding of the values, or their printing, can have moved the objective.
    cdef readonly double objective_rounding
    cdef readonly object lower, upper, point, allowances, primal_errors
    # Multipliers are those of the model that minimises.
    cdef readonly object multipliers, noise, dual_errors, gap_terms
    cdef object model, precision
    cdef double tolerance
    cdef double[:, ::1] sums
    cdef double[::1] rounding, weight

    def __init__(self, model, const double[::1] values, precision):
        if values.shape[0] != model.column_count:
            raise ValueError("there must be one value for each column")
        self.model, self.precision, self.tolerance = model, precision, precision.tolerance
        self.lower, self.upper = variable_bounds(model)
        cdef int count = len(self.lower)
        self.point, self.primal_errors = np.empty(count), np.empty(count)
        self.sums, self.rounding = np.zeros((count, 2)), np.zeros(count)
        self.weight = np.zeros(model.row_count)
        self.allowances = find_tolerances(model.matrix, self.lower, self.upper, self.weight, self.tolerance)
        self.add_up(values)
        self.compare_with_bounds()
        self.dual = self.gap = INFINITY

    cdef int add_up(self, const double[::1] values) except -1:
        """Form v and the objective, and carry the error that each value may have into each row.

        A relative error counts only beyond the nearest of zero and the column's bounds. So neither a fixed
        column nor a distant origin can hide a miss.
        """
        cdef const int[::1] start = self.model.matrix.start, index = self.model.matrix.index
        cdef const double[::1] coefficient = self.model.matrix.value, cost = self.model.cost
        cdef const double[::1] lower = self.lower, upper = self.upper
        cdef double[::1] allowance = self.allowances, rounding = self.rounding
        cdef double[:, ::1] sums = self.sums
        cdef double share = ROUNDING, printed = self.precision.printed, approached = self.precision.approached
        cdef double x, distance, objective_rounding = 0
        cdef Sum objective = Sum(self.model.offset, 0)
        cdef int n = values.shape[0], j, k, row
        with nogil:
            for j in range(n):
                x = sums[j, 0] = values[j]
                if x == 0:
                    continue
                distance = min(fabs(x), min(fabs(x - lower[j]), fabs(x - upper[j])))
                rounding[j] = share * fabs(x)
                if printed:
                    rounding[j] += min(printed * pow(10, floor(log10(fabs(x)))), distance)
                add_product(&objective, cost[j], x)
                objective_rounding += fabs(cost[j]) * rounding[j]
                for k in range(start[j], start[j + 1]):
                    row = n + index[k]
                    add_product(<Sum*>&sums[row, 0], coefficient[k], x)
                    rounding[row] += fabs(coefficient[k]) * rounding[j]
                    allowance[row] += fabs(coefficient[k]) * approached * distance
        self.objective, self.objective_rounding = rounded(objective), objective_rounding
        return 0

    cdef int compare_with_bounds(self) except -1:
        cdef const double[::1] lower = self.lower, upper = self.upper
        cdef double[::1] point = self.point, allowance = self.allowances, errors = self.primal_errors
        cdef Sum value
        cdef int k
        for k in range(point.shape[0]):
            value = Sum(self.sums[k, 0], self.sums[k, 1])
            point[k] = rounded(value) + 0.0
            allowance[k] += self.rounding[k]
            errors[k] = INFINITY if not isfinite(point[k]) else graded(
                max(-minus(value, lower[k]), minus(value, upper[k])), allowance[k], self.tolerance
            )
        self.primal = largest(errors) if isfinite(self.objective) else INFINITY
        return 0

    def price(self, const double[::1] duals):
        """Measure the duals, which are in the model's own sense. Returns this measurement."""
        if duals.shape[0] != self.model.row_count:
            raise ValueError("there must be one dual for each row")
        cdef int count = len(self.lower)
        self.multipliers, self.noise = np.empty(count), np.empty(count)
        self.dual_errors, self.gap_terms = np.zeros(count), np.zeros(count)
        self.form_multipliers(duals)
        self.compare_with_sides()
        return self

    cdef int form_multipliers(self, const double[::1] duals) except -1:
        """Each one's noise is the rounding of its own terms, and what it inherits from the largest dual."""
        cdef const int[::1] start = self.model.matrix.start, index = self.model.matrix.index
        cdef const double[::1] coefficient = self.model.matrix.value, cost = self.model.cost
        cdef double[::1] multiplier = self.multipliers, noise = self.noise
        cdef double sense = -1 if self.model.maximize else 1, share = ROUNDING + self.precision.printed
        cdef double size, inherited, dual_noise = self.precision.dual_noise * self.largest_dual(duals)
        cdef int n = cost.shape[0], i, j, k
        cdef Sum total
        with nogil:
            for i in range(duals.shape[0]):
                multiplier[n + i] = sense * duals[i]
                noise[n + i] = dual_noise / self.weight[i] if self.weight[i] > 0 else dual_noise
            for j in range(n):
                total, size, inherited = Sum(cost[j], 0), fabs(cost[j]), 0
                for k in range(start[j], start[j + 1]):
                    add_product(&total, -coefficient[k], duals[index[k]])
                    size += fabs(coefficient[k] * duals[index[k]])
                    inherited += fabs(coefficient[k]) * noise[n + index[k]]
                multiplier[j] = sense * rounded(total)
                noise[j] = share * size + min(inherited, self.tolerance * max(1.0, fabs(cost[j])))
            for i in range(n, noise.shape[0]):
                noise[i] = min(noise[i], self.tolerance)
        return 0

    cdef double largest_dual(self, const double[::1] duals) except -1:
        """With each row scaled to a largest entry of 1. An iteration's duals also err beside the costs."""
        cdef double found = 0
        cdef int i
        for i in range(duals.shape[0]):
            found = max(found, fabs(duals[i]) * self.weight[i])
        if self.precision.approached:
            return max(found, abs(self.model.cost).max(initial=0.0) or 1.0)
        return found

    cdef int compare_with_sides(self) except -1:
        """A multiplier that is noise prices no distant bound. It only drifts the objective, by d·v."""
        cdef const double[::1] lower = self.lower, upper = self.upper, allowance = self.allowances
        cdef const double[::1] multiplier = self.multipliers, noise = self.noise, point = self.point
        cdef double[::1] errors = self.dual_errors, terms = self.gap_terms
        cdef bint stretched = self.precision.stretched, is_interior = self.precision.approached > 0
        cdef double d, side, room, total = 0, drift = 0
        cdef int k
        for k in range(point.shape[0]):
            d = multiplier[k]
            if d == 0:
                continue
            side = lower[k] if d > 0 else upper[k]
            room = minus(Sum(self.sums[k, 0], self.sums[k, 1]), side) * (1 if d > 0 else -1)
            if not (isfinite(side) and isfinite(d)) or (fabs(d) <= noise[k] and fabs(room) > fabs(point[k])):
                errors[k] = graded(fabs(d), noise[k], self.tolerance)
                drift += d * point[k]
            elif is_interior or fabs(d) > noise[k]:
                room = fabs(room) - (allowance[k] if stretched and room < 0 else self.rounding[k])
                terms[k] = fabs(d) * max(room, 0.0)
                total += terms[k]
        if is_interior and not self.precision.printed:
            total += fabs(drift)
        self.dual = largest(errors)
        total /= max(1.0, fabs(self.objective))
        self.gap = total if isfinite(total) and self.primal < INFINITY else INFINITY
        return 0

    def basis_errors(self, const signed char[::1] basis):
        """How far each nonbasic variable is from where the basis puts it; all infinite for a wrong count."""
        cdef const double[::1] lower = self.lower, upper = self.upper, allowance = self.allowances
        cdef int k, count = 0, basic = BASIC, at_lower = AT_LOWER, at_upper = AT_UPPER, free = FREE
        cdef double place, error
        result = np.zeros(lower.shape[0])
        cdef double[::1] errors = result
        for k in range(min(basis.shape[0], errors.shape[0])):
            if basis[k] == basic:
                count += 1
                continue
            place = lower[k] if basis[k] == at_lower else upper[k] if basis[k] == at_upper else 0.0
            error = fabs(minus(Sum(self.sums[k, 0], self.sums[k, 1]), place))
            errors[k] = graded(error if basis[k] <= free else INFINITY, allowance[k], self.tolerance)
        if basis.shape[0] != errors.shape[0] or count != self.model.row_count:
            result[:] = INFINITY
        return result
