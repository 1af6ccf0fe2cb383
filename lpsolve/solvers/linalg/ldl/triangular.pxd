cimport cython
from libc.stdint cimport int64_t

from lpsolve.solvers.linalg.ldl.factor cimport LdlFactor
from lpsolve.solvers.linalg.threads.graph cimport TaskGraph
from lpsolve.solvers.linalg.threads.pool cimport ThreadPool


@cython.final
cdef class TriangularSolver:
    cdef LdlFactor factor
    cdef ThreadPool pool
    # The right-hand sides, and then the solutions; and how many there are. The tasks' slots follow them.
    cdef double[::1] x
    cdef int count
    # As in `SolveTasks`.
    cdef readonly TaskGraph forward_graph, backward_graph
    cdef const int64_t[:, ::1] forward_tasks, backward_tasks
    cdef const int[::1] forward_rows
    cdef const int[:, ::1] collected
    # For each thread, the entries of x at a panel's rows.
    cdef double[:, ::1] gathered

    cdef void solve(self, int count) noexcept nogil
