"""BasisFactor, on NumPy arrays."""

import numpy as np

from lpsolve.solvers.linalg.lu.factor cimport BasisFactor
from lpsolve.solvers.linalg.lu.pivots cimport Columns
from lpsolve.solvers.linalg.lu.storage cimport Arena, SparseVector, accumulate, clear


cdef class ArrayFactor:
    cdef BasisFactor factor
    cdef Arena arena
    cdef SparseVector vector, wanted
    cdef bint is_factorized

    def __init__(self, int size):
        self.factor, self.arena = BasisFactor(size), Arena()
        self.arena.make_vector(&self.vector, size)
        self.arena.make_vector(&self.wanted, size)

    def factorize_matrix(self, matrix):
        """Factorise a square matrix. Returns the dependent columns, which unit columns have replaced."""
        cdef int size = self.factor.size
        if not matrix.row_count == matrix.column_count == size:
            raise ValueError(f"the matrix must have {size} rows and columns")
        # One more cell keeps the addresses valid when there are no entries.
        cdef const int[::1] start = matrix.start, index = np.append(matrix.index, np.int32(0))
        cdef const double[::1] value = np.append(matrix.value, 0.0)
        columns = np.arange(size + 1, dtype=np.int32)
        cdef int[::1] basic = columns
        self.factor.factorize(Columns(&start[0], &index[0], &value[0]), &basic[0], size)
        self.is_factorized = True
        return np.flatnonzero(columns[:size] >= size)

    def ftran_array(self, right, bint save_spike=False):
        """B⁻¹ right."""
        self.factor.ftran(self.load(right), save_spike)
        return self.unload()

    def ftran_array_at(self, right, positions):
        """B⁻¹ right, correct at these positions. Each other entry is either correct or zero."""
        for position in np.arange(self.factor.size)[positions]:
            accumulate(&self.wanted, position, 1)
        self.factor.ftran_at(self.load(right), &self.wanted)
        clear(&self.wanted)
        return self.unload()

    def ftran_arrays(self, right, const double[::1] other):
        """B⁻¹ of both, in one pass."""
        cdef int k
        for k in range(self.factor.size):
            accumulate(&self.wanted, k, other[k])
        self.factor.ftran_pair(self.load(right), &self.wanted)
        second = np.array(<double[:self.factor.size]>self.wanted.value)
        clear(&self.wanted)
        return self.unload(), second

    @property
    def tail_length(self):
        return self.factor.tail.length

    def btran_array(self, right, bint save_spike=False):
        """B⁻ᵀ right."""
        self.factor.btran(self.load(right), save_spike)
        return self.unload()

    def replace_column(self, int position, column):
        """One Forrest–Tomlin update, with the BTRAN and FTRAN that give its spikes."""
        if self.factor.update_count == self.factor.most_updates:
            raise ValueError("too many updates: factorise again")
        if not 0 <= position < self.factor.size:
            raise IndexError(f"there is no position {position}")
        self.btran_array(np.eye(1, self.factor.size, position)[0], True)
        cdef double pivot = self.ftran_array(column, True)[position]
        if pivot == 0:
            raise ValueError("the column would make the matrix singular")
        self.factor.update(position, pivot)

    cdef SparseVector* load(self, const double[::1] right) except NULL:
        cdef int k
        if not self.is_factorized:
            raise ValueError("no matrix has been factorised")
        if right.shape[0] != self.factor.size:
            raise ValueError("the vector must have one entry for each row")
        for k in range(self.factor.size):
            if right[k] != 0:
                accumulate(&self.vector, k, right[k])
        return &self.vector

    cdef object unload(self):
        cdef int k
        result = np.zeros(self.factor.size)
        cdef double[::1] answer = result
        for k in range(self.vector.count):
            answer[self.vector.index[k]] = self.vector.value[self.vector.index[k]]
        clear(&self.vector)
        return result
