"""Sums that keep their rounding errors, and so have about 32 digits (Ogita, Rump and Oishi, 2005)."""

from libc.math cimport fma


cdef struct Sum:
    # The number high + low.
    double high
    double low


cdef inline void add(Sum* total, double term) noexcept nogil:
    """Knuth's two-sum: what rounding takes from `high` goes to `low`."""
    cdef double high = total.high + term
    cdef double taken = high - total.high
    total.low += (total.high - (high - taken)) + (term - taken)
    total.high = high


cdef inline void add_product(Sum* total, double first, double second) noexcept nogil:
    cdef double product = first * second
    add(total, product)
    if first != 1 and first != -1:  # most entries are, and fma may be a library call
        total.low += fma(first, second, -product)


cdef inline double rounded(Sum total) noexcept nogil:
    return total.high + total.low


cdef inline double minus(Sum total, double number) noexcept nogil:
    """total − number, which is accurate however nearly they cancel. An infinite number is allowed."""
    return (total.high - number) + total.low
