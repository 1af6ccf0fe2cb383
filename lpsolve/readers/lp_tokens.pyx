"""Cuts a CPLEX LP file into tokens.

A keyword counts as one only at the start of a line, and not where it is used as a name: before an operator or
`free`. Before a colon, what follows tells a heading from a label.
"""

from lpsolve.readers.scanning cimport (
    copied, decoded, is_blank, is_digit, piece, scan_number, shown, spells, trimmed, upper_case,
)

from lpsolve.readers.draft import ONLY_LINEAR

cdef enum:
    LONGEST_KEYWORD = 24
    LONGEST_SUBSCRIPT = 255
    LOOKAHEAD = 4096  # the bytes after a colon that decide between a heading and a label

KEYWORDS = {
    **dict.fromkeys(["minimize", "minimise", "minimum", "min"], MINIMIZE),
    **dict.fromkeys(["maximize", "maximise", "maximum", "max"], MAXIMIZE),
    **dict.fromkeys(["subject to", "such that", "st", "s.t.", "st.", "lazy constraints"], CONSTRAINTS),
    **dict.fromkeys(["bounds", "bound"], BOUNDS),
    **dict.fromkeys(["general", "generals", "gen", "integer", "integers", "int"], GENERAL),
    **dict.fromkeys(["binary", "binaries", "bin"], BINARY),
    **dict.fromkeys(["semi-continuous", "semis", "semi", "sos", "pwl", "pwlobj"], UNSUPPORTED),
    **dict.fromkeys(["general constraints", "user cuts"], UNSUPPORTED),
    "end": END,
}
FIRST_WORDS = {keyword.replace("-", " ").split()[0] for keyword in KEYWORDS}


cdef inline bint ends_name(unsigned char letter) noexcept:
    return is_blank(letter) or letter in b"+-*^<>=:\\"


cdef int name_length(Span text) noexcept:
    """Within square brackets, as in flow[a-b], a name may hold operators too."""
    cdef int k = 0, length = 0, depth = 0
    while k < text.length and not (is_blank(text.start[k]) if depth else ends_name(text.start[k])):
        depth = max(0, depth + (text.start[k] == c'[') - (text.start[k] == c']'))
        k += 1
        if depth == 0:
            length = k
        elif k - length > LONGEST_SUBSCRIPT:
            break
    while length < text.length and not ends_name(text.start[length]):
        length += 1
    return length


cdef class Tokens:
    """The current token is `kind`, `text` and, for a NUMBER, `number`. `rest` follows it on its line."""

    def __init__(self, Lines lines):
        self.lines, self.notes = lines, []

    cdef int advance(self) except -1:
        if not self.find_token():
            return self._take(END_OF_FILE, 0)
        cdef unsigned char letter = self.rest.start[0]
        if letter in b"+-*":
            return self._take(PLUS if letter == c'+' else MINUS if letter == c'-' else TIMES, 1)
        if letter in b"<>=":
            return self._take_comparison()
        if letter in b"[]^:;/":
            return self._take(STRAY, 1)
        if starts_with_dash(self.rest):
            self.lines.fail("this line has a typographic dash; write a minus as '-'")
        cdef int length = name_length(self.rest)
        if (self.starts_line and self._take_keyword(length)) or self._take_label(length):
            return 0
        return self._take_number() if is_digit(letter) or letter == c'.' else self._take(NAME, length)

    cdef bint find_token(self) except -1:
        """Pass blanks, comments and line ends."""
        self.rest, self.starts_line = after_blanks(self.rest, 0), False
        while self.rest.length == 0 or self.rest.start[0] == c'\\':
            if self.rest.length and self.starts_line:
                self._note_comment()
            if not self.lines.advance():
                self.rest.length = 0
                return False
            self.rest, self.starts_line = after_blanks(self.lines.text, 0), True
        return True

    cdef double read_signs(self) except 0:
        cdef double sign = 1
        while self.kind in (PLUS, MINUS):
            if self.kind == MINUS:
                if self.rest.length and self.rest.start[0] == c'>':
                    self.lines.fail(f"'->' makes an indicator constraint, {ONLY_LINEAR}")
                sign = -sign
            self.advance()
        return sign

    cdef bint precedes_operator(self) noexcept:
        cdef Span following = after_blanks(self.rest, 0)
        return following.length and following.start[0] in b"+-<>="

    cdef int _note_comment(self) except -1:
        comment = decoded(trimmed(self.rest))
        if comment.startswith("\\ lpsolve "):
            self.notes.append(comment[len("\\ lpsolve "):])
        elif comment.startswith("\\* constant term = "):
            self.lines.warn("constant", "GLPK left the objective's constant in this comment; it was ignored")
        return 0

    cdef int _take(self, Kind kind, int length) except -1:
        self.kind, self.text = kind, piece(self.rest, 0, length)
        self.rest = piece(self.rest, length, self.rest.length)
        return 0

    cdef int _take_comparison(self) except -1:
        cdef unsigned char first = self.rest.start[0]
        cdef unsigned char second = self.rest.start[1] if self.rest.length > 1 else 0
        cdef bint is_pair = second == c'=' or (first == c'=' and second in b"<>")
        cdef unsigned char sign = second if first == c'=' and is_pair else first
        return self._take(AT_MOST if sign == c'<' else AT_LEAST if sign == c'>' else EQUALS, 1 + is_pair)

    cdef bint _take_label(self, int length) except -1:
        # At the start of a line, a label may hold hyphens.
        while self.starts_line and length < self.rest.length and self.rest.start[length] == c'-':
            length += 1 + name_length(piece(self.rest, length + 1, self.rest.length))
        cdef Span following = after_blanks(self.rest, length)
        if following.length == 0 or following.start[0] != c':':
            return False
        self._take(LABEL, length)
        self.rest = piece(following, 1, following.length)
        return True

    cdef bint _take_keyword(self, int length) except -1:
        if upper_case(self.rest.start[0]) not in b"BEGILMPSU":  # no keyword starts so; spares most labels
            return False
        keyword = decoded(piece(self.rest, 0, min(length, <int> LONGEST_KEYWORD))).lower()
        if keyword not in FIRST_WORDS:
            return False
        cdef Span following = after_blanks(self.rest, length)
        cdef bint hyphen = following.length and following.start[0] == c'-'
        cdef Span second = piece(following, hyphen, following.length)
        second = piece(second, 0, name_length(second))
        phrase = keyword + ("-" if hyphen else " ") + decoded(piece(second, 0, LONGEST_KEYWORD)).lower()
        if phrase in KEYWORDS:
            self._take_heading(KEYWORDS[phrase], second.start + second.length - self.rest.start)
            return True
        cdef int kind = KEYWORDS.get(keyword, NAME)
        if kind != NAME and following.length and following.start[0] == c':':
            if not self._is_heading(<Kind> kind, piece(following, 1, following.length)):
                return False
            self._take_heading(<Kind> kind, length)
            return True
        # A sign may open the objective, or a section whose keyword is not indented. Else it shows a name.
        cdef bint is_first_token = self.text.start == NULL
        cdef bint indented = self.rest.start != self.lines.text.start
        cdef bint may_precede_sign = is_first_token or (kind in (CONSTRAINTS, BOUNDS) and not indented)
        if following.length and (following.start[0] in b"<>=" or spells(second, b"FREE")):
            return False
        if kind == NAME or (following.length and following.start[0] in b"+-" and not may_precede_sign):
            return False
        self._take_heading(<Kind> kind, length)
        return True

    cdef bint _is_heading(self, Kind kind, Span after_colon) except -1:
        """Whether a keyword before a colon opens its section. If not, it labels the objective or a row."""
        if kind in (MINIMIZE, MAXIMIZE) or self.section == NAME:
            return self.section == NAME
        from lpsolve.readers.lp_headings import lists_bounds, names_objective, names_row

        line = copied(piece(after_colon, 0, LOOKAHEAD))
        following = (line + b"\n" + self.lines.upcoming(LOOKAHEAD)).decode(errors="replace")
        if self.kind in (MINIMIZE, MAXIMIZE):
            return not names_objective(following)
        if self.section != CONSTRAINTS or not names_row(following):
            return True
        if kind != BOUNDS:
            return False
        stands_alone, has_bounds = not line.partition(b"\\")[0].strip(), lists_bounds(following)
        if stands_alone != has_bounds:
            word = shown(piece(self.rest, 0, name_length(self.rest)))
            advice = "as a heading, it stands alone on its line and only bounds follow it"
            self.lines.warn("heading", f"{word} was taken as the label of a row; {advice}")
        return stands_alone and has_bounds

    cdef int _take_heading(self, Kind kind, int length) except -1:
        """Take the keyword, and any colon after it."""
        self._take(kind, length)
        self.section = kind
        cdef Span following = after_blanks(self.rest, 0)
        if following.length and following.start[0] == c':':
            self.rest = piece(following, 1, following.length)
        return 0

    cdef int _take_number(self) except -1:
        cdef int length = scan_number(self.rest, False, &self.number), word = 0
        if length and (length == self.rest.length or self.rest.start[length] not in b".,/;"):
            return self._take(NUMBER, length)
        if length and self.rest.start[length] == c';':
            self.lines.fail("a ';' belongs to lp_solve's dialect of LP files, and not to the CPLEX LP format")
        while word < self.rest.length and not is_blank(self.rest.start[word]):
            word += 1
        return self.lines.fail_number(piece(self.rest, 0, word))
