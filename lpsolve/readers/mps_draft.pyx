"""What the records of an MPS file mean, however they were spelled: as text, or in NETLIB's packed form."""

cimport cython
from libc.math cimport INFINITY, isinf

from lpsolve.readers.draft cimport INTEGER, LOWER, LOWER_GIVEN, NOT_A_ROW, UPPER, UPPER_GIVEN, exact_value
from lpsolve.readers.scanning cimport Lines, copied, plain_number, same, shown, span_of

from lpsolve.readers.decimals import negated

cdef enum:
    # A row's type, beside the flags that every draft has. An E row has both.
    RHS_IS_LOWER = 16
    RHS_IS_UPPER = 32

SET_SECTIONS = {<int> RHS: "RHS", <int> RANGES: "RANGES", <int> BOUNDS: "BOUNDS"}


@cython.final
cdef class MpsDraft(Draft):
    def __init__(self, Lines lines, bint relax, bint exact):
        Draft.__init__(self, lines, relax, exact)
        self.column, self.ranges = -1, {}
        self.first_set, self.latest_set = [None] * (BOUNDS + 1), [None] * (BOUNDS + 1)

    cdef int add_row(self, unsigned char kind, Span name) except -1:
        """Declare a row of kind N, E, L or G."""
        cdef int row = self.rows.names.find(name)
        if row >= 0:
            self.lines.fail(f"row {shown(name)} was declared on line {self.rows.line[row]} too; rename one")
        row = self.rows.add(name, 0 if kind in b"EG" else -INFINITY, 0 if kind in b"EL" else INFINITY)
        self.rows.flags[row] = RHS_IS_LOWER * (kind in b"EG") | RHS_IS_UPPER * (kind in b"EL")
        if kind == c'N':
            self.rows.flags[row] = NOT_A_ROW
            wanted = self.objective_name
            if self.objective < 0 and (wanted is None or same(name, span_of(wanted))):
                self.objective = row
        return 0

    cdef int enter_column(self, Span name) except -1:
        """Make this the column that the next entries belong to."""
        if self.column >= 0 and same(name, self.columns.names.name(self.column)):
            return 0
        self.column = self.columns.names.find(name)
        if self.column < 0:
            self.column = self.columns.add(name, 0, INFINITY)
        else:
            self.lines.warn("split", f"column {shown(name)} comes back after others; its entries were merged")
        if self.between_markers:
            self.mark_integer(self.column)
        return 0

    cdef bint uses_set(self, Section section, Span name) except -1:
        """Whether a record belongs to its section's first set. A blank name continues the set before it."""
        if self.first_set[section] is None:
            self.first_set[section] = self.latest_set[section] = copied(name)
        elif name.length and not same(name, span_of(self.latest_set[section])):
            self.latest_set[section] = copied(name)
            if self.latest_set[section] != self.first_set[section]:
                title, first = SET_SECTIONS[section], shown(span_of(self.first_set[section]))
                self.lines.warn(title, f"{title} set {shown(name)} was ignored; only {first} counts")
        return self.latest_set[section] == self.first_set[section]

    cdef int set_rhs(self, int row, Number number) except -1:
        cdef unsigned char flags = self.rows.flags[row]
        if flags & (LOWER_GIVEN | UPPER_GIVEN):
            self.lines.warn("rhs", f"a second right-hand side for {self.rows.label(row)}; the first was kept")
            return 0
        if flags & RHS_IS_LOWER:
            self.rows.set_bound(row, LOWER, number)
        if flags & RHS_IS_UPPER:
            self.rows.set_bound(row, UPPER, number)
        if flags & NOT_A_ROW:
            if isinf(number.value) and row == self.objective:
                self.lines.fail(f"the objective's constant must be finite, and {shown(number.text)} is not")
            self.rows.flags[row] |= UPPER_GIVEN
            if row == self.objective:
                self.offset = negated(exact_value(number))
        return 0

    cdef int set_range(self, int row, Number number) except -1:
        if self.rows.flags[row] & NOT_A_ROW:
            self.lines.warn("free range", f"{self.rows.label(row)} is of type N; its range was ignored")
        elif row in self.ranges:
            self.lines.warn("range", f"a second range for {self.rows.label(row)}; the first was kept")
        else:
            self.ranges[row] = exact_value(number)
        return 0

    cdef int set_bound(self, BoundType kind, int column, Number number) except -1:
        if kind in (LO, LI, FX):
            self._replace_bound(column, LOWER, number)
        if kind in (UP, UI, FX):
            self._replace_bound(column, UPPER, number)
        if kind in (FR, MI, BV):
            self._replace_bound(column, LOWER, plain_number(0 if kind == BV else -INFINITY, number.text))
        if kind in (FR, PL, BV):
            self._replace_bound(column, UPPER, plain_number(1 if kind == BV else INFINITY, number.text))
        if kind in (UI, LI, BV):
            self.mark_integer(column)
        return 0

    cdef int _replace_bound(self, int column, Side side, Number number) except -1:
        self.columns.warn_if_replacing(column, side, number.value)
        return self.columns.set_bound(column, side, number)

    cdef object finish(self):
        cdef int column
        for row, width in self.ranges.items():
            self._apply_range(row, width)
        for column in range(self.columns.names.count):
            self._apply_default_bounds(column)
        return Draft.finish(self)

    cdef int _apply_range(self, int row, width) except -1:
        """G: [rhs, rhs + |R|].  L: [rhs − |R|, rhs].  E: as G for a positive R, and as L for a negative."""
        cdef int kind = self.rows.flags[row] & (RHS_IS_LOWER | RHS_IS_UPPER)
        cdef bint upwards = kind == RHS_IS_LOWER or (kind != RHS_IS_UPPER and width > 0)
        rhs = self.rows.exact_bound(row, LOWER if upwards else UPPER)
        if isinf(rhs):
            message = f"{self.rows.label(row)} has a range, so its right-hand side must be finite"
            raise self.lines.source.error(message, self.rows.line[row])
        step = width if (width > 0) == upwards else negated(width)
        return self.rows.set_sum(row, UPPER if upwards else LOWER, rhs, step)

    cdef int _apply_default_bounds(self, int column) except -1:
        cdef unsigned char flags = self.columns.flags[column]
        if flags == INTEGER:
            self.columns.bounds[column, <int> UPPER] = 1
            kind, assumed = "binary", "is integer and has no bounds; 0 and 1 were assumed"
        elif self.columns.bounds[column, <int> UPPER] < 0 and not flags & LOWER_GIVEN:
            self.columns.bounds[column, <int> LOWER] = -INFINITY
            kind, assumed = "negative", "has a negative upper bound and no lower; minus infinity was assumed"
        else:
            return 0
        self.lines.source.warn(kind, f"{self.columns.label(column)} {assumed}", self.columns.line[column])
        return 0
