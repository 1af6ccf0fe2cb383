"""What the two kinds of LP file, CPLEX's and lp_solve's, mean by the same things."""

cimport cython
from libc.math cimport INFINITY, isinf

from lpsolve.readers.draft cimport LOWER_GIVEN, NOT_A_ROW, UPPER
from lpsolve.readers.lookalikes cimport misreading
from lpsolve.readers.scanning cimport Lines, shown, span_of, spells

import dataclasses

from lpsolve.readers.decimals import exact_sum, negated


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
cdef class LpDraft(Draft):
    def __init__(self, Lines lines, bint relax, bint exact):
        Draft.__init__(self, lines, relax, exact)
        self.sums_repeats, self.objective_name = True, "objective"
        self.objective = self.rows.add(span_of(b" objective"), -INFINITY, INFINITY)
        self.rows.flags[self.objective] = NOT_A_ROW

    cdef int add_unlabelled_row(self) except -1:
        name = b" R%d" % self.rows.names.count
        return self.rows.add(span_of(name), -INFINITY, INFINITY)

    cdef int add_column(self, Span name) except -1:
        """Add a column that is new, with a warning if its name was probably meant as algebra."""
        if spells(name, b"NAN"):
            self.lines.fail_number(name)
        advice = misreading(name, self.columns.names)
        if advice is not None:
            self.lines.warn("lookalike", f"{shown(name)} was taken as the name of one variable: {advice}")
        return self.columns.add(name, 0, INFINITY)

    cdef int replace_bound(self, Axis axis, int index, Side side, bound) except -1:
        axis.warn_if_replacing(index, side, float(bound))
        return axis.set_written(index, side, bound)

    cdef object add_constants(self, first, second):
        if first and second and (isinf(first) or isinf(second)):
            self.lines.fail("infinity cannot be added to a number")
        return exact_sum(first, second)

    cdef object less_constant(self, value, constant):
        """The right-hand side, once the constant among the terms has moved over to it."""
        if isinf(constant):
            self.lines.fail("a constant among the terms must be finite")
        return exact_sum(value, negated(constant)) if constant else value

    cdef object finish(self):
        self._warn_of_negative_bounds()
        model = Draft.finish(self)
        row_names = with_default_names(model.row_names)
        return dataclasses.replace(model, objective_name=self.objective_name, row_names=row_names)

    cdef int _warn_of_negative_bounds(self) except -1:
        cdef Axis columns = self.columns
        cdef int column
        for column in range(columns.names.count):
            if columns.bounds[column, <int> UPPER] < 0 and not columns.flags[column] & LOWER_GIVEN:
                message = f"{columns.label(column)} has a negative upper bound; its lower bound stays 0"
                self.lines.source.warn("negative", message, columns.line[column])
        return 0
