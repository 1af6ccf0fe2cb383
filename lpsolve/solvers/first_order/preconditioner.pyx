"""The diagonal preconditioner, Â = R A C, which gives each variable a step length of its own.

For any positive p and q, this choice has ‖Â‖₂ <= 1, so that steps of length 1 converge:

    Cⱼ² = pⱼ / Σᵢ |aᵢⱼ| qᵢ          Rᵢ² = qᵢ / Σⱼ |aᵢⱼ| pⱼ

With ones it is that of Pock and Chambolle ("Diagonal preconditioning for first order primal-dual algorithms",
Lemma 2), and it starts so. What follows is ours. The error after k steps is bounded by the distance
(Δx, Δy) to an optimum, over k, and the square of that distance is

    Σⱼ (Δxⱼ / Cⱼ)² + Σᵢ (Δyᵢ / Rᵢ)²  =  Σᵢⱼ |aᵢⱼ| (Δxⱼ² qᵢ / pⱼ + Δyᵢ² pⱼ / qᵢ),

which is least at p = |Δx| and q = |Δy|. So p and q follow how far each variable moved in the last epochs, as
PDLP's primal weight does for x and y as wholes. A column that rests on a bound, or a row that is slack, then
no longer holds back the steps of its neighbours.
"""

import numpy as np

from lpsolve.solvers.first_order import parameters
from lpsolve.solvers.first_order.sliced import SlicedMatrix, longest_first
from lpsolve.solvers.linalg.sparse import transpose

from libc.math cimport INFINITY, fabs, sqrt


class Preconditioner:
    """`by_columns` and `by_rows` hold Â. The scales are the diagonals of R and C, in the model's order."""

    def __init__(self, matrix):
        self.matrix, transposed = matrix, transpose(matrix)
        self.size = matrix.nonzero_count + matrix.row_count + matrix.column_count
        rows, columns = longest_first(transposed), longest_first(matrix)
        self.by_columns = SlicedMatrix(matrix, columns, rows)
        self.by_rows = SlicedMatrix(transposed, rows, columns)
        self.p, self.q = np.ones(matrix.column_count), np.ones(matrix.row_count)
        self.column_scale, self.row_scale = np.empty(matrix.column_count), np.empty(matrix.row_count)
        self._rescale()

    def adapt(self, primal_move, dual_move):
        blend(self.p, primal_move)
        blend(self.q, dual_move)
        self._rescale()

    def distances(self, primal_move, dual_move):
        """‖C⁻¹Δx‖ and ‖R⁻¹Δy‖."""
        return scaled_norm(primal_move, self.column_scale), scaled_norm(dual_move, self.row_scale)

    def _rescale(self):
        find_scales(self.matrix, self.p, self.q, self.column_scale, self.row_scale)
        self.by_columns.scale(self.row_scale, self.column_scale)
        self.by_rows.scale(self.column_scale, self.row_scale)


cdef int blend(double[::1] estimate, const double[::1] move) except -1:
    """A running average of each variable's move, as a multiple of the mean move."""
    cdef double total = 0, gain = parameters.SCALE_GAIN, least = parameters.LEAST_MOVE
    cdef int k
    for k in range(move.shape[0]):
        total += fabs(move[k])
    cdef double unit = move.shape[0] / total
    if 0 < unit < INFINITY:
        for k in range(move.shape[0]):
            estimate[k] += gain * (least + unit * fabs(move[k]) - estimate[k])
    return 0


cdef int find_scales(
    matrix, const double[::1] p, const double[::1] q, double[::1] column_scale, double[::1] row_scale
) except -1:
    cdef const int[::1] start = matrix.start, index = matrix.index
    cdef const double[::1] value = matrix.value
    cdef double[::1] row_sum = np.zeros(q.shape[0])
    cdef double column_sum, step = parameters.STEP
    cdef int i, j, k
    with nogil:
        for j in range(p.shape[0]):
            column_sum = 0
            for k in range(start[j], start[j + 1]):
                column_sum += fabs(value[k]) * q[index[k]]
                row_sum[index[k]] += fabs(value[k]) * p[j]
            column_scale[j] = sqrt(step * p[j] / (column_sum if column_sum > 0 else 1))
        for i in range(q.shape[0]):
            row_scale[i] = sqrt(step * q[i] / (row_sum[i] if row_sum[i] > 0 else 1))
    return 0


cdef double scaled_norm(const double[::1] vector, const double[::1] scale) noexcept nogil:
    cdef double total = 0, entry
    cdef int k
    for k in range(vector.shape[0]):
        entry = vector[k] / scale[k]
        total += entry * entry
    return sqrt(total)
