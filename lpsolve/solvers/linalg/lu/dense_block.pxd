from lpsolve.solvers.linalg.lu.pivots cimport Pivots


cdef struct DenseBlock:
    int height, width
    double* entries  # column by column
    int* original_row
    int* original_column
    double* smallest_pivot  # by column
    # The columns that are eliminated or found dependent, and the pivots among them.
    int done, rank


cdef void eliminate_group(DenseBlock* block, Pivots* pivots) noexcept nogil
