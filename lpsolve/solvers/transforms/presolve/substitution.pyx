"""Rules that solve a row for one column, and put the result in the objective and the other rows:

    xⱼ = (activity − Σ aₖ xₖ) / aⱼ.

The row goes. If it is an equation the column goes too; otherwise the row's activity becomes a column in its
place. The column's bounds must be needless: it is free, or its rows imply its bounds, or another column has
taken them over. This is a step of Gaussian elimination, with the usual concerns: the pivot must not be small,
and the matrix must not fill.
"""

from libc.math cimport fabs, isinf
from libc.string cimport memset

from lpsolve.solvers.transforms.presolve.implied cimport Locks, find_locks, implies_bound
from lpsolve.solvers.transforms.presolve.lines cimport Cell
from lpsolve.solvers.transforms.presolve.tape cimport (
    AT_LOWER,
    BASIC,
    Answer,
    Entries,
    add_to,
    datum,
    dot,
    side_toward,
)
from lpsolve.solvers.transforms.presolve.workspace cimport (
    FREE_COLUMN,
    TIGHT_ROW,
    Variable,
    bound_toward,
    is_fixed,
    is_remote,
)

# A pivot is at least this share of the largest entry in its row, or else in its column.
cdef double PIVOT_THRESHOLD = 0.01
# The most entries that one substitution may add to the matrix, net of those it removes.
cdef int MOST_FILL = 10
# It may update this many entries, and so many more for each one that it removes. A dense matrix has no fill,
# but each pivot would rewrite all of it.
cdef double MOST_UPDATES = 10_000, UPDATES_PER_ENTRY = 10
# An entry that cancels to this share of its size is zero.
cdef double CANCELLATION = 1e-12
# Columns are tried shortest first, but all from this length up count as equally long.
cdef enum:
    LONG_COLUMN = 16


cdef struct Substitution:
    int row
    int column
    bint is_equation
    double pivot
    double side
    double cost
    Entries row_entries
    Entries column_entries


cdef int substitute(Workspace work, int row, int column, Rule rule) except -1 nogil:
    cdef Variable* bounds = &work.variable[row]
    cdef Variable* solved = &work.variable[column]
    cdef double pivot = work.matrix.detach_pivot(row, column)
    cdef Substitution* step = <Substitution*> work.tape.record(undo_substitute, sizeof(Substitution))
    step.row, step.column, step.is_equation = row, column, is_fixed(bounds)
    step.pivot, step.side, step.cost = pivot, bounds.lower, solved.cost
    work.tape.save(&work.line[row], &step.row_entries)
    work.tape.save(&work.line[column], &step.column_entries)

    solved.cost, solved.size = solved.cost / pivot, max(fabs(solved.cost), solved.size) / fabs(pivot)
    if solved.cost != 0:
        work.subtract_from_cost(row, solved.cost, solved.size)
    work.matrix.eliminate(row, column, pivot, CANCELLATION)
    work.retire(row)
    work.applied[<int> rule] += 1
    return spread_side(work, step) if step.is_equation else keep_activity(work, step)


cdef int spread_side(Workspace work, const Substitution* step) except -1 nogil:
    """The row's activity is a constant, which goes to the other rows' bounds."""
    cdef const Cell* cells = step.column_entries.cells
    cdef double size = max(fabs(step.side), work.variable[step.row].size), factor
    cdef int k
    for k in range(step.column_entries.length):
        factor = cells[k].value / step.pivot
        work.shift_bounds(cells[k].other, factor * step.side, fabs(factor) * size)
    work.offset += work.variable[step.column].cost * step.side
    work.retire(step.column)
    return 0


cdef int keep_activity(Workspace work, const Substitution* step) except -1 nogil:
    """The row's activity is a variable, which takes the column's place."""
    cdef const Cell* cells = step.column_entries.cells
    cdef int k
    work.line[step.column].length = 0
    for k in range(step.column_entries.length):
        work.matrix.insert(step.column, cells[k].other, cells[k].value / step.pivot)
    work.variable[step.column].is_stale = False
    work.set_bounds(step.column, work.variable[step.row].lower, work.variable[step.row].upper)
    return 0


cdef void undo_substitute(const void* record, Answer* answer) noexcept nogil:
    """The column is basic: the row gives its value, and its zero reduced cost gives the row's dual."""
    cdef const Substitution* step = <const Substitution*> record
    cdef int row = step.row, column = step.column
    if step.is_equation:
        answer.value[row], answer.state[row] = datum(answer, step.side), AT_LOWER
        answer.dual[row] = (datum(answer, step.cost) - dot(step.column_entries, answer.dual)) / step.pivot
        add_to(answer.value, answer.value[row] / step.pivot, step.column_entries)
    else:
        answer.value[row], answer.state[row] = answer.value[column], answer.state[column]
        answer.dual[row] = answer.dual[column]
    answer.value[column] = (answer.value[row] - dot(step.row_entries, answer.value)) / step.pivot
    answer.dual[column], answer.state[column] = 0, BASIC


cdef struct TightRow:
    int row
    int side


cdef int make_tight(Workspace work, int row, double direction) except -1 nogil:
    """Turn an inequality into an equation, where some column's reduced cost settles the sign of its dual."""
    cdef TightRow* step = <TightRow*> work.tape.record(undo_make_tight, sizeof(TightRow))
    step.row, step.side = row, side_toward(direction)
    cdef double bound = bound_toward(&work.variable[row], direction)
    work.set_bounds(row, bound, bound)
    work.applied[<int> TIGHT_ROW] += 1
    return 0


cdef void undo_make_tight(const void* record, Answer* answer) noexcept nogil:
    cdef const TightRow* step = <const TightRow*> record
    if answer.state[step.row] != BASIC:
        answer.state[step.row] = step.side


cdef bint bound_is_needless(Workspace work, int column, int direction) noexcept nogil:
    cdef int k
    if isinf(bound_toward(&work.variable[column], direction)):
        return True
    work.matrix.work += work.line[column].length
    for k in range(work.line[column].length):
        if implies_bound(work, column, &work.line[column].cells[k], direction):
            return True
    return False


cdef bint is_safe_pivot(Workspace work, const Cell* cell, double largest_in_column) noexcept nogil:
    cdef Variable* row = &work.variable[cell.other]
    if is_remote(row.lower) and is_remote(row.upper):
        return False
    if fabs(cell.value) >= PIVOT_THRESHOLD * largest_in_column:
        return True
    return fabs(cell.value) >= PIVOT_THRESHOLD * work.matrix.largest(cell.other)


cdef Cell* choose_pivot(Workspace work, int column, bint of_equation) noexcept nogil:
    """The column's cell in its shortest equation, or inequality, among those with a safe pivot; or NULL."""
    cdef Cell* cells = work.line[column].cells
    cdef Cell* best = NULL
    cdef double largest = work.matrix.largest(column)
    cdef int k, row
    for k in range(work.line[column].length):
        row = cells[k].other
        if is_fixed(&work.variable[row]) != of_equation:
            continue
        if best == NULL or work.line[row].length < work.line[best.other].length:
            if is_safe_pivot(work, &cells[k], largest):
                best = &cells[k]
    return best


cdef bint is_free(Workspace work, int column) noexcept nogil:
    return bound_is_needless(work, column, -1) and bound_is_needless(work, column, 1)


cdef Cell* only_lock(Workspace work, int column, int direction) noexcept nogil:
    """The cell of the one row that stops the column in a direction that does not cost, if it is a pivot."""
    if direction * work.variable[column].cost > 0:
        return NULL
    cdef Locks locks = find_locks(work, column, direction)
    if locks.count != 1:
        return NULL
    cdef double bound = bound_toward(&work.variable[locks.cell.other], direction * locks.cell.value)
    if is_remote(bound) or not is_safe_pivot(work, locks.cell, work.matrix.largest(column)):
        return NULL
    return locks.cell


cdef bint is_worthwhile(Workspace work, const Cell* pivot, int column, int kept_entries) noexcept nogil:
    """Is there a pivot, with little work and little fill? `kept_entries` of the column will stay."""
    if pivot == NULL:
        return False
    cdef double across = work.line[pivot.other].length, down = work.line[column].length
    if (across - 1) * (down - 1) > MOST_UPDATES + UPDATES_PER_ENTRY * (across + down - kept_entries):
        return False
    return not work.matrix.fill_exceeds(pivot.other, column, MOST_FILL - kept_entries)


cdef bint substitute_by_equation(Workspace work, int column) except -1 nogil:
    """Remove a free column with an equation, or with an inequality that it can make tight."""
    cdef Cell* pivot = choose_pivot(work, column, True)
    if is_worthwhile(work, pivot, column, 0):
        substitute(work, pivot.other, column, FREE_COLUMN)
        return True
    cdef int direction
    for direction in range(-1, 2, 2):
        pivot = only_lock(work, column, direction)
        if is_worthwhile(work, pivot, column, 0):
            make_tight(work, pivot.other, direction * pivot.value)
            substitute(work, pivot.other, column, FREE_COLUMN)
            return True
    return False


cdef int substitute_by_inequality(Workspace work, int column) except -1 nogil:
    cdef Cell* pivot = choose_pivot(work, column, False)
    if is_worthwhile(work, pivot, column, work.line[column].length - 1):
        substitute(work, pivot.other, column, FREE_COLUMN)
    return 0


cdef int substitute_if_free(Workspace work, int column) except -1 nogil:
    return is_free(work, column) and substitute_by_equation(work, column)


cdef inline bint looks_free(const Variable* column, const Implied* implied) noexcept nogil:
    cdef bint below = isinf(column.lower) or implied.source[0] >= 0
    return column.is_alive and below and (isinf(column.upper) or implied.source[1] >= 0)


cdef int list_candidates(Workspace work, const Implied* implied, int* candidates) noexcept nogil:
    """List the columns that were free when their bounds were implied, by a counting sort on their lengths."""
    cdef int[LONG_COLUMN + 2] start
    cdef int column, length
    memset(start, 0, sizeof(start))
    for column in range(work.column_count):
        if looks_free(&work.variable[column], &implied[column]):
            start[min(work.line[column].length, LONG_COLUMN) + 1] += 1
    for length in range(LONG_COLUMN + 1):
        start[length + 1] += start[length]
    for column in range(work.column_count):
        if looks_free(&work.variable[column], &implied[column]):
            length = min(work.line[column].length, LONG_COLUMN)
            candidates[start[length]] = column
            start[length] += 1
    return start[LONG_COLUMN + 1]


cdef int substitute_free_columns(
    Workspace work, const Implied* implied, bint by_inequalities
) except -1 nogil:
    """Short columns go first, as they fill least."""
    cdef int* candidates = <int*> work.scratch.take(work.column_count * sizeof(int))
    cdef int k, column
    work.has_free_columns = False
    for k in range(list_candidates(work, implied, candidates)):
        if work.should_stop():
            break
        column = candidates[k]
        if is_free(work, column) and not substitute_by_equation(work, column):
            work.has_free_columns = True
            if by_inequalities:
                substitute_by_inequality(work, column)
    return 0
