"""Names in an LP file that were probably meant as algebra.

The format lets a name hold nearly anything. So 2 (x + y) is legal, and has the variables "(x" and "y)".
"""

from lpsolve.readers.scanning cimport decoded, is_digit, piece

import re

# Dashes, the minus sign, signs of multiplication and division, and raised powers.
TYPOGRAPHIC_OPERATOR = re.compile("[\u2010-\u2015\u2212\u00d7\u00b7\u22c5\u2217\u00f7\u00b2\u00b3]")


cdef str misreading(Span name, Names known):
    """What the writer may have expected of the format, or None for an ordinary name."""
    cdef int k, depth = 0
    cdef bint is_ascii = True
    for k in range(name.length):
        is_ascii &= name.start[k] < 0x80
        depth += (name.start[k] == c'(') - (name.start[k] == c')')
        if depth == 0 and name.start[k] == c'/' and is_numeral(piece(name, k + 1, name.length)):
            return "the format has no division"
        if name.start[k] == c'^' and is_numeral(piece(name, k + 1, name.length)):
            return "the format has no powers"
        if depth == 0 and name.start[k] == c',' and known.find(piece(name, 0, k)) >= 0:
            return "the format has no lists, so each variable needs a line of its own"
    if depth or name.start[0] == c'(':
        return "brackets do not group terms, so multiply them out"
    if name.start[name.length - 1] in b",;":
        return "no punctuation ends a statement"
    if not is_ascii and TYPOGRAPHIC_OPERATOR.search(decoded(name)):
        return "the only operators are the plain + and -"
    return None


cdef bint is_numeral(Span text) noexcept:
    cdef int k
    for k in range(text.length):
        if not (is_digit(text.start[k]) or text.start[k] == c'.'):
            return False
    return text.length > 0
