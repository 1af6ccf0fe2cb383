from lpsolve.solvers.linalg.lu.storage cimport Entries


cdef struct Columns:
    # A matrix in compressed columns.
    const int* start
    const int* index
    const double* value


cdef struct Pivots:
    # The outcome of Gaussian elimination. A pivot index is a pivot's place in its order.
    int count
    int first_of_nucleus  # the pivots before it were singletons
    int* pivot_of_row  # −1 for a row without a pivot
    int* pivot_of_column
    double* inverse  # of the pivot, by pivot index
    Entries lower  # (pivot index, row, multiplier)
    Entries upper  # (pivot index, column, entry of the pivot row / pivot)
    double work


cdef inline int add_pivot(Pivots* pivots, int row, int column, double value) noexcept nogil:
    cdef int pivot_index = pivots.count
    pivots.pivot_of_row[row] = pivots.pivot_of_column[column] = pivot_index
    pivots.inverse[pivot_index] = 1 / value
    pivots.count = pivot_index + 1
    return pivot_index


cdef inline void drop_dependent(Pivots* pivots) noexcept nogil:
    """Take the columns that have no pivot out of U."""
    cdef int k, kept = 0
    for k in range(pivots.upper.count):
        pivots.upper.entry[kept] = pivots.upper.entry[k]
        kept += pivots.pivot_of_column[pivots.upper.entry[k].index] >= 0
    pivots.upper.count = kept


cdef inline void renumber_columns(Pivots* pivots) noexcept nogil:
    """From now on only the columns with a pivot count, and each is known by its pivot index."""
    cdef int k
    drop_dependent(pivots)
    for k in range(pivots.upper.count):
        pivots.upper.entry[k].index = pivots.pivot_of_column[pivots.upper.entry[k].index]
    for k in range(pivots.count):
        pivots.pivot_of_column[k] = k
