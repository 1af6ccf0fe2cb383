from lpsolve.readers.scanning cimport Lines, Names, Number, Span

cdef enum Side:
    LOWER
    UPPER

cdef enum Flag:
    LOWER_GIVEN = 1
    UPPER_GIVEN = 2
    INTEGER = 4  # of a column
    NOT_A_ROW = 8  # of the objective, and of any other N row


cdef class Axis:
    cdef Lines lines
    cdef str noun
    cdef bint exact
    cdef Names names
    cdef double[:, ::1] bounds
    cdef unsigned char[::1] flags
    cdef long long[::1] line
    cdef dict decimals

    cdef int add(self, Span name, double lower, double upper) except -1
    cdef int set_bound(self, int index, Side side, Number number) except -1
    cdef int set_plain(self, int index, Side side, double value) except -1
    cdef int set_written(self, int index, Side side, number) except -1
    cdef int set_sum(self, int index, Side side, first, second) except -1
    cdef int warn_if_replacing(self, int index, Side side, double value) except -1
    cdef object exact_bound(self, int index, Side side)
    cdef str label(self, int index)


cdef class Draft:
    cdef Lines lines
    cdef bint relax, exact, maximize, sums_repeats
    cdef Axis rows, columns
    cdef int objective, entry_count
    cdef object offset
    cdef int[::1] entry_row, entry_column
    cdef unsigned int[::1] entry_line
    cdef double[::1] entry_value
    cdef dict decimals
    cdef str integer_name
    cdef long long integer_line

    cdef int add_entry(self, int row, int column, Number number) except -1
    cdef int mark_integer(self, int column) except -1
    cdef object finish(self)
    cdef object _entries_by_column(self)
    cdef int _merge_repeats(self, const int[::1] order) except -1
    cdef int _merge(self, int first, int repeat) except -1
    cdef dict _exact_numbers(self, row_numbers, stored)


cdef object exact_value(Number number)
