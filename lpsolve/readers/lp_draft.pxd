from lpsolve.readers.draft cimport Axis, Draft, Side
from lpsolve.readers.scanning cimport Span


cdef class LpDraft(Draft):
    cdef str objective_name

    cdef int add_unlabelled_row(self) except -1
    cdef int add_column(self, Span name) except -1
    cdef int replace_bound(self, Axis axis, int index, Side side, bound) except -1
    cdef object add_constants(self, first, second)
    cdef object less_constant(self, value, constant)
    cdef int _warn_of_negative_bounds(self) except -1
