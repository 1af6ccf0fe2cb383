"""The grammar of CPLEX LP files.

    file       sense [label] terms  section...  End
    section    Subject To row...  |  Bounds bound...  |  General name...  |  Binary name...
    row        [label] terms comparison value  |  [label] value comparison terms [comparison value]
    bound      name free  |  name comparison value  |  value comparison name [comparison value]
    terms      term, then (sign term)...;  a term is [number] name, or a number alone
"""

cimport cython
from libc.math cimport INFINITY, isinf

from lpsolve.readers.draft cimport LOWER, UPPER, Axis, exact_value
from lpsolve.readers.lookalikes cimport misreading
from lpsolve.readers.lp_draft cimport LpDraft
from lpsolve.readers.lp_tokens cimport (
    AT_LEAST, AT_MOST, BINARY, BOUNDS, CONSTRAINTS, END, END_OF_FILE, EQUALS, GENERAL, LABEL, MAXIMIZE,
    MINIMIZE, MINUS, NAME, NUMBER, PLUS, STRAY, TIMES, UNSUPPORTED, Kind, Tokens, is_comparison, mirrored,
    spells_infinity,
)
from lpsolve.readers.scanning cimport Lines, Number, Span, decoded, plain_number, shown, spells

from lpsolve.readers.draft import ONLY_LINEAR

STRAY_ADVICE = {
    "/": "; CPLEX LP has no division, and its comments start with a backslash",
    ":": "; a colon follows only a heading or a label, which is one word",
    ";": "; in CPLEX LP, no semicolon ends a statement",
}


def parse(Lines lines, bint relax, bint exact):
    """The model, and the comments that lpsolve's own writer left in the file."""
    cdef Parser parser = Parser(lines, relax, exact)
    return parser.read(), parser.tokens.notes


@cython.final
cdef class Parser:
    cdef Lines lines
    cdef Tokens tokens
    cdef LpDraft draft

    def __init__(self, Lines lines, bint relax, bint exact):
        self.lines, self.tokens, self.draft = lines, Tokens(lines), LpDraft(lines, relax, exact)

    cdef object read(self):
        self.tokens.advance()
        self.read_objective()
        while self.tokens.kind != END:
            self.read_section()
        self.skip_rest()
        return self.draft.finish()

    cdef int read_objective(self) except -1:
        cdef Tokens tokens = self.tokens
        if tokens.kind not in (MINIMIZE, MAXIMIZE):
            self.fail_expecting("Minimize or Maximize")
        self.draft.maximize = tokens.kind == MAXIMIZE
        tokens.advance()
        if tokens.kind == LABEL:
            self.draft.objective_name = decoded(tokens.text)
            tokens.advance()
        self.draft.offset = self.read_terms(self.draft.objective, False)
        if isinf(self.draft.offset):
            self.lines.fail("the objective's constant must be finite")
        if tokens.kind < MINIMIZE:
            self.fail_expecting("+, - or Subject To")
        return 0

    cdef int read_section(self) except -1:
        cdef Kind section = self.tokens.kind
        if section == END_OF_FILE:
            self.lines.fail("the file may be cut short, since it stops without End; if not, add that")
        if section in (MINIMIZE, MAXIMIZE):
            self.lines.fail("a second objective starts here, and a model has only one")
        title, line = shown(self.tokens.text), self.lines.number
        self.tokens.advance()
        while self.tokens.kind < MINIMIZE:
            if section == CONSTRAINTS:
                self.read_row()
            elif section == BOUNDS:
                self.read_bound()
            elif section in (GENERAL, BINARY):
                self.read_integer(section == BINARY)
            elif section == UNSUPPORTED:
                raise self.lines.source.error(f"{title} needs more than linear rows, {ONLY_LINEAR}", line)
        return 0

    cdef int read_row(self) except -1:
        cdef int row = self.read_label(), entries_before = self.draft.entry_count
        left = self.read_terms(row, False)
        cdef Kind comparison = self.read_comparison()
        if self.draft.entry_count > entries_before:
            self.read_limit(self.draft.rows, row, comparison, left)
            return self.end_statement()
        middle = self.read_terms(row, True)
        if self.draft.entry_count == entries_before and not is_comparison(self.tokens.kind):
            return self.limit(self.draft.rows, row, comparison, middle, left)
        self.limit(self.draft.rows, row, mirrored(comparison), left, middle)
        if is_comparison(self.tokens.kind):
            self.read_limit(self.draft.rows, row, self.read_second_comparison(comparison), middle)
        elif self.tokens.kind != LABEL and self.tokens.kind < MINIMIZE:
            self.fail_expecting("+, - or a comparison")
        return self.end_statement()

    cdef int read_label(self) except -1:
        """Add the row that starts here."""
        cdef Axis rows = self.draft.rows
        if self.tokens.kind != LABEL:
            return self.draft.add_unlabelled_row()
        cdef int row = rows.names.find(self.tokens.text)
        if row >= 0:
            self.lines.fail(f"{rows.label(row)} is on line {rows.line[row]} too; rename one")
        row = rows.add(self.tokens.text, -INFINITY, INFINITY)
        self.tokens.advance()
        return row

    cdef object read_terms(self, int row, bint may_end_row):
        """Add the terms to the row, and return the sum of the bare numbers among them.

        With `may_end_row`, a bare number that comes first and ends its line is all there is.
        """
        cdef Tokens tokens = self.tokens
        cdef Number number
        cdef bint is_first = True, has_number
        cdef double sign
        constant = 0.0
        while tokens.kind in (PLUS, MINUS) or (is_first and tokens.kind in (NAME, NUMBER)):
            sign = self.tokens.read_signs()
            has_number = tokens.kind == NUMBER or self.at_infinity()
            number = tokens.number if tokens.kind == NUMBER else plain_number(1, tokens.text)
            number.value *= sign * (INFINITY if has_number and tokens.kind == NAME else 1)
            _block = self.lines.block  # which number.text points into
            if has_number:
                tokens.advance()
            if has_number and tokens.kind == TIMES:
                tokens.advance()
                has_number = False
            if tokens.kind == NAME and not (may_end_row and is_first and has_number and tokens.starts_line):
                self.draft.add_entry(row, self.column(False), number)
                tokens.advance()
            elif has_number:
                constant = self.draft.add_constants(constant, exact_value(number))
                if may_end_row and is_first and tokens.starts_line:
                    break
            else:
                self.fail_expecting("a number or a name")
            is_first = False
        return constant

    cdef bint at_infinity(self) except -1:
        return self.tokens.kind == NAME and spells_infinity(self.tokens.text)

    cdef object value(self):
        """The signed number that starts here. Its last token stays the current one."""
        cdef double sign = self.tokens.read_signs()
        if self.at_infinity():
            return sign * INFINITY
        if self.tokens.kind != NUMBER:
            self.fail_expecting("a number", "; variables belong on the left")
        self.tokens.number.value *= sign
        return exact_value(self.tokens.number)

    cdef Kind read_comparison(self) except END_OF_FILE:
        cdef Kind comparison = self.tokens.kind
        if not is_comparison(comparison):
            self.fail_expecting("+, - or a comparison")
        self.tokens.advance()
        return comparison

    cdef Kind read_second_comparison(self, Kind first) except END_OF_FILE:
        if self.tokens.kind != first or first == EQUALS:
            self.lines.fail("two comparisons must both be <=, or both be >=")
        return self.read_comparison()

    cdef int read_limit(self, Axis axis, int index, Kind comparison, constant) except -1:
        self.limit(axis, index, comparison, self.value(), constant)
        return self.tokens.advance()

    cdef int limit(self, Axis axis, int index, Kind comparison, value, constant) except -1:
        """Impose (row or column) + constant (comparison) value."""
        bound = self.draft.less_constant(value, constant)
        if comparison != AT_MOST:
            self.draft.replace_bound(axis, index, LOWER, bound)
        if comparison != AT_LEAST:
            self.draft.replace_bound(axis, index, UPPER, bound)
        return 0

    cdef int end_statement(self) except -1:
        """Nothing but a label may follow on the same line: `x >= 2 y` must not pass as `x >= 2`."""
        if self.tokens.starts_line or self.tokens.kind in (LABEL, END_OF_FILE):
            return 0
        self.tokens.read_signs()
        return self.fail_expecting("the end of the line", "; only one number may stand on the right")

    cdef int read_bound(self) except -1:
        cdef Axis columns = self.draft.columns
        cdef Kind comparison
        cdef int column
        if self.tokens.kind == NAME and not self.at_infinity():
            column = self.column(True)
            self.tokens.advance()
            if self.tokens.kind == NAME and spells(self.tokens.text, b"FREE"):
                self.draft.replace_bound(columns, column, LOWER, -INFINITY)
                self.draft.replace_bound(columns, column, UPPER, INFINITY)
                return self.tokens.advance()
            if not is_comparison(self.tokens.kind):
                self.fail_expecting("a comparison or 'free'", "; a bound is on one variable")
            return self.read_limit(columns, column, self.read_comparison(), 0.0)
        value = self.value()
        self.tokens.advance()
        if not is_comparison(self.tokens.kind):
            self.fail_expecting("a comparison", "; a bound has no coefficient")
        comparison = self.read_comparison()
        column = self.column(True)
        self.limit(columns, column, mirrored(comparison), value, 0.0)
        self.tokens.advance()
        if is_comparison(self.tokens.kind):
            self.read_limit(columns, column, self.read_second_comparison(comparison), 0.0)
        return 0

    cdef int read_integer(self, bint is_binary) except -1:
        cdef Axis columns = self.draft.columns
        cdef int column = self.column(True)
        self.draft.mark_integer(column)
        if is_binary and columns.bounds[column, <int> LOWER] < 0:
            columns.set_plain(column, LOWER, 0)
        if is_binary and columns.bounds[column, <int> UPPER] > 1:
            columns.set_plain(column, UPPER, 1)
        return self.tokens.advance()

    cdef int column(self, bint should_exist) except -1:
        """The column that the current token names, added if it is new."""
        if self.tokens.kind != NAME:
            self.fail_expecting("a variable's name")
        cdef Span name = self.tokens.text
        cdef int column = self.draft.columns.names.find(name)
        if column >= 0:
            return column
        if should_exist and misreading(name, self.draft.columns.names) is None:
            self.lines.warn("unused", f"{shown(name)} is in no row, nor in the objective; it was added")
        return self.draft.add_column(name)

    cdef int skip_rest(self) except -1:
        """Read to the end, where a compressed file has its checksum."""
        if self.tokens.find_token():
            self.lines.warn("rest", "the text after End was ignored")
        while self.lines.advance():
            pass
        return 0

    cdef int fail_expecting(self, str expected, str advice="") except -1:
        cdef Tokens tokens = self.tokens
        if tokens.kind == END_OF_FILE:
            self.lines.fail(f"the file is cut short: it stops without End, where {expected} is due")
        if tokens.kind == TIMES or (tokens.kind == STRAY and tokens.text.start[0] in b"[^"):
            self.lines.fail(f"{shown(tokens.text)} makes a quadratic term, {ONLY_LINEAR}")
        if tokens.kind == STRAY:
            advice = STRAY_ADVICE.get(decoded(tokens.text), advice)
        return self.lines.fail(f"found {shown(tokens.text)} where {expected} is due{advice}")
