"""The order in which the rules run."""

from libc.math cimport INFINITY

from lpsolve.solvers.transforms.presolve.columns cimport reduce_column
from lpsolve.solvers.transforms.presolve.dependent cimport drop_dependent_equations
from lpsolve.solvers.transforms.presolve.implied cimport (
    Implied,
    drop_implied_rows,
    fix_dominated_columns,
    implied_column_bounds,
)
from lpsolve.solvers.transforms.presolve.merging cimport absorb_slack_columns
from lpsolve.solvers.transforms.presolve.parallel cimport merge_parallel_lines
from lpsolve.solvers.transforms.presolve.rows cimport reduce_row
from lpsolve.solvers.transforms.presolve.substitution cimport substitute_free_columns
from lpsolve.solvers.transforms.presolve.workspace cimport Workspace

# A sweep reads the whole model. It is repeated once the model has lost a share of its variables or entries:
# the first if the sweep found something last time, and the second if it did not.
cdef double AFTER_SUCCESS = 0.03, AFTER_FAILURE = 0.2

ctypedef int (*SweepRule)(Workspace work) except -1 nogil


cdef struct Sweep:
    SweepRule rule
    # It is due when fewer variables, or fewer entries, than this are left.
    double variables
    double entries


cdef Sweep first_sweep(SweepRule rule) noexcept nogil:
    cdef Sweep sweep
    sweep.rule, sweep.variables, sweep.entries = rule, INFINITY, INFINITY
    return sweep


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
    cdef double remaining = 1 - (AFTER_SUCCESS if work.alive_count < variables else AFTER_FAILURE)
    sweep.variables, sweep.entries = remaining * variables, remaining * entries
    reduce_queued(work)
    return True


cdef int use_implied_column_bounds(Workspace work) except -1 nogil:
    cdef Implied* implied = implied_column_bounds(work)
    drop_implied_rows(work, implied)
    return substitute_free_columns(work, implied, False)


cdef int substitute_by_any_row(Workspace work) except -1 nogil:
    return substitute_free_columns(work, implied_column_bounds(work), True)


def reduce(Workspace work):
    """Reduce the model as far as it pays."""
    cdef Sweep dominated = first_sweep(fix_dominated_columns)
    cdef Sweep parallel = first_sweep(merge_parallel_lines)
    cdef Sweep implied = first_sweep(use_implied_column_bounds)
    cdef Sweep slacks = first_sweep(absorb_slack_columns)
    cdef Sweep any_row = first_sweep(substitute_by_any_row)
    cdef Sweep dependent = first_sweep(drop_dependent_equations)
    cdef bint busy = True
    with nogil:
        reduce_queued(work)
        while busy:
            busy = run_if_due(work, &dominated)
            busy |= run_if_due(work, &parallel)
            busy |= run_if_due(work, &implied)
            # These two wait for the others, as each can spoil an equation that would have removed a column.
            busy = busy or run_if_due(work, &slacks) or work.has_free_columns and run_if_due(work, &any_row)
        slacks = first_sweep(absorb_slack_columns)  # cheap enough to repeat for any change
        run_if_due(work, &slacks)
        run_if_due(work, &dependent)
