"""The order in which the rules run.

Rules that look at one row or column run from the queue of those that have changed. The others are *sweeps*
over the whole model. The rules, the steps and the machinery are compiled into this one module.
"""

from libc.math cimport INFINITY

from lpsolve.solvers.transforms.presolve.parameters cimport (
    REPEAT_AFTER_FAILURE,
    REPEAT_AFTER_SUCCESS,
    SHORT_COLUMN,
)

include "machinery/editable_matrix.pxi"
include "machinery/postsolve_stack.pxi"
include "machinery/workspace.pxi"
include "machinery/activities.pxi"
include "machinery/implied_bounds.pxi"
include "steps/removal.pxi"
include "steps/bound_transfer.pxi"
include "steps/column_merge.pxi"
include "steps/column_substitution.pxi"

include "rules/dependent_equations.pxi"
include "rules/dominated_column.pxi"
include "rules/dominating_column.pxi"
include "rules/doubleton_equation.pxi"
include "rules/forcing_column.pxi"
include "rules/forcing_row.pxi"
include "rules/implied_free_column.pxi"
include "rules/parallel_columns.pxi"
include "rules/parallel_rows.pxi"
include "rules/parallel_search.pxi"
include "rules/redundant_row.pxi"
include "rules/singleton_row.pxi"
include "rules/slack_column.pxi"
include "rules/tight_inequality.pxi"

ctypedef int (*SweepRule)(Workspace work) except -1 nogil


# A rule that reads the whole model.
cdef struct Sweep:
    SweepRule rule
    # It is due when fewer variables, or fewer entries, than this are left.
    double variables
    double entries


cdef Sweep first_sweep(SweepRule rule) noexcept nogil:
    cdef Sweep sweep
    sweep.rule, sweep.variables, sweep.entries = rule, INFINITY, INFINITY
    return sweep


cdef int reduce_row(Workspace work, int row) except -1 nogil:
    """Compare a row's bounds with its minimum and maximum activity, and apply the rule that fits."""
    cdef Variable* bounds = &work.variable[row]
    cdef Activity* activity = work.activity(row)
    cdef double minimum = -INFINITY if activity.minimum_infinite else activity.minimum
    cdef double maximum = INFINITY if activity.maximum_infinite else activity.maximum
    cdef double size = max(bounds.magnitude, activity.largest_term), margin = rounding(size)
    cdef bint lower_binds = bounds.lower > minimum + margin
    cdef bint upper_binds = bounds.upper < maximum - margin

    if not (lower_binds or upper_binds):
        return drop_row(work, row, REDUNDANT_ROW)
    if maximum <= bounds.lower + margin:
        return remove_forcing_row(work, row, 1, classify_violation(bounds.lower - maximum, size))
    if minimum >= bounds.upper - margin:
        return remove_forcing_row(work, row, -1, classify_violation(minimum - bounds.upper, size))
    if work.line[row].length == 1:
        return remove_singleton_row(work, row)
    if is_fixed(bounds):
        return remove_doubleton_equation(work, row) if work.line[row].length == 2 else 0
    drop_redundant_side(work, row, lower_binds, upper_binds)
    return 0


cdef int reduce_column(Workspace work, int column) except -1 nogil:
    """Apply the rules that need only this column and its rows."""
    cdef Variable* own = &work.variable[column]
    if is_fixed(own):
        return fix_column(work, column, AT_LOWER, FIXED_COLUMN)
    if work.line[column].length == 0 and own.cost == 0:
        return fix_column(work, column, nonbasic_side(own.lower, own.upper), DOMINATED_COLUMN)
    if own.cost >= 0:
        apply_dual_argument(work, column, -1)
    if own.cost <= 0 and own.is_alive:
        apply_dual_argument(work, column, 1)
    if work.line[column].length <= SHORT_COLUMN and own.is_alive:
        substitute_if_free(work, column)
    return 0


cdef int reduce_queued(Workspace work) except -1 nogil:
    """Apply the rules that look at one row or column, until no change leaves one to look at."""
    cdef int variable
    while not work.should_stop():
        variable = work.dequeue()
        if variable < 0:
            break
        if variable < work.column_count:
            reduce_column(work, variable)
        else:
            reduce_row(work, variable)
    return 0


cdef bint run_if_due(Workspace work, Sweep* sweep) except -1 nogil:
    cdef long long variables = work.alive_count, entries = work.matrix.entry_count
    if variables >= sweep.variables and entries >= sweep.entries or variables == 0 or work.should_stop():
        return False
    sweep.rule(work)
    work.scratch.clear()
    cdef double share = REPEAT_AFTER_SUCCESS if work.alive_count < variables else REPEAT_AFTER_FAILURE
    sweep.variables, sweep.entries = (1 - share) * variables, (1 - share) * entries
    reduce_queued(work)
    return True


cdef int use_implied_column_bounds(Workspace work) except -1 nogil:
    cdef ImpliedBounds* implied = implied_column_bounds(work)
    drop_implied_rows(work, implied)
    return substitute_free_columns(work, implied, False)


cdef int substitute_by_any_row(Workspace work) except -1 nogil:
    return substitute_free_columns(work, implied_column_bounds(work), True)


def reduce(Workspace work):
    """Reduce the model as far as it pays, but for its dependent equations."""
    cdef Sweep dominated = first_sweep(fix_dominated_columns)
    cdef Sweep parallel = first_sweep(merge_parallel_rows_and_columns)
    cdef Sweep implied = first_sweep(use_implied_column_bounds)
    cdef Sweep slacks = first_sweep(remove_slack_columns)
    cdef Sweep any_row = first_sweep(substitute_by_any_row)
    cdef Sweep dominating = first_sweep(use_dominating_columns)
    cdef bint busy = True
    with nogil:
        if not work.should_stop():
            work.update_activities()
        reduce_queued(work)
        while busy:
            busy = run_if_due(work, &dominated)
            busy |= run_if_due(work, &parallel)
            busy |= run_if_due(work, &implied)
            # These two wait for the others, as each can spoil an equation that would have removed a column.
            busy = busy or run_if_due(work, &slacks) or work.has_free_columns and run_if_due(work, &any_row)
            busy = busy or run_if_due(work, &dominating)  # the dearest
        slacks = first_sweep(remove_slack_columns)  # cheap enough to repeat for any change
        run_if_due(work, &slacks)


def reduce_by_dependence(Workspace work):
    """The last rule."""
    cdef Sweep dependent = first_sweep(drop_dependent_equations)
    with nogil:
        run_if_due(work, &dependent)
