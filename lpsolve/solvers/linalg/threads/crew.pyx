"""The threads behind a pool, and how they share out the tasks of a job.

Thread 0 is the caller's own. It waits only for tasks that another thread has begun, never for a thread to
wake, so a job loses little when there are more threads than free cores. An idle thread spins for about a
millisecond, which spans the Python between two jobs, and then sleeps. The others never touch Python.
"""

from libc.stdlib cimport calloc, free

from lpsolve.solvers.linalg.threads.graph cimport TaskGraph

cdef extern from "pythread.h" nogil:
    ctypedef void* Lock "PyThread_type_lock"
    const unsigned long NO_THREAD "PYTHREAD_INVALID_THREAD_ID"
    Lock new_lock "PyThread_allocate_lock"()
    void free_lock "PyThread_free_lock"(Lock lock)
    bint acquire "PyThread_acquire_lock"(Lock lock, bint wait)
    void release "PyThread_release_lock"(Lock lock)
    unsigned long start_thread "PyThread_start_new_thread"(void (*run)(void*) noexcept nogil, void* argument)

cdef extern from *:
    """
    #if defined(_MSC_VER) && !defined(__clang__)
    #include <intrin.h>
    #define peek(p) (*(volatile unsigned *)(p))
    #define poke(p, value) (*(volatile unsigned *)(p) = (value))
    #ifdef _M_ARM64
    #define relax() __yield()
    #else
    #define relax() _mm_pause()
    #endif
    #else
    #define peek(p) __atomic_load_n(p, __ATOMIC_RELAXED)
    #define poke(p, value) __atomic_store_n(p, value, __ATOMIC_RELAXED)
    #if defined(__x86_64__)
    #define relax() __builtin_ia32_pause()
    #elif defined(__aarch64__)
    #define relax() __asm__ volatile("isb")
    #else
    #define relax() ((void)0)
    #endif
    #endif
    #ifdef _WIN32
    __declspec(dllimport) int __stdcall SwitchToThread(void);
    #define offer_core() ((void)SwitchToThread())
    #else
    #include <sched.h>
    #define offer_core() ((void)sched_yield())
    #endif
    """
    unsigned peek(unsigned* counter) noexcept nogil
    void poke(unsigned* counter, unsigned value) noexcept nogil
    void relax() noexcept nogil
    void offer_core() noexcept nogil

# In pauses of 10 to 50 ns: how long a thread spins for a task, and for the lock, before it sleeps. Waking it
# is so slow that with 1,000 idle spins, two threads took a fifth longer on models of 50,000 nonzeros.
cdef int IDLE_SPINS = 40_000, LOCK_SPINS = 100
# After each so many, it offers its core to any thread that is waiting for one.
cdef int SPINS_BETWEEN_OFFERS = 250

cdef struct Member:
    Crew* crew
    int number
    bint is_asleep
    # What is left of its own share of independent tasks.
    int first, end
    # Held, but for the moment between another thread's call and this one's waking.
    Lock alarm

cdef struct Crew:
    # Guards all the rest. Spinning threads read `news` without it, which changes when they should look again.
    Lock lock
    unsigned news
    Member members[MOST_THREADS]
    int users
    bint is_dismissed
    # The job: how many threads may take part, and its tasks. Without a graph, they are independent.
    int threads
    Work work
    void* context
    void* graph
    int count, begun, finished
    # The cost of the tasks that may yet finish before thread 0 is called away.
    double cost_left


cdef Crew* hire(int* threads) except NULL:
    """Start threads up to this number, with the caller's. It is lowered if the system has no more to give."""
    cdef Crew* crew = <Crew*>calloc(1, sizeof(Crew))
    cdef Member* member
    if crew == NULL:
        raise MemoryError
    crew.lock = new_lock()
    if crew.lock == NULL:
        free(crew)
        raise MemoryError
    lock(crew)
    while crew.users < threads[0]:
        member = &crew.members[crew.users]
        member.crew, member.number, member.alarm = crew, crew.users, new_lock()
        if member.alarm == NULL or not acquire(member.alarm, False):
            break
        if member.number > 0 and start_thread(serve, member) == NO_THREAD:
            break
        crew.users += 1
    threads[0], crew.users = max(crew.users, 1), max(crew.users, 1)
    release(crew.lock)
    return crew


cdef void dismiss(Crew* crew) noexcept nogil:
    """The threads end in their own time."""
    cdef int number
    lock(crew)
    crew.is_dismissed = True
    announce(crew)
    for number in range(1, MOST_THREADS):
        if crew.members[number].is_asleep:
            crew.members[number].is_asleep = False
            release(crew.members[number].alarm)
    leave(crew)


cdef void begin(Crew* crew, int threads, Work work, void* context, int count, void* graph) noexcept nogil:
    """Open a job. The caller must `take_part` until it is done, or `cancel` it."""
    cdef int number
    lock(crew)
    crew.threads, crew.work, crew.context, crew.graph = threads, work, context, graph
    crew.count, crew.begun, crew.finished = count, 0, 0
    if graph:
        (<TaskGraph>graph).reset()
    for number in range(threads):
        crew.members[number].first = count * number // threads
        crew.members[number].end = count * (number + 1) // threads
    announce(crew)
    release(crew.lock)


cdef bint take_part(Crew* crew, double cost) noexcept nogil:
    """Work until the job is done, which is True, or until a graph's tasks of this cost have finished."""
    lock(crew)
    crew.cost_left = cost
    while not caller_may_go(crew):
        work_or_wait(crew, 0)
    cdef bint done = crew.finished == crew.count
    unlock_and_wake(crew)
    return done


cdef void cancel(Crew* crew) noexcept nogil:
    """Begin no more tasks, and wait for those under way."""
    lock(crew)
    crew.count = crew.begun
    while crew.finished < crew.count:
        wait(crew, 0)
    release(crew.lock)


cdef void serve(void* argument) noexcept nogil:
    """The life of each thread but the caller's."""
    cdef Member* member = <Member*>argument
    cdef Crew* crew = member.crew
    lock(crew)
    while not crew.is_dismissed:
        work_or_wait(crew, member.number)
    leave(crew)


cdef inline void lock(Crew* crew) noexcept nogil:
    for _ in range(LOCK_SPINS):
        if acquire(crew.lock, False):
            return
        relax()
    acquire(crew.lock, True)


# The functions below are called with the lock held.

cdef void work_or_wait(Crew* crew, int thread) noexcept nogil:
    if thread >= crew.threads or ready_count(crew) == 0:
        wait(crew, thread)
        return
    cdef int task = (<TaskGraph>crew.graph).take() if crew.graph else take_independent(crew, thread)
    crew.begun += 1
    unlock_and_wake(crew)
    crew.work(crew.context, task, thread)
    lock(crew)
    crew.finished += 1
    if crew.graph:
        (<TaskGraph>crew.graph).finish(task)
        crew.cost_left -= (<TaskGraph>crew.graph).costs[task]
    if ready_count(crew) > 1 or caller_may_go(crew):
        announce(crew)
    if caller_may_go(crew) and crew.members[0].is_asleep:
        crew.members[0].is_asleep = False
        release(crew.members[0].alarm)


cdef int take_independent(Crew* crew, int thread) noexcept nogil:
    """The next of the thread's own share, or else the last of another's.

    So from one loop to the next, most of a vector stays in the cache of the same core.
    """
    cdef Member* member = &crew.members[thread]
    if member.first < member.end:
        member.first += 1
        return member.first - 1
    while member.first == member.end:
        member = &crew.members[(member.number + 1) % crew.threads]
    member.end -= 1
    return member.end


cdef inline int ready_count(Crew* crew) noexcept nogil:
    if crew.graph and crew.begun < crew.count:
        return (<TaskGraph>crew.graph).ready
    return crew.count - crew.begun


cdef inline bint caller_may_go(Crew* crew) noexcept nogil:
    return crew.finished == crew.count or crew.cost_left < 0


cdef inline void announce(Crew* crew) noexcept nogil:
    poke(&crew.news, crew.news + 1)


cdef void unlock_and_wake(Crew* crew) noexcept nogil:
    """Wake up to two sleepers, if there are tasks for them. Each does the same as it takes its own."""
    cdef Lock alarms[2]
    cdef int wanted = min(ready_count(crew), 2), count = 0, number
    for number in range(crew.threads):
        if count < wanted and crew.members[number].is_asleep:
            crew.members[number].is_asleep, alarms[count] = False, crew.members[number].alarm
            count += 1
    release(crew.lock)
    for number in range(count):
        release(alarms[number])


cdef void wait(Crew* crew, int thread) noexcept nogil:
    """Until something may have changed."""
    cdef unsigned seen = crew.news
    cdef int spins
    if thread < crew.threads:
        release(crew.lock)
        for spins in range(1, IDLE_SPINS):
            if peek(&crew.news) != seen:
                break
            relax()
            if spins % SPINS_BETWEEN_OFFERS == 0:
                offer_core()
        lock(crew)
    if crew.news == seen:
        crew.members[thread].is_asleep = True
        release(crew.lock)
        acquire(crew.members[thread].alarm, True)
        lock(crew)


cdef void leave(Crew* crew) noexcept nogil:
    """Unlock. The last thread to leave frees the crew."""
    cdef int number
    crew.users -= 1
    cdef bint is_last = crew.users == 0
    release(crew.lock)
    if is_last:
        for number in range(MOST_THREADS):
            if crew.members[number].alarm:
                release(crew.members[number].alarm)
                free_lock(crew.members[number].alarm)
        free_lock(crew.lock)
        free(crew)
