/* What the kernels ask of the compiler. A path defines TARGET, the instructions it may use, before this. */
#pragma once

#if defined(__GNUC__) || defined(__clang__)
#ifdef TARGET
#define KERNEL static __attribute__((target(TARGET)))
#else
#define KERNEL static
#endif
/* A function that is compiled anew at each call, for the values of its `const int` arguments. */
#define TEMPLATE KERNEL inline __attribute__((always_inline))
#define PREFETCH(address) __builtin_prefetch(address, 0, 2)
#else
#define KERNEL static
#define TEMPLATE static __forceinline
#define PREFETCH(address) ((void)(address))
#endif

/* Before a loop of constant length over an array that must stay in registers. */
#if !defined(__OPTIMIZE__)
#define UNROLLED
#elif defined(__clang__)
#define UNROLLED _Pragma("clang loop unroll(full)")
#else
#define UNROLLED _Pragma("GCC unroll 8")
#endif

#define LESSER(a, b) ((a) < (b) ? (a) : (b))
