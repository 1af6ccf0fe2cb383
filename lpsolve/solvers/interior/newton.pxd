cimport cython

from lpsolve.solvers.interior.iterate cimport Iterate, Point, Share
from lpsolve.solvers.linalg.threads.pool cimport Loop, ThreadPool


@cython.final
cdef class NewtonSystem:
    cdef Iterate iterate
    cdef object system
    cdef ThreadPool pool
    # The τ direction, and the divisor in the equation for dτ.
    cdef Point tau_direction
    cdef double tau_divisor
    # A corrector on its way into a direction. Of its bounds' parts, only z is used.
    cdef Point corrector
    # −D for every variable, and the diagonal (−D, D⁻¹) of the linear system. They share the columns' −D.
    cdef double[::1] minus_d, diagonal
    # D⁻¹ for the rows' activities, without the dual regularisation; 1 / s; and 1 / z.
    cdef double[::1] row_inverse_d, inverse_s, inverse_z
    # The arguments of the pass under way.
    cdef const double[::1] regularisation
    cdef Point change
    cdef double eta, target_mu
    cdef double[::1] left_side

    cdef solve_affine(self, Point affine)
    cdef double add_mehrotra_corrector(self, Point change, double target_mu, double eta) except? 0

    # The two ends of a solve, for a pass to call on its share.
    cdef void write_right_side(self, Point change, Share share, double eta) noexcept nogil
    cdef void find_activities(self, Point change, Share share) noexcept nogil

    cdef void run_pass(self, Loop loop, Point change, double eta) noexcept
    cdef double find_tau(self, double total, double eta, double kappa_target) noexcept
