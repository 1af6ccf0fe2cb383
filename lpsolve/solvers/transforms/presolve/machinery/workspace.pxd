from libc.math cimport INFINITY, fabs

from lpsolve.solvers.transforms.presolve.machinery.editable_matrix cimport EditableMatrix, Line, MemoryPool
from lpsolve.solvers.transforms.presolve.machinery.postsolve_stack cimport PostsolveStack
from lpsolve.solvers.transforms.presolve.parameters cimport HUGE_BOUND, LARGEST_ROUNDING, ROUNDING_SHARE


# In the order of RULE_NAMES.
cdef enum Rule:
    REDUNDANT_ROW, FORCING_ROW, SINGLETON_ROW, PARALLEL_ROW, DEPENDENT_EQUATION, TIGHT_INEQUALITY
    FIXED_COLUMN, DOMINATED_COLUMN, DOMINATING_COLUMN, FORCING_COLUMN, SLACK_COLUMN, PARALLEL_COLUMN
    DOUBLETON_EQUATION, IMPLIED_FREE_COLUMN
    RULE_COUNT


# A column, or a row's activity.
cdef struct Variable:
    double lower
    double upper
    double cost
    # The largest term that has removed into a row's bounds or a column's cost: the scale of their rounding.
    double magnitude
    # How often a stale row's Activity has been asked for.
    int requests
    char is_alive
    char is_queued
    # A row: its Activity is out of date.
    char is_stale
    # A column: all its rows are known to be stale, so a change of its bounds need not visit them.
    char has_stale_rows


# A row's minimum and maximum activity over its columns' bounds. Each is the sum of the finite terms, and a
# count of the terms whose bound is infinite or huge.
cdef struct Activity:
    double minimum
    double maximum
    double largest_term
    int minimum_infinite
    int maximum_infinite


# A ring buffer, with a place for each variable.
cdef struct Queue:
    int* items
    int first
    int length


cdef class Workspace:
    cdef EditableMatrix matrix
    cdef readonly PostsolveStack stack
    # Memory for one sweep, which clears it.
    cdef MemoryPool scratch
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
    # Whether every activity, cost and bound that has been computed is a number that the rules can compare.
    cdef bint is_in_range
    cdef long long next_poll, work_limit
    cdef object control

    cdef bint should_stop(self) except -1 nogil
    cdef void require_finite(self, double number) noexcept nogil
    cdef int dequeue(self) noexcept nogil
    cdef void queue_crossing(self, int variable) noexcept nogil
    cdef void mark_removed(self, int variable) noexcept nogil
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


cdef inline bint is_huge(double bound) noexcept nogil:
    """Is a bound infinite, or so large that a sum with it would lose the other terms' digits?"""
    return fabs(bound) >= HUGE_BOUND


cdef inline bint has_bound(const Variable* variable, double direction) noexcept nogil:
    return variable.upper < INFINITY if direction > 0 else variable.lower > -INFINITY


cdef inline double rounding(double size) noexcept nogil:
    """The difference that counts as none, between sums of terms of this size."""
    return min(ROUNDING_SHARE * size, LARGEST_ROUNDING)
