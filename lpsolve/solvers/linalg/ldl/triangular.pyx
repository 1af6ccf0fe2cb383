"""Solve L D Lᵀ x = b, for one right-hand side or for two at little more than the cost of one.

Two right-hand sides are interleaved, so that they share each index, each entry of L and each cache line.
"""

from lpsolve.solvers.linalg.dense.kernels cimport Block, kernels
from lpsolve.solvers.linalg.ldl.numeric cimport LdlFactor, Panel, panel_at

# A narrower panel is used column by column, where it lies. For a wider one, x is gathered first.
cdef enum:
    LEAST_DENSE_WIDTH = 4


cdef inline void forward(LdlFactor factor, double* x, const int count, double* gathered) noexcept nogil:
    cdef int number, i, j, r
    cdef double known[2]
    cdef double entry
    cdef const double* column
    cdef Panel panel
    cdef Block block
    for number in range(factor.panel_count):
        panel = panel_at(factor, number)
        if panel.width >= LEAST_DENSE_WIDTH:
            gather(&panel, x, count, gathered)
            block = Block(panel.height, panel.width, panel.height, panel.entries)
            kernels.forward(&block, gathered, panel.height, count)
            scatter(&panel, panel.height, x, count, gathered)
            continue
        for j in range(panel.width):
            column = panel.entries + j * panel.height
            for r in range(count):
                known[r] = x[(panel.first + j) * count + r]
            for i in range(j + 1, panel.height):
                entry = column[i]
                for r in range(count):
                    x[panel.rows[i] * count + r] -= entry * known[r]


cdef inline void backward(LdlFactor factor, double* x, const int count, double* gathered) noexcept nogil:
    cdef int number, i, j, r
    cdef double total[2]
    cdef const double* column
    cdef Panel panel
    cdef Block block
    for number in range(factor.panel_count - 1, -1, -1):
        panel = panel_at(factor, number)
        if panel.width >= LEAST_DENSE_WIDTH:
            gather(&panel, x, count, gathered)
            block = Block(panel.height, panel.width, panel.height, panel.entries)
            kernels.backward(&block, gathered, panel.height, count)
            scatter(&panel, panel.width, x, count, gathered)
            continue
        for j in range(panel.width - 1, -1, -1):
            column = panel.entries + j * panel.height
            for r in range(count):
                total[r] = x[(panel.first + j) * count + r]
            for i in range(panel.height - 1, j, -1):
                for r in range(count):
                    total[r] -= column[i] * x[panel.rows[i] * count + r]
            for r in range(count):
                x[(panel.first + j) * count + r] = total[r]


cdef inline void gather(Panel* panel, const double* x, const int count, double* gathered) noexcept nogil:
    cdef int i, r
    for i in range(panel.height):
        for r in range(count):
            gathered[r * panel.height + i] = x[panel.rows[i] * count + r]


cdef inline void scatter(Panel* panel, int rows, double* x, const int count, double* gathered) noexcept nogil:
    cdef int i, r
    for i in range(rows):
        for r in range(count):
            x[panel.rows[i] * count + r] = gathered[r * panel.height + i]


cdef inline void solve(LdlFactor factor, double* x, const int count, double* gathered) noexcept nogil:
    cdef int i, r
    forward(factor, x, count, gathered)
    for i in range(factor.size):
        for r in range(count):
            x[i * count + r] /= factor.pivot[i]
    backward(factor, x, count, gathered)


cdef void solve_ldl(LdlFactor factor, double* x, int count, double* gathered) noexcept nogil:
    """Overwrite x with the solution. `gathered` is room for `count` times the tallest panel's rows."""
    # With a constant count, the compiler makes a version of the loops for each.
    if count == 1:
        solve(factor, x, 1, gathered)
    else:
        solve(factor, x, 2, gathered)
