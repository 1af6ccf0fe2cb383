from lpsolve.readers.lp_tokens cimport Tokens


cdef class LpSolveTokens(Tokens):
    cdef bint is_mark(self, unsigned char mark) noexcept
    cdef int _skip_long_comment(self) except -1
    cdef int _take_word(self) except -1
