"""A candidate list for pricing: the item of greatest merit, without a scan of them all at each pivot.

No item outside the list has more merit than the cutoff, so the best in the list is the best of all while it
reaches the cutoff. With about √n members, keeping the list and refilling it cost about the same.
An item whose merit is zero or NaN is no candidate.
"""

from lpsolve.solvers.simplex import parameters

cimport cython
from libc.math cimport sqrt

from lpsolve.solvers.linalg.lu.storage cimport Arena

cdef int FEWEST_CANDIDATES = parameters.FEWEST_CANDIDATES
cdef int CANDIDATE_OVERGROWTH = parameters.CANDIDATE_OVERGROWTH


cdef void move_best_forward(int* items, const double* merit, int count, int wanted) noexcept nogil:
    """Hoare's selection: afterwards no item before items[wanted] has less merit, and none after it more."""
    cdef int low = 0, high = count - 1, left, right
    cdef double middle
    while low < high:
        middle, left, right = merit[items[wanted]], low, high
        while left <= right:
            while merit[items[left]] > middle:
                left += 1
            while merit[items[right]] < middle:
                right -= 1
            if left <= right:
                items[left], items[right] = items[right], items[left]
                left, right = left + 1, right - 1
        if right < wanted:
            low = left
        if wanted < left:
            high = right


@cython.final
cdef class CandidateList:
    def __cinit__(self, int size):
        self.arena, self.size, self.target = Arena(), size, FEWEST_CANDIDATES + <int>sqrt(size)
        self.merit = self.arena.reals(size)
        self.members, self.listed = self.arena.integers(size), self.arena.integers(size)

    cdef void refill(self) noexcept nogil:
        """List every candidate. Call it after writing to `merit` directly."""
        cdef int item, count = 0
        for item in range(self.size):
            self.members[count] = item
            self.listed[item] = self.merit[item] > 0
            count += self.listed[item]
        self.count, self.cutoff = count, 0

    cdef void trim(self) noexcept nogil:
        """Keep the `target` best, and raise the cutoff to the best of the others."""
        cdef int k
        move_best_forward(self.members, self.merit, self.count, self.target)
        self.cutoff = self.merit[self.members[self.target]]
        for k in range(self.target, self.count):
            self.listed[self.members[k]] = False
        self.count = self.target

    cdef int best(self) noexcept nogil:
        """−1 when there is no candidate."""
        cdef int k, item, stays, count = 0, best = -1
        cdef double merit, most = 0
        for k in range(self.count):
            item = self.members[k]
            merit = self.merit[item]
            stays = (merit >= self.cutoff) & (merit > 0)
            self.members[count], self.listed[item] = item, stays
            count += stays
            if merit > most:
                best, most = item, merit
        self.count = count
        if count == 0 and self.cutoff > 0:
            self.refill()
            return self.best()
        if count > CANDIDATE_OVERGROWTH * self.target:
            self.trim()
        return best
