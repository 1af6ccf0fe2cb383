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
