cimport cython

from lpsolve.solvers.interior.iterate cimport Iterate, Point


@cython.final
cdef class NewtonSystem:
    cdef Iterate iterate
    cdef object system
    # The τ direction, and the divisor in the equation for dτ.
    cdef Point tau_direction
    cdef double tau_divisor
    # −D for every variable, and the diagonal (−D, D⁻¹) of the linear system. They share the columns' −D.
    cdef double[::1] minus_d, diagonal
    # D⁻¹ for the rows' activities, without the dual regularisation; 1 / s; and 1 / z.
    cdef double[::1] row_inverse_d, inverse_s, inverse_z

    cdef solve_affine(self, Point affine)
    cdef solve(self, Point change, double eta)

    cdef void write_right_side(self, Point change, double eta) noexcept nogil
    cdef double back_substitute(self, Point change, double eta) noexcept nogil
    cdef void find_tau(self, Point change, double eta) noexcept nogil
