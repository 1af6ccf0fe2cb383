cimport cython

from lpsolve.solvers.interior.iterate cimport Iterate, Point
from lpsolve.solvers.linalg.threads.pool cimport Loop, ThreadPool


@cython.final
cdef class NewtonSystem:
    cdef Iterate iterate
    cdef object system
    cdef ThreadPool pool
    # The τ direction, and the divisor in the equation for dτ.
    cdef Point tau_direction
    cdef double tau_divisor
    # −D for every variable, and the diagonal (−D, D⁻¹) of the linear system. They share the columns' −D.
    cdef double[::1] minus_d, diagonal
    # D⁻¹ for the rows' activities, without the dual regularisation; 1 / s; and 1 / z.
    cdef double[::1] row_inverse_d, inverse_s, inverse_z
    # The arguments of the pass under way.
    cdef const double[::1] regularisation
    cdef Point change
    cdef double eta
    cdef double[::1] left_side

    cdef solve_affine(self, Point affine)
    cdef solve(self, Point change, double eta)

    cdef void run_pass(self, Loop loop, Point change, double eta) noexcept
    cdef double back_substitute(self, Point change, double eta) noexcept
    cdef void find_tau(self, Point change, double eta) noexcept
    cdef void add_to(self, Point point, double multiple, Point other) noexcept nogil
