"""Left-looking Gaussian elimination of a dense block, with partial pivoting.

Each pivot row is swapped to the top, and each pivot column moves left over the dependent ones. So the first
`rank` columns hold L, and a forward substitution brings a later column up to date. That is most of the work,
and threads share it for a *panel* of columns at a time. A column in which an entry overflows gets no pivot.
"""

from lpsolve.solvers.linalg.lu import parameters

from libc.math cimport fabs
from libc.string cimport memmove

from lpsolve.solvers.linalg.dense.kernels cimport Block, kernels
from lpsolve.solvers.linalg.lu.pivots cimport Pivots, add_pivot
from lpsolve.solvers.linalg.lu.storage cimport all_finite, record
from lpsolve.solvers.linalg.threads.pool cimport Loop, Part, ThreadPool

# The columns of a panel, and those within it that share one pass over L.
cdef int PANEL = 64, GROUP = 16
cdef double DROP_TOLERANCE = parameters.DROP_TOLERANCE
# A multiplication here, as a share of one in a sparse loop, and in nanoseconds.
cdef double DENSE_WORK = 0.15, DENSE_COST = 0.15
# In nanoseconds, for swapping two entries of a column.
cdef double SWAP_COST = 2


cdef inline double* column_at(DenseBlock* block, Py_ssize_t column) noexcept nogil:
    return block.entries + column * block.height


cdef double elimination_cost(DenseBlock* block) noexcept nogil:
    cdef double rank = min(block.height, block.width)
    return DENSE_COST * rank * rank * (max(block.height, block.width) - rank / 3) / 2


cdef void eliminate_panel(DenseBlock* block, Pivots* pivots, ThreadPool pool) noexcept nogil:
    """Eliminate the next few columns. `pivots` must have room for their entries."""
    cdef int end = min(block.done + PANEL, block.width), count = end - block.done
    cdef double multiplications = <double>count * block.rank * (block.height - block.rank / 2.0)
    block.panel_rank = block.rank
    run(pool, <Loop>update_panel, block, count, DENSE_COST * multiplications)
    pivots.work += DENSE_WORK * multiplications
    while block.done < end:
        eliminate_group(block, pivots, end)
    if end < block.width:
        run(pool, <Loop>swap_in_lower, block, block.panel_rank, SWAP_COST * count * block.panel_rank)


cdef inline void run(ThreadPool pool, Loop loop, DenseBlock* block, int count, double cost) noexcept nogil:
    """No column's numbers depend on which others share its part."""
    cdef Part whole
    if pool is None:
        whole.begin, whole.end = 0, count
        loop(block, &whole)
    else:
        pool.run_loop(loop, block, count, cost)


cdef void update_panel(DenseBlock* block, Part* part) noexcept nogil:
    """Give columns of the panel the swaps and the pivots of the earlier panels."""
    cdef Block lower = Block(block.height, block.rank, block.height, block.entries)
    cdef Py_ssize_t j, first = block.done + part.begin, end = block.done + part.end
    for j in range(first, end):
        swap_rows(block, j, 0, block.rank)
    while first < end:
        kernels.forward(&lower, column_at(block, first), block.height, min(GROUP, end - first))
        first += GROUP


cdef void swap_in_lower(DenseBlock* block, Part* part) noexcept nogil:
    """Give the earlier panels' columns of L the swaps of the last."""
    cdef Py_ssize_t j
    for j in range(part.begin, part.end):
        swap_rows(block, j, block.panel_rank, block.rank)


cdef inline void swap_rows(DenseBlock* block, Py_ssize_t j, int first, int end) noexcept nogil:
    """Make in column j the swaps of these pivots."""
    cdef double* column = column_at(block, j)
    cdef int row
    for row in range(first, end):
        column[row], column[block.swapped_row[row]] = column[block.swapped_row[row]], column[row]


cdef void eliminate_group(DenseBlock* block, Pivots* pivots, int panel_end) noexcept nogil:
    cdef int end = min(block.done + GROUP, panel_end), top = block.panel_rank, j, i, best
    cdef double* column
    cdef Block lower = Block(block.height - top, block.rank - top, block.height, column_at(block, top) + top)
    kernels.forward(&lower, column_at(block, block.done) + top, block.height, end - block.done)
    pivots.work += DENSE_WORK * (end - block.done) * lower.columns * (lower.rows - lower.columns / 2.0)
    for j in range(block.done, end):
        column, best = column_at(block, j), block.rank
        for i in range(block.rank, block.height):
            if fabs(column[i]) > fabs(column[best]):
                best = i
        if block.rank < block.height and fabs(column[best]) > block.smallest_pivot[j]:
            if all_finite(column, block.height):
                raise_row(block, best, j, panel_end)
                take_pivot(block, pivots, j, end)
    block.done = end


cdef void raise_row(DenseBlock* block, int row, int first_column, int panel_end) noexcept nogil:
    """Swap a row with row `rank`, in the panel's columns of L and in those that it has left."""
    cdef int* original = block.original_row
    cdef int top = block.rank, j
    block.swapped_row[top], original[top], original[row] = row, original[row], original[top]
    for j in range(block.panel_rank, top):
        swap_rows(block, j, top, top + 1)
    for j in range(first_column, panel_end):
        swap_rows(block, j, top, top + 1)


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
