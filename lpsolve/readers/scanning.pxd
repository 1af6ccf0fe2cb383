from libc.string cimport memcmp


cdef struct Span:
    # A piece of the current block of text. It is valid as long as that block is held.
    const unsigned char* start
    int length


cdef struct Number:
    double value
    bint is_long  # whether the double may have lost some of the written digits
    Span text


cdef class Lines:
    cdef readonly object source
    cdef object blocks
    cdef bytes block
    cdef Py_ssize_t position
    cdef Span text
    cdef long long number

    cdef bint advance(self) except -1
    cdef bytes upcoming(self, Py_ssize_t size)
    cdef int fail(self, str message) except -1
    cdef int warn(self, str kind, str message) except -1
    cdef int fail_number(self, Span text) except -1


cdef class Names:
    cdef readonly int count
    cdef unsigned char[::1] letters
    cdef long long[::1] start
    cdef unsigned long long[::1] slots

    cdef int find(self, Span name) except -2
    cdef int append(self, Span name) except -1
    cdef Span name(self, int index) except *
    cdef int _place(self, unsigned long long slot) except -1


cdef inline bint is_blank(unsigned char letter) noexcept:
    if letter >= c' ':
        return letter == c' '
    return c'\t' <= letter <= c'\r' or letter == 0x1A  # the last ends a DOS file


cdef inline bint is_digit(unsigned char letter) noexcept:
    return c'0' <= letter <= c'9'


cdef inline unsigned char upper_case(unsigned char letter) noexcept:
    return letter - 32 if c'a' <= letter <= c'z' else letter


cdef inline bint spells(Span text, const char* capitals) noexcept:
    """Whether the text is this word, in either case."""
    cdef int k
    for k in range(text.length):
        if capitals[k] == 0 or upper_case(text.start[k]) != capitals[k]:
            return False
    return capitals[text.length] == 0


cdef inline bint same(Span first, Span second) noexcept:
    return first.length == second.length and memcmp(first.start, second.start, first.length) == 0


cdef inline Span piece(Span text, int begin, int end) noexcept:
    """text[begin:end], cut to fit."""
    text.length = min(end, text.length)
    begin = min(begin, text.length)
    text.start += begin
    text.length -= begin
    return text


cdef inline Number plain_number(double value, Span text) noexcept:
    cdef Number number
    number.value, number.is_long, number.text = value, False, text
    return number


cdef Span span_of(bytes text) noexcept
cdef Span trimmed(Span text) noexcept
cdef bytes copied(Span text)
cdef str decoded(Span text)
cdef str shown(Span text)
cdef int scan_number(Span text, bint fortran, Number* number) except -1
cdef bint parse_number(Span text, Number* number) except -1
cdef object grown(array, Py_ssize_t length)
