/* Plain C, for any processor. A compiler can put each pair of lanes in one register. */
#include "../kernels.h"
#include "compiler.h"

#define NAME "portable"
/* The doubles in a vector. */
#define LANES 2
/* A tile of a product has three vectors in each of this many columns, and nearly fills the registers. */
#define TILE_COLUMNS 4

typedef struct {
    double first, second;
} lanes;

#define LANEWISE(first, second) \
    lanes result = {first, second}; \
    return result

TEMPLATE lanes broadcast(double x) { LANEWISE(x, x); }
TEMPLATE lanes load(const double *p) { LANEWISE(p[0], p[1]); }
TEMPLATE void store(double *p, lanes v) { p[0] = v.first, p[1] = v.second; }
/* The first `count` lanes, from 1 to LANES. The others load as zeros, and their memory is not touched. */
TEMPLATE lanes load_first(const double *p, int count) { LANEWISE(p[0], count > 1 ? p[1] : 0); }
TEMPLATE void store_first(double *p, lanes v, int count) {
    p[0] = v.first;
    if (count > 1) p[1] = v.second;
}
TEMPLATE lanes add(lanes a, lanes b) { LANEWISE(a.first + b.first, a.second + b.second); }
TEMPLATE lanes subtract(lanes a, lanes b) { LANEWISE(a.first - b.first, a.second - b.second); }
TEMPLATE lanes multiply(lanes a, lanes b) { LANEWISE(a.first * b.first, a.second * b.second); }
/* c + a b and c − a b, which the other paths round once. */
TEMPLATE lanes plus_product(lanes c, lanes a, lanes b) { return add(c, multiply(a, b)); }
TEMPLATE lanes minus_product(lanes c, lanes a, lanes b) { return subtract(c, multiply(a, b)); }
/* b, where a is not a number. */
TEMPLATE lanes lesser(lanes a, lanes b) { LANEWISE(LESSER(a.first, b.first), LESSER(a.second, b.second)); }
TEMPLATE double total(lanes v) { return v.first + v.second; }

#include "table.h"

const Kernels *portable_kernels(void) { return &table; }
