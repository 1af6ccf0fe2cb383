cimport cython

from lpsolve.solvers.interior.iterate cimport Iterate, Point


@cython.final
cdef class Newton:
    cdef Iterate iterate
    cdef object system
    # The τ direction, and the divisor in the equation for dτ.
    cdef Point along_tau
    cdef double tau_weight
    # `weights` holds D⁻¹ for the rows, and then `diagonal`, the (−D, D⁻¹) of the linear system.
    cdef double[::1] weights, diagonal, inverse_s, inverse_z

    cdef solve_affine(self, Point affine)
    cdef solve(self, Point change, double share)

    cdef void write_right_side(self, Point change, double share) noexcept nogil
    cdef double recover(self, Point change, double share) noexcept nogil
    cdef void find_tau(self, Point change, double share) noexcept nogil
