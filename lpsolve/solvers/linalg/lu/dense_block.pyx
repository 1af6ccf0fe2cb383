"""Left-looking Gaussian elimination of a dense block, with partial pivoting.

Each pivot row is swapped to the top, and each pivot column moves left over the dependent ones. So the first
`rank` columns hold L, and one forward substitution brings a whole group of later columns up to date.
A column in which an entry overflows gets no pivot.
"""

from lpsolve.solvers.linalg.lu import parameters

from libc.math cimport fabs
from libc.string cimport memmove

from lpsolve.solvers.linalg.dense.kernels cimport Block, kernels
from lpsolve.solvers.linalg.lu.pivots cimport Pivots, add_pivot
from lpsolve.solvers.linalg.lu.storage cimport all_finite, record

# So many columns share one pass over L.
cdef int GROUP = 16
cdef double DROP_TOLERANCE = parameters.DROP_TOLERANCE
# A multiplication here, as a share of one in a sparse loop.
cdef double DENSE_WORK = 0.15


cdef inline double* column_at(DenseBlock* block, int column) noexcept nogil:
    return block.entries + <size_t>column * block.height


cdef void eliminate_group(DenseBlock* block, Pivots* pivots) noexcept nogil:
    """Eliminate the next few columns. `pivots` must have room for their entries."""
    cdef int end = min(block.done + GROUP, block.width), count = end - block.done, j, i, best
    cdef double* column
    cdef Block lower = Block(block.height, block.rank, block.height, block.entries)
    kernels.forward(&lower, column_at(block, block.done), block.height, count)
    pivots.work += DENSE_WORK * count * block.rank * (block.height - block.rank / 2.0)
    for j in range(block.done, end):
        column, best = column_at(block, j), block.rank
        for i in range(block.rank, block.height):
            if fabs(column[i]) > fabs(column[best]):
                best = i
        if block.rank < block.height and fabs(column[best]) > block.smallest_pivot[j]:
            if all_finite(column, block.height):
                swap_rows(block, block.rank, best)
                take_pivot(block, pivots, j, end)
    block.done = end


cdef void swap_rows(DenseBlock* block, int first, int second) noexcept nogil:
    cdef double* column
    cdef int j
    cdef int* original = block.original_row
    original[first], original[second] = original[second], original[first]
    for j in range(block.width if first != second else 0):
        column = column_at(block, j)
        column[first], column[second] = column[second], column[first]


cdef void take_pivot(DenseBlock* block, Pivots* pivots, int j, int end) noexcept nogil:
    """Pivot on column j in row `rank`, record its columns of U and L, and update the columns up to `end`."""
    cdef double* column = column_at(block, j)
    cdef double* target
    cdef int top = block.rank, original = block.original_column[j], i, other
    cdef int pivot_index = add_pivot(pivots, block.original_row[top], original, column[top])
    cdef int first = pivot_index - top  # the block's first pivot index
    for i in range(top):
        if fabs(column[i]) > DROP_TOLERANCE:
            record(&pivots.upper, first + i, original, column[i] * pivots.inverse[first + i])
    for i in range(top + 1, block.height):
        column[i] *= pivots.inverse[pivot_index]
        if fabs(column[i]) > DROP_TOLERANCE:
            record(&pivots.lower, pivot_index, block.original_row[i], column[i])
    for other in range(j + 1, end):
        target = column_at(block, other)
        if target[top] != 0:
            kernels.add_multiple(block.height - top - 1, target + top + 1, -target[top], column + top + 1)
    memmove(column_at(block, top), column, block.height * sizeof(double))
    block.rank += 1
    pivots.work += 4 * block.height
