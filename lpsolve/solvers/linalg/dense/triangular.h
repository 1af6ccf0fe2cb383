/* Substitution with a dense block of L, for `count` vectors that lie `ldx` apart.
 *
 * L is read in *strips* of a few columns, for two vectors at a time.
 */

#define STRIP 4

/* Calls `function` with constant numbers of columns and of vectors as its first two arguments. */
#define WITH_SHAPE(function, columns, count, ...) \
    switch (2 * (columns) + ((count) > 1)) { \
        case 2: function(1, 1, __VA_ARGS__); break; \
        case 3: function(1, 2, __VA_ARGS__); break; \
        case 4: function(2, 1, __VA_ARGS__); break; \
        case 5: function(2, 2, __VA_ARGS__); break; \
        case 6: function(3, 1, __VA_ARGS__); break; \
        case 7: function(3, 2, __VA_ARGS__); break; \
        case 8: function(4, 1, __VA_ARGS__); break; \
        default: function(4, 2, __VA_ARGS__); \
    }

TEMPLATE void subtract_lanes(const int columns, const int count, int rows, const double *l, ptrdiff_t ld,
                             lanes known[2][STRIP], double *x, ptrdiff_t ldx) {
    lanes sum[2];
    UNROLLED for (int r = 0; r < count; r++) sum[r] = load_first(x + r * ldx, rows);
    UNROLLED for (int j = 0; j < columns; j++) {
        const lanes entries = load_first(l + j * ld, rows);
        UNROLLED for (int r = 0; r < count; r++) sum[r] = minus_product(sum[r], entries, known[r][j]);
    }
    UNROLLED for (int r = 0; r < count; r++) store_first(x + r * ldx, sum[r], rows);
}

/* x −= strip · known. */
TEMPLATE void subtract_strip(const int columns, const int count, int rows, const double *l, ptrdiff_t ld,
                             const double *known, double *x, ptrdiff_t ldx) {
    lanes factor[2][STRIP];
    UNROLLED for (int r = 0; r < count; r++) {
        UNROLLED for (int j = 0; j < columns; j++) factor[r][j] = broadcast(known[r * ldx + j]);
    }
    int i = 0;
    for (; i + LANES <= rows; i += LANES)
        subtract_lanes(columns, count, LANES, l + i, ld, factor, x + i, ldx);
    if (i < rows) subtract_lanes(columns, count, rows - i, l + i, ld, factor, x + i, ldx);
}

TEMPLATE void add_to_dots(const int columns, const int count, int rows, const double *l, ptrdiff_t ld,
                          const double *known, ptrdiff_t ldx, lanes sum[2][STRIP]) {
    UNROLLED for (int j = 0; j < columns; j++) {
        const lanes entries = load_first(l + j * ld, rows);
        UNROLLED for (int r = 0; r < count; r++) sum[r][j] =
            plus_product(sum[r][j], entries, load_first(known + r * ldx, rows));
    }
}

/* x −= stripᵀ · known. It goes up the rows, so that backward substitution reads L in one direction. */
TEMPLATE void subtract_strip_dots(const int columns, const int count, int rows, const double *l, ptrdiff_t ld,
                                  const double *known, double *x, ptrdiff_t ldx) {
    lanes sum[2][STRIP];
    UNROLLED for (int r = 0; r < count; r++) {
        UNROLLED for (int j = 0; j < columns; j++) sum[r][j] = broadcast(0);
    }
    for (; rows >= LANES; rows -= LANES)
        add_to_dots(columns, count, LANES, l + rows - LANES, ld, known + rows - LANES, ldx, sum);
    if (rows > 0) add_to_dots(columns, count, rows, l, ld, known, ldx, sum);
    UNROLLED for (int r = 0; r < count; r++) {
        UNROLLED for (int j = 0; j < columns; j++) x[r * ldx + j] -= total(sum[r][j]);
    }
}

/* The strip starts at L's diagonal, here and below. */
TEMPLATE void forward_strip(const int columns, const int count, int rows, const double *l, ptrdiff_t ld,
                            double *x, ptrdiff_t ldx) {
    UNROLLED for (int r = 0; r < count; r++) {
        UNROLLED for (int j = 1; j < columns; j++) {
            double value = x[r * ldx + j];
            for (int k = 0; k < j; k++) value -= l[j + k * ld] * x[r * ldx + k];
            x[r * ldx + j] = value;
        }
    }
    subtract_strip(columns, count, rows - columns, l + columns, ld, x, x + columns, ldx);
}

TEMPLATE void backward_strip(const int columns, const int count, int rows, const double *l, ptrdiff_t ld,
                             double *x, ptrdiff_t ldx) {
    subtract_strip_dots(columns, count, rows - columns, l + columns, ld, x + columns, x, ldx);
    UNROLLED for (int r = 0; r < count; r++) {
        UNROLLED for (int j = columns - 2; j >= 0; j--) {
            double value = x[r * ldx + j];
            for (int k = columns - 1; k > j; k--) value -= l[k + j * ld] * x[r * ldx + k];
            x[r * ldx + j] = value;
        }
    }
}

KERNEL void forward(const Block *block, double *x, ptrdiff_t ldx, int count) {
    const Block l = *block;
    for (int j = 0; j < l.columns; j += STRIP)
        for (int r = 0; r < count; r += 2)
            WITH_SHAPE(forward_strip, LESSER(l.columns - j, STRIP), count - r, l.rows - j,
                       l.entries + j * (l.ld + 1), l.ld, x + r * ldx + j, ldx)
}

KERNEL void backward(const Block *block, double *x, ptrdiff_t ldx, int count) {
    const Block l = *block;
    for (int j = (l.columns + STRIP - 1) / STRIP * STRIP - STRIP; j >= 0; j -= STRIP)
        for (int r = 0; r < count; r += 2)
            WITH_SHAPE(backward_strip, LESSER(l.columns - j, STRIP), count - r, l.rows - j,
                       l.entries + j * (l.ld + 1), l.ld, x + r * ldx + j, ldx)
}

KERNEL void subtract_columns(const Block *block, const double *known, double *x, ptrdiff_t ldx, int count) {
    const Block l = *block;
    for (int j = 0; j < l.columns; j += STRIP)
        for (int r = 0; r < count; r += 2)
            WITH_SHAPE(subtract_strip, LESSER(l.columns - j, STRIP), count - r, l.rows, l.entries + j * l.ld,
                       l.ld, known + r * ldx + j, x + r * ldx, ldx)
}

KERNEL void subtract_dots(const Block *block, const double *known, double *x, ptrdiff_t ldx, int count) {
    const Block l = *block;
    for (int j = (l.columns + STRIP - 1) / STRIP * STRIP - STRIP; j >= 0; j -= STRIP)
        for (int r = 0; r < count; r += 2)
            WITH_SHAPE(subtract_strip_dots, LESSER(l.columns - j, STRIP), count - r, l.rows,
                       l.entries + j * l.ld, l.ld, known + r * ldx, x + r * ldx + j, ldx)
}
