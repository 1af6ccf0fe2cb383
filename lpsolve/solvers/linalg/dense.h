/* Dense loops for blocks too small to repay a call to BLAS. Matrices lie column by column.
 *
 * They are in C for its vector types. Each is compiled twice where the platform can choose at load time: for
 * any x86-64, and for processors with AVX and fused multiply-add.
 */
#include <stddef.h>

#if defined(__GNUC__)
#define LANES 4
typedef double lanes __attribute__((vector_size(8 * LANES), aligned(8), may_alias));
#define SUM(v) (((v)[0] + (v)[2]) + ((v)[1] + (v)[3]))
#define TEMPLATE static inline __attribute__((always_inline))
#else
#define LANES 1
typedef double lanes;
#define SUM(v) (v)
#define TEMPLATE static inline
#endif

#if defined(__x86_64__) && defined(__GLIBC__) && defined(__GNUC__) && !defined(__clang__)
#define KERNEL static __attribute__((unused, target_clones("fma", "default"), optimize("fp-contract=fast")))
#else
#define KERNEL static inline
#endif

#define AT(pointer) (*(lanes *)(pointer))

/* One tile of C = C − A Bᵀ (or −A Bᵀ), held in registers. Only the first `rows` rows are stored. */
TEMPLATE void product_tile(const int vectors, const int columns, int rows, int depth, const double *a,
                           ptrdiff_t a_step, const double *b, ptrdiff_t b_step, double *c, ptrdiff_t c_step,
                           int add) {
    const lanes zero = {0};
    lanes sum[4][3];
    for (int j = 0; j < columns; j++)
        for (int v = 0; v < vectors; v++) sum[j][v] = zero;
    for (int k = 0; k < depth; k++, a += a_step, b += b_step)
        for (int j = 0; j < columns; j++)
            for (int v = 0; v < vectors; v++) sum[j][v] -= AT(a + v * LANES) * b[j];
    for (int j = 0; j < columns; j++, c += c_step) {
        if (rows == vectors * LANES) {
            for (int v = 0; v < vectors; v++) {
                if (add) sum[j][v] += AT(c + v * LANES);
                AT(c + v * LANES) = sum[j][v];
            }
        } else {
            double part[LANES];
            AT(part) = sum[j][0];
            for (int i = 0; i < LANES - 1; i++)
                if (i < rows) c[i] = add ? c[i] + part[i] : part[i];
        }
    }
}

TEMPLATE void product_strip(const int columns, int i, int rows, int depth, const double *a, ptrdiff_t a_step,
                            const double *b, ptrdiff_t b_step, double *c, ptrdiff_t c_step, int add) {
    for (; i + 3 * LANES <= rows; i += 3 * LANES)
        product_tile(3, columns, 3 * LANES, depth, a + i, a_step, b, b_step, c + i, c_step, add);
    for (; i + LANES <= rows; i += LANES)
        product_tile(1, columns, LANES, depth, a + i, a_step, b, b_step, c + i, c_step, add);
    if (i < rows) product_tile(1, columns, rows - i, depth, a + i, a_step, b, b_step, c + i, c_step, add);
}

/* C = C − A Bᵀ, or −A Bᵀ unless `add`, on and below C's diagonal; entries above it may change too.
 * It reads, and ignores, up to three entries past the end of each column of A. */
KERNEL void lower_product(int rows, int columns, int depth, const double *a, ptrdiff_t a_step,
                          const double *b, ptrdiff_t b_step, double *c, ptrdiff_t c_step, int add) {
    int j = 0;
    for (; j + 4 <= columns; j += 4)
        product_strip(4, j, rows, depth, a, a_step, b + j, b_step, c + j * c_step, c_step, add);
    for (; j + 2 <= columns; j += 2)
        product_strip(2, j, rows, depth, a, a_step, b + j, b_step, c + j * c_step, c_step, add);
    if (j < columns) product_strip(1, j, rows, depth, a, a_step, b + j, b_step, c + j * c_step, c_step, add);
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
