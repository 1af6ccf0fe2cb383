"""The augmented matrix K, condensed onto its *core* by eliminating the *outer* nodes in closed form.

No two outer nodes are neighbours, so their block P of K is diagonal:

    K = [ P  Bᵀ ]        S = C − B P⁻¹ Bᵀ
        [ B  C  ]

Only S is factorised. When the outer nodes are the columns of A, S is the matrix of the normal equations.
"""

import numpy as np

cimport cython
from libc.math cimport fabs
from libc.string cimport memset

from lpsolve.solvers.linalg.ldl.numeric cimport Factor, Panel, panel_at
from lpsolve.solvers.linalg.dense.matrix_product cimport PADDING, Product, room_for_product, subtract_product
from lpsolve.solvers.linalg.ldl.triangular cimport substitute

# The outer nodes are sorted by their number of neighbours, up to this many. Loops over runs of equal length
# are predicted by the processor.
cdef int LONGEST_SORTED = 32
# A column of B that fills this share of the core, and is not short, is multiplied as if it were dense.
cdef double FULL_SHARE = 0.3
cdef int SHORTEST_FULL = 6
# So many of those columns go into one product.
cdef int DEPTH = 128


cdef inline int rank_of(int length, double full) noexcept:
    return LONGEST_SORTED + 1 if length >= full else min(length, LONGEST_SORTED)


@cython.final
cdef class CondensedSystem:
    cdef Factor factor
    cdef const int[::1] core
    cdef int[::1] outer
    # B by columns, with rising rows, and P⁻¹.
    cdef int[::1] start, index
    cdef double[::1] value, inverse
    # The last columns of B are the full ones. Here they are again, dense, with room for their products.
    cdef int first_full
    cdef double[::1] full, scaled, sums, room
    # For each row of B, the other columns that it has entries in, and their places in `value`.
    cdef int[::1] row_start, row_column, row_place
    # C below its diagonal, by columns.
    cdef int[::1] core_start, core_index
    cdef double[::1] core_value
    cdef int[::1] place_of_row
    cdef double[::1] work, gathered

    def __init__(self, augmented, const int[::1] core, Factor factor):
        """Column k of the factor stands for the node core[k]."""
        self.factor, self.core = factor, core
        # A core node's column in the factor; for an outer node, the complement ~ of its column in B.
        cdef int[::1] position = np.full(augmented.row_count, -1, dtype=np.int32)
        cdef int k
        for k in range(core.shape[0]):
            position[core[k]] = k
        self.sort_outer_nodes(augmented.start, position)
        self.split_entries(augmented, position)
        if self.first_full < self.outer.shape[0]:
            self.copy_full_columns()
        self.inverse = np.empty(self.outer.shape[0])
        self.place_of_row = np.empty(core.shape[0], dtype=np.int32)
        self.work, self.gathered = np.empty(2 * core.shape[0] + 1), np.empty(2 * factor.tallest + 1)

    cdef sort_outer_nodes(self, const int[::1] start, int[::1] position):
        cdef int count = position.shape[0] - self.core.shape[0], node, rank, column
        cdef double full = max(SHORTEST_FULL, FULL_SHARE * self.core.shape[0])
        cdef int[::1] place = np.zeros(LONGEST_SORTED + 3, dtype=np.int32)
        self.outer, self.start = np.empty(count, dtype=np.int32), np.zeros(count + 1, dtype=np.int32)
        for node in range(position.shape[0]):
            place[rank_of(start[node + 1] - start[node], full) + 1] += position[node] < 0
        for rank in range(LONGEST_SORTED + 1):
            place[rank + 1] += place[rank]
        self.first_full = place[LONGEST_SORTED + 1]
        for node in range(position.shape[0]):
            if position[node] < 0:
                rank = rank_of(start[node + 1] - start[node], full)
                self.outer[place[rank]], position[node] = node, ~place[rank]
                place[rank] += 1
        for column in range(count):
            node = self.outer[column]
            self.start[column + 1] = self.start[column] + start[node + 1] - start[node]

    cdef split_entries(self, augmented, const int[::1] position):
        cdef const int[::1] start = augmented.start, index = augmented.index
        cdef const double[::1] value = augmented.value
        cdef int size = self.core.shape[0], in_b = self.start[self.outer.shape[0]]
        cdef int in_c = index.shape[0] // 2 - in_b, row, k, other
        cdef int[::1] end = np.array(self.start)
        self.index, self.value = np.empty(in_b, dtype=np.int32), np.empty(in_b)
        self.row_column, self.row_place = np.empty(in_b, dtype=np.int32), np.empty(in_b, dtype=np.int32)
        self.core_index, self.core_value = np.empty(in_c, dtype=np.int32), np.empty(in_c)
        self.row_start, self.core_start = np.zeros(size + 1, np.int32), np.zeros(size + 1, np.int32)
        in_b = in_c = 0
        with nogil:
            for row in range(size):
                for k in range(start[self.core[row]], start[self.core[row] + 1]):
                    other = position[index[k]]
                    if other < 0:
                        other = ~other
                        self.index[end[other]], self.value[end[other]] = row, value[k]
                        self.row_column[in_b], self.row_place[in_b] = other, end[other]
                        end[other] += 1
                        in_b += other < self.first_full
                    elif other > row:
                        self.core_index[in_c], self.core_value[in_c] = other, value[k]
                        in_c += 1
                self.row_start[row + 1], self.core_start[row + 1] = in_b, in_c

    cdef copy_full_columns(self):
        cdef Py_ssize_t size = self.core.shape[0]
        cdef int column, k
        self.full = np.zeros((self.outer.shape[0] - self.first_full) * size + PADDING)
        self.scaled, self.sums = np.empty(DEPTH * self.factor.widest), np.empty(size * self.factor.widest)
        self.room = np.empty(room_for_product(self.factor.widest, DEPTH))
        for column in range(self.first_full, self.outer.shape[0]):
            for k in range(self.start[column], self.start[column + 1]):
                self.full[(column - self.first_full) * size + self.index[k]] = self.value[k]

    def assemble(self, const double[::1] diagonal, int begin, int end):
        """Write the panels begin:end of S into the factor, for this diagonal of K. Panel 0 comes first."""
        cdef int number, i, j
        cdef Panel panel
        with nogil:
            if begin == 0:
                for j in range(self.outer.shape[0]):
                    self.inverse[j] = 1 / diagonal[self.outer[j]]
            for number in range(begin, end):
                panel = panel_at(self.factor, number)
                if self.first_full < self.outer.shape[0]:
                    self.write_full_products(&panel)
                else:
                    memset(panel.entries, 0, sizeof(double) * panel.height * panel.width)
                for i in range(panel.height):
                    self.place_of_row[panel.rows[i]] = i
                for j in range(panel.width):
                    self.assemble_column(
                        panel.first + j,
                        diagonal[self.core[panel.first + j]],
                        panel.entries + <Py_ssize_t>j * panel.height,
                    )

    cdef void write_full_products(self, Panel* panel) noexcept nogil:
        cdef Py_ssize_t size = self.core.shape[0], rows = size - panel.first
        cdef Product product = Product(rows, panel.width, 0, size, NULL, &self.scaled[0])
        cdef int column = self.first_full, i, j, k
        memset(&self.sums[0], 0, sizeof(double) * rows * panel.width)
        while column < self.outer.shape[0]:
            product.a = &self.full[(column - self.first_full) * size + panel.first]
            product.depth = min(DEPTH, self.outer.shape[0] - column)
            for k in range(product.depth):
                for j in range(panel.width):
                    product.b[k * panel.width + j] = product.a[k * size + j] * self.inverse[column + k]
            subtract_product(self.factor.gemm, &product, &self.sums[0], rows, &self.room[0])
            column += product.depth
        for j in range(panel.width):
            for i in range(panel.height):
                k = panel.rows[i] - panel.first
                panel.entries[<Py_ssize_t>j * panel.height + i] = self.sums[j * rows + k]

    cdef inline void assemble_column(self, int row, double diagonal, double* column) noexcept nogil:
        cdef const int* place = &self.place_of_row[0]
        cdef int entry, outer, first, k
        cdef double multiplier
        for entry in range(self.row_start[row], self.row_start[row + 1]):
            outer, first = self.row_column[entry], self.row_place[entry]
            multiplier = self.value[first] * self.inverse[outer]
            diagonal -= multiplier * self.value[first]
            for k in range(first + 1, self.start[outer + 1]):
                column[place[self.index[k]]] -= multiplier * self.value[k]
        for k in range(self.core_start[row], self.core_start[row + 1]):
            column[place[self.core_index[k]]] += self.core_value[k]
        column[place[row]] += diagonal
        self.factor.magnitude[row] = fabs(column[place[row]])

    def solve(self, double[::1] vector):
        """Overwrite the vector with K⁻¹ · vector."""
        with nogil:
            self.solve_interleaved(&vector[0], &vector[0], 1)

    def solve_two(self, double[::1] first, double[::1] second):
        """`solve` for two vectors, in one pass over the factor."""
        with nogil:
            self.solve_interleaved(&first[0], &second[0], 2)

    cdef inline void solve_interleaved(self, double* first, double* second, const int count) noexcept nogil:
        """S x_core = b_core − B P⁻¹ b_outer, and then x_outer = P⁻¹ (b_outer − Bᵀ x_core)."""
        cdef double* vectors[2]
        cdef double* work = &self.work[0]
        cdef double own[2]
        cdef double entry
        cdef int row, column, k, r
        vectors[0], vectors[1] = first, second
        for row in range(self.core.shape[0]):
            for r in range(count):
                work[row * count + r] = vectors[r][self.core[row]]
        for column in range(self.outer.shape[0]):
            for r in range(count):
                own[r] = vectors[r][self.outer[column]] * self.inverse[column]
            for k in range(self.start[column], self.start[column + 1]):
                entry, row = self.value[k], self.index[k]
                for r in range(count):
                    work[row * count + r] -= entry * own[r]
        substitute(self.factor, work, count, &self.gathered[0])
        for column in range(self.outer.shape[0]):
            for r in range(count):
                own[r] = vectors[r][self.outer[column]]
            for k in range(self.start[column], self.start[column + 1]):
                for r in range(count):
                    own[r] -= self.value[k] * work[self.index[k] * count + r]
            for r in range(count):
                vectors[r][self.outer[column]] = own[r] * self.inverse[column]
        for row in range(self.core.shape[0]):
            for r in range(count):
                vectors[r][self.core[row]] = work[row * count + r]
