cimport cython

from lpsolve.solvers.linalg.dense.kernels cimport kernels
from lpsolve.solvers.linalg.threads.pool cimport Loop, Part, ThreadPool
from lpsolve.solvers.linalg.threads.vectors cimport Columns

cdef struct Span:
    int begin, end

# One thread's share of a pass: some variables, those of them that are rows, their lower and upper bounds, and
# their places in `Iterate.fixed`. No two shares write to the same entry.
cdef struct Share:
    Span variables, rows
    Span bounds[2]
    Span fixed


@cython.final
cdef class Point:
    cdef readonly object array
    # Views of `array`. The unknowns of the linear system, (x, y), lie together in `unknowns`.
    cdef double[::1] packed, v, y, s, z, unknowns
    cdef public double tau, kappa


@cython.final
cdef class Iterate:
    cdef readonly Point point
    cdef readonly int rows, columns, bounds
    cdef ThreadPool pool
    # [0 Aᵀ; A 0], which turns (x, y) into (Aᵀy, A x); and the owner of its arrays.
    cdef Columns augmented
    cdef object augmented_matrix
    # The lower bounds come first, and there are so many.
    cdef int lower_bounds
    cdef const int[::1] variable, fixed
    cdef const double[::1] cost, sign, bound, fixed_value
    cdef double cost_norm
    # `row_residual` follows `dual_residual` in memory.
    cdef double[::1] row_residual, bound_residual, dual_residual
    # The mean of the products s z and τ κ; the true τ; and the objectives, without the model's offset.
    cdef readonly double mu, tau, primal_objective, dual_objective
    # The largest violation of a row or bound, and of a dual equation.
    cdef readonly double primal_infeasibility, dual_infeasibility
    # What makes those relative: max(‖v‖∞, 1) and max(‖y‖∞, ‖c‖∞).
    cdef readonly double primal_norm, dual_norm
    # The dual infeasibility with c = 0, and the primal with all bounds 0: the errors of the certificates.
    cdef readonly double farkas_violation, ray_violation

    # Run a loop over the variables, whose parts `share` explains.
    cdef void run_pass(self, Loop loop, void* context) noexcept nogil
    cdef Share share(self, Part* part) noexcept nogil


cdef inline double* address(double[::1] vector) noexcept nogil:
    return &vector[0] if vector.shape[0] else NULL


cdef inline void add_span(double[::1] vector, double multiple, double[::1] other, Span span) noexcept nogil:
    if span.end > span.begin:
        kernels.add_multiple(span.end - span.begin, &vector[span.begin], multiple, &other[span.begin])


cdef inline void add_share(Point point, double multiple, Point other, Share share) noexcept nogil:
    """point += multiple · other, for a share of (v, y, s, z)."""
    cdef int side
    add_span(point.v, multiple, other.v, share.variables)
    add_span(point.y, multiple, other.y, share.rows)
    for side in range(2):
        add_span(point.s, multiple, other.s, share.bounds[side])
        add_span(point.z, multiple, other.z, share.bounds[side])
