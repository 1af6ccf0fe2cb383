cimport cython


@cython.final
cdef class Point:
    cdef readonly object array
    # Views of `array`. The unknowns of the linear system, (x, y), lie together in `unknowns`.
    cdef double[::1] whole, v, y, s, z, unknowns
    cdef public double tau, kappa


@cython.final
cdef class Iterate:
    cdef readonly Point point
    cdef readonly int rows, columns, bounds
    cdef const int[::1] start, index, variable, fixed
    cdef const double[::1] value, cost, sign, bound
    cdef double cost_size
    cdef double[::1] row_residual, bound_residual, dual_residual
    cdef readonly double mu, tau, primal_objective, dual_objective
    cdef readonly double primal_error, dual_error, primal_size, dual_size, farkas_error, ray_error
