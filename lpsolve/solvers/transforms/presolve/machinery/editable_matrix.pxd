cdef struct Cell:
    int other  # the line that crosses this one here
    int twin  # this entry's place in that line
    double value


cdef struct Line:
    Cell* cells
    int length
    int capacity


cdef class MemoryPool:
    cdef list blocks
    cdef char* free
    cdef size_t left, used, block_size, block_count

    cdef int add_block(self, size_t size) except -1
    cdef void* take(self, size_t size) except NULL nogil
    cdef void* take_zeros(self, size_t size) except NULL nogil
    cdef void clear(self) noexcept nogil


cdef class EditableMatrix:
    cdef MemoryPool pool
    cdef Line* line
    cdef int column_count, count
    cdef long long entry_count
    # The measure of work. Unlike time, it is the same on every run.
    cdef long long cells_visited
    # Whether an entry has left the range of doubles: it became infinite or NaN, or zero by underflow.
    cdef bint has_overflowed
    # Scratch, zero between uses: one more than the place of each line in a line that has been scattered.
    cdef int* position
    # Scratch, false between uses: which cells of the scattered line have an entry in the line being updated.
    cdef char* is_matched

    cdef int allocate(self) except -1 nogil
    cdef int insert(self, int first, int second, double value) except -1 nogil
    cdef void detach(self, int line) noexcept nogil
    cdef double detach_pivot(self, int row, int column) noexcept nogil
    cdef void scatter(self, int line) noexcept nogil
    cdef void unscatter(self, int line) noexcept nogil
    cdef bint fill_exceeds(self, int row, int column, int limit) noexcept nogil
    cdef int eliminate(self, int row, int column, double pivot, double cancellation) except -1 nogil
    cdef double largest(self, int line) noexcept nogil


cdef inline void link(Line* line, int first, int second, double value) noexcept nogil:
    """Add an entry to two lines that have room for it."""
    cdef int here = line[first].length, there = line[second].length
    line[first].cells[here] = Cell(second, there, value)
    line[second].cells[there] = Cell(first, here, value)
    line[first].length = here + 1
    line[second].length = there + 1
