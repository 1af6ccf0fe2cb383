"""Bounds that the model implies, on columns and on duals, and the rows and columns that they make needless.

A row with an upper bound gives each of its columns j the bound

    aⱼ xⱼ <= upper − (the least of the other terms).

A column with no upper bound needs Σ aᵢ yᵢ <= c. A term aᵢ yᵢ can be negative only if row i *locks* the
column: that is, has a bound that a rising column moves toward. So a column's only lock, or any row of a
column with no lock, has aᵢ yᵢ <= c.

Implied bounds never enter the model. Each remembers its source, and is not used once that is gone, nor
against the source itself: two rows that imply each other must not both be dropped.
"""

from libc.math cimport INFINITY, fabs, isinf

from lpsolve.solvers.transforms.presolve.lines cimport Arena
from lpsolve.solvers.transforms.presolve.removal cimport drop_row, fix_column
from lpsolve.solvers.transforms.presolve.tape cimport side_toward
from lpsolve.solvers.transforms.presolve.workspace cimport (
    DOMINATED_COLUMN,
    REDUNDANT_ROW,
    Activity,
    Variable,
    blocks,
    bound_toward,
    is_fixed,
    is_remote,
    rounding,
)


cdef Locks find_locks(Workspace work, int column, int direction) noexcept nogil:
    cdef Locks locks = Locks(0, NULL)
    cdef Cell* cells = work.line[column].cells
    cdef int k = 0
    while k < work.line[column].length and locks.count < 2:
        if blocks(&work.variable[cells[k].other], direction * cells[k].value):
            locks.count += 1
            locks.cell = &cells[k]
        k += 1
    work.matrix.work += k + 1
    return locks


cdef inline double room(
    const Variable* row, const Activity* activity, const Variable* column, double entry, int direction
) noexcept nogil:
    """How far in `direction` the row lets the column go."""
    cdef bint rises = direction * entry > 0
    cdef double limit = row.upper if rises else row.lower, own = bound_toward(column, -direction)
    cdef int open_terms = activity.least_open if rises else activity.most_open
    if open_terms > is_remote(own) or is_remote(limit):
        return direction * INFINITY
    cdef double total = activity.least if rises else activity.most
    return (limit - (total if is_remote(own) else total - entry * own)) / entry


cdef bint implies_bound(Workspace work, int column, const Cell* cell, int direction) noexcept nogil:
    """Does the row of one of the column's cells keep it within its bound in this direction?"""
    cdef Variable* row = &work.variable[cell.other]
    if not blocks(row, direction * cell.value):
        return False
    cdef Activity* activity = work.activity_if_cheap(cell.other)
    if activity == NULL:
        return False
    cdef Variable* own = &work.variable[column]
    cdef double reach = room(row, activity, own, cell.value, direction)
    cdef double margin = rounding(max(row.size, activity.largest_term) / fabs(cell.value))
    return direction * (reach - bound_toward(own, direction)) <= margin


cdef inline void offer(Implied* implied, int direction, double bound, int source) noexcept nogil:
    cdef int end = direction > 0
    if direction * bound < direction * implied.bound[end]:
        implied.bound[end], implied.source[end] = bound, source


cdef inline bint is_usable(Workspace work, const Implied* implied, int end, int target) noexcept nogil:
    cdef int source = implied.source[end]
    return source >= 0 and source != target and work.variable[source].is_alive


cdef Implied* unknown_bounds(Arena scratch, int count) except NULL nogil:
    cdef Implied* implied = <Implied*> scratch.take(count * sizeof(Implied))
    cdef int k
    for k in range(count):
        implied[k].bound[0], implied[k].bound[1] = -INFINITY, INFINITY
        implied[k].source[0] = implied[k].source[1] = -1
    return implied


cdef void imply_by_side(Workspace work, int row, int side, Implied* implied) noexcept nogil:
    """Offer each column the bound that one side of a row gives it, if that is as tight as its own."""
    cdef Activity* activity = work.activity(row)
    cdef Variable* bounds = &work.variable[row]
    cdef int open_terms = activity.least_open if side > 0 else activity.most_open
    if open_terms > 1 or not blocks(bounds, side):
        return
    cdef double slack = side * (bound_toward(bounds, side) - (activity.least if side > 0 else activity.most))
    cdef double margin = rounding(max(bounds.size, activity.largest_term)), reach
    cdef Cell* cells = work.line[row].cells
    cdef Variable* column
    cdef int k, direction
    for k in range(work.line[row].length):
        column, direction = &work.variable[cells[k].other], side if cells[k].value > 0 else -side
        if open_terms and not is_remote(bound_toward(column, -direction)):
            continue
        if open_terms or slack <= fabs(cells[k].value) * (column.upper - column.lower) + margin:
            reach = room(bounds, activity, column, cells[k].value, direction)
            if direction * (reach - bound_toward(column, direction)) <= margin / fabs(cells[k].value):
                offer(&implied[cells[k].other], direction, reach, row)
    work.matrix.work += work.line[row].length


cdef Implied* implied_column_bounds(Workspace work) except NULL nogil:
    """They are in the scratch memory."""
    cdef Implied* implied = unknown_bounds(work.scratch, work.column_count)
    cdef int row
    for row in range(work.column_count, work.count):
        if work.variable[row].is_alive:
            imply_by_side(work, row, -1, implied)
            imply_by_side(work, row, 1, implied)
    return implied


cdef bint side_is_implied(Workspace work, int row, int side, const Implied* implied) noexcept nogil:
    cdef Cell* cells = work.line[row].cells
    cdef double limit = bound_toward(&work.variable[row], side), size = work.variable[row].size
    cdef double total = 0, bound
    cdef int k, end, column
    if isinf(limit):
        return True
    for k in range(work.line[row].length):
        column, end = cells[k].other, side * cells[k].value > 0
        if is_usable(work, &implied[column], end, row):
            bound = implied[column].bound[end]
        else:
            bound = bound_toward(&work.variable[column], end)
        if is_remote(bound):
            return False
        total += cells[k].value * bound
        size = max(size, fabs(cells[k].value * bound))
    return side * (total - limit) <= rounding(size)


cdef int drop_implied_rows(Workspace work, const Implied* implied) except -1 nogil:
    """Drop the inequalities that hold at any point within the columns' implied bounds."""
    cdef int row
    for row in range(work.column_count, work.count):
        if work.variable[row].is_alive and not is_fixed(&work.variable[row]):
            if side_is_implied(work, row, -1, implied) and side_is_implied(work, row, 1, implied):
                drop_row(work, row, REDUNDANT_ROW)
    return 0


cdef bint imply_dual_bounds(Workspace work, int column, int direction, Implied* implied) noexcept nogil:
    cdef Locks locks = find_locks(work, column, direction)
    if locks.count > 1:
        return False
    cdef Cell* cells = locks.cell if locks.count else work.line[column].cells
    cdef double cost = work.variable[column].cost
    cdef int k, end
    for k in range(1 if locks.count else work.line[column].length):
        end = direction if cells[k].value > 0 else -direction
        offer(&implied[cells[k].other - work.column_count], end, cost / cells[k].value, column)
    return True


cdef bint never_gains(Workspace work, int column, int direction, const Implied* implied) noexcept nogil:
    """Is direction · (c − Σ aᵢ yᵢ) >= 0 for all duals within their bounds?"""
    cdef Cell* cells = work.line[column].cells
    cdef double total = work.variable[column].cost, size = max(fabs(total), work.variable[column].size), bound
    cdef const Implied* known
    cdef int k, side
    for k in range(work.line[column].length):
        side = direction if cells[k].value > 0 else -direction
        # A dual can be positive only if its row has a lower bound, and negative only with an upper one.
        bound = side * INFINITY if blocks(&work.variable[cells[k].other], -side) else 0.0
        known = &implied[cells[k].other - work.column_count]
        if is_usable(work, known, side > 0, column) and side * known.bound[side > 0] < side * bound:
            bound = known.bound[side > 0]
        if isinf(bound):
            return False
        total -= cells[k].value * bound
        size = max(size, fabs(cells[k].value * bound))
    return direction * total >= -rounding(size)


cdef int fix_dominated_columns(Workspace work) except -1 nogil:
    """Fix the columns whose reduced costs have one sign for any duals within their implied bounds."""
    cdef Implied* implied = unknown_bounds(work.scratch, work.count - work.column_count)
    cdef Variable* own
    cdef int column, direction, sources = 0
    for column in range(work.column_count):
        for direction in range(-1, 2, 2):
            own = &work.variable[column]
            if own.is_alive and isinf(bound_toward(own, direction)):
                sources += imply_dual_bounds(work, column, direction, implied)
    for column in range(work.column_count if sources else 0):
        for direction in range(-1, 2, 2):
            own = &work.variable[column]
            if own.is_alive and not is_remote(bound_toward(own, direction)):
                if never_gains(work, column, -direction, implied):
                    fix_column(work, column, side_toward(direction), DOMINATED_COLUMN)
    return 0
