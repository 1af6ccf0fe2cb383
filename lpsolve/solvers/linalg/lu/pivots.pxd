from lpsolve.solvers.linalg.lu.storage cimport Entries


cdef struct Columns:
    # A matrix in compressed columns.
    const int* start
    const int* index
    const double* value


cdef struct Pivots:
    # The outcome of Gaussian elimination. Pivot number s is called slot s.
    int count
    int* slot_of_row  # −1 for a row without a pivot
    int* slot_of_column
    double* inverse  # of the pivot, by slot
    Entries lower  # (slot, row, multiplier)
    Entries upper  # (slot, column, entry of the pivot row / pivot)
    double work


cdef inline int add_pivot(Pivots* pivots, int row, int column, double value) noexcept nogil:
    cdef int slot = pivots.count
    pivots.slot_of_row[row] = pivots.slot_of_column[column] = slot
    pivots.inverse[slot] = 1 / value
    pivots.count = slot + 1
    return slot
