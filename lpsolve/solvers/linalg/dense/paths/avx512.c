/* 32 registers of 8 doubles. portable.c describes the operations. */
#include "../kernels.h"

#ifdef ON_X86_64
#include <immintrin.h>

#define TARGET "avx512f,avx2,fma"
#include "compiler.h"
#include "x86_features.h"

#define NAME "avx512"
#define LANES 8
#define TILE_COLUMNS 8

typedef __m512d lanes;

TEMPLATE __mmask8 first_lanes(int count) { return (__mmask8)((1u << count) - 1); }

TEMPLATE lanes broadcast(double x) { return _mm512_set1_pd(x); }
TEMPLATE lanes load(const double *p) { return _mm512_loadu_pd(p); }
TEMPLATE void store(double *p, lanes v) { _mm512_storeu_pd(p, v); }
TEMPLATE lanes load_first(const double *p, int count) { return _mm512_maskz_loadu_pd(first_lanes(count), p); }
TEMPLATE void store_first(double *p, lanes v, int count) { _mm512_mask_storeu_pd(p, first_lanes(count), v); }
TEMPLATE lanes add(lanes a, lanes b) { return _mm512_add_pd(a, b); }
TEMPLATE lanes subtract(lanes a, lanes b) { return _mm512_sub_pd(a, b); }
TEMPLATE lanes multiply(lanes a, lanes b) { return _mm512_mul_pd(a, b); }
TEMPLATE lanes plus_product(lanes c, lanes a, lanes b) { return _mm512_fmadd_pd(a, b, c); }
TEMPLATE lanes minus_product(lanes c, lanes a, lanes b) { return _mm512_fnmadd_pd(a, b, c); }
TEMPLATE lanes lesser(lanes a, lanes b) { return _mm512_min_pd(a, b); }
TEMPLATE double total(lanes v) {
    const __m256d four = _mm256_add_pd(_mm512_castpd512_pd256(v), _mm512_extractf64x4_pd(v, 1));
    const __m128d two = _mm_add_pd(_mm256_castpd256_pd128(four), _mm256_extractf128_pd(four, 1));
    return _mm_cvtsd_f64(_mm_add_sd(two, _mm_unpackhi_pd(two, two)));
}

#include "table.h"

const Kernels *avx512_kernels(void) {
    return processor_has(HAS_AVX2 | HAS_AVX512F, SAVES_512_BITS) ? &table : NULL;
}
#else
const Kernels *avx512_kernels(void) { return NULL; }
#endif
