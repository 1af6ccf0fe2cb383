"""Sums that keep their rounding errors, and so have about 32 digits (Ogita, Rump and Oishi, 2005)."""

cdef extern from *:
    """
    #ifndef LPSOLVE_PRODUCT_ERROR
    #define LPSOLVE_PRODUCT_ERROR
    #include <math.h>
    /* first * second - product, exactly. A build for any x86-64 would call the library for each fma. */
    static inline double product_error(double first, double second, double product) {
    #if defined(__x86_64__) && defined(__GNUC__) && defined(__linux__) && !defined(__FMA__)
        if (__builtin_expect(__builtin_cpu_supports("fma"), 1)) {
            __asm__ volatile("vfmsub231sd %2, %1, %0" : "+x"(product) : "x"(first), "x"(second));
            return product;
        }
    #endif
        return fma(first, second, -product);
    }
    #endif
    """
    double product_error(double first, double second, double product) noexcept nogil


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
    total.low += product_error(first, second, product)


cdef inline double rounded(Sum total) noexcept nogil:
    return total.high + total.low


cdef inline double minus(Sum total, double number) noexcept nogil:
    """total − number, which is accurate however nearly they cancel. An infinite number is allowed."""
    return (total.high - number) + total.low
