"""The order in which the rules run."""

from lpsolve.solvers.transforms.presolve.columns cimport reduce_column
from lpsolve.solvers.transforms.presolve.dependent cimport drop_dependent_equations
from lpsolve.solvers.transforms.presolve.implied cimport drop_implied_rows, fix_dominated_columns
from lpsolve.solvers.transforms.presolve.merging cimport absorb_slack_columns
from lpsolve.solvers.transforms.presolve.parallel cimport merge_parallel_lines
from lpsolve.solvers.transforms.presolve.rows cimport reduce_row
from lpsolve.solvers.transforms.presolve.substitution cimport substitute_free_columns
from lpsolve.solvers.transforms.presolve.workspace cimport Workspace

# A round reads the whole model. Another follows only if it removed this share of the rows and columns.
cdef double WORTHWHILE = 0.01

ctypedef int (*Sweep)(Workspace work) except -1 nogil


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


cdef int run(Workspace work, Sweep sweep) except -1 nogil:
    if not work.should_stop():
        sweep(work)
    return reduce_queued(work)


cdef bint run_round(Workspace work) except -1 nogil:
    """Apply the rules that sweep the whole model, and tell whether that was worthwhile."""
    cdef int before = work.alive_count
    run(work, fix_dominated_columns)
    run(work, merge_parallel_lines)
    run(work, drop_implied_rows)
    run(work, substitute_free_columns)
    return before - work.alive_count > WORTHWHILE * before


def reduce(Workspace work):
    """Reduce the model as far as it pays."""
    cdef int before
    with nogil:
        reduce_queued(work)
        while run_round(work):
            pass
        # Slacks go last: they turn equations, which substitution needs, into inequalities.
        before = work.alive_count
        run(work, absorb_slack_columns)
        if before - work.alive_count > WORTHWHILE * before:
            while run_round(work):
                run(work, absorb_slack_columns)
    if not work.should_stop():
        drop_dependent_equations(work)
    with nogil:
        reduce_queued(work)
