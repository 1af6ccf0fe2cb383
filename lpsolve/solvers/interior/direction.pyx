"""The direction of an iteration, as its predictor and correctors build it up, and how far it can be followed.

See Mehrotra, "On the implementation of a primal-dual interior point method", and Colombo and Gondzio,
"Further development of multiple centrality correctors for interior point methods".
"""

from lpsolve.solvers.interior import parameters

cimport cython

from lpsolve.solvers.interior.iterate cimport Iterate, Point, address
from lpsolve.solvers.interior.newton cimport NewtonSystem
from lpsolve.solvers.linalg.threads.pool cimport Loop, Part, ThreadPool
from lpsolve.solvers.linalg.threads.vectors cimport least_product

cdef double LOWEST_PRODUCT = parameters.LOWEST_PRODUCT
cdef double HIGHEST_PRODUCT = parameters.HIGHEST_PRODUCT
cdef double TAU_MISMATCH = parameters.TAU_MISMATCH
# Of an entry in a pass over a few vectors, in rough nanoseconds.
cdef double PASS_COST = 1.5

# A centrality corrector is tried at this many weights, evenly spaced up to 1. The loops over them unroll, and
# a `Part` has room for two results of each.
cdef enum:
    WEIGHTS = 4

# The result of the ratio test: the largest −du / u over u in (s, τ, κ), the same over (z, τ, κ), and dτ.
# The step to the boundary is the reciprocal of a ratio.
cdef struct BlockingRatios:
    double primal, dual, tau

cdef struct StepLengths:
    double primal, dual


@cython.final
cdef class Direction:
    cdef NewtonSystem newton
    cdef Iterate iterate
    cdef readonly Point change
    cdef Point corrector
    # η, the share of the residuals that a full step removes.
    cdef double eta
    cdef BlockingRatios ratios
    cdef ThreadPool pool
    # The arguments of the pass under way.
    cdef StepLengths trial
    cdef double target_mu, weight
    cdef double[::1] error

    def __init__(self, NewtonSystem newton):
        self.newton, self.iterate, self.pool = newton, newton.iterate, newton.pool
        self.change = Point(self.iterate.rows, self.iterate.columns, self.iterate.bounds)
        self.corrector = Point(self.iterate.rows, self.iterate.columns, self.iterate.bounds)

    def steps(self, double fraction=1):
        """The primal and dual steps that go this fraction of the way to the boundary, and at most 1."""
        cdef StepLengths steps = step_lengths(self.ratios, fraction)
        return steps.primal, steps.dual

    def predict(self):
        """Begin with the affine direction, which aims at μ = 0. Returns the μ that its steps reach."""
        cdef Point point = self.iterate.point, change = self.change
        self.newton.solve_affine(change)
        self.eta = 1
        with nogil:
            self.ratio_test()
            self.trial = step_lengths(self.ratios, 1)
            self.run_pass(<Loop>add_up_products, self.iterate.bounds)
        last = (1 + self.trial.primal * change.tau) * (point.kappa + self.trial.dual * change.kappa)
        return (self.pool.total(0) + last) / (self.iterate.bounds + 1)

    def correct(self, double target_mu, double eta):
        """Add Mehrotra's corrector: aim at μ = `target_mu` with this η, and cancel the products ds dz."""
        cdef Point change = self.change, corrector = self.corrector
        self.target_mu = target_mu
        with nogil:
            self.run_pass(<Loop>write_mehrotra_targets, self.iterate.bounds)
        corrector.kappa = target_mu - change.tau * change.kappa
        self.newton.solve(corrector, eta - self.eta)
        self.eta = eta
        with nogil:
            self.add_corrector(1)
            self.ratio_test()

    def add_centrality_corrector(self, double target_mu, double primal_step, double dual_step):
        """Add Gondzio's corrector, which draws the products after these steps toward `target_mu`.

        It gets the weight that allows the longest steps, which may be 0. Returns their mean gain.
        """
        cdef Point point = self.iterate.point, change = self.change, corrector = self.corrector
        cdef double product, low = LOWEST_PRODUCT * target_mu, high = HIGHEST_PRODUCT * target_mu, gain
        self.target_mu, self.trial = target_mu, StepLengths(primal_step, dual_step)
        with nogil:
            self.run_pass(<Loop>write_centring_targets, self.iterate.bounds)
        product = (1 + primal_step * change.tau) * (point.kappa + dual_step * change.kappa)
        corrector.kappa = centring_target(product, low, high)
        self.newton.solve(corrector, 0)
        with nogil:
            gain = self.add_best_weight()
        return gain

    def find_error(self, double[::1] error):
        """Write η ρ less the left side of the Newton equations, for the duals and then for the rows.

        Returns the largest error of each kind.
        """
        self.newton.write_left_side(self.change, error)
        self.error = error
        with nogil:
            self.run_pass(<Loop>subtract_left_side, self.change.v.shape[0])
        return self.pool.largest(0), self.pool.largest(1)

    def add(self, Point other, double multiple):
        """Add a multiple of another direction."""
        with nogil:
            self.newton.add_to(self.change, multiple, other)
            self.change.tau += multiple * other.tau
            self.change.kappa += multiple * other.kappa
            self.ratio_test()

    cdef inline void run_pass(self, Loop loop, Py_ssize_t size) noexcept nogil:
        self.pool.run_loop(loop, <void*>self, size, PASS_COST * size)

    cdef void add_corrector(self, double weight) noexcept nogil:
        """change += weight · (corrector + its dτ · the τ direction)."""
        self.weight = weight
        self.run_pass(<Loop>add_corrector_part, self.change.packed.shape[0])
        self.change.tau += weight * self.corrector.tau
        self.change.kappa += weight * self.corrector.kappa

    cdef void ratio_test(self) noexcept nogil:
        cdef double rate = min(self.change.tau, self.change.kappa / self.iterate.point.kappa), primal, dual
        cdef int bounds = self.iterate.bounds
        primal = least_product(self.pool, bounds, address(self.change.s), address(self.newton.inverse_s))
        dual = least_product(self.pool, bounds, address(self.change.z), address(self.newton.inverse_z))
        self.ratios = BlockingRatios(-min(rate, primal), -min(rate, dual), self.change.tau)

    cdef double add_best_weight(self) noexcept nogil:
        """Add the corrector at the weight with the longest mean step, and return the gain in that mean."""
        cdef double weight, tau, rate, best_weight = 0, before = mean_step(self.ratios), best = before
        cdef BlockingRatios ratios
        cdef int w
        self.run_pass(<Loop>try_weights, self.iterate.bounds)
        for w in range(WEIGHTS):
            weight = (w + 1.0) / WEIGHTS
            tau = self.change.tau + weight * self.corrector.tau
            rate = min(tau, (self.change.kappa + weight * self.corrector.kappa) / self.iterate.point.kappa)
            ratios = BlockingRatios(
                -min(rate, self.pool.least(w)), -min(rate, self.pool.least(WEIGHTS + w)), tau
            )
            if mean_step(ratios) >= best:
                best, best_weight, self.ratios = mean_step(ratios), weight, ratios
        if best_weight > 0:
            self.add_corrector(best_weight)
        return best - before


# The passes over vectors. Each call does one thread's part.

cdef inline double trial_product(Direction self, StepLengths steps, Py_ssize_t k) noexcept nogil:
    """sₖ zₖ after these steps."""
    cdef double s = self.iterate.point.s[k] + steps.primal * self.change.s[k]
    return s * (self.iterate.point.z[k] + steps.dual * self.change.z[k])


cdef void add_up_products(Direction self, Part* part) noexcept nogil:
    cdef double total = 0
    cdef Py_ssize_t k
    for k in range(part.begin, part.end):
        total += trial_product(self, self.trial, k)
    part.results[0] = total


cdef void write_mehrotra_targets(Direction self, Part* part) noexcept nogil:
    cdef double target_mu = self.target_mu
    cdef Py_ssize_t k
    for k in range(part.begin, part.end):
        self.corrector.z[k] = target_mu - self.change.s[k] * self.change.z[k]


cdef void write_centring_targets(Direction self, Part* part) noexcept nogil:
    cdef double low = LOWEST_PRODUCT * self.target_mu, high = HIGHEST_PRODUCT * self.target_mu
    cdef StepLengths steps = self.trial
    cdef Py_ssize_t k
    for k in range(part.begin, part.end):
        self.corrector.z[k] = centring_target(trial_product(self, steps, k), low, high)


cdef void subtract_left_side(Direction self, Part* part) noexcept nogil:
    cdef double* error = &self.error[0]
    cdef double eta = self.eta, in_duals = 0, in_rows = 0
    cdef Py_ssize_t variables = self.change.v.shape[0], j
    for j in range(part.begin, part.end):
        error[j] = eta * self.iterate.dual_residual[j] - error[j]
        in_duals = max(in_duals, abs(error[j]))
    for j in range(part.begin, min(part.end, self.iterate.rows)):
        error[variables + j] = eta * self.iterate.row_residual[j] - error[variables + j]
        in_rows = max(in_rows, abs(error[variables + j]))
    part.results[0], part.results[1] = in_duals, in_rows


cdef void add_corrector_part(Direction self, Part* part) noexcept nogil:
    cdef const double* tau_direction = &self.newton.tau_direction.packed[0]
    cdef double tau = self.corrector.tau, weight = self.weight
    cdef Py_ssize_t k
    for k in range(part.begin, part.end):
        self.change.packed[k] += weight * (self.corrector.packed[k] + tau * tau_direction[k])


cdef void try_weights(Direction self, Part* part) noexcept nogil:
    least_relative_changes(
        self.change.s, self.corrector.s, self.corrector.tau, self.newton.tau_direction.s,
        self.newton.inverse_s, part, &part.results[0],
    )
    least_relative_changes(
        self.change.z, self.corrector.z, self.corrector.tau, self.newton.tau_direction.z,
        self.newton.inverse_z, part, &part.results[<int>WEIGHTS],
    )


cdef void least_relative_changes(
    double[::1] change, double[::1] corrector, double tau, double[::1] tau_direction, double[::1] inverse,
    Part* part, double* result,
) noexcept nogil:
    """For each weight of the corrector, the least relative change among the slacks or the multipliers."""
    cdef double least[WEIGHTS]
    cdef double rate, slope
    cdef int k, w
    for w in range(WEIGHTS):
        least[w] = 0
    for k in range(part.begin, part.end):
        rate = change[k] * inverse[k]
        slope = (corrector[k] + tau * tau_direction[k]) * inverse[k] / WEIGHTS
        for w in range(WEIGHTS):
            least[w] = min(least[w], rate + (w + 1) * slope)
    for w in range(WEIGHTS):
        result[w] = least[w]


cdef inline StepLengths step_lengths(BlockingRatios ratios, double fraction) noexcept nogil:
    """α = min(1, fraction / ratio). The longer is cut until the two τ = 1 + α dτ are within TAU_MISMATCH."""
    cdef double primal = fraction / max(ratios.primal, fraction), dual = fraction / max(ratios.dual, fraction)
    cdef double shorter = min(primal, dual)
    cdef double longest = shorter + TAU_MISMATCH * (1 + shorter * ratios.tau) / max(abs(ratios.tau), 1e-300)
    return StepLengths(min(primal, longest), min(dual, longest))


cdef inline double mean_step(BlockingRatios ratios) noexcept nogil:
    cdef StepLengths steps = step_lengths(ratios, 1)
    return (steps.primal + steps.dual) / 2


cdef inline double centring_target(double product, double low, double high) noexcept nogil:
    """The change that brings a product into [low, high], but no fall greater than `high`."""
    return max(min(max(product, low), high) - product, -high)
