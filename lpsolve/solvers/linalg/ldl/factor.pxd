cimport cython
from libc.stdint cimport int64_t

from lpsolve.solvers.linalg.dense.matrix_product cimport Gemm

# A view of one panel, as `structure.Panels` describes it.
cdef struct Panel:
    int first, width, height
    const int* rows
    double* entries


@cython.final
cdef class LdlFactor:
    cdef readonly object panels
    cdef const int[::1] column_start, rows, panel_of
    cdef const int64_t[::1] row_start, entry_start
    cdef int size, panel_count, tallest, widest
    # The matrix on and below its diagonal, which a `Factorizer` turns into L.
    cdef double[::1] entries
    # The sign that each pivot should have, the sum of the magnitudes of its terms, and D.
    cdef double[::1] sign, magnitude, pivot
    cdef Gemm gemm


cdef inline Panel panel_at(LdlFactor factor, int number) noexcept nogil:
    cdef Panel panel
    panel.first = factor.column_start[number]
    panel.width = factor.column_start[number + 1] - panel.first
    panel.height = factor.row_start[number + 1] - factor.row_start[number]
    panel.rows = &factor.rows[factor.row_start[number]]
    panel.entries = &factor.entries[factor.entry_start[number]]
    return panel
