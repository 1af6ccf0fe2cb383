from lpsolve.readers.draft cimport Draft, Side
from lpsolve.readers.scanning cimport Number, Span

cdef enum Section:
    ROWS
    COLUMNS
    RHS
    RANGES
    BOUNDS
    OBJSENSE
    OBJNAME
    UNSUPPORTED
    NAME
    ENDATA

cdef enum BoundType:
    # These take a value,
    UP
    LO
    FX
    UI
    LI
    # and these do not.
    FR
    MI
    PL
    BV


cdef class MpsDraft(Draft):
    cdef bytes objective_name
    cdef bint between_markers
    cdef int column
    cdef list first_set, latest_set
    cdef dict ranges

    cdef int add_row(self, unsigned char kind, Span name) except -1
    cdef int enter_column(self, Span name) except -1
    cdef bint uses_set(self, Section section, Span name) except -1
    cdef int set_rhs(self, int row, Number number) except -1
    cdef int set_range(self, int row, Number number) except -1
    cdef int set_bound(self, BoundType kind, int column, Number number) except -1
    cdef int _replace_bound(self, int column, Side side, Number number) except -1
    cdef int _apply_range(self, int row, width) except -1
    cdef int _apply_default_bounds(self, int column) except -1
