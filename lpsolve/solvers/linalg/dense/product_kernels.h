/* C −= A Bᵀ for the lower part of a block whose rows and columns may lie scattered, which BLAS cannot do. */
#pragma once
#include <math.h>
#include <stdint.h>
#include <string.h>

#include "lanes.h"

/* As described in matrix_product.pxd. */
typedef struct {
    int rows, columns, depth, lda;
    double *a, *b;
} Product;

/* The block C of a matrix. Its row or column i is the matrix's places[i], if there are places. */
typedef struct {
    double *entries;
    ptrdiff_t ld;
    const int *places;
} Destination;

#define CACHE_LINE 64
/* The tile of the product that sixteen registers can sum. */
#define TILE_ROWS (2 * LANES)
#define TILE_COLUMNS 6
/* An unpacked A is taken this many rows at a time, which stay in the fastest cache for all of B. */
#define ROW_BLOCK (12 * LANES)

/* Subtract the tile of A Bᵀ whose corner is (i, j) from C. `tile` starts at row i of A and row j of B, and
 * its `columns` is the leading dimension of B. Of each vector, only the first `tile.rows` lanes count. */
TEMPLATE void subtract_tile(const int vectors, const int columns, const int scattered, Product tile, int i,
                            int j, Destination c) {
    const lanes zero = {0};
    lanes sum[3][TILE_COLUMNS];
    for (int n = 0; n < columns; n++)
        for (int v = 0; v < vectors; v++) sum[v][n] = zero;
    for (int k = 0; k < tile.depth; k++, tile.a += tile.lda, tile.b += tile.columns)
        for (int n = 0; n < columns; n++)
            for (int v = 0; v < vectors; v++) sum[v][n] += AT(tile.a + v * LANES) * tile.b[n];
    double *column[TILE_COLUMNS];
    for (int n = 0; n < columns; n++) column[n] = c.entries + (scattered ? c.places[j + n] : j + n) * c.ld;
    UNROLLED for (int v = 0; v < vectors; v++, i += LANES) {
        const int first = scattered ? c.places[i] : i;
        if (tile.rows >= LANES && (!scattered || c.places[i + LANES - 1] == first + LANES - 1)) {
            UNROLLED for (int n = 0; n < columns; n++) AT(column[n] + first) -= sum[v][n];
            continue;
        }
        UNROLLED for (int lane = 0; lane < LANES; lane++) {
            if (lane >= tile.rows) break;
            const int row = scattered ? c.places[i + lane] : i + lane;
            UNROLLED for (int n = 0; n < columns; n++) column[n][row] -= LANE(sum[v][n], lane);
        }
    }
}

/* Rows i:end of a few columns, from column j on. */
TEMPLATE void subtract_strip(const int columns, const int scattered, Product p, int i, int end, int j,
                             Destination c) {
    const int vectors = columns > 3 ? 2 : 3;
    if (i < j / LANES * LANES) i = j / LANES * LANES;
    for (; i + vectors * LANES <= end; i += vectors * LANES)
        subtract_tile(vectors, columns, scattered,
                      (Product){LANES, p.columns, p.depth, p.lda, p.a + i, p.b + j}, i, j, c);
    for (; i < end; i += LANES)
        subtract_tile(1, columns, scattered,
                      (Product){end - i, p.columns, p.depth, p.lda, p.a + i, p.b + j}, i, j, c);
}

TEMPLATE void subtract_direct(const int scattered, Product product, Destination c) {
    for (int i = 0; i < product.rows; i += ROW_BLOCK) {
        const int end = i + ROW_BLOCK < product.rows ? i + ROW_BLOCK : product.rows;
        const int columns = end < product.columns ? end : product.columns;
        int j = 0;
        for (; j + 6 <= columns; j += 6) subtract_strip(6, scattered, product, i, end, j, c);
        for (; j + 4 <= columns; j += 4) subtract_strip(4, scattered, product, i, end, j, c);
        for (; j + 2 <= columns; j += 2) subtract_strip(2, scattered, product, i, end, j, c);
        if (j < columns) subtract_strip(1, scattered, product, i, end, j, c);
    }
}

/* C −= A Bᵀ, on and below the diagonal. It reads, and ignores, up to 3 entries past each column of A. */
KERNEL void direct_product(const Product *product, const Destination *c) {
    if (c->places)
        subtract_direct(1, *product, *c);
    else
        subtract_direct(0, *product, *c);
}

/* A few rows, from row i on, which are first copied to `a`. B lies in strips of TILE_COLUMNS rows. */
TEMPLATE void subtract_rows(const int vectors, const int scattered, Product p, int i, double *a,
                            Destination c) {
    const int end = i + vectors * LANES < p.columns ? i + vectors * LANES : p.columns;
    Product tile = {vectors > 1 ? LANES : p.rows - i, TILE_COLUMNS, p.depth, vectors * LANES, a, p.b};
    for (int k = 0; k < p.depth; k++) {
        PREFETCH(p.a + i + (ptrdiff_t)k * p.lda + 2 * TILE_ROWS - 1);
        for (int v = 0; v < vectors; v++)
            AT(a + (k * vectors + v) * LANES) = AT(p.a + i + (ptrdiff_t)k * p.lda + v * LANES);
    }
    int j = 0;
    for (; j + 6 <= end; j += 6, tile.b += 6 * p.depth) {
        for (int n = j; n < j + 6 && vectors > 1; n++) { /* C's tile arrives while it is summed */
            const double *column = c.entries + (scattered ? c.places[n] : n) * c.ld;
            PREFETCH(column + (scattered ? c.places[i + LANES - 1] : i));
            PREFETCH(column + (scattered ? c.places[i + TILE_ROWS - 1] : i + TILE_ROWS - 1));
        }
        subtract_tile(vectors, 6, scattered, tile, i, j, c);
    }
    for (; j + 4 <= end; j += 4, tile.b += 4) subtract_tile(vectors, 4, scattered, tile, i, j, c);
    for (; j + 2 <= end; j += 2, tile.b += 2) subtract_tile(vectors, 2, scattered, tile, i, j, c);
    if (j < end) subtract_tile(vectors, 1, scattered, tile, i, j, c);
}

TEMPLATE void copy_strip(Product p, int j, int width, double *strips) {
    for (int k = 0; k < p.depth; k++)
        memcpy(strips + j * p.depth + k * TILE_COLUMNS, p.b + k * p.columns + j, width * sizeof(double));
}

TEMPLATE void subtract_packed(const int scattered, Product p, Destination c, double *workspace) {
    double *strips = workspace + TILE_ROWS * p.depth;
    int j = 0;
    for (; j + TILE_COLUMNS <= p.columns; j += TILE_COLUMNS) copy_strip(p, j, TILE_COLUMNS, strips);
    if (j < p.columns) copy_strip(p, j, p.columns - j, strips);
    p.b = strips;
    int i = 0;
    for (; i + TILE_ROWS <= p.rows; i += TILE_ROWS) subtract_rows(2, scattered, p, i, workspace, c);
    for (; i < p.rows; i += LANES) subtract_rows(1, scattered, p, i, workspace, c);
}

/* How many entries of workspace `packed_product` needs. */
static inline int product_workspace_size(int columns, int depth) {
    return (TILE_ROWS + columns + TILE_COLUMNS) * depth + CACHE_LINE / sizeof(double);
}

/* As `direct_product`, but it first packs A and B into `workspace`, in the order of their use. */
KERNEL void packed_product(const Product *product, const Destination *c, double *workspace) {
    workspace = (double *)(((uintptr_t)workspace + CACHE_LINE - 1) / CACHE_LINE * CACHE_LINE);
    if (c->places)
        subtract_packed(1, *product, *c, workspace);
    else
        subtract_packed(0, *product, *c, workspace);
}

/* B = T D, where T is the top of A. Adds the |terms| on the diagonal of T D Tᵀ to `magnitudes`. */
KERNEL void scale_top(const Product *product, const double *restrict pivots, double *restrict magnitudes) {
    for (int k = 0; k < product->depth; k++) {
        const double *restrict top = product->a + (ptrdiff_t)k * product->lda;
        double *restrict scaled = product->b + k * product->columns;
        if (k + 4 < product->depth)
            for (int j = 0; j < product->columns; j += CACHE_LINE / sizeof(double))
                PREFETCH(top + 4 * (ptrdiff_t)product->lda + j);
        for (int j = 0; j < product->columns; j++) {
            scaled[j] = top[j] * pivots[k];
            magnitudes[j] += fabs(scaled[j] * top[j]);
        }
    }
}
