"""The direction of an iteration, as its predictor and correctors build it up, and how far it can be followed.

See Mehrotra, "On the implementation of a primal-dual interior point method", and Colombo and Gondzio,
"Further development of multiple centrality correctors for interior point methods".
"""

cimport cython

from lpsolve.solvers.interior.iterate cimport Iterate, Point
from lpsolve.solvers.interior.newton cimport Newton

# A centrality corrector draws each product into this range of multiples of its goal.
cdef double LOWEST_PRODUCT = 0.5, HIGHEST_PRODUCT = 5
# It is then tried at this many weights, evenly spaced up to 1.
cdef enum:
    WEIGHTS = 4
# The primal and dual steps may differ only so far that their values of τ differ by this share.
cdef double TAU_MISMATCH = 0.3

# The fastest relative fall among (s, τ, κ) and among (z, τ, κ), and dτ.
cdef struct Falls:
    double primal, dual, tau

cdef struct Steps:
    double primal, dual


@cython.final
cdef class Direction:
    cdef Newton newton
    cdef Iterate iterate
    cdef readonly Point change
    cdef Point corrector
    cdef double share
    cdef Falls falls

    def __init__(self, Newton newton):
        self.newton, self.iterate = newton, newton.iterate
        self.change = Point(self.iterate.rows, self.iterate.columns, self.iterate.bounds)
        self.corrector = Point(self.iterate.rows, self.iterate.columns, self.iterate.bounds)

    def steps(self, double share=1):
        """The primal and dual steps that go this share of the way to the boundary, and at most 1."""
        cdef Steps steps = steps_for(self.falls, share)
        return steps.primal, steps.dual

    def predict(self):
        """Begin with the affine direction, which aims at μ = 0. Returns the μ that its steps reach."""
        cdef Point point = self.iterate.point, change = self.change
        self.newton.solve_affine(change)
        self.share = 1
        cdef Steps steps
        cdef double total
        cdef int k
        with nogil:
            self.find_falls()
            steps = steps_for(self.falls, 1)
            total = (1 + steps.primal * change.tau) * (point.kappa + steps.dual * change.kappa)
            for k in range(self.iterate.bounds):
                total += (point.s[k] + steps.primal * change.s[k]) * (point.z[k] + steps.dual * change.z[k])
        return total / (self.iterate.bounds + 1)

    def correct(self, double goal, double share):
        """Add Mehrotra's corrector: aim at μ = `goal` and η = `share`, and cancel the products ds dz."""
        cdef Point change = self.change, corrector = self.corrector
        cdef int k
        with nogil:
            for k in range(self.iterate.bounds):
                corrector.z[k] = goal - change.s[k] * change.z[k]
        corrector.kappa = goal - change.tau * change.kappa
        self.newton.solve(corrector, share - self.share)
        self.share = share
        with nogil:
            self.add_corrector(1)
            self.find_falls()

    def recentre(self, double goal, double primal_step, double dual_step):
        """Add Gondzio's corrector, which draws the products after these steps toward `goal`.

        It gets the weight that allows the longest steps, which may be 0. Returns their mean gain.
        """
        cdef Point point = self.iterate.point, change = self.change, corrector = self.corrector
        cdef double product, low = LOWEST_PRODUCT * goal, high = HIGHEST_PRODUCT * goal, gain
        cdef int k
        with nogil:
            for k in range(self.iterate.bounds):
                product = (point.s[k] + primal_step * change.s[k]) * (point.z[k] + dual_step * change.z[k])
                corrector.z[k] = pull(product, low, high)
        product = (1 + primal_step * change.tau) * (point.kappa + dual_step * change.kappa)
        corrector.kappa = pull(product, low, high)
        self.newton.solve(corrector, 0)
        with nogil:
            gain = self.add_best_weight()
        return gain

    def find_error(self, double[::1] error):
        """Write what the direction should take from the residuals of the duals and rows, less what it does.

        Returns the largest error of each kind.
        """
        cdef int variables = self.change.v.shape[0], j
        cdef double in_duals = 0, in_rows = 0
        self.newton.write_left_side(self.change, error)
        with nogil:
            for j in range(variables):
                error[j] = self.share * self.iterate.dual_residual[j] - error[j]
                in_duals = max(in_duals, abs(error[j]))
            for j in range(self.iterate.rows):
                error[variables + j] = self.share * self.iterate.row_residual[j] - error[variables + j]
                in_rows = max(in_rows, abs(error[variables + j]))
        return in_duals, in_rows

    def amend(self, Point other, double multiple):
        """Add a multiple of another direction."""
        cdef Py_ssize_t k
        with nogil:
            for k in range(other.whole.shape[0]):
                self.change.whole[k] += multiple * other.whole[k]
            self.change.tau += multiple * other.tau
            self.change.kappa += multiple * other.kappa
            self.find_falls()

    cdef void add_corrector(self, double weight) noexcept nogil:
        cdef const double* along_tau = &self.newton.along_tau.whole[0]
        cdef double tau = self.corrector.tau
        cdef Py_ssize_t k
        for k in range(self.change.whole.shape[0]):
            self.change.whole[k] += weight * (self.corrector.whole[k] + tau * along_tau[k])
        self.change.tau += weight * tau
        self.change.kappa += weight * self.corrector.kappa

    cdef void find_falls(self) noexcept nogil:
        cdef double primal = min(self.change.tau, self.change.kappa / self.iterate.point.kappa), dual = primal
        cdef int k
        for k in range(self.iterate.bounds):
            primal = min(primal, self.change.s[k] * self.newton.inverse_s[k])
            dual = min(dual, self.change.z[k] * self.newton.inverse_z[k])
        self.falls = Falls(-primal, -dual, self.change.tau)

    cdef double add_best_weight(self) noexcept nogil:
        cdef double primal[WEIGHTS]
        cdef double dual[WEIGHTS]
        cdef double weight, tau, rate, best_weight = 0, before = mean_step(self.falls), best = before
        cdef Falls falls
        cdef int w
        least_rates(
            self.change.s, self.corrector.s, self.corrector.tau, self.newton.along_tau.s,
            self.newton.inverse_s, primal,
        )
        least_rates(
            self.change.z, self.corrector.z, self.corrector.tau, self.newton.along_tau.z,
            self.newton.inverse_z, dual,
        )
        for w in range(WEIGHTS):
            weight = (w + 1.0) / WEIGHTS
            tau = self.change.tau + weight * self.corrector.tau
            rate = min(tau, (self.change.kappa + weight * self.corrector.kappa) / self.iterate.point.kappa)
            falls = Falls(-min(rate, primal[w]), -min(rate, dual[w]), tau)
            if mean_step(falls) >= best:
                best, best_weight, self.falls = mean_step(falls), weight, falls
        if best_weight > 0:
            self.add_corrector(best_weight)
        return best - before


cdef void least_rates(
    double[::1] change, double[::1] corrector, double tau, double[::1] along_tau, double[::1] inverse,
    double* result,
) noexcept nogil:
    """For each weight of the corrector, the least relative change among the slacks or the multipliers."""
    cdef double least[WEIGHTS]
    cdef double rate, slope
    cdef int k, w
    for w in range(WEIGHTS):
        least[w] = 0
    for k in range(change.shape[0]):
        rate = change[k] * inverse[k]
        slope = (corrector[k] + tau * along_tau[k]) * inverse[k] / WEIGHTS
        for w in range(WEIGHTS):
            least[w] = min(least[w], rate + (w + 1) * slope)
    for w in range(WEIGHTS):
        result[w] = least[w]


cdef inline Steps steps_for(Falls falls, double share) noexcept nogil:
    cdef double primal = share / max(falls.primal, share), dual = share / max(falls.dual, share)
    cdef double shorter = min(primal, dual)
    cdef double longest = shorter + TAU_MISMATCH * (1 + shorter * falls.tau) / max(abs(falls.tau), 1e-300)
    return Steps(min(primal, longest), min(dual, longest))


cdef inline double mean_step(Falls falls) noexcept nogil:
    cdef Steps steps = steps_for(falls, 1)
    return (steps.primal + steps.dual) / 2


cdef inline double pull(double product, double low, double high) noexcept nogil:
    """The change that brings a product into [low, high], but no fall greater than `high`."""
    return max(min(max(product, low), high) - product, -high)
