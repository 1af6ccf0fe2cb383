"""The search for equations that are combinations of other equations.

An equation with a column that no other has is independent, and setting it aside may expose more. The core
that remains is copied, and goes through Gaussian elimination: a row that cancels entirely, right-hand side
and all, is dependent. If only the right-hand side is left the model is infeasible, and the method will prove
it.
"""

from libc.math cimport fabs

from lpsolve.solvers.transforms.presolve.lines cimport Cell, Lines, link
from lpsolve.solvers.transforms.presolve.removal cimport NEGLIGIBLE, drop_row, judge
from lpsolve.solvers.transforms.presolve.workspace cimport DEPENDENT_ROW, is_fixed

# A pivot is at least this share of the largest entry in its column.
cdef double PIVOT_THRESHOLD = 0.1
cdef double CANCELLATION = 1e-11
# The methods cope with dependent rows, so the search ends after this much work for each row and entry of the
# core. That is enough to find all 398 in qap12, and little beside one factorisation of a dense model.
cdef long long WORK_PER_ROW = 2000, WORK_PER_ENTRY = 10


cdef struct RightSide:
    double value
    double size


cdef int find_core(Workspace work, char* in_core, int* uses) except -1 nogil:
    """Mark the equations of the core, count each column's `uses` in them, and return their number."""
    cdef int* lonely = <int*> work.scratch.take(work.column_count * sizeof(int))
    cdef int row, column, k, rows = 0, waiting = 0
    cdef Cell* cell
    for row in range(work.column_count, work.count):
        if work.variable[row].is_alive and is_fixed(&work.variable[row]):
            in_core[row] = True
            rows += 1
            for k in range(work.line[row].length):
                uses[work.line[row].cells[k].other] += 1
    for column in range(work.column_count):
        if uses[column] == 1:
            lonely[waiting] = column
            waiting += 1
    while waiting:
        waiting -= 1
        if uses[lonely[waiting]] == 0:
            continue
        cell = work.line[lonely[waiting]].cells
        while not in_core[cell.other]:
            cell += 1
        row = cell.other
        in_core[row] = False
        rows -= 1
        for k in range(work.line[row].length):
            column = work.line[row].cells[k].other
            uses[column] -= 1
            if uses[column] == 1:
                lonely[waiting] = column
                waiting += 1
    return rows


cdef int copy_core(Workspace work, const char* in_core, const int* uses, Lines core) except -1 nogil:
    """Fill `core`, whose lines are numbered as the model's."""
    cdef int line, k
    for line in range(work.column_count):
        core.line[line].capacity = uses[line]
    for line in range(work.column_count, work.count):
        core.line[line].capacity = work.line[line].length if in_core[line] else 0
    core.allot()
    for line in range(work.column_count, work.count):
        for k in range(core.line[line].capacity):
            link(core.line, line, work.line[line].cells[k].other, work.line[line].cells[k].value)
    return 0


cdef int pivot_on(Lines core, int column, RightSide* sides, char* in_core) except -1 nogil:
    """Clear a column with its shortest row that has a safe pivot."""
    cdef Cell* cells = core.line[column].cells
    cdef double threshold = PIVOT_THRESHOLD * core.largest(column), factor
    cdef int k, row = -1
    for k in range(core.line[column].length):
        if not fabs(cells[k].value) < threshold:  # so written that some row is chosen even after an overflow
            if row < 0 or core.line[cells[k].other].length < core.line[row].length:
                row = cells[k].other
    cdef double pivot = core.detach_pivot(row, column)
    cdef RightSide* side
    for k in range(core.line[column].length):
        side, factor = &sides[cells[k].other - core.column_count], cells[k].value / pivot
        side.value -= factor * sides[row - core.column_count].value
        side.size = max(side.size, fabs(factor) * sides[row - core.column_count].size)
    core.eliminate(row, column, pivot, CANCELLATION)
    core.line[column].length = 0
    in_core[row] = False
    return 0


cdef int eliminate(
    Workspace work, Lines core, long long budget, RightSide* sides, char* in_core
) except -1 nogil:
    """Sweep the columns, taking longer ones in each sweep. The pivot rows leave the core."""
    cdef int* columns = <int*> work.scratch.take(work.column_count * sizeof(int))
    cdef int k, column, left, count = work.column_count, longest = 2
    cdef long long before
    for column in range(count):
        columns[column] = column
    while count:
        left = 0
        for k in range(count):
            column = columns[k]
            if core.line[column].length > longest:
                columns[left] = column
                left += 1
            elif core.line[column].length:
                before = core.work
                pivot_on(core, column, sides, in_core)
                work.matrix.work += core.work - before
                if core.work > budget or work.should_stop():
                    return 0
        count, longest = left, longest + longest // 2
    return 0


cdef int search_core(Workspace work, int rows, char* in_core, const int* uses) except -1 with gil:
    cdef int first = work.column_count, row
    cdef Lines core = Lines(work.column_count, work.count - first)
    cdef RightSide* sides = <RightSide*> work.scratch.take((work.count - first) * sizeof(RightSide))
    cdef double value
    with nogil:
        for row in range(first, work.count):
            value = work.variable[row].lower
            sides[row - first] = RightSide(value, max(fabs(value), work.variable[row].size))
        copy_core(work, in_core, uses, core)
        eliminate(work, core, WORK_PER_ROW * rows + WORK_PER_ENTRY * core.entry_count, sides, in_core)
        for row in range(first, work.count):
            if in_core[row] and core.line[row].length == 0:
                if judge(fabs(sides[row - first].value), sides[row - first].size) == NEGLIGIBLE:
                    drop_row(work, row, DEPENDENT_ROW)
    return 0


cdef int drop_dependent_equations(Workspace work) except -1 nogil:
    cdef char* in_core = <char*> work.scratch.take_zeros(work.count)
    cdef int* uses = <int*> work.scratch.take_zeros(work.column_count * sizeof(int))
    cdef int rows = find_core(work, in_core, uses)
    if rows > 1:
        search_core(work, rows, in_core, uses)
    return 0
