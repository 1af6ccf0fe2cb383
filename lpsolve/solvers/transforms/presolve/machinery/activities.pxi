"""Sums a row's minimum and maximum activity: when the workspace is asked for it, or for all rows at once."""

from libc.math cimport INFINITY, fabs, isfinite

from lpsolve.solvers.linalg.threads.pool cimport Part


cdef inline double sum_activity(Workspace work, int row, const bint tells_columns) noexcept nogil:
    """Returns its range, or infinity after an overflow. Threads share the columns, so must not tell them."""
    cdef Activity total = Activity(0, 0, 0, 0, 0)
    cdef Cell* cells = work.line[row].cells
    cdef Variable* column
    cdef double entry, low, high
    cdef int k
    for k in range(work.line[row].length):
        column, entry = &work.variable[cells[k].other], cells[k].value
        if tells_columns:
            column.has_stale_rows = False
        low, high = bound_toward(column, -entry), bound_toward(column, entry)
        total.minimum_infinite += is_huge(low)
        total.maximum_infinite += is_huge(high)
        low, high = 0.0 if is_huge(low) else entry * low, 0.0 if is_huge(high) else entry * high
        total.minimum += low
        total.maximum += high
        total.largest_term = max(total.largest_term, max(fabs(low), fabs(high)))
    work.variable[row].is_stale, work.variable[row].requests = False, 0
    work.activities[row - work.column_count] = total
    return total.maximum - total.minimum if isfinite(total.maximum - total.minimum) else INFINITY


cdef void sum_activities(Workspace work, Part* part) noexcept nogil:
    """Finds the largest range, and the cells visited."""
    cdef int row
    for row in range(work.column_count + part.begin, work.column_count + part.end):
        if work.variable[row].is_alive and work.variable[row].is_stale:
            part.results[0] = max(part.results[0], sum_activity(work, row, False))
            part.results[1] += work.line[row].length
