/* Dense loops for blocks too small to repay a call to BLAS. Matrices lie column by column.
 *
 * They are in C for its vector types. Each is compiled twice where the platform can choose at load time: for
 * any x86-64, and for processors with AVX and fused multiply-add.
 */
#pragma once
#include <stddef.h>

#if defined(__GNUC__)
#define LANES 4
typedef double lanes __attribute__((vector_size(8 * LANES), aligned(8), may_alias));
#define LANE(v, lane) (v)[lane]
#define UNROLLED _Pragma("GCC unroll 6")
#define SUM(v) (((v)[0] + (v)[2]) + ((v)[1] + (v)[3]))
#define TEMPLATE static inline __attribute__((always_inline))
#else
#define LANES 1
typedef double lanes;
#define LANE(v, lane) (v)
#define UNROLLED
#define SUM(v) (v)
#define TEMPLATE static inline
#endif

#if defined(__x86_64__) && defined(__GLIBC__) && defined(__GNUC__) && !defined(__clang__)
#define KERNEL static __attribute__((unused, target_clones("fma", "default"), optimize("fp-contract=fast")))
#else
#define KERNEL static inline
#endif

#define AT(pointer) (*(lanes *)(pointer))

/* As described in products.pxd. */
typedef struct {
    int rows, columns, depth, a_step;
    double *a, *b;
} Product;

/* A is taken this many rows at a time, which stay in the fastest cache for all the columns of B. */
#define ROW_BLOCK (12 * LANES)

/* Subtract one tile of A Bᵀ, summed in registers, from C. Its corner is (i, j).
 * Of each vector, only the first `rows` lanes count. */
TEMPLATE void product_tile(const int vectors, const int columns, const int scattered, int rows, int i, int j,
                           const Product *product, double *c, ptrdiff_t c_step, const int *places) {
    const lanes zero = {0};
    const double *a = product->a + i, *b = product->b + j;
    lanes sum[3][6];
    for (int n = 0; n < columns; n++)
        for (int v = 0; v < vectors; v++) sum[v][n] = zero;
    for (int k = 0; k < product->depth; k++, a += product->a_step, b += product->columns)
        for (int n = 0; n < columns; n++)
            for (int v = 0; v < vectors; v++) sum[v][n] += AT(a + v * LANES) * b[n];
    double *column[6];
    for (int n = 0; n < columns; n++) column[n] = c + (scattered ? places[j + n] : j + n) * c_step;
    UNROLLED for (int v = 0; v < vectors; v++, i += LANES) {
        const int first = scattered ? places[i] : i;
        if (rows >= LANES && (!scattered || places[i + LANES - 1] == first + LANES - 1)) {
            UNROLLED for (int n = 0; n < columns; n++) AT(column[n] + first) -= sum[v][n];
            continue;
        }
        UNROLLED for (int lane = 0; lane < LANES; lane++) {
            if (lane >= rows) break;
            const int row = scattered ? places[i + lane] : i + lane;
            UNROLLED for (int n = 0; n < columns; n++) column[n][row] -= LANE(sum[v][n], lane);
        }
    }
}

TEMPLATE void product_strip(const int columns, const int scattered, int i, int end, int j,
                            const Product *product, double *c, ptrdiff_t c_step, const int *places) {
    const int vectors = columns > 3 ? 2 : 3; /* as many as sixteen registers allow */
    if (i < j / LANES * LANES) i = j / LANES * LANES;
    for (; i + vectors * LANES <= end; i += vectors * LANES)
        product_tile(vectors, columns, scattered, LANES, i, j, product, c, c_step, places);
    for (; i < end; i += LANES)
        product_tile(1, columns, scattered, end - i, i, j, product, c, c_step, places);
}

TEMPLATE void product_blocks(const int scattered, Product product, double *c, ptrdiff_t c_step,
                             const int *places) {
    for (int i = 0; i < product.rows; i += ROW_BLOCK) {
        const int end = i + ROW_BLOCK < product.rows ? i + ROW_BLOCK : product.rows;
        const int columns = end < product.columns ? end : product.columns;
        int j = 0;
        for (; j + 6 <= columns; j += 6) product_strip(6, scattered, i, end, j, &product, c, c_step, places);
        for (; j + 4 <= columns; j += 4) product_strip(4, scattered, i, end, j, &product, c, c_step, places);
        for (; j + 2 <= columns; j += 2) product_strip(2, scattered, i, end, j, &product, c, c_step, places);
        if (j < columns) product_strip(1, scattered, i, end, j, &product, c, c_step, places);
    }
}

/* C −= A Bᵀ, on and below the diagonal. It reads, and ignores, up to 3 entries past each column of A. */
KERNEL void small_product(const Product *product, double *c, ptrdiff_t c_step) {
    product_blocks(0, *product, c, c_step, NULL);
}

/* The same, for the rows and columns `places` of C. */
KERNEL void small_scattered_product(const Product *product, double *c, ptrdiff_t c_step, const int *places) {
    product_blocks(1, *product, c, c_step, places);
}

/* Forward substitution with a few columns of a unit lower trapezoid, whose diagonal starts at l. */
TEMPLATE void forward_strip(const int columns, int rows, const double *l, ptrdiff_t step, double *x) {
    double known[4];
    for (int j = 0; j < columns; j++) {
        known[j] = x[j];
        for (int k = 0; k < j; k++) known[j] -= l[j + k * step] * known[k];
        x[j] = known[j];
    }
    int i = columns;
    for (; i + LANES <= rows; i += LANES) {
        lanes sum = AT(x + i);
        for (int j = 0; j < columns; j++) sum -= AT(l + i + j * step) * known[j];
        AT(x + i) = sum;
    }
    for (; i < rows; i++)
        for (int j = 0; j < columns; j++) x[i] -= l[i + j * step] * known[j];
}

TEMPLATE void backward_strip(const int columns, int rows, const double *l, ptrdiff_t step, double *x) {
    const lanes zero = {0};
    lanes sum[4];
    double total[4];
    int i = rows;
    for (int j = 0; j < columns; j++) sum[j] = zero;
    for (; i - LANES >= columns; i -= LANES)
        for (int j = 0; j < columns; j++) sum[j] += AT(l + i - LANES + j * step) * AT(x + i - LANES);
    for (int j = 0; j < columns; j++) total[j] = x[j] - SUM(sum[j]);
    for (; i > columns; i--)
        for (int j = 0; j < columns; j++) total[j] -= l[i - 1 + j * step] * x[i - 1];
    for (int j = columns - 1; j >= 0; j--) {
        for (int k = j + 1; k < columns; k++) total[j] -= l[k + j * step] * total[k];
        x[j] = total[j];
    }
}

/* x = L⁻¹ x for each of `count` vectors of length `rows`, where L is the identity but for the panel l. */
KERNEL void forward_panel(int rows, int columns, const double *l, double *x, int count) {
    const ptrdiff_t step = rows;
    int j = 0;
    for (; j + 4 <= columns; j += 4)
        for (int r = 0; r < count; r++) forward_strip(4, rows - j, l + j * step + j, step, x + r * step + j);
    for (; j < columns; j++)
        for (int r = 0; r < count; r++) forward_strip(1, rows - j, l + j * step + j, step, x + r * step + j);
}

/* x = L⁻ᵀ x, likewise. */
KERNEL void backward_panel(int rows, int columns, const double *l, double *x, int count) {
    const ptrdiff_t step = rows;
    int j = columns - 1;
    for (; j >= columns - columns % 4; j--)
        for (int r = 0; r < count; r++) backward_strip(1, rows - j, l + j * step + j, step, x + r * step + j);
    for (j -= 3; j >= 0; j -= 4)
        for (int r = 0; r < count; r++) backward_strip(4, rows - j, l + j * step + j, step, x + r * step + j);
}
