"""A model while it is being read: rows, columns and entries arrive in any order, and `finish` sorts them.

The objective is a row like the others until then. With `exact`, a number that its double does not pin down
is also kept as a Decimal.
"""

cimport cython
from libc.limits cimport INT_MAX, UINT_MAX
from libc.math cimport INFINITY, copysign, isinf

from lpsolve.readers.scanning cimport decoded, grown, shown, trimmed

import numpy as np

from lpsolve.model import INFINITE_BOUND, Matrix, Model
from lpsolve.readers.decimals import as_decimal, exact_sum, exceptions

LONGEST_NAME = 4096
ONLY_LINEAR = "and lpsolve solves only linear programs"

cdef double infinite_bound = INFINITE_BOUND
cdef int longest_name = LONGEST_NAME
cdef int FIRST_CAPACITY = 256, LARGEST_COUNT = INT_MAX // 2


cdef object exact_value(Number number):
    """The number as it was written: a float where that is enough, or else a Decimal."""
    if number.is_long and not isinf(number.value):
        size = as_decimal(decoded(number.text).lower().replace("d", "e")).copy_abs()
        return size.copy_negate() if number.value < 0 else size
    return number.value


@cython.final
cdef class Axis:
    """The rows, or the columns: names, bounds, flags, and the line that last spoke of each."""

    def __init__(self, Lines lines, str noun, bint exact):
        self.lines, self.noun, self.exact = lines, noun, exact
        self.names = Names()
        self.bounds = np.zeros((FIRST_CAPACITY, 2))
        self.flags = np.zeros(FIRST_CAPACITY, dtype=np.uint8)
        self.line = np.zeros(FIRST_CAPACITY, dtype=np.longlong)
        self.decimals = {}

    cdef int add(self, Span name, double lower, double upper) except -1:
        if name.length > longest_name:
            self.lines.fail(f"the name {shown(name)} is longer than the limit of {LONGEST_NAME} bytes")
        cdef int index = self.names.append(name)
        if index == self.flags.shape[0]:
            if index > LARGEST_COUNT:
                self.lines.fail(f"the model has more {self.noun}s than the limit of {index}")
            self.bounds = grown(self.bounds, 2 * index)
            self.flags = grown(self.flags, 2 * index)
            self.line = grown(self.line, 2 * index)
        self.bounds[index, <int> LOWER], self.bounds[index, <int> UPPER] = lower, upper
        self.line[index] = self.lines.number
        return index

    cdef int set_bound(self, int index, Side side, Number number) except -1:
        if self.exact and number.is_long:
            return self.set_written(index, side, exact_value(number))
        return self.set_plain(index, side, number.value)

    cdef int set_plain(self, int index, Side side, double value) except -1:
        if abs(value) >= infinite_bound:
            if (value > 0) == (side == LOWER):
                self.lines.fail(
                    f"{self.label(index)} cannot be {'at least' if side == LOWER else 'at most'} {value:g}: "
                    f"a bound of size {INFINITE_BOUND:g} or more stands for infinity"
                )
            value = copysign(INFINITY, value)
        self.bounds[index, <int> side] = value
        self.flags[index] |= LOWER_GIVEN if side == LOWER else UPPER_GIVEN
        self.line[index] = self.lines.number
        if self.decimals:
            self.decimals.pop((index, <int> side), None)
        return 0

    cdef int set_written(self, int index, Side side, number) except -1:
        self.set_plain(index, side, float(number))
        if self.exact and not isinf(self.bounds[index, <int> side]):
            self.decimals[index, <int> side] = number
        return 0

    cdef int set_sum(self, int index, Side side, first, second) except -1:
        """Set a bound to a sum: in doubles, as other solvers do, unless it is wanted exactly."""
        total = exact_sum(first, second) if self.exact else float(first) + float(second)
        return self.set_written(index, side, total)

    cdef int warn_if_replacing(self, int index, Side side, double value) except -1:
        cdef double before = self.bounds[index, <int> side]
        cdef bint given = self.flags[index] & (LOWER_GIVEN if side == LOWER else UPPER_GIVEN)
        if given and not isinf(before) and before != value:
            which = "lower" if side == LOWER else "upper"
            self.lines.warn("bound", f"a second {which} bound for {self.label(index)}; the last was kept")
        return 0

    cdef object exact_bound(self, int index, Side side):
        return self.decimals.get((index, <int> side), self.bounds[index, <int> side])

    cdef str label(self, int index):
        """For a message. A name that a reader made up starts with a blank, which is left out."""
        return f"{self.noun} {shown(trimmed(self.names.name(index)))}"


cdef class Draft:
    def __init__(self, Lines lines, bint relax, bint exact):
        self.lines, self.relax, self.exact = lines, relax, exact
        self.rows, self.columns = Axis(lines, "row", exact), Axis(lines, "column", exact)
        self.objective, self.offset, self.decimals = -1, 0.0, {}
        self.entry_row = np.zeros(FIRST_CAPACITY, dtype=np.intc)
        self.entry_column = np.zeros(FIRST_CAPACITY, dtype=np.intc)
        self.entry_line = np.zeros(FIRST_CAPACITY, dtype=np.uintc)
        self.entry_value = np.zeros(FIRST_CAPACITY)

    cdef int add_entry(self, int row, int column, Number number) except -1:
        cdef int k = self.entry_count
        if isinf(number.value):
            self.lines.fail(f"a coefficient must be finite, and {shown(number.text)} is not")
        if k == self.entry_value.shape[0]:
            if k > LARGEST_COUNT:
                self.lines.fail(f"the model has more coefficients than the limit of {k}")
            self.entry_row = grown(self.entry_row, 2 * k)
            self.entry_column = grown(self.entry_column, 2 * k)
            self.entry_line = grown(self.entry_line, 2 * k)
            self.entry_value = grown(self.entry_value, 2 * k)
        self.entry_row[k], self.entry_column[k], self.entry_value[k] = row, column, number.value
        self.entry_line[k] = min(self.lines.number, <long long> UINT_MAX)
        if self.exact and number.is_long:
            self.decimals[k] = exact_value(number)
        self.entry_count += 1
        return 0

    cdef int mark_integer(self, int column) except -1:
        self.columns.flags[column] |= INTEGER
        if self.integer_name is None:
            self.integer_name, self.integer_line = self.columns.label(column), self.lines.number
        return 0

    cdef object finish(self):
        """The Model."""
        if self.integer_name is not None and not self.relax:
            raise self.lines.source.error(
                f"{self.integer_name} is integer, {ONLY_LINEAR}; "
                "give --relax (relax=True in Python) to drop the integrality",
                self.integer_line,
            )
        order = self._entries_by_column()
        self._merge_repeats(order)
        row_count, column_count = self.rows.names.count, self.columns.names.count
        rows, columns, values = map(np.asarray, (self.entry_row, self.entry_column, self.entry_value))
        is_row = np.asarray(self.rows.flags)[:row_count] & NOT_A_ROW == 0
        row_numbers = np.cumsum(is_row, dtype=np.int32) - 1

        order = order[values[order] != 0]
        costs, stored = order[rows[order] == self.objective], order[is_row[rows[order]]]
        cost = np.zeros(column_count)
        cost[columns[costs]] = values[costs]
        start = np.searchsorted(columns[stored], np.arange(column_count + 1, dtype=np.intc)).astype(np.int32)

        row_names = self.rows.names.to_list()
        objective_name = row_names[self.objective] if self.objective >= 0 else "objective"
        for row in np.flatnonzero(~is_row).tolist():
            row_names[row] = None
        return Model(
            cost,
            Matrix(int(is_row.sum()), start, row_numbers[rows[stored]], values[stored]),
            *np.asarray(self.rows.bounds)[:row_count][is_row].T.copy(),
            *np.asarray(self.columns.bounds)[:column_count].T.copy(),
            offset=float(self.offset),
            maximize=self.maximize,
            objective_name=objective_name,
            row_names=[name for name in row_names if name is not None],
            column_names=self.columns.names.to_list(),
            exact_numbers=self._exact_numbers(row_numbers, stored) if self.exact else None,
            relaxed=int(np.count_nonzero(np.asarray(self.columns.flags) & INTEGER)),
        )

    cdef object _entries_by_column(self):
        """The entries' numbers, column by column and otherwise in file order: a counting sort."""
        cdef int[::1] place = np.zeros(self.columns.names.count + 1, dtype=np.intc)
        result = np.empty(self.entry_count, dtype=np.intc)
        cdef int[::1] order = result
        cdef int k, column
        with nogil:
            for k in range(self.entry_count):
                place[self.entry_column[k] + 1] += 1
            for column in range(1, place.shape[0]):
                place[column] += place[column - 1]
            for k in range(self.entry_count):
                order[place[self.entry_column[k]]] = k
                place[self.entry_column[k]] += 1
        return result

    cdef int _merge_repeats(self, const int[::1] order) except -1:
        """Leave one nonzero entry at most in each place."""
        cdef int[::1] latest = np.full(self.rows.names.count, -1, dtype=np.intc)
        cdef int position, k, earlier
        for position in range(order.shape[0]):
            k = order[position]
            earlier = latest[self.entry_row[k]]
            if earlier >= 0 and self.entry_column[earlier] == self.entry_column[k]:
                self._merge(earlier, k)
            else:
                latest[self.entry_row[k]] = k
        return 0

    cdef int _merge(self, int first, int repeat) except -1:
        place = f"{self.columns.label(self.entry_column[first])} in {self.rows.label(self.entry_row[first])}"
        source, line = self.lines.source, self.entry_line[repeat]
        if self.sums_repeats:
            total = self.decimals[first] = exact_sum(
                self.decimals.get(first, self.entry_value[first]),
                self.decimals.get(repeat, self.entry_value[repeat]),
            )
            self.entry_value[first] = float(total)
            if isinf(self.entry_value[first]) or (total and self.entry_value[first] == 0):
                raise source.error(f"the coefficients of {place} add up to what a double cannot hold", line)
        else:
            source.warn("repeated entry", f"a second coefficient for {place}; the first was kept", line)
        self.entry_value[repeat] = 0
        self.decimals.pop(repeat, None)
        return 0

    cdef dict _exact_numbers(self, row_numbers, stored):
        """Model.exact_numbers, from the decimals kept under the draft's own numbering."""
        positions = np.full(self.entry_count, -1)
        positions[stored] = np.arange(len(stored))
        numbers = [("offset", 0, self.offset)]
        cdef int k, row, column, side
        for k, value in self.decimals.items():
            if self.entry_row[k] == self.objective:
                numbers.append(("cost", self.entry_column[k], value))
            elif positions[k] >= 0:
                numbers.append(("matrix", int(positions[k]), value))
        for (row, side), value in self.rows.decimals.items():
            field = "row_lower" if side == LOWER else "row_upper"
            numbers.append((field, int(row_numbers[row]), value))
        for (column, side), value in self.columns.decimals.items():
            field = "column_lower" if side == LOWER else "column_upper"
            numbers.append((field, column, value))
        return exceptions(numbers)
