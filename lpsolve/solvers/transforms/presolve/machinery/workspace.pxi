"""The model while presolve works on it, and the queue of rows and columns that have changed.

A *variable* is a column or a row's activity. Whatever changes one goes through this class, which queues the
variables that the change may let a rule reduce.
"""

import numpy as np

from lpsolve.model import Matrix, Model
from lpsolve.solvers.linalg.threads.pool import pool_for

from libc.math cimport INFINITY, fabs, isfinite

from lpsolve.solvers.linalg.threads.pool cimport Loop, ThreadPool
from lpsolve.solvers.transforms.presolve.parameters cimport (
    CELL_COST,
    HUGE_BOUND,
    LARGEST_ROUNDING,
    ROUNDING_SHARE,
    SHORT_LINE,
    SUM_CANCELLATION,
    WORK_BETWEEN_POLLS,
    WORK_PER_ENTRY,
)

RULE_NAMES = (
    "redundant rows",
    "forcing rows",
    "singleton rows",
    "parallel rows",
    "dependent equations",
    "tight inequalities",
    "fixed columns",
    "dominated columns",
    "columns dominated by another",
    "forcing columns",
    "slack columns",
    "parallel columns",
    "doubleton equations",
    "implied free columns",
)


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


cdef inline bint is_fixed(const Variable* variable) noexcept nogil:
    return variable.lower == variable.upper


cdef inline double bound_toward(const Variable* variable, double direction) noexcept nogil:
    """`upper` follows `lower` in memory. A branch on an entry's sign would often be mispredicted."""
    return (&variable.lower)[direction > 0]


cdef inline bint is_huge(double bound) noexcept nogil:
    """Is a bound infinite, or so large that a sum with it would lose the other terms' digits?"""
    return fabs(bound) >= HUGE_BOUND


cdef inline bint has_bound(const Variable* variable, double direction) noexcept nogil:
    return fabs(bound_toward(variable, direction)) < INFINITY


cdef inline double rounding(double size) noexcept nogil:
    """The difference that counts as none, between sums of terms of this size."""
    return min(ROUNDING_SHARE * size, LARGEST_ROUNDING)


cdef inline double difference(double number, double amount, double size) noexcept nogil:
    """number − amount, or zero if that is only the rounding error of terms of this size."""
    number -= amount
    return 0.0 if fabs(number) <= SUM_CANCELLATION * size else number


cdef inline bint has_valid_bounds(const Variable* variable) noexcept nogil:
    """False if a bound is NaN, or infinite on the wrong side."""
    return variable.lower < INFINITY and variable.upper > -INFINITY


cdef inline void enqueue(Workspace work, int variable) noexcept nogil:
    if work.variable[variable].is_queued:
        return
    work.variable[variable].is_queued = True
    cdef Queue* queue = &work.short_lines if work.line[variable].length <= SHORT_LINE else &work.long_lines
    cdef int place = queue.first + queue.length
    queue.items[place if place < work.count else place - work.count] = variable
    queue.length += 1


cdef int poll(Workspace work) except -1 with gil:
    work.next_poll = work.matrix.cells_visited + WORK_BETWEEN_POLLS
    if work.matrix.cells_visited > work.work_limit or work.control.stop_reason() is not None:
        work.is_stopped = True
    return 0


cdef int load_matrix(EditableMatrix matrix, source) except -1:
    cdef const int[::1] start = source.start, index = source.index
    cdef const double[::1] value = source.value
    cdef int columns = matrix.column_count, column, k
    with nogil:
        for column in range(columns):
            matrix.line[column].capacity = start[column + 1] - start[column]
        for k in range(index.shape[0]):
            matrix.line[columns + index[k]].capacity += 1
        matrix.allocate()
        for column in range(columns):
            for k in range(start[column], start[column + 1]):
                link(matrix.line, column, columns + index[k], value[k])
    return 0


cdef void load_bounds(Workspace work, int first, const double[::1] lower, const double[::1] upper) noexcept:
    cdef int k
    with nogil:
        for k in range(lower.shape[0]):
            work.variable[first + k] = Variable(lower[k], upper[k], 0, 0, 0, True, False, True, True)
            enqueue(work, first + k)
            if not (lower[k] <= upper[k] and has_valid_bounds(&work.variable[first + k])):
                work.is_stopped = True  # crossed bounds prove infeasibility as they stand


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
    # For the passes that only read the matrix.
    cdef ThreadPool pool

    def __cinit__(self, model, control):
        self.matrix = EditableMatrix(model.column_count, model.row_count)
        load_matrix(self.matrix, model.matrix)
        self.line, self.column_count, self.count = self.matrix.line, model.column_count, self.matrix.count
        self.alive_count, self.offset, self.is_in_range = self.count, model.offset, True
        self.stack, self.scratch, self.control = PostsolveStack(), MemoryPool(), control
        self.pool = pool_for(control.threads, self.pass_cost())
        self.pool.use_at_most(control.threads.claim(self.pool.threads))
        self.next_poll = WORK_BETWEEN_POLLS
        self.work_limit = WORK_PER_ENTRY * (self.count + model.matrix.nonzero_count)

        self.variable = <Variable*> self.matrix.pool.take(self.count * sizeof(Variable))
        self.activities = <Activity*> self.matrix.pool.take(model.row_count * sizeof(Activity))
        self.short_lines.items = <int*> self.matrix.pool.take(self.count * sizeof(int))
        self.long_lines.items = <int*> self.matrix.pool.take(self.count * sizeof(int))
        load_bounds(self, self.column_count, model.row_lower, model.row_upper)
        load_bounds(self, 0, model.column_lower, model.column_upper)
        cdef const double[::1] cost = model.cost
        cdef int column
        for column in range(self.column_count):
            self.variable[column].cost = cost[column]

    cdef inline double pass_cost(self) noexcept nogil:
        """Of reading every row, or every column."""
        return CELL_COST * (self.matrix.entry_count + self.alive_count)

    cdef bint should_stop(self) except -1 nogil:
        if self.matrix.cells_visited >= self.next_poll:
            poll(self)
        return self.is_stopped or self.is_infeasible or not self.is_in_range or self.matrix.has_overflowed

    cdef void require_finite(self, double number) noexcept nogil:
        if not isfinite(number):
            self.is_in_range = False

    cdef int dequeue(self) noexcept nogil:
        """The next living variable to look at, or −1."""
        cdef Queue* queue
        cdef int variable
        while self.short_lines.length or self.long_lines.length:
            queue = &self.short_lines if self.short_lines.length else &self.long_lines
            variable = queue.items[queue.first]
            queue.first = queue.first + 1 if queue.first + 1 < self.count else 0
            queue.length -= 1
            self.variable[variable].is_queued = False
            if self.variable[variable].is_alive:
                return variable
        return -1

    cdef void queue_crossing(self, int variable) noexcept nogil:
        """Queue the lines that cross this one. If they are rows, their activities are out of date."""
        cdef Cell* cells = self.line[variable].cells
        cdef bint crosses_rows = variable < self.column_count
        cdef int k
        for k in range(self.line[variable].length):
            self.variable[cells[k].other].is_stale |= crosses_rows
            enqueue(self, cells[k].other)
        self.matrix.cells_visited += self.line[variable].length

    cdef void mark_removed(self, int variable) noexcept nogil:
        """Mark as removed a variable whose line has been detached."""
        self.queue_crossing(variable)
        self.variable[variable].is_alive = False
        self.alive_count -= 1

    cdef void remove(self, int variable) noexcept nogil:
        self.matrix.detach(variable)
        self.mark_removed(variable)

    cdef void set_bounds(self, int variable, double lower, double upper) noexcept nogil:
        cdef Variable* changed = &self.variable[variable]
        changed.lower, changed.upper = lower, upper
        self.is_in_range &= has_valid_bounds(changed)
        enqueue(self, variable)
        if variable >= self.column_count:
            self.queue_crossing(variable)
        elif not changed.has_stale_rows:
            self.queue_crossing(variable)
            changed.has_stale_rows = True

    cdef void shift_bounds(self, int row, double amount, double size) noexcept nogil:
        """Subtract from a row's bounds an amount that was made from terms of this size."""
        cdef Variable* shifted = &self.variable[row]
        shifted.magnitude = max(shifted.magnitude, size)
        shifted.lower = difference(shifted.lower, amount, shifted.magnitude)
        shifted.upper = difference(shifted.upper, amount, shifted.magnitude)
        self.is_in_range &= isfinite(size) and has_valid_bounds(shifted)

    cdef void subtract_from_cost(self, int row, double factor, double size) noexcept nogil:
        """Subtract factor · row from the costs. The factor was made from terms of this size."""
        cdef Cell* cells = self.line[row].cells
        cdef Variable* column
        cdef int k
        for k in range(self.line[row].length):
            column = &self.variable[cells[k].other]
            column.magnitude = max(column.magnitude, size * fabs(cells[k].value))
            column.cost = difference(column.cost, factor * cells[k].value, column.magnitude)
            self.require_finite(fabs(column.cost) + column.magnitude)

    cdef Activity* activity(self, int row) noexcept nogil:
        """The row's activity, summed afresh if it has changed: updating it would let errors gather."""
        if self.variable[row].is_stale:
            self.require_finite(sum_activity(self, row, True))
            self.matrix.cells_visited += self.line[row].length
        return &self.activities[row - self.column_count]

    cdef void update_activities(self) noexcept nogil:
        """Those of all rows, on the threads."""
        cdef int column, rows = self.count - self.column_count
        self.pool.run_loop(<Loop>sum_activities, <void*>self, rows, self.pass_cost())
        self.require_finite(self.pool.largest(0))
        self.matrix.cells_visited += <long long>self.pool.total(1)
        for column in range(self.column_count):
            self.variable[column].has_stale_rows = False

    cdef Activity* activity_if_cheap(self, int row) noexcept nogil:
        """The same, or NULL for a long row that has not been asked for often enough to repay the sum."""
        if self.variable[row].is_stale:
            self.variable[row].requests += 1
            if self.variable[row].requests <= self.line[row].length // SHORT_LINE:
                return NULL
        return self.activity(row)

    def has_overflowed(self):
        """If so, a rule may have compared an infinity or a NaN, and no reduction can be trusted."""
        return not self.is_in_range or self.matrix.has_overflowed or not isfinite(self.offset)

    def size(self):
        """The rows, columns and nonzeros that are left."""
        return self.alive_count + self.matrix.entry_count

    def reductions(self):
        """How often each rule applied, by name."""
        return {name: self.applied[rule] for rule, name in enumerate(RULE_NAMES) if self.applied[rule]}

    def reduced_model(self):
        """What is left, and the variables of the original model that it has."""
        kept_array = np.empty(self.alive_count, dtype=np.intp)
        lower_array, upper_array = np.empty(self.alive_count), np.empty(self.alive_count)
        cdef Py_ssize_t[::1] kept = kept_array
        cdef double[::1] lower = lower_array, upper = upper_array
        cdef int variable, place = 0, columns = 0
        with nogil:
            for variable in range(self.count):
                if self.variable[variable].is_alive:
                    kept[place] = variable
                    lower[place], upper[place] = self.variable[variable].lower, self.variable[variable].upper
                    columns += variable < self.column_count
                    place += 1
        cost_array = np.empty(columns)
        cdef double[::1] cost = cost_array
        for place in range(columns):
            cost[place] = self.variable[kept[place]].cost
        bounds = lower_array[columns:], upper_array[columns:], lower_array[:columns], upper_array[:columns]
        return Model(cost_array, reduced_matrix(self, kept, columns), *bounds, self.offset), kept_array


cdef object reduced_matrix(Workspace work, const Py_ssize_t[::1] kept, int columns):
    """The living entries. They are gathered by rows, so that each column comes out in order."""
    start_array = np.zeros(columns + 1, dtype=np.int32)
    cdef int[::1] start = start_array
    cdef int* first_place = <int*> work.matrix.pool.take(work.column_count * sizeof(int))
    cdef int column, row, k, place
    for column in range(columns):
        first_place[kept[column]] = start[column]
        start[column + 1] = start[column] + work.line[kept[column]].length
    entries = start[columns]
    result = Matrix(len(kept) - columns, start_array, np.empty(entries, dtype=np.int32), np.empty(entries))
    cdef int[::1] index = result.index
    cdef double[::1] value = result.value
    cdef Line* line
    with nogil:
        for row in range(kept.shape[0] - columns):
            line = &work.line[kept[columns + row]]
            for k in range(line.length):
                place = first_place[line.cells[k].other]
                first_place[line.cells[k].other] += 1
                index[place], value[place] = row, line.cells[k].value
    return result
