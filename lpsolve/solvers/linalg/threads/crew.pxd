cdef enum:
    MOST_THREADS = 64

# Does one task. `thread` is below the pool's `threads`, and no two threads have the same at once.
ctypedef void (*Work)(void* context, int task, int thread) noexcept nogil

cdef struct Crew

cdef Crew* hire(int* threads) except NULL
cdef void dismiss(Crew* crew) noexcept nogil
cdef void begin(Crew* crew, int threads, Work work, void* context, int count, void* graph) noexcept nogil
cdef bint take_part(Crew* crew, double cost) noexcept nogil
cdef void cancel(Crew* crew) noexcept nogil
