"""The grammar of CPLEX LP files.

    file       sense [label] terms  section...  End
    section    Subject To row...  |  Bounds bound...  |  General name...  |  Binary name...
    row        [label] terms comparison value  |  [label] value comparison terms [comparison value]
    bound      name free  |  name comparison value  |  value comparison name [comparison value]
    terms      term, then (sign term)...;  a term is [number] name, or a number alone
"""

cimport cython
from libc.math cimport INFINITY, isinf

from lpsolve.readers.draft cimport LOWER, LOWER_GIVEN, NOT_A_ROW, UPPER, Axis, Draft, Side, exact_value
from lpsolve.readers.lookalikes cimport misreading
from lpsolve.readers.lp_tokens cimport (
    AT_LEAST, AT_MOST, BINARY, BOUNDS, CONSTRAINTS, END, END_OF_FILE, EQUALS, GENERAL, LABEL, MAXIMIZE,
    MINIMIZE, MINUS, NAME, NUMBER, PLUS, STRAY, TIMES, UNSUPPORTED, Kind, Tokens,
)
from lpsolve.readers.scanning cimport Lines, Number, Span, decoded, plain_number, shown, span_of, spells

import dataclasses

from lpsolve.readers.decimals import exact_sum, negated
from lpsolve.readers.draft import ONLY_LINEAR


def parse(Lines lines, bint relax, bint exact):
    """The model, and the comments that lpsolve's own writer left in the file."""
    cdef Parser parser = Parser(lines, relax, exact)
    return parser.read(), parser.tokens.notes


cdef inline bint is_comparison(Kind kind) noexcept:
    return kind in (AT_MOST, AT_LEAST, EQUALS)


cdef inline Kind mirrored(Kind kind) noexcept:
    return AT_LEAST if kind == AT_MOST else AT_MOST if kind == AT_LEAST else kind


cdef list with_default_names(list names):
    """An unlabelled row was given a blank and R with its number. Drop the blank, and avoid the labels."""
    labels = set(names)
    for row, name in enumerate(names):
        if name.startswith(" "):
            name = name[1:]
            while name in labels:
                name += "_"
            names[row] = name
    return names


@cython.final
cdef class Parser:
    cdef Lines lines
    cdef Tokens tokens
    cdef Draft draft
    cdef str objective_name

    def __init__(self, Lines lines, bint relax, bint exact):
        self.lines, self.tokens, self.draft = lines, Tokens(lines), Draft(lines, relax, exact)
        self.draft.sums_repeats = True
        self.objective_name = "objective"

    cdef object read(self):
        self.tokens.advance()
        self.read_objective()
        while self.tokens.kind != END:
            self.read_section()
        self.skip_rest()
        self.warn_of_negative_bounds()
        model = self.draft.finish()
        row_names = with_default_names(model.row_names)
        return dataclasses.replace(model, objective_name=self.objective_name, row_names=row_names)

    cdef int read_objective(self) except -1:
        cdef Tokens tokens = self.tokens
        if tokens.kind == LABEL or (tokens.kind == STRAY and spells(tokens.text, b"/")):
            self.lines.fail(
                "this looks like lp_solve's own LP dialect, and lpsolve reads the CPLEX LP format; "
                "convert it with: lp_solve -parse FILE -wfmps FILE.mps"
            )
        if tokens.kind not in (MINIMIZE, MAXIMIZE):
            self.fail_expecting("Minimize or Maximize")
        self.draft.maximize = tokens.kind == MAXIMIZE
        self.draft.objective = self.draft.rows.add(span_of(b" objective"), -INFINITY, INFINITY)
        self.draft.rows.flags[self.draft.objective] = NOT_A_ROW
        tokens.advance()
        if tokens.kind == LABEL:
            self.objective_name = decoded(tokens.text)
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
            name = b" R%d" % rows.names.count
            return rows.add(span_of(name), -INFINITY, INFINITY)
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
            sign = self.read_signs()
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
                constant = self.add_constant(constant, exact_value(number))
                if may_end_row and is_first and tokens.starts_line:
                    break
            else:
                self.fail_expecting("a number or a name")
            is_first = False
        return constant

    cdef object add_constant(self, first, second):
        if first and second and (isinf(first) or isinf(second)):
            self.lines.fail("infinity cannot be added to a number")
        return exact_sum(first, second)

    cdef double read_signs(self) except 0:
        cdef double sign = 1
        while self.tokens.kind in (PLUS, MINUS):
            if self.tokens.kind == MINUS:
                if self.tokens.rest.length and self.tokens.rest.start[0] == c'>':
                    self.lines.fail(f"'->' makes an indicator constraint, {ONLY_LINEAR}")
                sign = -sign
            self.tokens.advance()
        return sign

    cdef bint at_infinity(self) except -1:
        cdef Span text = self.tokens.text
        return self.tokens.kind == NAME and (spells(text, b"INF") or spells(text, b"INFINITY"))

    cdef object value(self):
        """The signed number that starts here. Its last token stays the current one."""
        cdef double sign = self.read_signs()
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
        if isinf(constant):
            self.lines.fail("a constant among the terms must be finite")
        bound = exact_sum(value, negated(constant)) if constant else value
        if comparison != AT_MOST:
            self.impose(axis, index, LOWER, bound)
        if comparison != AT_LEAST:
            self.impose(axis, index, UPPER, bound)
        return 0

    cdef int impose(self, Axis axis, int index, Side side, bound) except -1:
        axis.warn_if_replacing(index, side, float(bound))
        return axis.set_written(index, side, bound)

    cdef int end_statement(self) except -1:
        """Nothing but a label may follow on the same line: `x >= 2 y` must not pass as `x >= 2`."""
        if self.tokens.starts_line or self.tokens.kind in (LABEL, END_OF_FILE):
            return 0
        self.read_signs()
        return self.fail_expecting("the end of the line", "; only one number may stand on the right")

    cdef int read_bound(self) except -1:
        cdef Axis columns = self.draft.columns
        cdef Kind comparison
        cdef int column
        if self.tokens.kind == NAME and not self.at_infinity():
            column = self.column(True)
            self.tokens.advance()
            if self.tokens.kind == NAME and spells(self.tokens.text, b"FREE"):
                self.impose(columns, column, LOWER, -INFINITY)
                self.impose(columns, column, UPPER, INFINITY)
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
        if spells(name, b"NAN"):
            self.lines.fail_number(name)
        advice = misreading(name, self.draft.columns.names)
        if advice is not None:
            self.lines.warn("lookalike", f"{shown(name)} was taken as the name of one variable: {advice}")
        elif should_exist:
            self.lines.warn("unused", f"{shown(name)} is in no row, nor in the objective; it was added")
        return self.draft.columns.add(name, 0, INFINITY)

    cdef int warn_of_negative_bounds(self) except -1:
        cdef Axis columns = self.draft.columns
        cdef int column
        for column in range(columns.names.count):
            if columns.bounds[column, <int> UPPER] < 0 and not columns.flags[column] & LOWER_GIVEN:
                message = f"{columns.label(column)} has a negative upper bound; its lower bound stays 0"
                self.lines.source.warn("negative", message, columns.line[column])
        return 0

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
        return self.lines.fail(f"found {shown(tokens.text)} where {expected} is due{advice}")
