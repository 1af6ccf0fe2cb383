"""The storage of L and D."""

import numpy as np

cimport cython
from cpython.pycapsule cimport PyCapsule_GetName, PyCapsule_GetPointer

from lpsolve.solvers.linalg.dense.matrix_product cimport Gemm


@cython.final
cdef class LdlFactor:
    def __init__(self, panels, sign, gemm=None):
        """`sign` is in the order of L's columns. `gemm` is `blas.DGEMM`, if that is wanted."""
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
        if gemm is not None:
            self.gemm = <Gemm>PyCapsule_GetPointer(gemm, PyCapsule_GetName(gemm))

    def subtree_starts(self):
        """For each panel, the first panel of its subtree, which runs from there to itself."""
        result = np.arange(self.panel_count, dtype=np.int32)
        cdef int[::1] starts = result
        cdef int number, parent
        cdef Panel panel
        for number in range(self.panel_count):
            panel = panel_at(self, number)
            if panel.height > panel.width:
                parent = self.panel_of[panel.rows[panel.width]]
                starts[parent] = min(starts[parent], starts[number])
        return result
