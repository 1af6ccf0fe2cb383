cimport cython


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
    cdef const int[::1] start, index, variable, fixed
    cdef const double[::1] value, cost, sign, bound, fixed_value
    cdef double cost_norm
    cdef double[::1] row_residual, bound_residual, dual_residual
    # The mean of the products s z and τ κ; the true τ; and the objectives, without the model's offset.
    cdef readonly double mu, tau, primal_objective, dual_objective
    # The largest violation of a row or bound, and of a dual equation.
    cdef readonly double primal_infeasibility, dual_infeasibility
    # What makes those relative: max(‖v‖∞, 1) and max(‖y‖∞, ‖c‖∞).
    cdef readonly double primal_norm, dual_norm
    # The dual infeasibility with c = 0, and the primal with all bounds 0: the errors of the certificates.
    cdef readonly double farkas_violation, ray_violation


cdef inline double* address(double[::1] vector) noexcept nogil:
    return &vector[0] if vector.shape[0] else NULL
