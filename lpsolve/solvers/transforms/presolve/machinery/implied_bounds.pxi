"""Locks, and the bounds that rows imply for their columns.

A row *locks* a column in a direction if moving the column that way takes the row toward a finite bound. A row
with an upper bound gives each of its columns j the bound

    aⱼ xⱼ <= upper − (the minimum activity of the other terms).

Implied bounds never enter the model. Each remembers its source, and is not used once that is gone, nor
against the source itself: two rows that imply each other must not both be dropped.
"""

from libc.math cimport INFINITY, fabs


# A column's locks in one direction: 0, 1, or 2 for any more. If there is one, `cell` is its entry.
cdef struct Locks:
    int count
    Cell* cell


# For each direction, down then up, the best implied bound of a variable or its dual, and the line it is from.
cdef struct ImpliedBounds:
    double bound[2]
    int source[2]


cdef inline void tighten(ImpliedBounds* implied, int direction, double bound, int source) noexcept nogil:
    cdef int end = direction > 0
    if direction * bound < direction * implied.bound[end]:
        implied.bound[end], implied.source[end] = bound, source


cdef inline bint is_usable(Workspace work, const ImpliedBounds* implied, int end, int target) noexcept nogil:
    cdef int source = implied.source[end]
    return source >= 0 and source != target and work.variable[source].is_alive


cdef Locks find_locks(Workspace work, int column, int direction) noexcept nogil:
    cdef Locks locks = Locks(0, NULL)
    cdef Cell* cells = work.line[column].cells
    cdef int k = 0
    while k < work.line[column].length and locks.count < 2:
        if has_bound(&work.variable[cells[k].other], direction * cells[k].value):
            locks.count += 1
            locks.cell = &cells[k]
        k += 1
    work.matrix.cells_visited += k + 1
    return locks


cdef inline double implied_bound(
    const Variable* row, const Activity* activity, const Variable* column, double entry, int direction
) noexcept nogil:
    """The column's bound in `direction` that follows from the row and the other columns' bounds."""
    cdef bint rises = direction * entry > 0
    cdef double limit = row.upper if rises else row.lower, own = bound_toward(column, -direction)
    cdef int infinite_terms = activity.minimum_infinite if rises else activity.maximum_infinite
    if infinite_terms > is_huge(own) or is_huge(limit):
        return direction * INFINITY
    cdef double total = activity.minimum if rises else activity.maximum
    return (limit - (total if is_huge(own) else total - entry * own)) / entry


cdef bint implies_bound(Workspace work, int column, const Cell* cell, int direction) noexcept nogil:
    """Does the row of one of the column's cells keep it within its bound in this direction?"""
    cdef Variable* row = &work.variable[cell.other]
    if not has_bound(row, direction * cell.value):
        return False
    cdef Activity* activity = work.activity_if_cheap(cell.other)
    if activity == NULL:
        return False
    cdef Variable* own = &work.variable[column]
    cdef double bound = implied_bound(row, activity, own, cell.value, direction)
    cdef double margin = rounding(max(row.magnitude, activity.largest_term) / fabs(cell.value))
    return direction * (bound - bound_toward(own, direction)) <= margin


cdef ImpliedBounds* unknown_bounds(MemoryPool scratch, int count) except NULL nogil:
    cdef ImpliedBounds* implied = <ImpliedBounds*> scratch.take(count * sizeof(ImpliedBounds))
    cdef int k
    for k in range(count):
        implied[k].bound[0], implied[k].bound[1] = -INFINITY, INFINITY
        implied[k].source[0] = implied[k].source[1] = -1
    return implied


cdef void imply_by_side(Workspace work, int row, int side, ImpliedBounds* implied) noexcept nogil:
    """Record the bound that one side of a row implies for each column, if it is as tight as its own."""
    cdef Activity* activity = work.activity(row)
    cdef Variable* bounds = &work.variable[row]
    cdef int infinite_terms = activity.minimum_infinite if side > 0 else activity.maximum_infinite
    if infinite_terms > 1 or not has_bound(bounds, side):
        return
    cdef double extreme = activity.minimum if side > 0 else activity.maximum
    cdef double slack = side * (bound_toward(bounds, side) - extreme)
    cdef double margin = rounding(max(bounds.magnitude, activity.largest_term)), bound
    cdef Cell* cells = work.line[row].cells
    cdef Variable* column
    cdef int k, direction
    for k in range(work.line[row].length):
        column, direction = &work.variable[cells[k].other], side if cells[k].value > 0 else -side
        if infinite_terms and not is_huge(bound_toward(column, -direction)):
            continue
        if infinite_terms or slack <= fabs(cells[k].value) * (column.upper - column.lower) + margin:
            bound = implied_bound(bounds, activity, column, cells[k].value, direction)
            if direction * (bound - bound_toward(column, direction)) <= margin / fabs(cells[k].value):
                tighten(&implied[cells[k].other], direction, bound, row)
    work.matrix.cells_visited += work.line[row].length


cdef ImpliedBounds* implied_column_bounds(Workspace work) except NULL nogil:
    """The tightest implied bounds of every column, in the scratch memory."""
    cdef ImpliedBounds* implied = unknown_bounds(work.scratch, work.column_count)
    cdef int row
    work.update_activities()
    for row in range(work.column_count, work.count):
        if work.variable[row].is_alive:
            imply_by_side(work, row, -1, implied)
            imply_by_side(work, row, 1, implied)
    return implied
