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

# A sweep reads the whole model. It is repeated once the model has lost a share of its rows and columns: the
# first if the sweep found something last time, and the second if it did not.
cdef double AFTER_SUCCESS = 0.03, AFTER_FAILURE = 0.2

ctypedef int (*SweepRule)(Workspace work) except -1 nogil


cdef struct Sweep:
    SweepRule rule
    # It is due when fewer variables than this are left.
    double due_below


cdef Sweep first_sweep(SweepRule rule) noexcept:
    cdef Sweep sweep
    sweep.rule, sweep.due_below = rule, INFINITY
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
    cdef int before = work.alive_count
    if before == 0 or before >= sweep.due_below or work.should_stop():
        return False
    sweep.rule(work)
    work.scratch.clear()
    sweep.due_below = before * (1 - (AFTER_SUCCESS if work.alive_count < before else AFTER_FAILURE))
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
            busy = busy or run_if_due(work, &slacks) or run_if_due(work, &any_row)
        run_if_due(work, &dependent)
