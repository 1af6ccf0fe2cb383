"""Left-looking supernodal LDLᵀ of a quasidefinite matrix, without pivoting (after Ng and Peyton).

The work is a fixed list of *operations*. For each target panel in turn, an update (their cmod) from each
earlier source panel that has rows among the target's columns subtracts

    L[rows from there down, source] · D[source] · L[those rows, source]ᵀ,

and a last operation (cdiv) factorises the target itself. A caller may run the list in pieces, and on several
threads.
"""

import numpy as np

from lpsolve.solvers.linalg import parameters

cimport cython
from cpython.pycapsule cimport PyCapsule_GetName, PyCapsule_GetPointer
from libc.math cimport fabs
from libc.stdint cimport int64_t

from lpsolve.solvers.linalg.dense.matrix_product cimport (
    PADDING, Gemm, Product, product_workspace_size, scale_top, scatter_product, subtract_product,
)

# The columns of the table of operations: the source's rows[OFFSET:OFFSET + COUNT] are columns of the target.
cdef enum:
    TARGET, SOURCE, OFFSET, COUNT

# An update from a single column to fewer columns than this is faster without a dense product.
cdef int FEW_COLUMNS = 8
cdef double PIVOT_ROUNDING = parameters.PIVOT_ROUNDING
cdef double REGULARISED_PIVOT = parameters.REGULARISED_PIVOT


@cython.final
cdef class LdlFactor:
    def __init__(self, panels, sign, gemm=None):
        """`sign` is in the order of L's columns. `gemm` is the capsule of BLAS's dgemm, if that is wanted."""
        self.panels, self.sign = panels, sign
        self.column_start, self.rows, self.panel_of = panels.column_start, panels.rows, panels.panel_of
        self.row_start, self.entry_start = panels.row_start, panels.entry_start
        self.size, self.panel_count = self.panel_of.shape[0], self.column_start.shape[0] - 1
        self.entries = np.zeros(self.entry_start[self.panel_count] + PADDING)
        self.magnitude, self.pivot = np.empty(self.size), np.empty(self.size)
        cdef int number
        for number in range(self.panel_count):
            self.tallest = max(self.tallest, panel_at(self, number).height)
            self.widest = max(self.widest, panel_at(self, number).width)
        self.operation_table = self.operations = list_operations(self)
        if gemm is not None:
            self.gemm = <Gemm>PyCapsule_GetPointer(gemm, PyCapsule_GetName(gemm))


cdef list_operations(LdlFactor factor):
    """The table of operations, sorted by target and then by source."""
    cdef int64_t[::1] place = np.zeros(factor.panel_count + 1, dtype=np.int64)
    cdef int source, target, i, offset
    cdef Panel panel
    for source in range(factor.panel_count):
        panel, target = panel_at(factor, source), -1
        for i in range(panel.height):
            place[factor.panel_of[panel.rows[i]] + 1] += factor.panel_of[panel.rows[i]] != target
            target = factor.panel_of[panel.rows[i]]
    for target in range(factor.panel_count):
        place[target + 1] += place[target]
    operations = np.empty((place[factor.panel_count], 4), dtype=np.int32)
    cdef int[:, ::1] table = operations
    for source in range(factor.panel_count):
        panel, i = panel_at(factor, source), 0
        while i < panel.height:
            offset, target = i, factor.panel_of[panel.rows[i]]
            while i < panel.height and panel.rows[i] < factor.column_start[target + 1]:
                i += 1
            table[place[target], <int>TARGET], table[place[target], <int>SOURCE] = target, source
            table[place[target], <int>OFFSET], table[place[target], <int>COUNT] = offset, i - offset
            place[target] += 1
    return operations


def subtree_starts(LdlFactor factor):
    """For each panel, the first panel of its subtree, which runs from there to itself."""
    result = np.arange(factor.panel_count, dtype=np.int32)
    cdef int[::1] starts = result
    cdef int number, parent
    cdef Panel panel
    for number in range(factor.panel_count):
        panel = panel_at(factor, number)
        if panel.height > panel.width:
            parent = factor.panel_of[panel.rows[panel.width]]
            starts[parent] = min(starts[parent], starts[number])
    return result


@cython.final
cdef class FactorWorker:
    """Runs operations of a factorisation. Each thread needs its own."""

    cdef LdlFactor factor
    # Where each row of the matrix, and each row of the present source, lies in the target panel.
    cdef int[::1] place_of_row, places
    # For one update: T D (see `update_from`), and what it adds to the factor's `magnitude`.
    cdef double[::1] scaled, magnitudes, workspace

    def __init__(self, LdlFactor factor):
        self.factor = factor
        self.place_of_row = np.empty(factor.size, dtype=np.int32)
        self.places = np.empty(factor.tallest, dtype=np.int32)
        self.scaled = np.empty(factor.widest * factor.widest)
        self.magnitudes = np.zeros(factor.widest)
        self.workspace = np.empty(product_workspace_size(factor.widest, factor.widest))

    def run(self, int64_t begin, int64_t end):
        cdef int64_t operation
        cdef int current = -1, i
        cdef const int* row
        cdef Panel target, source
        with nogil:
            for operation in range(begin, end):
                row = &self.factor.operation_table[operation, 0]
                source = panel_at(self.factor, row[<int>SOURCE])
                if row[<int>SOURCE] == row[<int>TARGET]:
                    self.factorize_columns(&source, 0, source.width)
                    continue
                if row[<int>TARGET] != current:
                    current = row[<int>TARGET]
                    target = panel_at(self.factor, current)
                    for i in range(target.height):
                        self.place_of_row[target.rows[i]] = i
                if source.width == 1 and row[<int>COUNT] < FEW_COLUMNS:
                    self.update_by_column(&target, &source, row[<int>OFFSET], row[<int>COUNT])
                else:
                    self.update_by_panel(&target, &source, row[<int>OFFSET], row[<int>COUNT])

    cdef inline void update_by_column(
        self, Panel* target, Panel* source, int offset, int count
    ) noexcept nogil:
        cdef const int* place = &self.place_of_row[0]
        cdef const int* rows = source.rows
        cdef const double* entries = source.entries
        cdef double pivot = self.factor.pivot[source.first], multiplier
        cdef double* column
        cdef int i, j
        for j in range(offset, offset + count):
            multiplier = entries[j] * pivot
            self.factor.magnitude[rows[j]] += fabs(multiplier * entries[j])
            column = target.entries + <Py_ssize_t>(rows[j] - target.first) * target.height
            for i in range(j, source.height):
                column[place[rows[i]]] -= multiplier * entries[i]

    cdef void update_by_panel(self, Panel* target, Panel* source, int offset, int count) noexcept nogil:
        cdef Product product = self.update_from(source, 0, source.width, offset, count)
        cdef int i
        for i in range(product.rows):
            self.places[i] = self.place_of_row[source.rows[offset + i]]
        scatter_product(
            self.factor.gemm, &product, target.entries, target.height, &self.places[0], &self.workspace[0]
        )

    cdef inline Product update_from(
        self, Panel* source, int begin, int end, int offset, int count
    ) noexcept nogil:
        """A (T D)ᵀ, where A is the source's columns begin:end from row `offset` down, and T is A[:count]."""
        cdef Product product = Product(
            source.height - offset, count, end - begin, source.height,
            source.entries + <Py_ssize_t>begin * source.height + offset, &self.scaled[0],
        )
        cdef double* magnitudes = &self.magnitudes[0]
        cdef int j
        scale_top(&product, &self.factor.pivot[source.first + begin], magnitudes)
        for j in range(count):
            self.factor.magnitude[source.rows[offset + j]] += magnitudes[j]
            magnitudes[j] = 0
        return product

    cdef void factorize_columns(self, Panel* panel, int begin, int end) noexcept nogil:
        """Factorise the left half, update the right half, and factorise that: nearly all is products."""
        if end - begin == 1:
            self.divide_by_pivot(panel, begin)
            return
        cdef int half = (end - begin) // 2
        cdef int middle = begin + (half if half < 4 else (half + 2) // 4 * 4)
        cdef double* corner = panel.entries + <Py_ssize_t>middle * (panel.height + 1)
        self.factorize_columns(panel, begin, middle)
        cdef Product product = self.update_from(panel, begin, middle, middle, end - middle)
        subtract_product(self.factor.gemm, &product, corner, panel.height, &self.workspace[0])
        self.factorize_columns(panel, middle, end)

    cdef inline void divide_by_pivot(self, Panel* panel, int j) noexcept nogil:
        """Fix D[j], regularised if it has cancelled, as in a dependent row, and divide the column by it."""
        cdef double* column = panel.entries + <Py_ssize_t>j * panel.height
        cdef double sign = self.factor.sign[panel.first + j], pivot = sign * column[j]
        cdef double magnitude = self.factor.magnitude[panel.first + j]
        cdef int i
        pivot += PIVOT_ROUNDING * magnitude
        if not pivot > PIVOT_ROUNDING * magnitude:
            pivot = max(fabs(pivot), REGULARISED_PIVOT * magnitude)
        self.factor.pivot[panel.first + j] = sign * pivot
        cdef double inverse = sign / pivot
        for i in range(j + 1, panel.height):
            column[i] *= inverse
