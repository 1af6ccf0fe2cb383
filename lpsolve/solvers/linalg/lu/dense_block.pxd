from lpsolve.solvers.linalg.lu.pivots cimport Pivots
from lpsolve.solvers.linalg.threads.pool cimport ThreadPool


cdef struct DenseBlock:
    int height, width
    double* entries  # column by column
    int* original_row
    int* original_column
    int* swapped_row  # for each pivot, the row that was swapped with its own
    double* smallest_pivot  # by column
    # The columns that are eliminated or found dependent, and the pivots among them; and before this panel.
    int done, rank, panel_rank


# In nanoseconds.
cdef double elimination_cost(DenseBlock* block) noexcept nogil
# `pool` may be None.
cdef void eliminate_panel(DenseBlock* block, Pivots* pivots, ThreadPool pool) noexcept nogil
