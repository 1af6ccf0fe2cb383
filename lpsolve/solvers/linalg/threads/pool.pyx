"""A pool of threads for compiled loops, which gives the same bits for any number of threads.

A loop is cut into parts by its size and cost alone. Sums are taken within each part, and then over the parts
in order. For example, with a function that takes the object holding its data:

    cdef void add_squares(Samples samples, Part* part) noexcept nogil:
        cdef double total = 0
        cdef Py_ssize_t i
        for i in range(part.begin, part.end):
            total += samples.x[i] * samples.x[i]
        part.results[0] = total

    pool.run_loop(<Loop>add_squares, <void*>samples, size, 0.5 * size)
    norm = sqrt(pool.total(0))

One thread at a time may use a pool. A solve gets its pools from `pool_for`, and closes them as it ends.
"""

from lpsolve.solvers.linalg import parameters

cimport cython
from libc.math cimport INFINITY

from lpsolve.solvers.linalg.threads.workers cimport (
    MOST_THREADS,
    Work,
    begin,
    cancel,
    end_workers,
    start_workers,
    take_part,
)
from lpsolve.solvers.linalg.threads.graph cimport TaskGraph

cdef double LEAST_PART_COST = parameters.LEAST_PART_COST
cdef double COST_BETWEEN_CHECKS = parameters.COST_BETWEEN_CHECKS
# Parts begin at multiples of this, so that two threads seldom write to one cache line.
cdef int LINE = 8


def pool_for(threads, cost=INFINITY):
    """The pool of a solve's `Threads`, of no more threads than a round of work of this cost repays."""
    size = int(min(<int>MOST_THREADS, cost / parameters.LEAST_THREAD_COST))
    size = min(size, threads.count) if size > 1 else 1
    if size not in threads.pools:
        threads.pools[size] = ThreadPool(size)
    return threads.pools[size]


@cython.final
cdef class ThreadPool:
    def __init__(self, int threads):
        self.threads = max(1, min(threads, <int>MOST_THREADS))
        if self.threads > 1:
            self.workers = start_workers(&self.threads)
        self.allowed = self.threads

    def __dealloc__(self):
        if self.workers:
            end_workers(self.workers)

    def close(self):
        """End the threads. Any later job runs in the caller's."""
        if self.workers:
            end_workers(self.workers)
        self.workers, self.allowed = NULL, 1

    def use_at_most(self, int threads):
        """From the next job on. The other threads sleep, and leave their cores to other work."""
        self.allowed = max(1, min(threads, self.threads)) if self.workers else 1

    cdef void run_loop(self, Loop loop, void* context, Py_ssize_t size, double cost) noexcept nogil:
        cdef int count = <int>max(1.0, min(cost / LEAST_PART_COST, <double>MOST_PARTS)), k
        self.loop, self.context, self.part_count = loop, context, count
        for k in range(count):
            self.parts[k].begin = size * k // count // LINE * LINE
            self.parts[k].end = size * (k + 1) // count // LINE * LINE
        self.parts[count - 1].end = size
        if count > 1 and self.allowed > 1:
            for k in range(self.allowed):
                self.is_yet_to_begin[k] = True
            begin(self.workers, self.allowed, <Work>run_part, <void*>self, count, NULL)
            take_part(self.workers, INFINITY)
        else:
            for k in range(count):
                run_part(self, k, 0)

    cdef double total(self, int result) noexcept nogil:
        cdef double value = self.parts[0].results[result]
        cdef int k
        for k in range(1, self.part_count):
            value += self.parts[k].results[result]
        return value

    cdef double largest(self, int result) noexcept nogil:
        cdef double value = self.parts[0].results[result]
        cdef int k
        for k in range(1, self.part_count):
            value = max(value, self.parts[k].results[result])
        return value

    cdef double least(self, int result) noexcept nogil:
        cdef double value = self.parts[0].results[result]
        cdef int k
        for k in range(1, self.part_count):
            value = min(value, self.parts[k].results[result])
        return value

    cdef void run_graph(self, Work work, void* context, TaskGraph graph) noexcept nogil:
        cdef int task
        if graph.count > 1 and self.allowed > 1:
            begin(self.workers, self.allowed, work, context, graph.count, <void*>graph)
            take_part(self.workers, INFINITY)
        else:
            for task in range(graph.count):
                work(context, task, 0)

    cdef int run_stoppable(self, Work work, void* context, TaskGraph graph, check) except -1:
        cdef double interval = COST_BETWEEN_CHECKS * self.allowed
        cdef bint done = False
        check()
        if self.allowed == 1 or graph.count == 1:
            return run_in_order(work, context, graph, interval, check)
        begin(self.workers, self.allowed, work, context, graph.count, <void*>graph)
        try:
            while True:
                with nogil:
                    done = take_part(self.workers, interval)
                if done:
                    return 0
                check()
        finally:
            if not done:
                with nogil:
                    cancel(self.workers)


cdef void run_part(ThreadPool pool, int number, int thread) noexcept nogil:
    cdef Part part = pool.parts[number]
    cdef int k
    for k in range(MOST_RESULTS):
        part.results[k] = 0
    part.is_first, pool.is_yet_to_begin[thread] = pool.is_yet_to_begin[thread], False
    pool.loop(pool.context, &part)
    pool.parts[number] = part


cdef int run_in_order(Work work, void* context, TaskGraph graph, double interval, check) except -1:
    cdef double cost_left = interval
    cdef int task
    with nogil:
        for task in range(graph.count):
            if cost_left < 0:
                with gil:
                    check()
                cost_left = interval
            work(context, task, 0)
            cost_left -= graph.costs[task]
    return 0
