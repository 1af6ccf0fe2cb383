from libc.math cimport INFINITY, fabs

from lpsolve.solvers.transforms.presolve.lines cimport Arena, Line, Lines
from lpsolve.solvers.transforms.presolve.tape cimport Tape


cdef enum Rule:
    REDUNDANT_ROW, FORCING_ROW, SINGLETON_ROW, PARALLEL_ROW, DEPENDENT_ROW, TIGHT_ROW
    FIXED_COLUMN, DOMINATED_COLUMN, FORCING_COLUMN, SLACK_COLUMN, PARALLEL_COLUMN
    DOUBLETON_EQUATION, FREE_COLUMN
    RULE_COUNT


# A column, or a row's activity.
cdef struct Variable:
    double lower
    double upper
    double cost
    # The largest term that has gone into a row's bounds or a column's cost: the scale of their rounding.
    double size
    # How often a stale row's Activity has been asked for.
    int requests
    char is_alive
    char is_queued
    # A row: its Activity is out of date. A column: that is known to be so for all its rows.
    char is_stale


# What the columns' bounds say of a row. Each end is a finite sum, plus a count of infinite terms.
cdef struct Activity:
    double least
    double most
    double largest_term
    int least_open
    int most_open


cdef struct Queue:
    int* items
    int first
    int length


cdef class Workspace:
    cdef Lines matrix
    cdef readonly Tape tape
    # Memory for one sweep, which clears it.
    cdef Arena scratch
    cdef Line* line
    cdef Variable* variable
    cdef Activity* activities
    # Variables below `column_count` are columns, and the others, up to `count`, are rows.
    cdef int column_count, count, alive_count
    cdef double offset
    # Whether the latest sweep for free columns found one that it could not remove with an equation.
    cdef bint has_free_columns
    cdef Queue short_lines, long_lines
    cdef int applied[<int> RULE_COUNT]
    cdef readonly bint is_infeasible
    cdef bint is_stopped
    cdef long long next_poll, work_limit
    cdef object control

    cdef bint should_stop(self) except -1 nogil
    cdef int dequeue(self) noexcept nogil
    cdef void disturb_crossing(self, int variable) noexcept nogil
    cdef void retire(self, int variable) noexcept nogil
    cdef void remove(self, int variable) noexcept nogil
    cdef void set_bounds(self, int variable, double lower, double upper) noexcept nogil
    cdef void shift_bounds(self, int row, double amount, double size) noexcept nogil
    cdef void subtract_from_cost(self, int row, double factor, double size) noexcept nogil
    cdef Activity* activity(self, int row) noexcept nogil
    cdef Activity* activity_if_cheap(self, int row) noexcept nogil


cdef inline bint is_fixed(const Variable* variable) noexcept nogil:
    return variable.lower == variable.upper


cdef inline double bound_toward(const Variable* variable, double direction) noexcept nogil:
    return variable.upper if direction > 0 else variable.lower


cdef inline bint is_remote(double bound) noexcept nogil:
    """Is a bound infinite, or so large that a sum with it would lose the other terms' digits?"""
    return fabs(bound) >= 1e9


cdef inline bint blocks(const Variable* row, double direction) noexcept nogil:
    return row.upper < INFINITY if direction > 0 else row.lower > -INFINITY


cdef inline double rounding(double size) noexcept nogil:
    """The difference that counts as none, between sums of terms of this size. It is relative, as a model's
    units are arbitrary, but never so large that the final check could notice it.
    """
    return min(1e-13 * size, 1e-9)
