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

from lpsolve.solvers.linalg.ldl cimport Factor, Panel, panel_at
from lpsolve.solvers.linalg.substitution cimport substitute

# The outer nodes are sorted by their number of neighbours, up to this many. Loops over runs of equal length
# are predicted by the processor.
cdef int LONGEST_SORTED = 32


@cython.final
cdef class CondensedSystem:
    cdef Factor factor
    cdef const int[::1] core
    cdef int[::1] outer
    # B by columns, with rising rows, and P⁻¹.
    cdef int[::1] start, index
    cdef double[::1] value, inverse
    # For each row of B, the columns of its entries and their places in `value`.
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
        self.inverse = np.empty(self.outer.shape[0])
        self.place_of_row = np.empty(core.shape[0], dtype=np.int32)
        self.work, self.gathered = np.empty(2 * core.shape[0] + 1), np.empty(2 * factor.tallest + 1)

    cdef sort_outer_nodes(self, const int[::1] start, int[::1] position):
        cdef int count = position.shape[0] - self.core.shape[0], node, length, column
        cdef int[::1] place = np.zeros(LONGEST_SORTED + 2, dtype=np.int32)
        self.outer, self.start = np.empty(count, dtype=np.int32), np.zeros(count + 1, dtype=np.int32)
        for node in range(position.shape[0]):
            place[min(start[node + 1] - start[node], LONGEST_SORTED) + 1] += position[node] < 0
        for length in range(LONGEST_SORTED):
            place[length + 1] += place[length]
        for node in range(position.shape[0]):
            if position[node] < 0:
                length = min(start[node + 1] - start[node], LONGEST_SORTED)
                self.outer[place[length]], position[node] = node, ~place[length]
                place[length] += 1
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
                        in_b += 1
                    elif other > row:
                        self.core_index[in_c], self.core_value[in_c] = other, value[k]
                        in_c += 1
                self.row_start[row + 1], self.core_start[row + 1] = in_b, in_c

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
                memset(panel.entries, 0, sizeof(double) * panel.height * panel.width)
                for i in range(panel.height):
                    self.place_of_row[panel.rows[i]] = i
                for j in range(panel.width):
                    self.assemble_column(
                        panel.first + j,
                        diagonal[self.core[panel.first + j]],
                        panel.entries + <Py_ssize_t>j * panel.height,
                    )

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
            column[place[self.core_index[k]]] = self.core_value[k]
        column[place[row]] = diagonal
        self.factor.magnitude[row] = fabs(diagonal)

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
