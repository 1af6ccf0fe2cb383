"""Solves with a basis B, kept up to date by Forrest and Tomlin's method.

Numbered by slot (the order of the pivots), B = L D U with unit triangles L and U. So both solves are one
sweep up the slots, a scaling by D⁻¹, and one sweep down:

    B x = a      up the columns of L, then down the columns of U
    Bᵀy = c      up the rows of U, then down the rows of L

An update retires the slot p of the leaving column, and opens a new last slot. Its column of U is D⁻¹L⁻¹a,
for the entering column a. Its row of L⁻¹ is dₚ·D⁻¹U⁻ᵀeₚ, the combination of rows that clears row p. Both are
the halfway results of solves that the simplex method needs anyway. Nothing is deleted: what flows into a
retired slot is ignored.

A sparse solve marks the slots that it touches in a bitmap, and sweeps only those. That gives the
hypersparsity of Hall and McKinnon (2005) without their depth-first search.
"""

import numpy as np

cimport cython
from libc.math cimport fabs
from libc.stdint cimport uint64_t
from libc.string cimport memcpy, memset

from lpsolve.solvers.linalg.lu.elimination cimport Elimination
from lpsolve.solvers.linalg.lu.pivots cimport Columns, Pivots, add_pivot
from lpsolve.solvers.linalg.lu.storage cimport (
    Arena,
    Entries,
    Entry,
    Lists,
    Packed,
    Span,
    SparseVector,
    accumulate,
    append,
    clear,
    lay_out,
    put,
    release,
    relocate,
)

cdef extern from *:
    """
    #ifdef _MSC_VER
    #include <intrin.h>
    static int lowest_bit(unsigned long long x) { unsigned long b; _BitScanForward64(&b, x); return b; }
    static int highest_bit(unsigned long long x) { unsigned long b; _BitScanReverse64(&b, x); return b; }
    #else
    #define lowest_bit(x) __builtin_ctzll(x)
    #define highest_bit(x) (63 ^ __builtin_clzll(x))
    #endif
    #define NEGLIGIBLE 1e-14
    """
    int lowest_bit(uint64_t word) noexcept nogil
    int highest_bit(uint64_t word) noexcept nogil
    const double NEGLIGIBLE

# Above this expected density, testing every slot is cheaper than marking.
cdef double DENSE_RESULT = 0.2
cdef double DENSITY_MEMORY = 0.9


cdef inline void mark(uint64_t* marks, int slot) noexcept nogil:
    marks[slot >> 6] |= (<uint64_t>1) << (slot & 63)


cdef inline int spread(Lists* lists, int slot, double factor, double* cells, uint64_t* marks) noexcept nogil:
    """Subtract a multiple of the slot's line, marking what it touches unless `marks` is NULL."""
    cdef Span span = lists.span[slot]
    cdef const int* index = lists.index
    cdef const double* value = lists.value
    cdef int k
    for k in range(span.start, span.end):
        cells[index[k]] -= factor * value[k]
        if marks != NULL:
            mark(marks, index[k])
    return span.end - span.start + 4


cdef inline int step_up(
    BasisFactor factor, Lists* lists, int slot, Packed* halfway, uint64_t* marks
) noexcept nogil:
    cdef double value = factor.cells[slot]
    if not fabs(value) > NEGLIGIBLE:
        factor.cells[slot] = 0
        return 0
    factor.cells[slot] = value * factor.inverse[slot]
    if halfway != NULL:
        halfway.index[halfway.count], halfway.value[halfway.count] = slot, factor.cells[slot]
        halfway.count += 1
    return spread(lists, slot, value, factor.cells, marks)


cdef inline int step_down(
    BasisFactor factor, Direction* direction, int slot, SparseVector* result, uint64_t* marks
) noexcept nogil:
    cdef double value = factor.cells[slot]
    cdef int output = direction.output_of_slot[slot]
    factor.cells[slot] = 0
    if not fabs(value) > NEGLIGIBLE:
        return 0
    result.index[result.count], result.value[output] = output, value
    result.count += output < result.size
    return spread(&direction.second, slot, value, factor.cells, marks)


cdef void sweep_up(BasisFactor factor, Lists* lists, Packed* halfway, bint dense) noexcept nogil:
    cdef int slot_count = factor.size + factor.update_count, slot, word, bit
    cdef long long work = 0
    cdef uint64_t* marks = factor.marks
    cdef uint64_t waiting
    if dense:
        for slot in range(slot_count):
            work += step_up(factor, lists, slot, halfway, NULL)
    else:
        for word in range((slot_count + 63) >> 6):
            waiting = marks[word]
            while waiting:
                bit = lowest_bit(waiting)
                work += step_up(factor, lists, 64 * word + bit, halfway, marks)
                waiting = marks[word] & (~(<uint64_t>1) << bit)
    factor.work += work


cdef void sweep_down_marked(BasisFactor factor, Direction* direction, SparseVector* vector) noexcept nogil:
    cdef SparseVector result = vector[0]
    cdef int word, bit
    cdef long long work = 0, update_work = 0
    cdef uint64_t* marks = factor.marks
    for word in range((factor.size + factor.update_count - 1) >> 6, -1, -1):
        while marks[word]:
            bit = highest_bit(marks[word])
            marks[word] ^= (<uint64_t>1) << bit
            work += step_down(factor, direction, 64 * word + bit, &result, marks)
            update_work = work if 64 * word + bit >= factor.size else update_work
    vector.count = result.count
    factor.work += work + factor.size // 32
    factor.update_work += update_work


cdef void sweep_down_all(BasisFactor factor, Direction* direction, SparseVector* vector) noexcept nogil:
    cdef SparseVector result = vector[0]
    cdef int slot_count = factor.size + factor.update_count, slot, output
    cdef long long work = 0
    cdef double value
    cdef bint present
    for slot in range(slot_count - 1, factor.size - 1, -1):
        work += step_down(factor, direction, slot, &result, NULL)
    factor.update_work += work
    for slot in range(factor.size - 1, direction.plain_slots - 1, -1):
        work += step_down(factor, direction, slot, &result, NULL)
    for slot in range(direction.plain_slots):
        value, output = factor.cells[slot], direction.output_of_slot[slot]
        present = fabs(value) > NEGLIGIBLE
        factor.cells[slot] = 0
        result.index[result.count], result.value[output] = output, value * present
        result.count += present & (output < result.size)
    memset(factor.marks, 0, ((slot_count + 63) >> 6) * sizeof(uint64_t))
    vector.count = result.count
    factor.work += work + factor.size


cdef void solve(BasisFactor factor, Direction* direction, SparseVector* vector, bint keep) noexcept nogil:
    cdef int k, index, slot
    cdef bint dense_input = vector.count > DENSE_RESULT * factor.size
    for k in range(vector.count):
        index = vector.index[k]
        slot = direction.slot_of_input[index]
        factor.cells[slot] = vector.value[index]
        vector.value[index] = 0
        mark(factor.marks, slot)
    vector.count = 0
    if keep:
        direction.halfway.count = 0
    cdef bint dense = dense_input or vector.density > 2 * DENSE_RESULT
    sweep_up(factor, &direction.first, &direction.halfway if keep else NULL, dense)
    if dense or vector.density > DENSE_RESULT:
        sweep_down_all(factor, direction, vector)
    else:
        sweep_down_marked(factor, direction, vector)
    vector.density = DENSITY_MEMORY * vector.density + (1 - DENSITY_MEMORY) * vector.count / factor.size


cdef int store_triangle(
    Entries* entries, const int* slot_of, Lists* by_pivot, Lists* across, int size
) except -1 nogil:
    """Store the entries by their pivot's slot, and again by their other slot. Returns the least of those."""
    cdef Entry* entry
    cdef int k, least = size
    memset(by_pivot.limit, 0, size * sizeof(int))
    memset(across.limit, 0, size * sizeof(int))
    for k in range(entries.count):
        entry = entries.entry + k
        entry.index = slot_of[entry.index]
        by_pivot.limit[entry.line] += 1
        across.limit[entry.index] += 1
        least = min(least, entry.index)
    lay_out(by_pivot, size, 2)
    lay_out(across, size, 0)
    for k in range(entries.count):
        entry = entries.entry + k
        put(by_pivot, entry.line, entry.index, entry.value)
        put(across, entry.index, entry.line, entry.value)
    return least


cdef int extend_triangle(
    Packed* line, double scale, int skipped, int slot, Lists* by_pivot, Lists* across
) except -1 nogil:
    """Give the new slot its line of a triangle, in both of the triangle's copies."""
    cdef int k
    by_pivot.span[slot].start = by_pivot.span[slot].end = by_pivot.limit[slot] = 0
    across.span[slot].start = across.span[slot].end = 0
    relocate(across, slot, line.count)
    for k in range(line.count):
        if line.value[k] != 0 and line.index[k] != skipped:
            put(across, slot, line.index[k], scale * line.value[k])
            append(by_pivot, line.index[k], slot, scale * line.value[k])
    return 0


cdef int make_direction(Direction* direction, Arena arena, int size, int slot_count) except -1:
    direction.slot_of_input, direction.output_of_slot = arena.integers(size), arena.integers(slot_count)
    arena.make_lists(&direction.first, slot_count)
    arena.make_lists(&direction.second, slot_count)
    return arena.make_packed(&direction.halfway, slot_count)


@cython.final
cdef class BasisFactor:
    """The factors of a square basis. Its columns are known by their position, which no solve changes."""

    def __cinit__(self, int size):
        self.size, self.most_updates = size, min(150 + size // 10, 5000)
        cdef int slot_count = size + self.most_updates
        self.arena, self.elimination = Arena(), Elimination(size, size)
        make_direction(&self.forward, self.arena, size, slot_count)
        make_direction(&self.transposed, self.arena, size, slot_count)
        self.inverse, self.cells = self.arena.reals(slot_count), self.arena.reals(slot_count)
        self.marks = <uint64_t*>self.arena.take(slot_count // 64 + 1, sizeof(uint64_t))

    def __dealloc__(self):
        release(&self.forward.first)
        release(&self.forward.second)
        release(&self.transposed.first)
        release(&self.transposed.second)

    cdef int factorize(self, Columns matrix, int* basic, int first_logical) except -1 nogil:
        """Factorise the columns `basic`. Returns how many were dependent, and so replaced by unit columns.

        The unit column of row i is number first_logical + i.
        """
        cdef Pivots* pivots = &self.elimination.pivots
        cdef int k, replaced = 0
        self.elimination.run(matrix, basic, self.size)
        if pivots.count < self.size:
            replaced = self.repair(basic, first_logical)
        for k in range(self.size):
            self.forward.slot_of_input[k] = pivots.slot_of_row[k]
            self.forward.output_of_slot[pivots.slot_of_column[k]] = k
            self.transposed.slot_of_input[k] = pivots.slot_of_column[k]
            self.transposed.output_of_slot[pivots.slot_of_row[k]] = k
        memcpy(self.inverse, pivots.inverse, self.size * sizeof(double))
        self.transposed.plain_slots = store_triangle(
            &pivots.lower, pivots.slot_of_row, &self.forward.first, &self.transposed.second, self.size
        )
        self.forward.plain_slots = store_triangle(
            &pivots.upper, pivots.slot_of_column, &self.transposed.first, &self.forward.second, self.size
        )
        self.update_count, self.update_work = 0, 0
        self.factor_work = pivots.work + 6.0 * (pivots.lower.count + pivots.upper.count)
        self.work += self.factor_work
        return replaced

    cdef int repair(self, int* basic, int first_logical) noexcept nogil:
        cdef Pivots* pivots = &self.elimination.pivots
        cdef int k, position, row = 0, kept = 0, replaced = self.size - pivots.count
        for k in range(pivots.upper.count):
            pivots.upper.entry[kept] = pivots.upper.entry[k]
            kept += pivots.slot_of_column[pivots.upper.entry[k].index] >= 0
        pivots.upper.count = kept
        for position in range(self.size):
            if pivots.slot_of_column[position] < 0:
                while pivots.slot_of_row[row] >= 0:
                    row += 1
                add_pivot(pivots, row, position, 1)
                basic[position] = first_logical + row
        return replaced

    cdef void ftran(self, SparseVector* vector, bint keep) noexcept nogil:
        """vector ← B⁻¹ vector. With `keep`, it is the entering column of the next update."""
        solve(self, &self.forward, vector, keep)

    cdef void btran(self, SparseVector* vector, bint keep) noexcept nogil:
        """vector ← B⁻ᵀ vector. With `keep`, it is the unit vector of the next update's position."""
        solve(self, &self.transposed, vector, keep)

    cdef int update(self, int position, double pivot) except -1 nogil:
        """Replace the column at `position`, after the two kept solves. `pivot` is (B⁻¹a)[position]."""
        cdef Direction* forward = &self.forward
        cdef Direction* transposed = &self.transposed
        cdef int old = transposed.slot_of_input[position], new = self.size + self.update_count
        cdef double diagonal = 1 / self.inverse[old]
        extend_triangle(&forward.halfway, 1, old, new, &transposed.first, &forward.second)
        extend_triangle(&transposed.halfway, -diagonal, -1, new, &forward.first, &transposed.second)
        forward.second.span[old].end = forward.second.span[old].start
        transposed.first.span[old].end = transposed.first.span[old].start
        self.inverse[old], self.inverse[new] = 0, 1 / (diagonal * pivot)
        # Output number `size` is the vectors' spare cell.
        forward.output_of_slot[old], forward.output_of_slot[new] = self.size, position
        transposed.slot_of_input[position], transposed.output_of_slot[new] = new, self.size
        self.update_count += 1
        return 0

    # The same operations on NumPy arrays, for callers in Python.

    def factorize_matrix(self, matrix):
        """Factorise a square matrix. Returns the dependent columns, which unit columns have replaced."""
        if not matrix.row_count == matrix.column_count == self.size:
            raise ValueError(f"the matrix must have {self.size} rows and columns")
        # One more cell keeps the addresses valid when there are no entries.
        cdef const int[::1] start = matrix.start, index = np.append(matrix.index, np.int32(0))
        cdef const double[::1] value = np.append(matrix.value, 0.0)
        columns = np.arange(self.size + 1, dtype=np.int32)
        cdef int[::1] basic = columns
        self.factorize(Columns(&start[0], &index[0], &value[0]), &basic[0], self.size)
        if self.given.value == NULL:
            self.arena.make_vector(&self.given, self.size)
        return np.flatnonzero(columns[:self.size] >= self.size)

    def ftran_array(self, right):
        """B⁻¹ right."""
        return self.solve_array(&self.forward, right, False)

    def btran_array(self, right):
        """B⁻ᵀ right."""
        return self.solve_array(&self.transposed, right, False)

    def replace_column(self, int position, column):
        """One Forrest–Tomlin update, with the BTRAN and FTRAN that give its spikes."""
        if self.update_count == self.most_updates:
            raise ValueError("too many updates: factorise again")
        if not 0 <= position < self.size:
            raise IndexError(f"there is no position {position}")
        self.solve_array(&self.transposed, np.eye(1, self.size, position)[0], True)
        cdef double pivot = self.solve_array(&self.forward, column, True)[position]
        if pivot == 0:
            raise ValueError("the column would make the matrix singular")
        self.update(position, pivot)

    cdef object solve_array(self, Direction* direction, const double[::1] right, bint keep):
        cdef SparseVector* vector = &self.given
        cdef int k
        if vector.value == NULL:
            raise ValueError("no matrix has been factorised")
        if right.shape[0] != self.size:
            raise ValueError("the vector must have one entry for each row")
        for k in range(self.size):
            if right[k] != 0:
                accumulate(vector, k, right[k])
        solve(self, direction, vector, keep)
        result = np.zeros(self.size)
        cdef double[::1] answer = result
        for k in range(vector.count):
            answer[vector.index[k]] = vector.value[vector.index[k]]
        clear(vector)
        return result
