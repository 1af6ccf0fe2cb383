from lpsolve.readers.scanning cimport Lines, Number, Span, is_blank, piece, spells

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
    cdef Kind section  # the latest heading, or NAME before the first
    cdef bint starts_line
    cdef list notes

    cdef int advance(self) except -1
    cdef bint find_token(self) except -1
    cdef double read_signs(self) except 0
    cdef bint precedes_operator(self) noexcept
    cdef int _note_comment(self) except -1
    cdef int _take(self, Kind kind, int length) except -1
    cdef int _take_comparison(self) except -1
    cdef bint _take_label(self, int length) except -1
    cdef bint _take_keyword(self, int length) except -1
    cdef bint _is_heading(self, Kind kind, Span after_colon) except -1
    cdef int _take_heading(self, Kind kind, int length) except -1
    cdef int _take_number(self) except -1


cdef inline bint is_comparison(Kind kind) noexcept:
    return kind in (AT_MOST, AT_LEAST, EQUALS)


cdef inline Kind mirrored(Kind kind) noexcept:
    return AT_LEAST if kind == AT_MOST else AT_MOST if kind == AT_LEAST else kind


cdef inline bint spells_infinity(Span text) noexcept:
    return spells(text, b"INF") or spells(text, b"INFINITY")


cdef inline Span after_blanks(Span text, int begin) noexcept:
    while begin < text.length and is_blank(text.start[begin]):
        begin += 1
    return piece(text, begin, text.length)


cdef inline bint starts_with_dash(Span text) noexcept:
    """Whether the text starts with U+2212 or U+2010 to U+2015, which word processors put for a minus."""
    if text.length < 3 or text.start[0] != 0xE2:
        return False
    return (text.start[1] == 0x88 and text.start[2] == 0x92) or (
        text.start[1] == 0x80 and 0x90 <= text.start[2] <= 0x95
    )
