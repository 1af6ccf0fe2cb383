"""The Schur complement S of the augmented matrix K: its assembly, and solves with K through it.

The nodes of K are split into those *eliminated* in closed form and those *kept*. No two eliminated nodes are
neighbours, so their block P of K is diagonal:

    K = [ P  Bᵀ ]        S = C − B P⁻¹ Bᵀ
        [ B  C  ]

Only S is factorised. When the columns of A are eliminated, S is the matrix of the normal equations.
"""

import numpy as np

from lpsolve.solvers.linalg import parameters

cimport cython
from libc.math cimport fabs
from libc.string cimport memset

from lpsolve.solvers.linalg.dense.kernels cimport Destination, Product, workspace_size
from lpsolve.solvers.linalg.dense.matrix_product cimport subtract_product
from lpsolve.solvers.linalg.ldl.numeric cimport LdlFactor, Panel, panel_at
from lpsolve.solvers.linalg.ldl.triangular cimport solve_ldl

# The eliminated nodes are sorted by their number of neighbours, up to this many. Loops over runs of equal
# length are predicted by the processor.
cdef int LONGEST_SORTED = 32
# A *full* column of B is one long enough to be multiplied as if it were dense.
cdef double FULL_COLUMN_SHARE = parameters.FULL_COLUMN_SHARE
cdef int SHORTEST_FULL_COLUMN = parameters.SHORTEST_FULL_COLUMN
# So many of those columns go into one product.
cdef int PRODUCT_DEPTH = 128


cdef inline int bucket_of(int length, double full_length) noexcept:
    return LONGEST_SORTED + 1 if length >= full_length else min(length, LONGEST_SORTED)


@cython.final
cdef class SchurComplement:
    cdef LdlFactor factor
    cdef const int[::1] kept
    cdef int[::1] eliminated
    # B by columns, with rising rows, and P⁻¹.
    cdef int[::1] start, index
    cdef double[::1] value, inverse
    # The last columns of B are the full ones. Here they are again, dense, with room for their products.
    cdef int first_full
    cdef double[::1] full, sums, workspace
    # For each row of B, the other columns that it has entries in, and their places in `value`.
    cdef int[::1] row_start, row_column, row_place
    # C below its diagonal, by columns.
    cdef int[::1] c_start, c_index
    cdef double[::1] c_value
    cdef int[::1] place_of_row
    # The right side, and then the solution, of the system in S; and workspace for `solve_ldl`.
    cdef double[::1] reduced, gathered

    def __init__(self, augmented, const int[::1] kept, LdlFactor factor):
        """Column k of the factor stands for the node kept[k]."""
        self.factor, self.kept = factor, kept
        # A kept node's column in the factor; for an eliminated node, the complement ~ of its column in B.
        cdef int[::1] position = np.full(augmented.row_count, -1, dtype=np.int32)
        cdef int k
        for k in range(kept.shape[0]):
            position[kept[k]] = k
        self.sort_eliminated_nodes(augmented.start, position)
        self.split_entries(augmented, position)
        if self.first_full < self.eliminated.shape[0]:
            self.copy_full_columns()
        self.inverse = np.empty(self.eliminated.shape[0])
        self.place_of_row = np.empty(kept.shape[0], dtype=np.int32)
        self.reduced, self.gathered = np.empty(2 * kept.shape[0] + 1), np.empty(2 * factor.tallest + 1)

    cdef sort_eliminated_nodes(self, const int[::1] start, int[::1] position):
        """Number the columns of B, by a counting sort on their lengths."""
        cdef int count = position.shape[0] - self.kept.shape[0], node, bucket, column
        cdef double full_length = max(SHORTEST_FULL_COLUMN, FULL_COLUMN_SHARE * self.kept.shape[0])
        cdef int[::1] place = np.zeros(LONGEST_SORTED + 3, dtype=np.int32)
        self.eliminated, self.start = np.empty(count, dtype=np.int32), np.zeros(count + 1, dtype=np.int32)
        for node in range(position.shape[0]):
            place[bucket_of(start[node + 1] - start[node], full_length) + 1] += position[node] < 0
        for bucket in range(LONGEST_SORTED + 1):
            place[bucket + 1] += place[bucket]
        self.first_full = place[LONGEST_SORTED + 1]
        for node in range(position.shape[0]):
            if position[node] < 0:
                bucket = bucket_of(start[node + 1] - start[node], full_length)
                self.eliminated[place[bucket]], position[node] = node, ~place[bucket]
                place[bucket] += 1
        for column in range(count):
            node = self.eliminated[column]
            self.start[column + 1] = self.start[column] + start[node + 1] - start[node]

    cdef split_entries(self, augmented, const int[::1] position):
        """Copy each entry of K's kept rows into B or C."""
        cdef const int[::1] start = augmented.start, index = augmented.index
        cdef const double[::1] value = augmented.value
        cdef int size = self.kept.shape[0], in_b = self.start[self.eliminated.shape[0]]
        cdef int in_c = index.shape[0] // 2 - in_b, row, k, other
        cdef int[::1] end = np.array(self.start)
        self.index, self.value = np.empty(in_b, dtype=np.int32), np.empty(in_b)
        self.row_column, self.row_place = np.empty(in_b, dtype=np.int32), np.empty(in_b, dtype=np.int32)
        self.c_index, self.c_value = np.empty(in_c, dtype=np.int32), np.empty(in_c)
        self.row_start, self.c_start = np.zeros(size + 1, np.int32), np.zeros(size + 1, np.int32)
        in_b = in_c = 0
        with nogil:
            for row in range(size):
                for k in range(start[self.kept[row]], start[self.kept[row] + 1]):
                    other = position[index[k]]
                    if other < 0:
                        other = ~other
                        self.index[end[other]], self.value[end[other]] = row, value[k]
                        self.row_column[in_b], self.row_place[in_b] = other, end[other]
                        end[other] += 1
                        in_b += other < self.first_full
                    elif other > row:
                        self.c_index[in_c], self.c_value[in_c] = other, value[k]
                        in_c += 1
                self.row_start[row + 1], self.c_start[row + 1] = in_b, in_c

    cdef copy_full_columns(self):
        cdef Py_ssize_t size = self.kept.shape[0]
        cdef int column, k
        self.full = np.zeros((self.eliminated.shape[0] - self.first_full) * size)
        self.sums = np.empty(size * self.factor.widest)
        self.workspace = np.empty(workspace_size(self.factor.widest, PRODUCT_DEPTH))
        for column in range(self.first_full, self.eliminated.shape[0]):
            for k in range(self.start[column], self.start[column + 1]):
                self.full[(column - self.first_full) * size + self.index[k]] = self.value[k]

    def assemble(self, const double[::1] diagonal, int begin, int end):
        """Write the panels begin:end of S into the factor, for this diagonal of K. Panel 0 comes first."""
        cdef int number, i, j
        cdef Panel panel
        with nogil:
            if begin == 0:
                for j in range(self.eliminated.shape[0]):
                    self.inverse[j] = 1 / diagonal[self.eliminated[j]]
            for number in range(begin, end):
                panel = panel_at(self.factor, number)
                if self.first_full < self.eliminated.shape[0]:
                    self.write_full_products(&panel)
                else:
                    memset(panel.entries, 0, sizeof(double) * panel.height * panel.width)
                for i in range(panel.height):
                    self.place_of_row[panel.rows[i]] = i
                for j in range(panel.width):
                    self.assemble_column(
                        panel.first + j,
                        diagonal[self.kept[panel.first + j]],
                        panel.entries + <Py_ssize_t>j * panel.height,
                    )

    cdef void write_full_products(self, Panel* panel) noexcept nogil:
        """Set the panel to its part of −B P⁻¹ Bᵀ, over the full columns of B."""
        cdef Py_ssize_t size = self.kept.shape[0], rows = size - panel.first
        cdef Product product = Product(0, rows, panel.width, 0, size, NULL, NULL)
        cdef Destination sums = Destination(&self.sums[0], rows, NULL)
        cdef int column = self.first_full, i, j, k
        memset(&self.sums[0], 0, sizeof(double) * rows * panel.width)
        while column < self.eliminated.shape[0]:
            product.a = &self.full[(column - self.first_full) * size + panel.first]
            product.depth = min(PRODUCT_DEPTH, self.eliminated.shape[0] - column)
            product.d = &self.inverse[column]
            subtract_product(self.factor.gemm, &product, sums, NULL, &self.workspace[0])
            column += product.depth
        for j in range(panel.width):
            for i in range(panel.height):
                k = panel.rows[i] - panel.first
                panel.entries[<Py_ssize_t>j * panel.height + i] = self.sums[j * rows + k]

    cdef inline void assemble_column(self, int row, double diagonal, double* column) noexcept nogil:
        """Add a column of C − B P⁻¹ Bᵀ, over the other columns of B."""
        cdef const int* place = &self.place_of_row[0]
        cdef int entry, b_column, first, k
        cdef double multiplier
        for entry in range(self.row_start[row], self.row_start[row + 1]):
            b_column, first = self.row_column[entry], self.row_place[entry]
            multiplier = self.value[first] * self.inverse[b_column]
            diagonal -= multiplier * self.value[first]
            for k in range(first + 1, self.start[b_column + 1]):
                column[place[self.index[k]]] -= multiplier * self.value[k]
        for k in range(self.c_start[row], self.c_start[row + 1]):
            column[place[self.c_index[k]]] += self.c_value[k]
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
        """With 1 for eliminated and 2 for kept: S x₂ = b₂ − B P⁻¹ b₁, and then x₁ = P⁻¹ (b₁ − Bᵀ x₂)."""
        cdef double* vectors[2]
        cdef double* reduced = &self.reduced[0]
        cdef double node_value[2]
        cdef double entry
        cdef int row, column, k, r
        vectors[0], vectors[1] = first, second
        for row in range(self.kept.shape[0]):
            for r in range(count):
                reduced[row * count + r] = vectors[r][self.kept[row]]
        for column in range(self.eliminated.shape[0]):
            for r in range(count):
                node_value[r] = vectors[r][self.eliminated[column]] * self.inverse[column]
            for k in range(self.start[column], self.start[column + 1]):
                entry, row = self.value[k], self.index[k]
                for r in range(count):
                    reduced[row * count + r] -= entry * node_value[r]
        solve_ldl(self.factor, reduced, count, &self.gathered[0])
        for column in range(self.eliminated.shape[0]):
            for r in range(count):
                node_value[r] = vectors[r][self.eliminated[column]]
            for k in range(self.start[column], self.start[column + 1]):
                for r in range(count):
                    node_value[r] -= self.value[k] * reduced[self.index[k] * count + r]
            for r in range(count):
                vectors[r][self.eliminated[column]] = node_value[r] * self.inverse[column]
        for row in range(self.kept.shape[0]):
            for r in range(count):
                vectors[r][self.kept[row]] = reduced[row * count + r]
