from lpsolve.readers.scanning cimport Lines, Number, Span

cdef enum Kind:
    NAME
    NUMBER
    LABEL  # a name and its colon
    PLUS
    MINUS
    TIMES
    STRAY  # a character that a linear model has no use for
    AT_MOST
    AT_LEAST
    EQUALS
    # From here on, a token ends the section before it.
    MINIMIZE
    MAXIMIZE
    CONSTRAINTS
    BOUNDS
    GENERAL
    BINARY
    UNSUPPORTED
    END
    END_OF_FILE


cdef class Tokens:
    cdef Lines lines
    cdef Kind kind
    cdef Span text, rest
    cdef Number number
    cdef bint starts_line
    cdef list notes

    cdef int advance(self) except -1
    cdef bint find_token(self) except -1
    cdef int _note_comment(self) except -1
    cdef int _take(self, Kind kind, int length) except -1
    cdef int _take_comparison(self) except -1
    cdef bint _take_label(self, int length) except -1
    cdef bint _take_keyword(self, int length) except -1
    cdef int _take_number(self) except -1
