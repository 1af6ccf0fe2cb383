"""The two-sided ratio tests of ranging, each on one sparse row or column of the tableau."""

cimport cython
from libc.math cimport INFINITY, fabs

from lpsolve.solvers.linalg.lu.factor cimport BasisFactor
from lpsolve.solvers.linalg.lu.pivots cimport Columns
from lpsolve.solvers.linalg.lu.storage cimport Arena, SparseVector, accumulate, clear

# An entry of the scaled tableau below this is rounding noise, and limits nothing.
cdef double NOISE = 1e-11


cdef struct Interval:
    double least
    double greatest


cdef inline void narrow(Interval* interval, double rate, double down, double up) noexcept nogil:
    """Keep only the δ with down <= rate · δ <= up."""
    if fabs(rate) > NOISE:
        interval.least = max(interval.least, (down if rate > 0 else up) / rate)
        interval.greatest = min(interval.greatest, (up if rate > 0 else down) / rate)


@cython.final
cdef class Ratios:
    """A factorised basis of `equations`, with each variable's room to move and its multiplier's."""

    cdef readonly bint is_singular
    cdef Arena arena
    cdef BasisFactor factor
    cdef SparseVector column, inverse_row, row
    cdef const int[::1] row_start, row_index
    cdef const double[::1] row_value
    cdef const double[:, ::1] value_room, multiplier_room
    cdef int[::1] basic

    def __init__(self, equations, transposed, basic, value_room, multiplier_room):
        cdef const int[::1] start = equations.start, index = equations.index
        cdef const double[::1] value = equations.value
        cdef int size = equations.row_count, count = equations.column_count
        if len(basic) != size:
            raise ValueError("the basis must have one variable for each row")
        self.row_start, self.row_index, self.row_value = transposed.start, transposed.index, transposed.value
        self.basic, self.value_room, self.multiplier_room = basic.copy(), value_room, multiplier_room
        self.arena, self.factor = Arena(), BasisFactor(size)
        self.arena.make_vector(&self.column, size)
        self.arena.make_vector(&self.inverse_row, size)
        self.arena.make_vector(&self.row, count)
        cdef Columns columns = Columns(&start[0], &index[0], &value[0])
        with nogil:
            self.is_singular = self.factor.factorize(columns, &self.basic[0], count - size) > 0

    def cost_changes(self, int position):
        """The least and greatest change in the cost of the basic variable at this position."""
        cdef Interval interval = Interval(-INFINITY, INFINITY)
        cdef int entry, k, i, j
        with nogil:
            accumulate(&self.inverse_row, position, 1)
            self.factor.btran(&self.inverse_row, False)
            for entry in range(self.inverse_row.count):
                i = self.inverse_row.index[entry]
                for k in range(self.row_start[i], self.row_start[i + 1]):
                    accumulate(&self.row, self.row_index[k], self.inverse_row.value[i] * self.row_value[k])
            for entry in range(self.row.count):
                j = self.row.index[entry]
                narrow(&interval, -self.row.value[j], self.multiplier_room[0, j], self.multiplier_room[1, j])
            clear(&self.inverse_row)
            clear(&self.row)
        return interval.least, interval.greatest

    def bound_changes(self, int row):
        """The least and greatest change in the bound that holds this nonbasic row."""
        cdef Interval interval = Interval(-INFINITY, INFINITY)
        cdef int entry, position, j
        with nogil:
            accumulate(&self.column, row, 1)
            self.factor.ftran(&self.column, False)
            for entry in range(self.column.count):
                position = self.column.index[entry]
                j = self.basic[position]
                narrow(&interval, self.column.value[position], self.value_room[0, j], self.value_room[1, j])
            clear(&self.column)
        return interval.least, interval.greatest
