"""Tasks that wait for one another. Each waits only for earlier ones, so one thread can run them in order."""

import numpy as np

cimport cython


@cython.final
cdef class TaskGraph:
    def __init__(self, costs, earlier, later):
        """Task later[k] waits for task earlier[k]. A pair may be repeated."""
        self.costs, self.count = np.ascontiguousarray(costs, dtype=np.float64), len(costs)
        earlier, later = np.asarray(earlier, dtype=np.int64), np.asarray(later, dtype=np.int64)
        if not ((0 <= earlier) & (earlier < later) & (later < self.count)).all():
            raise ValueError("a task may wait only for an earlier task")
        # Not by np.unique, whose first call imports more of NumPy than a small solve is worth.
        pairs = np.sort(earlier * self.count + later)
        earlier, later = np.divmod(pairs[np.diff(pairs, prepend=-1) > 0], max(self.count, 1))
        self.start = earlier.searchsorted(np.arange(self.count + 1)).astype(np.int32)
        self.successors = later.astype(np.int32)
        self.predecessor_counts = np.bincount(later, minlength=self.count).astype(np.int32)
        self.waiting, self.heap = np.empty(self.count, dtype=np.int32), np.empty(self.count, dtype=np.int32)

    cdef void reset(self) noexcept nogil:
        cdef int task
        self.ready = 0
        for task in range(self.count):
            self.waiting[task] = self.predecessor_counts[task]
            if self.waiting[task] == 0:
                self.push(task)

    cdef int take(self) noexcept nogil:
        """The earliest task that is ready. That keeps the order near one thread's, which suits the caches."""
        self.ready -= 1
        cdef int first = self.heap[0], last = self.heap[self.ready], place = 0, child = 1
        while child < self.ready:
            child += child + 1 < self.ready and self.heap[child + 1] < self.heap[child]
            if last < self.heap[child]:
                break
            self.heap[place] = self.heap[child]
            place, child = child, 2 * child + 1
        self.heap[place] = last
        return first

    cdef void finish(self, int task) noexcept nogil:
        cdef int k
        for k in range(self.start[task], self.start[task + 1]):
            self.waiting[self.successors[k]] -= 1
            if self.waiting[self.successors[k]] == 0:
                self.push(self.successors[k])

    cdef void push(self, int task) noexcept nogil:
        cdef int place = self.ready
        self.ready += 1
        while place > 0 and task < self.heap[(place - 1) // 2]:
            self.heap[place] = self.heap[(place - 1) // 2]
            place = (place - 1) // 2
        self.heap[place] = task
