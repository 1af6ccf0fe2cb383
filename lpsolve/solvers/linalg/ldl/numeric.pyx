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

from lpsolve.solvers.linalg.dense.kernels cimport Block, Destination, Product, kernels, workspace_size
from lpsolve.solvers.linalg.dense.matrix_product cimport Gemm, subtract_product

# The columns of the table of operations: the source's rows[OFFSET:OFFSET + COUNT] are columns of the target.
cdef enum:
    TARGET, SOURCE, OFFSET, COUNT

# An update from a single column to fewer columns than this is faster without a dense product.
cdef int FEW_COLUMNS = 8
# A diagonal block is factorised this many columns at a time.
cdef int STRIP = 8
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
        self.entries = np.zeros(self.entry_start[self.panel_count])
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
    # What one update adds to the factor's `magnitude`.
    cdef double[::1] magnitudes, workspace

    def __init__(self, LdlFactor factor):
        self.factor = factor
        self.place_of_row = np.empty(factor.size, dtype=np.int32)
        self.places = np.empty(factor.tallest, dtype=np.int32)
        self.magnitudes = np.empty(factor.widest)
        self.workspace = np.empty(workspace_size(factor.widest, factor.widest))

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
                    self.factorize_diagonal(&source)
                    self.divide_rows(&source, 0, source.width, source.width, source.height)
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
        cdef Product product = Product(
            0, source.height - offset, count, source.width, source.height,
            source.entries + offset, &self.factor.pivot[source.first],
        )
        cdef int i
        for i in range(product.end):
            self.places[i] = self.place_of_row[source.rows[offset + i]]
        cdef Destination c = Destination(target.entries, target.height, &self.places[0])
        self.subtract(&product, c, source.rows + offset)

    cdef inline void subtract(self, Product* product, Destination c, const int* columns) noexcept nogil:
        """`columns` are those of L that the product changes."""
        cdef int j
        subtract_product(self.factor.gemm, product, c, &self.magnitudes[0], &self.workspace[0])
        for j in range(product.columns):
            self.factor.magnitude[columns[j]] += self.magnitudes[j]

    cdef void factorize_diagonal(self, Panel* panel) noexcept nogil:
        """The panel's top square, a strip at a time: update it, factorise its own square, divide the rest."""
        cdef Product product
        cdef Destination c
        cdef int begin = 0, end, j
        while begin < panel.width:
            end = min(begin + STRIP, panel.width)
            if begin > 0:
                product = Product(
                    0, panel.width - begin, end - begin, begin, panel.height,
                    panel.entries + begin, &self.factor.pivot[panel.first],
                )
                c = Destination(corner(panel, begin), panel.height, NULL)
                self.subtract(&product, c, panel.rows + begin)
            for j in range(begin, end):
                self.eliminate(panel, j, end)
            self.divide_rows(panel, begin, end, end, panel.width)
            begin = end

    cdef inline void eliminate(self, Panel* panel, int j, int end) noexcept nogil:
        """Pivot on column j, within the rows and columns j:end."""
        cdef double* column = corner(panel, j)
        cdef double* other
        cdef double pivot = self.fix_pivot(panel.first + j, column[0]), inverse = 1 / pivot, multiplier
        cdef int i, k
        for k in range(1, end - j):
            other, multiplier = corner(panel, j + k), column[k] * inverse
            self.factor.magnitude[panel.first + j + k] += fabs(multiplier * column[k])
            for i in range(end - j - k):
                other[i] -= multiplier * column[k + i]
            column[k] = multiplier

    cdef inline double fix_pivot(self, int column, double entry) noexcept nogil:
        """D[column], regularised if it has cancelled, as in a dependent row."""
        cdef double sign = self.factor.sign[column], magnitude = self.factor.magnitude[column]
        cdef double pivot = sign * entry + PIVOT_ROUNDING * magnitude
        if not pivot > PIVOT_ROUNDING * magnitude:
            pivot = max(fabs(pivot), REGULARISED_PIVOT * magnitude)
        self.factor.pivot[column] = sign * pivot
        return sign * pivot

    cdef inline void divide_rows(self, Panel* panel, int left, int right, int begin, int end) noexcept nogil:
        """Finish the rows begin:end of the columns left:right, whose square is factorised."""
        cdef Block square = Block(right - left, right - left, panel.height, corner(panel, left))
        cdef const double* pivots = &self.factor.pivot[panel.first + left]
        if begin < end:
            kernels.divide_rows(&square, pivots, begin - left, end - left, &self.workspace[0])


cdef inline double* corner(Panel* panel, int j) noexcept nogil:
    """The diagonal entry of the panel's column j."""
    return panel.entries + <Py_ssize_t>j * (panel.height + 1)
