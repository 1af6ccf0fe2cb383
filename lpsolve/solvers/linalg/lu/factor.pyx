"""FTRAN and BTRAN with a basis B, kept up to date by the Forrest–Tomlin update.

A pivot index is a pivot's place in the order of elimination. With rows and columns in that order, B = L D U
for unit triangles L and U. So each solve is a sweep up the pivot indices, a scaling by D⁻¹, and a sweep down:

    FTRAN   B x = a      up the columns of L, then down the columns of U
    BTRAN   Bᵀy = c      up the rows of U, then down the rows of L

An update retires the pivot index p of the leaving column, and opens a new last one. Its column of U is the
spike D⁻¹L⁻¹a, for the entering column a. Its row of L⁻¹ is the row eta dₚ·D⁻¹U⁻ᵀeₚ, the combination of rows
that clears row p. Each is the partial result, after the upward sweep, of a solve that the simplex method
needs anyway, and `spike` stands for either. Nothing is deleted: what flows into a retired index is ignored.
"""

from lpsolve.solvers.linalg.lu import parameters

cimport cython
from libc.math cimport fabs
from libc.stdint cimport uint64_t
from libc.stdlib cimport free, malloc
from libc.string cimport memcpy, memset

from lpsolve.solvers.linalg.dense.kernels cimport Block, kernels
from lpsolve.solvers.linalg.lu.elimination cimport Elimination
from lpsolve.solvers.linalg.lu.pivots cimport Columns, Pivots, add_pivot, drop_dependent
from lpsolve.solvers.linalg.lu.storage cimport (
    Arena,
    Entries,
    Entry,
    Lists,
    Packed,
    Span,
    SparseVector,
    append,
    lay_out,
    length,
    put,
    release,
    relocate,
)

cdef int BASE_UPDATES = parameters.BASE_UPDATES
cdef int ROWS_PER_UPDATE = parameters.ROWS_PER_UPDATE
cdef int MOST_UPDATES = parameters.MOST_UPDATES
cdef double SPIKE_ENTRY_WORK = parameters.SPIKE_ENTRY_WORK
cdef double PAIR_WORK = parameters.PAIR_WORK

include "tail.pxi"
include "sweeps.pxi"
include "paired.pxi"


cdef int store_triangle(
    Entries* entries, const int* pivot_of, Lists* by_pivot, Lists* by_other, Tail* tail, double* dense
) except -1 nogil:
    """Store the entries by their own pivot index, and again by their other one. Returns the least other.

    Those of the tail go to `dense` instead, and leave `entries`.
    """
    cdef Entry entry
    cdef int k, size = tail.first + tail.length, least = tail.first, count = 0
    memset(by_pivot.limit, 0, size * sizeof(int))
    memset(by_other.limit, 0, size * sizeof(int))
    for k in range(entries.count):
        entry = entries.entry[k]
        entry.index = pivot_of[entry.index]
        if entry.line >= tail.first:
            entry_of(tail, dense, entry.index, entry.line)[0] = entry.value
            continue
        entries.entry[count], count = entry, count + 1
        by_pivot.limit[entry.line] += 1
        by_other.limit[entry.index] += 1
        least = min(least, entry.index)
    entries.count = count
    lay_out(by_pivot, size, 2)
    lay_out(by_other, size, 0)
    for k in range(entries.count):
        entry = entries.entry[k]
        put(by_pivot, entry.line, entry.index, entry.value)
        put(by_other, entry.index, entry.line, entry.value)
    return least


cdef int extend_triangle(
    Packed* line, double scale, int skipped, int pivot_index, Lists* by_pivot, Lists* by_other
) except -1 nogil:
    """Give the new pivot index its line of a triangle, in both of the triangle's copies."""
    cdef int k
    by_pivot.span[pivot_index].start = by_pivot.span[pivot_index].end = by_pivot.limit[pivot_index] = 0
    by_other.span[pivot_index].start = by_other.span[pivot_index].end = 0
    relocate(by_other, pivot_index, line.count)
    for k in range(line.count):
        if line.value[k] != 0 and line.index[k] != skipped:
            put(by_other, pivot_index, line.index[k], scale * line.value[k])
            append(by_pivot, line.index[k], pivot_index, scale * line.value[k])
    return 0


cdef int make_sweeps(Sweeps* sweeps, Arena arena, int size, int index_count) except -1:
    sweeps.pivot_of_input, sweeps.output_of_pivot = arena.integers(size), arena.integers(index_count)
    arena.make_lists(&sweeps.upward, index_count)
    arena.make_lists(&sweeps.downward, index_count)
    return arena.make_packed(&sweeps.spike, index_count)


@cython.final
cdef class BasisFactor:
    """The factors of a square basis. Its columns are known by their position, which no solve changes."""

    def __cinit__(self, int size):
        self.size, self.most_updates = size, min(BASE_UPDATES + size // ROWS_PER_UPDATE, MOST_UPDATES)
        cdef int index_count = size + self.most_updates
        self.arena, self.elimination = Arena(), Elimination(size, size)
        make_sweeps(&self.for_ftran, self.arena, size, index_count)
        make_sweeps(&self.for_btran, self.arena, size, index_count)
        self.inverse_pivot, self.workspace = self.arena.reals(index_count), self.arena.reals(index_count)
        self.marks = <uint64_t*>self.arena.take(index_count // 64 + STRIDE, sizeof(uint64_t))
        self.needed_marks = <uint64_t*>self.arena.take(index_count // 64 + STRIDE, sizeof(uint64_t))
        self.paired_workspace = <Pair*>self.arena.take(index_count, sizeof(Pair))
        self.needed, self.unpaired = self.arena.integers(index_count), self.arena.reals(2 * <size_t>size)

    def __dealloc__(self):
        free(self.tail.lower)
        release(&self.for_ftran.upward)
        release(&self.for_ftran.downward)
        release(&self.for_btran.upward)
        release(&self.for_btran.downward)

    cdef int factorize(self, Columns matrix, int* basic, int first_logical) except -1 nogil:
        """Factorise the columns `basic`. Returns how many were dependent, and so replaced by unit columns.

        The unit column of row i is number first_logical + i.
        """
        self.elimination.run(matrix, basic, self.size)
        cdef bint is_singular = self.elimination.pivots.count < self.size
        cdef int replaced = self.replace_dependent(basic, first_logical) if is_singular else 0
        self.store(&self.elimination.pivots)
        return replaced

    cdef int store(self, Pivots* pivots) except -1 nogil:
        """Take the factors from an elimination with a pivot in every row, whose columns are the positions."""
        cdef Sweeps* for_ftran = &self.for_ftran
        cdef Sweeps* for_btran = &self.for_btran
        cdef Tail* tail = &self.tail
        cdef int k
        for k in range(self.size):
            for_ftran.pivot_of_input[k] = pivots.pivot_of_row[k]
            for_ftran.output_of_pivot[pivots.pivot_of_column[k]] = k
            for_btran.pivot_of_input[k] = pivots.pivot_of_column[k]
            for_btran.output_of_pivot[pivots.pivot_of_row[k]] = k
        memcpy(self.inverse_pivot, pivots.inverse, self.size * sizeof(double))
        clear_tail(tail, find_tail(pivots, self.needed), self.size)
        for_ftran.upward_tail = for_btran.downward_tail = tail.lower
        for_btran.upward_tail = for_ftran.downward_tail = tail.upper
        for_btran.first_nonempty = store_triangle(
            &pivots.lower, pivots.pivot_of_row, &for_ftran.upward, &for_btran.downward, tail, tail.lower
        )
        for_ftran.first_nonempty = store_triangle(
            &pivots.upper, pivots.pivot_of_column, &for_btran.upward, &for_ftran.downward, tail, tail.upper
        )
        self.update_count, self.update_work = 0, 0
        self.factor_work = pivots.work + 6.0 * (pivots.lower.count + pivots.upper.count)
        self.factor_work += 2.0 * tail.length * tail.length
        self.work += self.factor_work
        return 0

    cdef int replace_dependent(self, int* basic, int first_logical) noexcept nogil:
        """Replace each column without a pivot by the unit column of a row without one."""
        cdef Pivots* pivots = &self.elimination.pivots
        cdef int position, row = 0, replaced = self.size - pivots.count
        drop_dependent(pivots)
        for position in range(self.size):
            if pivots.pivot_of_column[position] < 0:
                while pivots.pivot_of_row[row] >= 0:
                    row += 1
                add_pivot(pivots, row, position, 1)
                basic[position] = first_logical + row
        return replaced

    cdef void ftran(self, SparseVector* vector, bint save_spike) noexcept nogil:
        """FTRAN: vector ← B⁻¹ vector. With `save_spike`, it is the entering column of the next update."""
        solve(self, &self.for_ftran, vector, save_spike)

    cdef void ftran_pair(self, SparseVector* entering, SparseVector* other) noexcept nogil:
        """FTRAN of a dense entering column, and of another vector at little more cost."""
        solve_pair(self, entering, other)

    cdef void ftran_at(self, SparseVector* vector, SparseVector* wanted) noexcept nogil:
        """FTRAN, whose result need be right only at the positions that `wanted` lists."""
        solve_at(self, vector, wanted)

    cdef void btran(self, SparseVector* vector, bint save_spike) noexcept nogil:
        """BTRAN: vector ← B⁻ᵀ vector. With `save_spike`, it is the unit vector of the leaving position."""
        solve(self, &self.for_btran, vector, save_spike)

    cdef double ftran_spike(self, SparseVector* vector) noexcept nogil:
        """The half of FTRAN that an update needs, after its BTRAN. Empties `vector`; returns the pivot."""
        return solve_for_spike(self, &self.for_ftran, &self.for_btran.spike, vector)

    cdef double btran_spike(self, SparseVector* vector) noexcept nogil:
        """The same half of BTRAN, after FTRAN."""
        return solve_for_spike(self, &self.for_btran, &self.for_ftran.spike, vector)

    cdef int update(self, int position, double pivot) except -1 nogil:
        """Forrest–Tomlin: replace the column at `position`, from both spikes. `pivot` is (B⁻¹a)[position]."""
        cdef Sweeps* for_ftran = &self.for_ftran
        cdef Sweeps* for_btran = &self.for_btran
        cdef int old = for_btran.pivot_of_input[position], new = self.size + self.update_count
        cdef double diagonal = 1 / self.inverse_pivot[old]
        extend_triangle(&for_ftran.spike, 1, old, new, &for_btran.upward, &for_ftran.downward)
        extend_triangle(&for_btran.spike, -diagonal, -1, new, &for_ftran.upward, &for_btran.downward)
        for_ftran.downward.span[old].end = for_ftran.downward.span[old].start
        for_btran.upward.span[old].end = for_btran.upward.span[old].start
        if self.tail.first <= old < self.size:
            retire_from_tail(&self.tail, old)
        self.inverse_pivot[old], self.inverse_pivot[new] = 0, 1 / (diagonal * pivot)
        # Output number `size` is the vectors' spare cell.
        for_ftran.output_of_pivot[old], for_ftran.output_of_pivot[new] = self.size, position
        for_btran.pivot_of_input[position], for_btran.output_of_pivot[new] = new, self.size
        self.update_count += 1
        self.work += SPIKE_ENTRY_WORK * (for_ftran.spike.count + for_btran.spike.count)
        return 0
