"""Rules for a variable that is a multiple of another, so that the other can take over its bounds.

A singleton row is a multiple of its column, a parallel row is a multiple of another row, and in a doubleton
equation each column is a multiple of the other, plus a constant.
"""

from libc.math cimport fabs

from lpsolve.solvers.transforms.presolve.lines cimport Cell
from lpsolve.solvers.transforms.presolve.removal cimport (
    CERTAIN,
    NEGLIGIBLE,
    Violation,
    drop_row,
    judge,
    refute,
)
from lpsolve.solvers.transforms.presolve.substitution cimport substitute
from lpsolve.solvers.transforms.presolve.tape cimport (
    AT_LOWER,
    AT_UPPER,
    BASIC,
    Answer,
    holding_side,
    mirrored,
)
from lpsolve.solvers.transforms.presolve.workspace cimport (
    DOUBLETON_EQUATION,
    PARALLEL_ROW,
    SINGLETON_ROW,
    Variable,
    bound_toward,
    is_remote,
    rounding,
)

# The entry of the column that a doubleton equation removes is at least this share of the other.
cdef double DOUBLETON_PIVOT = 0.01


# source = factor · target + shift. It is so because of `row`, which is the source or an equation between the
# two, and which grows by `slope` for each unit of the target.
cdef struct Relation:
    int source
    int target
    double factor
    double shift
    int row
    double slope


cdef struct Transfer:
    Relation relation
    bint gave_lower
    bint gave_upper
    bint is_fixed


cdef inline double carried_bound(Workspace work, const Relation* relation, int direction) noexcept nogil:
    """The target's bound in `direction` that follows from the source's bounds."""
    cdef double bound = bound_toward(&work.variable[relation.source], direction * relation.factor)
    if fabs(bound - relation.shift) <= rounding(fabs(relation.shift)):
        return 0
    return (bound - relation.shift) / relation.factor


cdef inline bint exceeds(double first, double second) noexcept nogil:
    return first - second > rounding(min(fabs(first), fabs(second)))


cdef bint overshoots(Workspace work, const Relation* relation, int direction, double carried) except -1 nogil:
    """Is a carried bound beyond the target's bound in `direction`? If it certainly is, that is the proof."""
    cdef double own = bound_toward(&work.variable[relation.target], direction), slope = fabs(relation.slope)
    if direction * carried <= direction * own:
        return False
    cdef double size = max(slope * max(fabs(own), fabs(carried)), work.variable[relation.row].size)
    cdef Violation violation = judge(slope * fabs(carried - own), size)
    if violation == CERTAIN:
        refute(work, relation.row, direction / relation.slope)
        if relation.target >= work.column_count:
            refute(work, relation.target, -direction)
    return violation != NEGLIGIBLE


cdef bint transfer_bounds(Workspace work, Relation relation) except -1 nogil:
    """Make the source's bounds needless, and tell whether that could be done."""
    cdef Variable* target = &work.variable[relation.target]
    cdef double lower = carried_bound(work, &relation, -1), upper = carried_bound(work, &relation, 1)
    if overshoots(work, &relation, 1, lower) or overshoots(work, &relation, -1, upper):
        return False
    cdef bint gave_lower = exceeds(lower, target.lower), gave_upper = exceeds(target.upper, upper)
    if not (gave_lower or gave_upper):
        return True
    lower = min(lower, target.upper) if gave_lower else target.lower
    upper = max(upper, target.lower) if gave_upper else target.upper
    if not exceeds(upper, lower):
        lower = upper = upper if gave_lower else lower
    cdef Transfer* step = <Transfer*> work.tape.record(undo_transfer, sizeof(Transfer))
    step[0] = Transfer(relation, gave_lower, gave_upper, lower == upper)
    work.set_bounds(relation.target, lower, upper)
    return True


cdef void undo_transfer(const void* record, Answer* answer) noexcept nogil:
    """The source is basic. If a bound that it gave holds the target, the two change places."""
    cdef const Transfer* step = <const Transfer*> record
    cdef int source = step.relation.source, target = step.relation.target
    cdef int side = holding_side(answer, target, step.is_fixed)
    answer.state[target] = side
    if not (side == AT_LOWER and step.gave_lower or side == AT_UPPER and step.gave_upper):
        return
    if step.relation.row != source:
        answer.dual[step.relation.row] += answer.dual[target] / step.relation.slope
    answer.dual[source] += answer.dual[target] / step.relation.factor
    answer.state[source] = mirrored(side, step.relation.factor)
    answer.dual[target], answer.state[target] = 0, BASIC


cdef int absorb_singleton_row(Workspace work, int row) except -1 nogil:
    cdef Cell cell = work.line[row].cells[0]
    if transfer_bounds(work, Relation(row, cell.other, cell.value, 0, row, cell.value)):
        drop_row(work, row, SINGLETON_ROW)
    return 0


cdef int merge_parallel_rows(Workspace work, int source, int target, double factor) except -1 nogil:
    """Remove the row `source`, which is factor · target."""
    cdef Variable* kept = &work.variable[target]
    kept.size = max(kept.size, work.variable[source].size / fabs(factor))
    if transfer_bounds(work, Relation(source, target, factor, 0, source, factor)):
        drop_row(work, source, PARALLEL_ROW)
    return 0


cdef int substitute_doubleton(Workspace work, int row) except -1 nogil:
    """Remove the shorter column of an equation with two, unless its entry is much the smaller."""
    cdef Cell gone = work.line[row].cells[0], kept = work.line[row].cells[1]
    if work.line[gone.other].length > work.line[kept.other].length:
        gone, kept = kept, gone
    if fabs(gone.value) < DOUBLETON_PIVOT * fabs(kept.value):
        gone, kept = kept, gone
    cdef double factor = -kept.value / gone.value, shift = work.variable[row].lower / gone.value
    if is_remote(shift):
        return 0
    if transfer_bounds(work, Relation(gone.other, kept.other, factor, shift, row, kept.value)):
        substitute(work, row, gone.other, DOUBLETON_EQUATION)
    return 0
