"""A sparse matrix that can be edited by rows and by columns alike.

Columns and rows are both *lines*, numbered as in a basis: the columns, then the rows. Each entry is stored
twice, as a cell in each of its lines, and each cell knows where its twin is. So a line is read from adjacent
memory, and an entry is removed in constant time, by moving the line's last cell into the gap.
"""

import numpy as np

from libc.math cimport fabs
from libc.string cimport memcpy, memset

cdef size_t SMALLEST_BLOCK = 1 << 15
cdef size_t ALIGNMENT = 16


cdef class Arena:
    """Hands out pieces of NumPy-owned blocks. No piece moves, and all are freed together."""

    def __cinit__(self):
        self.blocks = []
        self.block_size = SMALLEST_BLOCK

    cdef int add_block(self, size_t size) except -1:
        self.left, self.used = max(size, self.block_size), 0
        self.block_size += self.block_size // 2
        cdef unsigned char[::1] block = np.empty(self.left, dtype=np.uint8)
        self.blocks.append(block.base)
        self.free = <char*> &block[0]
        return 0

    cdef void* take(self, size_t size) except NULL nogil:
        size += -size % ALIGNMENT
        if size >= self.left:
            add_block_with_gil(self, size + ALIGNMENT)
        self.free += size
        self.used += size
        self.left -= size
        return self.free - size

    cdef void* take_zeros(self, size_t size) except NULL nogil:
        return memset(self.take(size), 0, size)

    cdef void clear(self) noexcept nogil:
        """Start the latest block afresh. No piece may be in use."""
        self.free -= self.used
        self.left += self.used
        self.used = 0


cdef int add_block_with_gil(Arena arena, size_t size) except -1 with gil:
    return arena.add_block(size)


cdef inline void remove_cell(Line* lines, int line, int place) noexcept nogil:
    """Take one cell out of a line, leaving its twin to the caller."""
    cdef Cell* cells = lines[line].cells
    cdef int last = lines[line].length - 1
    lines[line].length = last
    if place != last:
        cells[place] = cells[last]
        lines[cells[place].other].cells[cells[place].twin].twin = place


cdef int make_room(Lines matrix, Line* line) except -1 nogil:
    cdef Cell* old = line.cells
    line.capacity += line.capacity // 2 + 4
    line.cells = <Cell*> matrix.arena.take(line.capacity * sizeof(Cell))
    memcpy(line.cells, old, line.length * sizeof(Cell))
    return 0


cdef long long crossing_length(Lines matrix, int line) noexcept nogil:
    """The total length of the lines that cross this one."""
    cdef long long total = 0
    cdef int k
    for k in range(matrix.line[line].length):
        total += matrix.line[matrix.line[line].cells[k].other].length
    matrix.work += matrix.line[line].length
    return total


cdef inline void swap_cells(Line* lines, int line, int first, int second) noexcept nogil:
    cdef Cell* cells = lines[line].cells
    cells[first], cells[second] = cells[second], cells[first]
    lines[cells[first].other].cells[cells[first].twin].twin = first
    lines[cells[second].other].cells[cells[second].twin].twin = second


cdef int add_multiple(
    Lines matrix, int target, int source, double factor, double cancellation
) except -1 nogil:
    """target += factor · source, where the source is scattered and detached.

    A cell that is updated moves to the front. So where a dense row crosses a dense column, and one
    substitution after another changes that entry, only the first has to search for it.
    """
    cdef Line* lines = matrix.line
    cdef Cell* added = lines[source].cells
    cdef Cell* cell
    cdef int k = 0, front = 0, unmet = lines[source].length, slot
    cdef double total
    while unmet and k < lines[target].length:
        cell = &lines[target].cells[k]
        slot = matrix.slot[cell.other]
        if slot:
            matrix.met[slot - 1] = True
            unmet -= 1
            total = cell.value + factor * added[slot - 1].value
            if fabs(total) <= cancellation * fabs(cell.value):
                remove_cell(lines, cell.other, cell.twin)
                remove_cell(lines, target, k)
                matrix.entry_count -= 1
                continue
            cell.value = lines[cell.other].cells[cell.twin].value = total
            swap_cells(lines, target, k, front)
            front += 1
        k += 1
    matrix.work += k + lines[source].length
    for k in range(lines[source].length):
        if matrix.met[k]:
            matrix.met[k] = False
        elif factor * added[k].value != 0:
            matrix.insert(target, added[k].other, factor * added[k].value)
    return 0


cdef class Lines:
    """Starts empty. To fill it, set each line's exact capacity, call `allot`, and `link` the entries."""

    def __cinit__(self, int column_count, int row_count):
        self.arena = Arena()
        self.column_count = column_count
        self.count = column_count + row_count
        self.line = <Line*> self.arena.take_zeros(self.count * sizeof(Line))
        self.slot = <int*> self.arena.take_zeros(self.count * sizeof(int))
        self.met = <char*> self.arena.take_zeros(self.count)

    cdef int allot(self) except -1 nogil:
        cdef size_t total = 0
        cdef int line
        for line in range(self.count):
            total += self.line[line].capacity
        self.entry_count = total // 2
        cdef Cell* cells = <Cell*> self.arena.take(total * sizeof(Cell))
        for line in range(self.count):
            self.line[line].cells = cells
            cells += self.line[line].capacity
        return 0

    cdef int insert(self, int first, int second, double value) except -1 nogil:
        if self.line[first].length == self.line[first].capacity:
            make_room(self, &self.line[first])
        if self.line[second].length == self.line[second].capacity:
            make_room(self, &self.line[second])
        link(self.line, first, second, value)
        self.entry_count += 1
        return 0

    cdef void detach(self, int line) noexcept nogil:
        """Take a line out of those that cross it. Its own cells can still be read."""
        cdef Cell* cells = self.line[line].cells
        cdef int k
        for k in range(self.line[line].length):
            remove_cell(self.line, cells[k].other, cells[k].twin)
        self.entry_count -= self.line[line].length
        self.work += self.line[line].length

    cdef double detach_pivot(self, int row, int column) noexcept nogil:
        """Detach a row and a column, take their common entry out of both, and return it."""
        cdef Cell* cell = self.line[column].cells
        while cell.other != row:
            cell += 1
        cdef double pivot = cell.value
        remove_cell(self.line, row, cell.twin)
        remove_cell(self.line, column, cell - self.line[column].cells)
        self.entry_count -= 1
        self.detach(row)
        self.detach(column)
        return pivot

    cdef void scatter(self, int line) noexcept nogil:
        cdef int k
        for k in range(self.line[line].length):
            self.slot[self.line[line].cells[k].other] = k + 1
        self.work += self.line[line].length

    cdef void unscatter(self, int line) noexcept nogil:
        cdef int k
        for k in range(self.line[line].length):
            self.slot[self.line[line].cells[k].other] = 0

    cdef bint fill_exceeds(self, int row, int column, int limit) noexcept nogil:
        """Would a pivot here leave the matrix with over `limit` more entries than it has?"""
        cdef long long across = self.line[row].length, down = self.line[column].length
        cdef long long allowed = limit + across + down - 1
        if (across - 1) * (down - 1) <= allowed:
            return False
        if crossing_length(self, row) < crossing_length(self, column):
            row, column = column, row
        cdef Line* target
        cdef int i, k
        self.scatter(row)
        for i in range(self.line[column].length):
            target = &self.line[self.line[column].cells[i].other]
            allowed -= self.line[row].length
            for k in range(target.length):
                allowed += self.slot[target.cells[k].other] != 0
            self.work += target.length
            if allowed < 0:
                break
        self.unscatter(row)
        return allowed < 0

    cdef int eliminate(self, int row, int column, double pivot, double cancellation) except -1 nogil:
        """A −= column · rowᵀ / pivot, after `detach_pivot`. It goes by rows or by columns, whichever is less.

        An entry that shrinks to `cancellation` of its size is taken for zero.
        """
        if crossing_length(self, row) < crossing_length(self, column):
            row, column = column, row
        cdef Cell* targets = self.line[column].cells
        cdef int k
        self.scatter(row)
        for k in range(self.line[column].length):
            add_multiple(self, targets[k].other, row, -targets[k].value / pivot, cancellation)
        self.unscatter(row)
        return 0

    cdef double largest(self, int line) noexcept nogil:
        cdef double size = 0
        cdef int k
        for k in range(self.line[line].length):
            size = max(size, fabs(self.line[line].cells[k].value))
        self.work += self.line[line].length
        return size
