"""Rules for two variables that the model sees only as a sum, target + factor · source.

That is so for parallel columns whose costs are in the same proportion. It is also so for a row's activity and
a singleton column with no cost, which is just a slack. In an equation any singleton can be rid of its cost,
by subtracting a multiple of the equation from the objective.
"""

from libc.math cimport fabs, isinf

from lpsolve.solvers.transforms.presolve.lines cimport Cell
from lpsolve.solvers.transforms.presolve.removal cimport fix_column
from lpsolve.solvers.transforms.presolve.tape cimport (
    AT_LOWER,
    AT_UPPER,
    BASIC,
    FREE,
    Answer,
    datum,
    holding_side,
    mirrored,
    resting_side,
    side_toward,
)
from lpsolve.solvers.transforms.presolve.workspace cimport (
    DOMINATED_COLUMN,
    PARALLEL_COLUMN,
    SLACK_COLUMN,
    Rule,
    Variable,
    bound_toward,
    is_fixed,
    is_remote,
    rounding,
)

# A column with a cost is taken for a slack only if its entry is at least this share of its row's largest.
# A smaller one would give the row's other columns huge costs that cancel.
cdef double SLACK_PIVOT = 1e-3


cdef struct Bounds:
    double lower
    double upper


cdef struct Merger:
    int source
    int target
    double factor
    Bounds source_bounds
    Bounds target_bounds
    bint is_fixed
    # The multiple of the target, an equation, that was subtracted from the objective.
    double price


cdef inline double place(Bounds bounds, int side) noexcept nogil:
    return 0.0 if side == FREE else bounds.lower if side == AT_LOWER else bounds.upper


cdef inline Bounds bounds_of(const Variable* variable) noexcept nogil:
    return Bounds(variable.lower, variable.upper)


cdef inline Bounds seen_by(const Answer* answer, Bounds bounds) noexcept nogil:
    return Bounds(datum(answer, bounds.lower), datum(answer, bounds.upper))


cdef inline double resting_place(const Variable* variable) noexcept nogil:
    return place(bounds_of(variable), resting_side(variable.lower, variable.upper))


cdef inline double sum_bound(
    const Variable* source, const Variable* target, double factor, int direction
) noexcept nogil:
    cdef double own = bound_toward(target, direction)
    cdef double total = own + factor * bound_toward(source, direction * factor)
    return 0.0 if fabs(total) <= rounding(fabs(own)) else total


cdef int merge(
    Workspace work, int source, int target, double factor, double price, Rule rule
) except -1 nogil:
    """Let the target stand for target + factor · source, and remove the source."""
    cdef Variable* gone = &work.variable[source]
    cdef Variable* kept = &work.variable[target]
    cdef double lower = sum_bound(gone, kept, factor, -1), upper = sum_bound(gone, kept, factor, 1)
    cdef Merger* step = <Merger*> work.tape.record(undo_merge, sizeof(Merger))
    step[0] = Merger(source, target, factor, bounds_of(gone), bounds_of(kept), lower == upper, price)
    work.remove(source)
    work.set_bounds(target, lower, upper)
    work.applied[<int> rule] += 1
    return 0


cdef void undo_merge(const void* record, Answer* answer) noexcept nogil:
    """If the sum is nonbasic, so are both parts. Otherwise one rests on a bound and the other is basic."""
    cdef const Merger* step = <const Merger*> record
    cdef Bounds source = seen_by(answer, step.source_bounds), target = seen_by(answer, step.target_bounds)
    cdef int side = holding_side(answer, step.target, step.is_fixed) if answer.has_basis else BASIC
    cdef int source_side = resting_side(source.lower, source.upper)
    cdef double total = answer.value[step.target], part = place(source, source_side)
    cdef double rest = total - step.factor * part
    if side == FREE:
        side = resting_side(target.lower, target.upper)
    elif side != BASIC:
        source_side = mirrored(side, step.factor)
        part = place(source, source_side)
    elif not target.lower < rest < target.upper:
        side, source_side = AT_LOWER if rest <= target.lower else AT_UPPER, BASIC
        part = (total - place(target, side)) / step.factor
        if fabs(step.factor) < 1:  # then an error in the sum is smaller as the target's
            part = min(max(part, source.lower), source.upper)
    answer.value[step.source], answer.state[step.source] = part, source_side
    answer.value[step.target], answer.state[step.target] = total - step.factor * part, side
    answer.dual[step.source] = step.factor * answer.dual[step.target]
    answer.dual[step.target] += datum(answer, step.price)


cdef int merge_parallel_columns(Workspace work, int source, int target, double factor) except -1 nogil:
    """Merge two columns with source = factor · target, or fix one that the other replaces more cheaply."""
    cdef Variable* gone = &work.variable[source]
    cdef Variable* kept = &work.variable[target]
    cdef double surcharge = gone.cost - factor * kept.cost
    cdef double size = max(max(fabs(gone.cost), gone.size), fabs(factor) * kept.size)
    if fabs(surcharge) > rounding(size):
        return fix_dearer_column(work, source, target, factor, -1 if surcharge > 0 else 1)
    if is_remote(resting_place(gone)) or is_remote(resting_place(kept)):
        return 0
    if isinf(sum_bound(gone, kept, factor, -1)) and isinf(sum_bound(gone, kept, factor, 1)):
        # A free sum may end nonbasic, at zero. Its parts must then be able to rest.
        if resting_place(kept) + factor * resting_place(gone) != 0:
            return 0
    return merge(work, source, target, factor, 0, PARALLEL_COLUMN)


cdef int fix_dearer_column(
    Workspace work, int source, int target, double factor, int direction
) except -1 nogil:
    """It pays to move the source in `direction`, and the target to make up. A lone bound on that binds."""
    cdef double source_bound = bound_toward(&work.variable[source], direction)
    cdef double target_bound = bound_toward(&work.variable[target], -direction * factor)
    if isinf(target_bound) and not is_remote(source_bound):
        return fix_column(work, source, side_toward(direction), DOMINATED_COLUMN)
    if isinf(source_bound) and not is_remote(target_bound):
        return fix_column(work, target, side_toward(-direction * factor), DOMINATED_COLUMN)
    return 0


cdef inline bint pulls_to_infinity(const Variable* column, double cost) noexcept nogil:
    return cost != 0 and isinf(bound_toward(column, -cost))


cdef bint starts_dual_feasible(Workspace work) noexcept nogil:
    cdef int column
    for column in range(work.column_count):
        if work.variable[column].is_alive:
            if pulls_to_infinity(&work.variable[column], work.variable[column].cost):
                return False
    return True


cdef bint stays_dual_feasible(Workspace work, int slack, int row, double price) noexcept nogil:
    """Whether it would still do so, with `price` times the row taken from the costs."""
    cdef const Cell* cells = work.line[row].cells
    cdef const Variable* column
    cdef int k
    for k in range(work.line[row].length):
        column = &work.variable[cells[k].other]
        if cells[k].other != slack and pulls_to_infinity(column, column.cost - price * cells[k].value):
            return False
    return True


cdef int absorb_slack(Workspace work, int column, bint is_dual_feasible) except -1 nogil:
    cdef Variable* slack = &work.variable[column]
    cdef Cell cell = work.line[column].cells[0]
    cdef double price = slack.cost / cell.value
    if is_remote(resting_place(slack)):
        return 0
    if price != 0:
        if not is_fixed(&work.variable[cell.other]):
            return 0
        if fabs(cell.value) < SLACK_PIVOT * work.matrix.largest(cell.other):
            return 0
        if is_dual_feasible and not stays_dual_feasible(work, column, cell.other, price):
            return 0
        work.subtract_from_cost(cell.other, price, max(fabs(price), slack.size / fabs(cell.value)))
        work.offset += price * work.variable[cell.other].lower
    return merge(work, column, cell.other, -cell.value, price, SLACK_COLUMN)


cdef int absorb_slack_columns(Workspace work) except -1 nogil:
    """A model that needs no dual phase 1 is kept so.

    Absorbing a penalty column, such as unmet demand, would make everything that meets the demand profitable.
    The dual method then takes over ten times as long on a production plan.
    """
    cdef bint is_dual_feasible = starts_dual_feasible(work)
    cdef int column
    for column in range(work.column_count):
        if work.variable[column].is_alive and work.line[column].length == 1:
            if work.should_stop():
                break
            absorb_slack(work, column, is_dual_feasible)
    return 0
