/* 32 registers of 2 doubles, which every 64-bit ARM has. portable.c describes the operations. */
#include "../kernels.h"

#ifdef ON_ARM64
#include <arm_neon.h>

#include "compiler.h"

#define NAME "neon"
#define LANES 2
#define TILE_COLUMNS 8

typedef float64x2_t lanes;

TEMPLATE lanes broadcast(double x) { return vdupq_n_f64(x); }
TEMPLATE lanes load(const double *p) { return vld1q_f64(p); }
TEMPLATE void store(double *p, lanes v) { vst1q_f64(p, v); }
TEMPLATE lanes load_first(const double *p, int count) {
    return count > 1 ? load(p) : vcombine_f64(vld1_f64(p), vdup_n_f64(0));
}
TEMPLATE void store_first(double *p, lanes v, int count) {
    if (count > 1)
        store(p, v);
    else
        vst1_f64(p, vget_low_f64(v));
}
TEMPLATE lanes add(lanes a, lanes b) { return vaddq_f64(a, b); }
TEMPLATE lanes subtract(lanes a, lanes b) { return vsubq_f64(a, b); }
TEMPLATE lanes multiply(lanes a, lanes b) { return vmulq_f64(a, b); }
TEMPLATE lanes plus_product(lanes c, lanes a, lanes b) { return vfmaq_f64(c, a, b); }
TEMPLATE lanes minus_product(lanes c, lanes a, lanes b) { return vfmsq_f64(c, a, b); }
TEMPLATE lanes lesser(lanes a, lanes b) { return vminnmq_f64(a, b); }
TEMPLATE double total(lanes v) { return vaddvq_f64(v); }

#include "table.h"

const Kernels *neon_kernels(void) { return &table; }
#else
const Kernels *neon_kernels(void) { return NULL; }
#endif
