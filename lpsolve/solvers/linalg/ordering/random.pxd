from libc.stdint cimport uint64_t


cdef inline int random_below(uint64_t* state, int limit) noexcept nogil:
    """Knuth's linear congruential generator, which gives the same numbers on every machine."""
    state[0] = state[0] * 6364136223846793005ULL + 1442695040888963407ULL
    return ((state[0] >> 32) * <uint64_t>limit) >> 32
