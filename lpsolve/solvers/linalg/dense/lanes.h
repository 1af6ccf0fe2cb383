/* Vector types for the dense loops, which are in C for their sake. Matrices lie column by column.
 *
 * Each KERNEL is compiled twice where the platform can choose at load time: for any x86-64, and for
 * processors with AVX and fused multiply-add.
 */
#pragma once
#include <stddef.h>

#if defined(__GNUC__)
#define LANES 4
typedef double lanes __attribute__((vector_size(8 * LANES), aligned(8), may_alias));
#define LANE(v, lane) (v)[lane]
#define UNROLLED _Pragma("GCC unroll 6")
#define SUM(v) (((v)[0] + (v)[2]) + ((v)[1] + (v)[3]))
#define PREFETCH(address) __builtin_prefetch(address)
#define TEMPLATE static inline __attribute__((always_inline))
#else
#define LANES 1
typedef double lanes;
#define LANE(v, lane) (v)
#define UNROLLED
#define SUM(v) (v)
#define PREFETCH(address)
#define TEMPLATE static inline
#endif

#if defined(__x86_64__) && defined(__GLIBC__) && defined(__GNUC__) && !defined(__clang__)
#define KERNEL static __attribute__((unused, target_clones("fma", "default"), optimize("fp-contract=fast")))
#else
#define KERNEL static inline
#endif

#define AT(pointer) (*(lanes *)(pointer))
