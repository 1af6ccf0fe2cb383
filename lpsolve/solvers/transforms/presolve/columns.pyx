"""Rules that ask what stops a column from moving in a direction that costs nothing, or gains.

    no row, but its own bound     dominated: it goes to that bound, as does an empty column
    nothing, and it is free       forcing: it can satisfy all its rows, so they go
    nothing, and it gains         the model is unbounded if it is feasible: that is left to the method
    one row alone, and it gains   that row is tight, and becomes an equation
"""

from libc.math cimport INFINITY, isinf

from lpsolve.solvers.transforms.presolve.implied cimport Locks, find_locks, implies_bound
from lpsolve.solvers.transforms.presolve.lines cimport Cell
from lpsolve.solvers.transforms.presolve.removal cimport drop_row, fix_column
from lpsolve.solvers.transforms.presolve.substitution cimport make_tight, substitute_if_free
from lpsolve.solvers.transforms.presolve.tape cimport (
    AT_LOWER,
    BASIC,
    FREE,
    Answer,
    Entries,
    add_to,
    datum,
    resting_side,
    side_toward,
)
from lpsolve.solvers.transforms.presolve.workspace cimport (
    DOMINATED_COLUMN,
    FIXED_COLUMN,
    FORCING_COLUMN,
    REDUNDANT_ROW,
    Variable,
    bound_toward,
    is_fixed,
    is_remote,
)

# A column this short is tried for substitution at once, so that a chain of them needs no sweep for each link.
cdef int SHORT_COLUMN = 2


cdef int reduce_column(Workspace work, int column) except -1 nogil:
    cdef Variable* own = &work.variable[column]
    if is_fixed(own):
        return fix_column(work, column, AT_LOWER, FIXED_COLUMN)
    if work.line[column].length == 0 and own.cost == 0:
        return fix_column(work, column, resting_side(own.lower, own.upper), DOMINATED_COLUMN)
    if own.cost >= 0:
        push_column(work, column, -1)
    if own.cost <= 0 and own.is_alive:
        push_column(work, column, 1)
    if work.line[column].length <= SHORT_COLUMN and own.is_alive:
        substitute_if_free(work, column)
    return 0


cdef int push_column(Workspace work, int column, int direction) except -1 nogil:
    cdef Variable* own = &work.variable[column]
    cdef Locks locks = find_locks(work, column, direction)
    cdef double bound = bound_toward(own, direction)
    if locks.count == 0:
        if isinf(bound):
            if own.cost == 0:
                remove_forcing_column(work, column, direction)
        elif not is_remote(bound) or work.line[column].length == 0:
            fix_column(work, column, side_toward(direction), DOMINATED_COLUMN)
    elif locks.count == 1 and own.cost != 0 and not is_fixed(&work.variable[locks.cell.other]):
        if isinf(bound) or implies_bound(work, column, locks.cell, direction):
            # The bound must go: if it held the column, the equation's dual could have either sign.
            if direction > 0:
                work.set_bounds(column, own.lower, INFINITY)
            else:
                work.set_bounds(column, -INFINITY, own.upper)
            make_tight(work, locks.cell.other, direction * locks.cell.value)
    return 0


cdef struct ForcingColumn:
    int column
    int direction
    double start  # the column's bound at the other end
    Entries entries
    double* row_bounds


cdef int remove_forcing_column(Workspace work, int column, int direction) except -1 nogil:
    cdef double start = bound_toward(&work.variable[column], -direction)
    cdef ForcingColumn* step = <ForcingColumn*> work.tape.record(undo_forcing_column, sizeof(ForcingColumn))
    step.column, step.direction, step.start = column, direction, start
    work.tape.save(&work.line[column], &step.entries)
    step.row_bounds = <double*> work.tape.arena.take(step.entries.length * sizeof(double))
    work.remove(column)
    work.applied[<int> FORCING_COLUMN] += 1
    cdef const Cell* cells = step.entries.cells
    cdef int k
    for k in range(step.entries.length):
        step.row_bounds[k] = bound_toward(&work.variable[cells[k].other], -direction * cells[k].value)
        drop_row(work, cells[k].other, REDUNDANT_ROW)
    return 0


cdef void undo_forcing_column(const void* record, Answer* answer) noexcept nogil:
    """A ratio test finds the shortest move that satisfies every row. The last row to be met is tight."""
    cdef const ForcingColumn* step = <const ForcingColumn*> record
    cdef const Cell* cells = step.entries.cells
    cdef double value = datum(answer, step.start), needed
    cdef int k, tight = step.column, side = side_toward(-step.direction)
    for k in range(step.entries.length):
        needed = (datum(answer, step.row_bounds[k]) - answer.value[cells[k].other]) / cells[k].value
        if step.direction * needed > step.direction * value:
            value, tight, side = needed, cells[k].other, side_toward(-step.direction * cells[k].value)
    if isinf(value):
        value, side = 0, FREE
    answer.value[step.column], answer.dual[step.column] = value, 0
    answer.state[step.column] = BASIC
    answer.state[tight] = side
    add_to(answer.value, value, step.entries)
