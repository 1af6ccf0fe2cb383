"""Rules that solve an equation for one column, and put the result in the objective and the other rows:

    xⱼ = (b − Σ aₖ xₖ) / aⱼ.

The row and the column both go. The column's bounds must be needless: it is free, or its rows imply its
bounds, or the equation has one other column, which takes them over. This is a step of Gaussian elimination,
with the usual concerns: the pivot must not be small, and the matrix must not fill.
"""

from libc.math cimport fabs, isinf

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
import os
cdef int MOST_FILL = int(os.environ.get('FILL',3))
# An entry that cancels to this share of its size is zero.
cdef double CANCELLATION = 1e-12
# Columns are tried shortest first, but all from this length up count as equally long.
cdef enum:
    LONG_COLUMN = 16


cdef struct Substitution:
    int row
    int column
    double pivot
    double side
    double cost
    Entries row_entries
    Entries column_entries


cdef int substitute(Workspace work, int row, int column, Rule rule) except -1 nogil:
    cdef Variable* equation = &work.variable[row]
    cdef Variable* solved = &work.variable[column]
    cdef double pivot = work.matrix.detach_pivot(row, column)
    cdef Substitution* step = <Substitution*> work.tape.record(undo_substitute, sizeof(Substitution))
    step.row, step.column, step.pivot, step.side, step.cost = row, column, pivot, equation.lower, solved.cost
    work.tape.save(&work.line[row], &step.row_entries)
    work.tape.save(&work.line[column], &step.column_entries)

    cdef Cell* cells = work.line[column].cells
    cdef double size = max(fabs(equation.lower), equation.size), factor
    cdef int k
    for k in range(work.line[column].length):
        factor = cells[k].value / pivot
        work.shift_bounds(cells[k].other, factor * equation.lower, fabs(factor) * size)
    if solved.cost != 0:
        work.subtract_from_cost(row, solved.cost / pivot, max(fabs(solved.cost), solved.size) / fabs(pivot))
    work.matrix.eliminate(row, column, pivot, CANCELLATION)
    work.retire(row)
    work.retire(column)
    work.applied[<int> rule] += 1
    return 0


cdef void undo_substitute(const void* record, Answer* answer) noexcept nogil:
    """The column is basic: the equation gives its value, and its zero reduced cost the row's dual."""
    cdef const Substitution* step = <const Substitution*> record
    cdef double side = datum(answer, step.side)
    answer.value[step.column] = (side - dot(step.row_entries, answer.value)) / step.pivot
    answer.value[step.row] = side
    add_to(answer.value, side / step.pivot, step.column_entries)
    answer.dual[step.row] = (datum(answer, step.cost) - dot(step.column_entries, answer.dual)) / step.pivot
    answer.dual[step.column] = 0
    answer.state[step.column], answer.state[step.row] = BASIC, AT_LOWER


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


cdef Cell* choose_pivot(Workspace work, int column) noexcept nogil:
    """The cell of the column's shortest equation among those with a safe pivot, or NULL."""
    cdef Cell* cells = work.line[column].cells
    cdef Cell* best = NULL
    cdef double largest = work.matrix.largest(column)
    cdef int k, row
    for k in range(work.line[column].length):
        row = cells[k].other
        if is_fixed(&work.variable[row]) and is_better_pivot(work, &cells[k], best, largest):
            best = &cells[k]
    return best


cdef inline bint is_better_pivot(
    Workspace work, const Cell* cell, const Cell* best, double largest
) noexcept nogil:
    if best != NULL and work.line[cell.other].length >= work.line[best.other].length:
        return False
    if is_remote(work.variable[cell.other].lower) and is_remote(work.variable[cell.other].upper):
        return False
    return fabs(cell.value) >= PIVOT_THRESHOLD * largest or (
        fabs(cell.value) >= PIVOT_THRESHOLD * work.matrix.largest(cell.other)
    )


cdef int substitute_if_free(Workspace work, int column) except -1 nogil:
    """Substitute a column whose bounds are needless, if a row will serve.

    An inequality serves if it alone stops the column in a direction that does not cost: it can be made tight.
    """
    if not (bound_is_needless(work, column, -1) and bound_is_needless(work, column, 1)):
        return 0
    cdef Cell* pivot = choose_pivot(work, column)
    cdef Locks locks
    cdef int direction, tight_direction = 0
    for direction in range(-1, 2, 2):
        if pivot == NULL and direction * work.variable[column].cost <= 0:
            locks = find_locks(work, column, direction)
            if locks.count == 1 and is_better_pivot(work, locks.cell, NULL, work.matrix.largest(column)):
                pivot, tight_direction = locks.cell, direction
    if pivot == NULL or work.matrix.fill_exceeds(pivot.other, column, MOST_FILL):
        return 0
    if tight_direction:
        if is_remote(bound_toward(&work.variable[pivot.other], tight_direction * pivot.value)):
            return 0
        make_tight(work, pivot.other, tight_direction * pivot.value)
    return substitute(work, pivot.other, column, FREE_COLUMN)


cdef inline bint looks_free(const Variable* column, const Implied* implied) noexcept nogil:
    return (isinf(column.lower) or implied.source[0] >= 0) and (isinf(column.upper) or implied.source[1] >= 0)


cdef int substitute_free_columns(Workspace work, const Implied* implied) except -1 nogil:
    """Try the columns that were free when their bounds were implied: the short first, as they fill least."""
    cdef int* following = <int*> work.scratch.take(work.column_count * sizeof(int))
    cdef int[LONG_COLUMN + 1] first
    cdef int column, length
    for length in range(LONG_COLUMN + 1):
        first[length] = -1
    for column in range(work.column_count - 1, -1, -1):
        if work.variable[column].is_alive and looks_free(&work.variable[column], &implied[column]):
            length = min(work.line[column].length, LONG_COLUMN)
            following[column], first[length] = first[length], column
    for length in range(1, LONG_COLUMN + 1):
        column = first[length]
        while column >= 0 and not work.should_stop():
            substitute_if_free(work, column)
            column = following[column]
    return 0
