cimport cython

from lpsolve.solvers.linalg.lu.dense_block cimport DenseBlock
from lpsolve.solvers.linalg.lu.pivots cimport Pivots
from lpsolve.solvers.linalg.lu.storage cimport Arena, Lists, Packed
from lpsolve.solvers.linalg.threads.pool cimport ThreadPool


cdef struct Buckets:
    # Lines chained by their number of entries. Node `heads + count` begins the ring for that count.
    int heads
    int* next
    int* previous


@cython.final
cdef class Nucleus:
    cdef Arena arena
    cdef Lists columns, rows
    cdef Buckets column_buckets, row_buckets
    cdef Packed multipliers
    cdef int row_count, column_count, rows_left, columns_left, pivot_row, pivot_column
    cdef long long entry_count
    cdef int* original_row
    cdef int* original_column
    cdef int* stale_count  # of the entries in a row's pattern whose columns are gone
    cdef double* multiplier_of_row  # 0 for the rows that the pivot column lacks
    cdef int* last_column  # by row: the last column that had an entry there when this pivot updated it
    cdef double* largest  # entry of each column, in size
    cdef double* smallest_pivot  # a column's pivot must exceed this
    cdef DenseBlock block
    cdef int* block_row  # each row's number in the dense block
    cdef double threshold
    # If set, it is called now and then, and may raise to abandon the elimination.
    cdef object check
    cdef double next_check
    # If set, the solve's `Threads`, whose pool a large dense block may use.
    cdef object threads
    cdef ThreadPool pool

    cdef int eliminate(self, Pivots* pivots) except -1 nogil
    cdef int index_rows(self) except -1 nogil
    cdef bint choose_pivot(self) noexcept nogil
    cdef inline int row_length(self, int row) noexcept nogil
    cdef inline void leave_row(self, int row, int column) noexcept nogil
    cdef inline void drop_stale(self, int row) noexcept nogil
    cdef void discard_column(self, int column) noexcept nogil
    cdef int pivot(self, Pivots* pivots) except -1 nogil
    cdef int update_column(self, int column, double factor) except -1 nogil
    cdef int finish_densely(self, Pivots* pivots) except -1 nogil
    cdef void fill_block(self, DenseBlock* block, Pivots* pivots) noexcept nogil
    cdef inline int poll(self, Pivots* pivots) except -1 nogil
