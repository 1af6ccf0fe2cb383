from libc.stdint cimport uint64_t
from libc.string cimport memcpy


cdef inline uint64_t bits_of(double number) noexcept nogil:
    cdef uint64_t bits = 0
    number += 0.0  # turns −0 into 0
    memcpy(&bits, &number, sizeof(bits))
    return bits


cdef inline uint64_t scrambled(uint64_t key) noexcept nogil:
    """A one-to-one map in which each bit of the key reaches all of the result. 2⁶⁴ / φ is the factor."""
    key = (key ^ key >> 32) * 0x9E3779B97F4A7C15ULL
    key = (key ^ key >> 29) * 0x9E3779B97F4A7C15ULL
    return key ^ key >> 32
