/* 16 registers of 4 doubles. portable.c describes the operations. */
#include "../kernels.h"

#ifdef ON_X86_64
#include <immintrin.h>

#define TARGET "avx2,fma"
#include "compiler.h"
#include "x86_features.h"

#define NAME "avx2"
#define LANES 4
#define TILE_COLUMNS 4

typedef __m256d lanes;

TEMPLATE __m256i first_lanes(int count) {
    static const long long masks[2 * LANES] = {-1, -1, -1, -1, 0, 0, 0, 0};
    return _mm256_loadu_si256((const __m256i *)(masks + LANES - count));
}

TEMPLATE lanes broadcast(double x) { return _mm256_set1_pd(x); }
TEMPLATE lanes load(const double *p) { return _mm256_loadu_pd(p); }
TEMPLATE void store(double *p, lanes v) { _mm256_storeu_pd(p, v); }
TEMPLATE lanes load_first(const double *p, int count) {
    return count == LANES ? load(p) : _mm256_maskload_pd(p, first_lanes(count));
}
/* Not by a masked store, which is slow on AMD's processors. */
TEMPLATE void store_first(double *p, lanes v, int count) {
    const __m128d low = _mm256_castpd256_pd128(v);
    if (count == LANES) {
        store(p, v);
    } else if (count == 1) {
        _mm_store_sd(p, low);
    } else {
        _mm_storeu_pd(p, low);
        if (count == 3) _mm_store_sd(p + 2, _mm256_extractf128_pd(v, 1));
    }
}
TEMPLATE lanes add(lanes a, lanes b) { return _mm256_add_pd(a, b); }
TEMPLATE lanes subtract(lanes a, lanes b) { return _mm256_sub_pd(a, b); }
TEMPLATE lanes multiply(lanes a, lanes b) { return _mm256_mul_pd(a, b); }
TEMPLATE lanes plus_product(lanes c, lanes a, lanes b) { return _mm256_fmadd_pd(a, b, c); }
TEMPLATE lanes minus_product(lanes c, lanes a, lanes b) { return _mm256_fnmadd_pd(a, b, c); }
TEMPLATE lanes lesser(lanes a, lanes b) { return _mm256_min_pd(a, b); }
TEMPLATE double total(lanes v) {
    const __m128d two = _mm_add_pd(_mm256_castpd256_pd128(v), _mm256_extractf128_pd(v, 1));
    return _mm_cvtsd_f64(_mm_add_sd(two, _mm_unpackhi_pd(two, two)));
}

#include "table.h"

const Kernels *avx2_kernels(void) { return processor_has(HAS_AVX2, SAVES_256_BITS) ? &table : NULL; }
#else
const Kernels *avx2_kernels(void) { return NULL; }
#endif
