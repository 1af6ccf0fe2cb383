"""Gaussian elimination on chosen columns of a sparse matrix.

Most of a simplex basis is triangular. Columns and rows with a single active entry are pivoted first, which
needs no arithmetic and makes no fill. Only the nucleus (or kernel) that is left goes to Markowitz's rule.
Its few long columns, if it has any, wait until the end, and are then brought up to date in one pass each.

The columns may be dependent, and more or fewer than the rows: some lines then end without a pivot.
"""

from lpsolve.solvers.linalg.lu import parameters

cimport cython
from libc.math cimport fabs, sqrt
from libc.stdlib cimport free
from libc.string cimport memset

from lpsolve.solvers.linalg.lu.markowitz cimport Nucleus
from lpsolve.solvers.linalg.lu.pivots cimport Columns, Pivots, add_pivot
from lpsolve.solvers.linalg.lu.storage cimport (
    Arena,
    Entry,
    Lists,
    all_finite,
    append,
    lay_out,
    put,
    record,
    release,
    reserve_entries,
)

cdef double SINGULAR_PIVOT = parameters.SINGULAR_PIVOT
cdef double PIVOT_THRESHOLD = parameters.PIVOT_THRESHOLD
cdef double DROP_TOLERANCE = parameters.DROP_TOLERANCE
cdef double SHORTEST_LONG_COLUMN = parameters.SHORTEST_LONG_COLUMN
cdef double LONG_COLUMN_SHARE = parameters.LONG_COLUMN_SHARE


@cython.final
cdef class Elimination:
    """A column counts as dependent when no active entry reaches `dependence` times its largest entry."""

    def __cinit__(self, int row_count, int most_columns):
        cdef int size = max(row_count, most_columns)
        self.arena, self.nucleus = Arena(), Nucleus(size)
        self.row_count, self.threshold, self.dependence = row_count, PIVOT_THRESHOLD, 0
        self.arena.make_lists(&self.rows, row_count)
        self.pivots.pivot_of_row = self.arena.integers(row_count)
        self.pivots.pivot_of_column = self.arena.integers(size)
        self.pivots.inverse = self.arena.reals(row_count)
        self.row_length, self.column_length = self.arena.integers(row_count), self.arena.integers(size)
        self.active_columns, self.queue = self.arena.integers(size), self.arena.integers(size)
        self.nucleus_row = self.arena.integers(row_count)
        self.long_columns, self.long_column = self.arena.integers(size), self.arena.reals(row_count)

    def __dealloc__(self):
        release(&self.rows)
        free(self.pivots.lower.entry)
        free(self.pivots.upper.entry)

    cdef int run(self, Columns matrix, const int* chosen, int count) except -1 nogil:
        """Fill `pivots`, in which column k means the matrix's column chosen[k]."""
        self.matrix, self.chosen, self.column_count = matrix, chosen, count
        self.take_unit_columns()
        self.take_column_singletons()
        self.take_row_singletons()
        self.set_long_columns_aside()
        self.load_nucleus()
        cdef int first_lower = self.pivots.lower.count
        self.pivots.first_of_nucleus = self.pivots.count
        self.nucleus.threshold = self.threshold
        self.nucleus.eliminate(&self.pivots)
        if self.long_count:
            self.load_long_columns(self.pivots.first_of_nucleus, first_lower)
            self.nucleus.eliminate(&self.pivots)
        return 0

    cdef double smallest_pivot(self, int column) noexcept nogil:
        cdef int variable = self.chosen[column], k
        cdef double largest = 0
        if self.dependence > 0:
            for k in range(self.matrix.start[variable], self.matrix.start[variable + 1]):
                largest = max(largest, fabs(self.matrix.value[k]))
        return max(SINGULAR_PIVOT, self.dependence * largest)

    cdef int take_unit_columns(self) except -1 nogil:
        """Pivot on the columns that have one entry in all, and index the other rows of the other columns."""
        cdef Pivots* pivots = &self.pivots
        cdef Columns matrix = self.matrix
        cdef int row, column, k, first, end, place, pivot_index, active
        cdef long long entry_count = 0
        pivots.count = pivots.lower.count = pivots.upper.count = self.active_count = 0
        for row in range(self.row_count):
            pivots.pivot_of_row[row], self.row_length[row] = -1, 0
        for column in range(self.column_count):
            first, end = matrix.start[self.chosen[column]], matrix.start[self.chosen[column] + 1]
            if (
                end == first + 1
                and pivots.pivot_of_row[matrix.index[first]] < 0
                and fabs(matrix.value[first]) > SINGULAR_PIVOT
            ):
                add_pivot(pivots, matrix.index[first], column, matrix.value[first])
                continue
            pivots.pivot_of_column[column], self.active_columns[self.active_count] = -1, column
            self.active_count += 1
            entry_count += end - first
            for k in range(first, end):
                self.row_length[matrix.index[k]] += 1
        reserve_entries(&pivots.lower, entry_count)
        reserve_entries(&pivots.upper, entry_count)
        for row in range(self.row_count):
            self.rows.limit[row] = self.row_length[row] if pivots.pivot_of_row[row] < 0 else 0
        lay_out(&self.rows, self.row_count, 0)
        for place in range(self.active_count):
            column, active = self.active_columns[place], 0
            for k in range(matrix.start[self.chosen[column]], matrix.start[self.chosen[column] + 1]):
                pivot_index = pivots.pivot_of_row[matrix.index[k]]
                if pivot_index < 0:
                    put(&self.rows, matrix.index[k], column, matrix.value[k])
                    active += 1
                else:
                    record(&pivots.upper, pivot_index, column, matrix.value[k] * pivots.inverse[pivot_index])
            self.column_length[column] = active
        pivots.work = 20.0 * self.row_count + 10.0 * entry_count
        return 0

    cdef int take_column_singletons(self) except -1 nogil:
        cdef Pivots* pivots = &self.pivots
        cdef int queued = 0, taken = 0, row, column, other, k, pivot_index
        cdef double inverse
        for k in range(self.active_count):
            self.queue[queued] = self.active_columns[k]
            queued += self.column_length[self.active_columns[k]] == 1
        while taken < queued:
            column = self.queue[taken]
            taken += 1
            if self.column_length[column] != 1:
                continue
            k = self.matrix.start[self.chosen[column]]
            while pivots.pivot_of_row[self.matrix.index[k]] >= 0:
                k += 1
            if not fabs(self.matrix.value[k]) > self.smallest_pivot(column):
                continue
            row = self.matrix.index[k]
            pivot_index = add_pivot(pivots, row, column, self.matrix.value[k])
            inverse = pivots.inverse[pivot_index]
            for k in range(self.rows.span[row].start, self.rows.span[row].end):
                other = self.rows.index[k]
                if other != column:
                    record(&pivots.upper, pivot_index, other, self.rows.value[k] * inverse)
                    self.column_length[other] -= 1
                    self.queue[queued] = other
                    queued += self.column_length[other] == 1
        return 0

    cdef int take_row_singletons(self) except -1 nogil:
        cdef Pivots* pivots = &self.pivots
        cdef int queued = 0, taken = 0, row, column, variable, other, k, pivot_index
        cdef double inverse
        for row in range(self.row_count):
            self.queue[queued] = row
            queued += (self.row_length[row] == 1) & (pivots.pivot_of_row[row] < 0)
        while taken < queued:
            row = self.queue[taken]
            taken += 1
            if self.row_length[row] != 1:
                continue
            k = self.rows.span[row].start
            while pivots.pivot_of_column[self.rows.index[k]] >= 0:
                k += 1
            column = self.rows.index[k]
            if not fabs(self.rows.value[k]) > self.smallest_pivot(column):
                continue
            pivot_index = add_pivot(pivots, row, column, self.rows.value[k])
            inverse = pivots.inverse[pivot_index]
            variable = self.chosen[column]
            for k in range(self.matrix.start[variable], self.matrix.start[variable + 1]):
                other = self.matrix.index[k]
                if pivots.pivot_of_row[other] < 0:
                    record(&pivots.lower, pivot_index, other, self.matrix.value[k] * inverse)
                    self.row_length[other] -= 1
                    self.queue[queued] = other
                    queued += self.row_length[other] == 1
        return 0

    cdef void set_long_columns_aside(self) noexcept nogil:
        """Keep in `active_columns` only the short ones without a pivot."""
        cdef int k, column, count = 0
        cdef double entry_count = 0
        for k in range(self.active_count):
            column = self.active_columns[count] = self.active_columns[k]
            if self.pivots.pivot_of_column[column] < 0:
                entry_count += self.column_length[column]
                count += 1
        cdef double longest = max(SHORTEST_LONG_COLUMN, LONG_COLUMN_SHARE * sqrt(entry_count))
        self.active_count = self.long_count = 0
        for k in range(count):
            column = self.active_columns[self.active_count] = self.active_columns[k]
            self.long_columns[self.long_count] = column
            self.active_count += self.column_length[column] <= longest
            self.long_count += self.column_length[column] > longest

    cdef void number_rows(self) noexcept nogil:
        """The rows without a pivot become those of the nucleus."""
        cdef int row, height = 0
        for row in range(self.row_count):
            self.nucleus_row[row] = -1
            if self.pivots.pivot_of_row[row] < 0:
                self.nucleus_row[row], self.nucleus.original_row[height] = height, row
                height += 1
        self.nucleus.row_count = height

    cdef int load_nucleus(self) except -1 nogil:
        """Copy the active columns into the nucleus, numbered afresh."""
        cdef int* nucleus_row = self.nucleus_row
        cdef int width = self.active_count, row, column, variable, k
        self.number_rows()
        for k in range(width):
            column = self.nucleus.original_column[k] = self.active_columns[k]
            self.nucleus.columns.limit[k] = self.column_length[column]
            self.nucleus.smallest_pivot[k] = self.smallest_pivot(column)
        self.nucleus.column_count = width
        lay_out(&self.nucleus.columns, width, 4)
        for column in range(width):
            variable = self.chosen[self.nucleus.original_column[column]]
            for k in range(self.matrix.start[variable], self.matrix.start[variable + 1]):
                row = nucleus_row[self.matrix.index[k]]
                if row >= 0:
                    put(&self.nucleus.columns, column, row, self.matrix.value[k])
        return 0

    cdef int load_long_columns(self, int first_pivot, int first_lower) except -1 nogil:
        """Apply the nucleus's pivots to each long column. What is left of them is a new, small nucleus."""
        cdef Pivots* pivots = &self.pivots
        cdef Lists* columns = &self.nucleus.columns
        cdef double* values = self.long_column
        cdef int* row_of_pivot = self.queue
        cdef int place, column, variable, row, k, pivot_index
        cdef Entry* entry
        self.number_rows()
        for row in range(self.row_count):
            if pivots.pivot_of_row[row] >= 0:
                row_of_pivot[pivots.pivot_of_row[row]] = row
        self.nucleus.column_count = self.long_count
        memset(columns.limit, 0, self.long_count * sizeof(int))
        lay_out(columns, self.long_count, 0)
        for place in range(self.long_count):
            column = self.nucleus.original_column[place] = self.long_columns[place]
            memset(values, 0, self.row_count * sizeof(double))
            variable = self.chosen[column]
            for k in range(self.matrix.start[variable], self.matrix.start[variable + 1]):
                values[self.matrix.index[k]] = self.matrix.value[k]
            for k in range(first_lower, pivots.lower.count):
                entry = pivots.lower.entry + k
                values[entry.index] -= entry.value * values[row_of_pivot[entry.line]]
            self.nucleus.smallest_pivot[place] = self.smallest_pivot(column)
            if not all_finite(values, self.row_count):
                continue  # it stays empty, and so gets no pivot
            reserve_entries(&pivots.upper, pivots.count - first_pivot)
            for row in range(self.row_count):
                pivot_index = pivots.pivot_of_row[row]
                if fabs(values[row]) < DROP_TOLERANCE:
                    continue
                if pivot_index < 0:
                    append(columns, place, self.nucleus_row[row], values[row])
                elif pivot_index >= first_pivot:
                    record(&pivots.upper, pivot_index, column, values[row] * pivots.inverse[pivot_index])
            pivots.work += 2.0 * (pivots.lower.count - first_lower + self.row_count)
        return 0
