/* Whether an x86-64 processor has some instructions, and the operating system saves their registers. */
#pragma once

#ifdef _MSC_VER
#include <intrin.h>
static void identify(int leaf, unsigned r[4]) { __cpuidex((int *)r, leaf, 0); }
#else
#include <cpuid.h>
static void identify(int leaf, unsigned r[4]) { __cpuid_count(leaf, 0, r[0], r[1], r[2], r[3]); }
#endif

static unsigned saved_registers(void) {
#if defined(__GNUC__) || defined(__clang__)
    unsigned low, high;
    __asm__ volatile("xgetbv" : "=a"(low), "=d"(high) : "c"(0));
    return low;
#else
    return (unsigned)_xgetbv(0);
#endif
}

/* Bits of CPUID's leaf 1 in ECX, of its leaf 7 in EBX, and of the register XCR0. */
enum { HAS_FMA = 1 << 12, HAS_XGETBV = 1 << 27, HAS_AVX = 1 << 28 };
enum { HAS_AVX2 = 1 << 5, HAS_AVX512F = 1 << 16 };
enum { SAVES_256_BITS = 0x06, SAVES_512_BITS = 0xe6 };

static int processor_has(unsigned extensions, unsigned registers) {
    const unsigned basics = HAS_FMA | HAS_XGETBV | HAS_AVX;
    unsigned r[4];
    identify(0, r);
    if (r[0] < 7) return 0;
    identify(1, r);
    if ((r[2] & basics) != basics) return 0;
    identify(7, r);
    return (r[1] & extensions) == extensions && (saved_registers() & registers) == registers;
}
