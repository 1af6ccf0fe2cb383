"""Rules that compare a row's bounds with the least and the most that its columns' bounds let it be.

    most < lower                        infeasible
    most = lower                        forcing: every column is at the bound that gives the most
    lower <= least and most <= upper    redundant, as is an empty row that holds

and likewise at the other end. A single side that cannot bind is dropped, which frees columns for other rules.
"""

from libc.math cimport INFINITY, fabs

from lpsolve.solvers.transforms.presolve.lines cimport Cell
from lpsolve.solvers.transforms.presolve.removal cimport (
    CERTAIN,
    NEGLIGIBLE,
    Violation,
    drop_row,
    fix_column,
    judge,
    refute,
)
from lpsolve.solvers.transforms.presolve.tape cimport BASIC, Answer, Entries, add_to, dot, side_toward
from lpsolve.solvers.transforms.presolve.transfer cimport absorb_singleton_row, substitute_doubleton
from lpsolve.solvers.transforms.presolve.workspace cimport (
    FIXED_COLUMN,
    FORCING_ROW,
    REDUNDANT_ROW,
    Activity,
    Variable,
    is_fixed,
    rounding,
)


cdef int reduce_row(Workspace work, int row) except -1 nogil:
    cdef Variable* bounds = &work.variable[row]
    cdef Activity* activity = work.activity(row)
    cdef double least = -INFINITY if activity.least_open else activity.least
    cdef double most = INFINITY if activity.most_open else activity.most
    cdef double size = max(bounds.size, activity.largest_term), margin = rounding(size)
    cdef bint lower_binds = bounds.lower > least + margin, upper_binds = bounds.upper < most - margin

    if not (lower_binds or upper_binds):
        return drop_row(work, row, REDUNDANT_ROW)
    if most <= bounds.lower + margin:
        return force_or_refute(work, row, 1, judge(bounds.lower - most, size))
    if least >= bounds.upper - margin:
        return force_or_refute(work, row, -1, judge(least - bounds.upper, size))
    if work.line[row].length == 1:
        return absorb_singleton_row(work, row)
    if is_fixed(bounds):
        return substitute_doubleton(work, row) if work.line[row].length == 2 else 0
    if not lower_binds and bounds.lower > -INFINITY:
        work.set_bounds(row, -INFINITY, bounds.upper)
    elif not upper_binds and bounds.upper < INFINITY:
        work.set_bounds(row, bounds.lower, INFINITY)
    return 0


cdef struct ForcingRow:
    int row
    int direction
    Entries entries


cdef int force_or_refute(Workspace work, int row, int direction, Violation violation) except -1 nogil:
    """The row reaches its bound, if at all, only by going as far in `direction` as its columns allow."""
    if violation != NEGLIGIBLE:
        return refute(work, row, direction) if violation == CERTAIN else 0
    cdef ForcingRow* step = <ForcingRow*> work.tape.record(undo_forcing_row, sizeof(ForcingRow))
    step.row, step.direction = row, direction
    work.tape.save(&work.line[row], &step.entries)
    work.remove(row)
    work.applied[<int> FORCING_ROW] += 1
    cdef const Cell* cells = step.entries.cells
    cdef int k
    for k in range(step.entries.length):
        fix_column(work, cells[k].other, side_toward(direction * cells[k].value), FIXED_COLUMN)
    return 0


cdef void undo_forcing_row(const void* record, Answer* answer) noexcept nogil:
    """A ratio test finds the smallest dual that gives every column's reduced cost the sign of its bound."""
    cdef const ForcingRow* step = <const ForcingRow*> record
    cdef const Cell* cells = step.entries.cells
    cdef double dual = 0, ratio
    cdef int k, entering = step.row
    for k in range(step.entries.length):
        ratio = answer.dual[cells[k].other] / cells[k].value
        if step.direction * ratio > fabs(dual):
            dual, entering = ratio, cells[k].other
    add_to(answer.dual, -dual, step.entries)
    answer.value[step.row] = dot(step.entries, answer.value)
    answer.dual[step.row], answer.state[step.row] = dual, side_toward(-step.direction)
    answer.dual[entering], answer.state[entering] = 0, BASIC
