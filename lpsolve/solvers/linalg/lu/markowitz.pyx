"""Gaussian elimination of the nucleus: what is left of a basis when its singletons are gone.

Markowitz's rule picks the entry that minimises (row count − 1)(column count − 1), a bound on the fill,
among those that are at least `threshold` times the largest in their column. As in Suhl and Suhl (1990), only
the few shortest lines are searched. Values are kept by columns; the rows hold only the pattern.

A column in which an entry overflows gets no pivot, and so is reported as dependent.
"""

from lpsolve.solvers.linalg.lu import parameters
from lpsolve.solvers.linalg.threads.pool import pool_for

cimport cython
from libc.math cimport INFINITY, fabs
from libc.stdlib cimport calloc, free

from lpsolve.solvers.linalg.lu.dense_block cimport DenseBlock, eliminate_panel, elimination_cost
from lpsolve.solvers.linalg.lu.pivots cimport Pivots, add_pivot
from lpsolve.solvers.linalg.lu.storage cimport (
    Arena,
    Lists,
    append,
    lay_out,
    length,
    put,
    record,
    release,
    relocate,
    reserve_entries,
)

cdef int LINES_SEARCHED = parameters.LINES_SEARCHED
cdef int MOST_LINES_SEARCHED = parameters.MOST_LINES_SEARCHED
cdef int LONGEST_SEARCHED_ROW = parameters.LONGEST_SEARCHED_ROW
cdef double DROP_TOLERANCE = parameters.DROP_TOLERANCE
cdef double DENSE_SHARE = parameters.DENSE_SHARE
cdef int SMALLEST_DENSE = parameters.SMALLEST_DENSE
cdef double SHARED_BLOCK_COST = parameters.SHARED_BLOCK_COST
cdef double WORK_BETWEEN_CHECKS = parameters.WORK_BETWEEN_CHECKS


cdef int make_buckets(Buckets* buckets, Arena arena, int size) except -1:
    buckets.heads = size
    buckets.next, buckets.previous = arena.integers(2 * size + 1), arena.integers(2 * size + 1)
    return 0


cdef inline void empty_buckets(Buckets* buckets, int longest) noexcept nogil:
    cdef int node
    for node in range(buckets.heads, buckets.heads + longest + 1):
        buckets.next[node] = buckets.previous[node] = node


cdef inline void link(Buckets* buckets, int line, int count) noexcept nogil:
    cdef int head = buckets.heads + count, first = buckets.next[head]
    buckets.next[line], buckets.previous[line] = first, head
    buckets.next[head] = buckets.previous[first] = line


cdef inline void unlink(Buckets* buckets, int line) noexcept nogil:
    buckets.next[buckets.previous[line]] = buckets.next[line]
    buckets.previous[buckets.next[line]] = buckets.previous[line]


cdef inline int find(Lists* lists, int line, int index) noexcept nogil:
    """The place of an index that the line holds. The search never leaves the line."""
    cdef int k = lists.span[line].start, last = lists.span[line].end - 1
    while k < last and lists.index[k] != index:
        k += 1
    return k


cdef inline void remove_from_pattern(Lists* lists, int line, int index) noexcept nogil:
    cdef int k = find(lists, line, index)
    lists.span[line].end -= 1
    lists.index[k] = lists.index[lists.span[line].end]


cdef inline double remove_at(Lists* lists, int line, int k) noexcept nogil:
    cdef double value = lists.value[k]
    cdef int last = lists.span[line].end - 1
    lists.index[k], lists.value[k] = lists.index[last], lists.value[last]
    lists.span[line].end = last
    return value


@cython.final
cdef class Nucleus:
    """The caller fills the counts, `columns`, `smallest_pivot` and `original_*`, then calls eliminate."""

    def __cinit__(self, int size):
        self.arena = Arena()
        self.arena.make_lists(&self.columns, size)
        self.arena.make_lists(&self.rows, size)
        self.arena.make_packed(&self.multipliers, size)
        make_buckets(&self.column_buckets, self.arena, size)
        make_buckets(&self.row_buckets, self.arena, size)
        self.original_row, self.original_column = self.arena.integers(size), self.arena.integers(size)
        self.last_column, self.block_row = self.arena.integers(size), self.arena.integers(size)
        self.multiplier_of_row = self.arena.reals(size)
        self.block.original_row, self.block.swapped_row = self.arena.integers(size), self.arena.integers(size)
        self.block.original_column = self.arena.integers(size)
        self.block.smallest_pivot, self.stale_count = self.arena.reals(size), self.arena.integers(size)
        self.largest, self.smallest_pivot = self.arena.reals(size), self.arena.reals(size)

    def __dealloc__(self):
        release(&self.columns)
        release(&self.rows)

    cdef int eliminate(self, Pivots* pivots) except -1 nogil:
        self.index_rows()
        self.next_check = 0
        while self.rows_left > 0 and self.columns_left > 0:
            if (
                self.rows_left >= SMALLEST_DENSE
                and self.entry_count > DENSE_SHARE * self.rows_left * self.columns_left
            ):
                return self.finish_densely(pivots)
            if self.choose_pivot():
                self.pivot(pivots)
                self.poll(pivots)
        return 0

    cdef int index_rows(self) except -1 nogil:
        cdef int row, column, k
        for row in range(self.row_count):
            self.rows.limit[row] = self.stale_count[row] = 0
            self.multiplier_of_row[row] = 0
        for column in range(self.column_count):
            for k in range(self.columns.span[column].start, self.columns.span[column].end):
                self.rows.limit[self.columns.index[k]] += 1
        lay_out(&self.rows, self.row_count, 4)
        empty_buckets(&self.column_buckets, max(self.row_count, self.column_count))
        empty_buckets(&self.row_buckets, max(self.row_count, self.column_count))
        self.rows_left, self.columns_left, self.entry_count = self.row_count, self.column_count, 0
        for column in range(self.column_count):
            self.largest[column] = 0
            for k in range(self.columns.span[column].start, self.columns.span[column].end):
                put(&self.rows, self.columns.index[k], column, 0)
                self.largest[column] = max(self.largest[column], fabs(self.columns.value[k]))
            link(&self.column_buckets, column, length(&self.columns, column))
            self.entry_count += length(&self.columns, column)
        for row in range(self.row_count):
            link(&self.row_buckets, row, length(&self.rows, row))
        return 0

    cdef bint choose_pivot(self) noexcept nogil:
        """Set pivot_row and pivot_column, or else discard a dependent column and return False.

        The first column searched gives a pivot or is discarded, so no earlier pivot is ever used again.
        """
        cdef int heads = self.row_buckets.heads, searched = 0, count, row, following, column, k
        cdef int longest = max(self.row_count, self.column_count)
        cdef double best = INFINITY, fill, size
        for count in range(longest + 1):
            column = self.column_buckets.next[heads + count]
            while column < heads:
                if not self.largest[column] > self.smallest_pivot[column]:
                    self.discard_column(column)
                    return False
                for k in range(self.columns.span[column].start, self.columns.span[column].end):
                    row, size = self.columns.index[k], fabs(self.columns.value[k])
                    if size >= self.threshold * self.largest[column]:
                        # The fraction breaks ties in favour of the larger entry.
                        fill = (count - 1.0) * (self.row_length(row) - 1)
                        fill -= 0.5 * size / self.largest[column]
                        if fill < best:
                            best, self.pivot_row, self.pivot_column = fill, row, column
                if best == INFINITY:  # not even its largest entry is acceptable, because that is infinite
                    self.discard_column(column)
                    return False
                searched += 1
                if searched >= LINES_SEARCHED or best <= (count - 1.0) * (count - 1):
                    return True
                column = self.column_buckets.next[column]
            row = self.row_buckets.next[heads + count] if count else heads
            while row < heads and searched < MOST_LINES_SEARCHED:
                self.drop_stale(row)
                for k in range(self.rows.span[row].start, self.rows.span[row].end):
                    column = self.rows.index[k]
                    fill = (count - 1.0) * (length(&self.columns, column) - 1)
                    if fill < best:
                        size = fabs(self.columns.value[find(&self.columns, column, row)])
                        if size > max(self.threshold * self.largest[column], self.smallest_pivot[column]):
                            best, self.pivot_row, self.pivot_column = fill, row, column
                searched += 1
                if best < INFINITY and (searched >= LINES_SEARCHED or best <= count * (count - 1.0)):
                    return True
                following = self.row_buckets.next[row]
                if best == INFINITY:  # it has no acceptable entry, so it waits at the back until it changes
                    unlink(&self.row_buckets, row)
                    link(&self.row_buckets, row, longest)
                row = following
        return True

    cdef inline int row_length(self, int row) noexcept nogil:
        return length(&self.rows, row) - self.stale_count[row]

    cdef inline void leave_row(self, int row, int column) noexcept nogil:
        """For a column that is about to be emptied. To search a dense row for each takes quadratic time."""
        if length(&self.rows, row) > LONGEST_SEARCHED_ROW:
            self.stale_count[row] += 1
        else:
            remove_from_pattern(&self.rows, row, column)

    cdef inline void drop_stale(self, int row) noexcept nogil:
        """Before the row's pattern is read."""
        cdef int k, end = self.rows.span[row].start
        if self.stale_count[row]:
            for k in range(self.rows.span[row].start, self.rows.span[row].end):
                self.rows.index[end] = self.rows.index[k]
                end += length(&self.columns, self.rows.index[k]) > 0
            self.rows.span[row].end, self.stale_count[row] = end, 0

    cdef void discard_column(self, int column) noexcept nogil:
        cdef int k, row
        for k in range(self.columns.span[column].start, self.columns.span[column].end):
            row = self.columns.index[k]
            self.leave_row(row, column)
            unlink(&self.row_buckets, row)
            link(&self.row_buckets, row, self.row_length(row))
        unlink(&self.column_buckets, column)
        self.entry_count -= length(&self.columns, column)
        self.columns.span[column].end = self.columns.span[column].start
        self.columns_left -= 1

    cdef int pivot(self, Pivots* pivots) except -1 nogil:
        """A ← A − l·uᵀ, where l is the pivot column divided by the pivot, and uᵀ is the pivot row."""
        cdef int row = self.pivot_row, column = self.pivot_column, other, k, count = 0
        self.drop_stale(row)
        cdef double entry = remove_at(&self.columns, column, find(&self.columns, column, row))
        cdef int pivot_index = add_pivot(pivots, self.original_row[row], self.original_column[column], entry)
        cdef double inverse = pivots.inverse[pivot_index]
        remove_from_pattern(&self.rows, row, column)
        unlink(&self.row_buckets, row)
        unlink(&self.column_buckets, column)
        reserve_entries(&pivots.lower, length(&self.columns, column))
        reserve_entries(&pivots.upper, length(&self.rows, row))
        for k in range(self.columns.span[column].start, self.columns.span[column].end):
            other = self.columns.index[k]
            self.multipliers.index[count] = other
            self.multipliers.value[count] = self.multiplier_of_row[other] = self.columns.value[k] * inverse
            self.last_column[other] = -1
            record(&pivots.lower, pivot_index, self.original_row[other], self.multipliers.value[count])
            self.leave_row(other, column)
            count += 1
        self.multipliers.count = count
        self.columns.span[column].end = self.columns.span[column].start
        for k in range(self.rows.span[row].start, self.rows.span[row].end):
            other = self.rows.index[k]
            self.entry_count -= length(&self.columns, other)
            entry = remove_at(&self.columns, other, find(&self.columns, other, row))
            record(&pivots.upper, pivot_index, self.original_column[other], entry * inverse)
            self.update_column(other, entry)
            unlink(&self.column_buckets, other)
            link(&self.column_buckets, other, length(&self.columns, other))
            self.entry_count += length(&self.columns, other)
            pivots.work += 20 + 3 * length(&self.columns, other) + count
        for k in range(count):
            other = self.multipliers.index[k]
            self.multiplier_of_row[other] = 0
            unlink(&self.row_buckets, other)
            link(&self.row_buckets, other, self.row_length(other))
        self.entry_count -= count + 1
        self.rows_left -= 1
        self.columns_left -= 1
        pivots.work += 100 + 20 * count
        return 0

    cdef int update_column(self, int column, double factor) except -1 nogil:
        """Subtract `factor` times the multipliers: from the entries that it has, and then as fill."""
        cdef Lists* columns = &self.columns
        cdef int k, row, count = self.multipliers.count
        cdef double largest = 0, value
        if columns.span[column].end + count > columns.limit[column]:
            relocate(columns, column, 2 * (length(columns, column) + count))
        cdef int end = columns.span[column].start
        for k in range(end, columns.span[column].end):
            row = columns.index[k]
            self.last_column[row] = column
            value = columns.value[k] - factor * self.multiplier_of_row[row]
            if fabs(value) < DROP_TOLERANCE:
                remove_from_pattern(&self.rows, row, column)
                continue
            columns.index[end], columns.value[end], largest = row, value, max(largest, fabs(value))
            end += 1
        columns.span[column].end = end
        for k in range(count):
            row, value = self.multipliers.index[k], -factor * self.multipliers.value[k]
            if self.last_column[row] != column and not fabs(value) < DROP_TOLERANCE:
                put(columns, column, row, value)
                append(&self.rows, row, column, 0)
                largest = max(largest, fabs(value))
        self.largest[column] = largest
        if largest == INFINITY:  # for good: a later update may turn the entry to NaN, which max() passes over
            self.smallest_pivot[column] = INFINITY
        return 0

    cdef int finish_densely(self, Pivots* pivots) except -1 nogil:
        cdef DenseBlock* block = &self.block
        reserve_entries(&pivots.lower, <long long>self.rows_left * self.columns_left)
        reserve_entries(&pivots.upper, <long long>self.rows_left * self.columns_left)
        block.entries = <double*>calloc(<size_t>self.rows_left * self.columns_left, sizeof(double))
        if block.entries == NULL:
            with gil:
                raise MemoryError
        try:
            self.fill_block(block, pivots)
            if self.threads is not None and elimination_cost(block) > SHARED_BLOCK_COST:
                with gil:
                    self.pool = pool_for(self.threads)
                    self.pool.use_at_most(self.threads.claim(self.pool.threads))
            while block.done < block.width and block.rank < block.height:
                eliminate_panel(block, pivots, self.pool)
                self.poll(pivots)
        finally:
            free(block.entries)
            if self.pool is not None:
                with gil:
                    self.pool = None
        return 0

    cdef void fill_block(self, DenseBlock* block, Pivots* pivots) noexcept nogil:
        """Copy the active matrix, shortest columns first."""
        cdef int heads = self.row_buckets.heads, count, row, column, k
        cdef double* target = block.entries
        block.height = block.width = block.done = block.rank = 0
        for row in range(self.row_count):
            if pivots.pivot_of_row[self.original_row[row]] < 0:
                self.block_row[row], block.original_row[block.height] = block.height, self.original_row[row]
                block.height += 1
        for count in range(1, self.row_count + 1):
            column = self.column_buckets.next[heads + count]
            while column < heads:
                for k in range(self.columns.span[column].start, self.columns.span[column].end):
                    target[self.block_row[self.columns.index[k]]] = self.columns.value[k]
                block.original_column[block.width] = self.original_column[column]
                block.smallest_pivot[block.width] = self.smallest_pivot[column]
                block.width += 1
                target += block.height
                column = self.column_buckets.next[column]

    cdef inline int poll(self, Pivots* pivots) except -1 nogil:
        if pivots.work > self.next_check and self.check is not None:
            self.next_check = pivots.work + WORK_BETWEEN_CHECKS
            with gil:
                self.check()
        return 0
