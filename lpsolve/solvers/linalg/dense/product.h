/* The matrix products of a factorisation, after Goto and van de Geijn.
 *
 * B = T D is first packed in *strips* of TILE_COLUMNS rows. A is taken a *slab* of TILE_ROWS rows at a time,
 * which is packed on its first use and then stays in the fastest cache. A slab times a strip is a *tile*, and
 * is summed in registers. The tile goes straight to its scattered place in C, which BLAS cannot do.
 */
#include <math.h>
#include <stdint.h>

#define TILE_VECTORS 3
#define TILE_ROWS (TILE_VECTORS * LANES)
/* A product is bound by arithmetic from this depth on, and has the time to fetch memory ahead. */
#define LEAST_PREFETCH_DEPTH 16

typedef lanes Tile[TILE_COLUMNS][TILE_VECTORS];

typedef struct {
    /* Its first entry in A, and its packed copy. */
    const double *a;
    double *packed;
    ptrdiff_t ld;
    /* The rows in its last vector. */
    int last_rows;
} Slab;

TEMPLATE double *aligned(double *p) {
    return p + (0 - (uintptr_t)p) % (LINE * sizeof(double)) / sizeof(double);
}

TEMPLATE int place(const Destination *c, int i) { return c->places ? c->places[i] : i; }

/* A strip of T D, with zeros after its `width` rows. `magnitudes` gets the diagonal of T |D| Tᵀ. */
TEMPLATE void pack_strip(const double *t, ptrdiff_t ld, const double *d, int width, int depth, double *strip,
                         double *magnitudes) {
    UNROLLED for (int j = 0; j < TILE_COLUMNS; j += LANES) {
        const int count = LESSER(width - j, LANES);
        lanes sum = broadcast(0);
        for (int k = 0; k < depth; k++) {
            const lanes entries = count > 0 ? load_first(t + k * ld + j, count) : broadcast(0);
            store(strip + k * TILE_COLUMNS + j, multiply(entries, broadcast(d[k])));
            sum = plus_product(sum, multiply(entries, broadcast(fabs(d[k]))), entries);
        }
        if (magnitudes && count > 0) store_first(magnitudes + j, sum, count);
    }
}

/* Add the terms begin:end of slab · stripᵀ to the tile. If `packing`, the slab is copied on the way. */
TEMPLATE void add_terms(const int vectors, const int columns, const int packing, Slab slab,
                        const double *strip, int begin, int end, Tile sum) {
    for (ptrdiff_t k = begin; k < end; k++) {
        lanes a[TILE_VECTORS];
        UNROLLED for (int v = 0; v < vectors; v++) {
            double *packed = slab.packed + k * TILE_ROWS + v * LANES;
            if (packing) {
                a[v] =
                    load_first(slab.a + k * slab.ld + v * LANES, v == vectors - 1 ? slab.last_rows : LANES);
                store(packed, a[v]);
            } else {
                a[v] = load(packed);
            }
        }
        UNROLLED for (int n = 0; n < columns; n++) {
            const lanes b = broadcast(strip[k * TILE_COLUMNS + n]);
            UNROLLED for (int v = 0; v < vectors; v++) sum[n][v] = plus_product(sum[n][v], a[v], b);
        }
    }
}

TEMPLATE void clear_tile(const int vectors, const int columns, Tile sum) {
    UNROLLED for (int n = 0; n < columns; n++) {
        UNROLLED for (int v = 0; v < vectors; v++) sum[n][v] = broadcast(0);
    }
}

TEMPLATE void prefetch_rows(const double *first, const double *last) {
    UNROLLED for (int i = 0; i < TILE_ROWS; i += LINE) PREFETCH(first + i);
    PREFETCH(last);
}

/* Subtract the tile from C, at (i, j). Only its first `width` columns count: the others hold zeros. */
TEMPLATE void subtract_tile(const int vectors, const int columns, Tile sum, const Destination *c, int i,
                            int j, int last_rows, int width) {
    double *column[TILE_COLUMNS];
    UNROLLED for (int n = 0; n < columns; n++) column[n] =
        c->entries + place(c, j + LESSER(n, width - 1)) * c->ld;
    UNROLLED for (int v = 0; v < vectors; v++, i += LANES) {
        const int first = place(c, i), rows = v == vectors - 1 ? last_rows : LANES;
        if (rows == LANES && place(c, i + LANES - 1) == first + LANES - 1) {
            UNROLLED for (int n = 0; n < columns; n++)
                store(column[n] + first, subtract(load(column[n] + first), sum[n][v]));
            continue;
        }
        double entries[TILE_COLUMNS][LANES];
        UNROLLED for (int n = 0; n < columns; n++) store(entries[n], sum[n][v]);
        for (int lane = 0; lane < rows; lane++) {
            const ptrdiff_t row = place(c, i + lane);
            UNROLLED for (int n = 0; n < columns; n++) column[n][row] -= entries[n][lane];
        }
    }
}

/* Sum the tile at (i, j) and subtract it. Meanwhile fetch its place in C, and a share of the next slab. */
TEMPLATE void update_tile(const int vectors, const int columns, const Product *p, Slab slab,
                          const double *strips, const Destination *c, int i, int j) {
    const int depth = p->depth, width = LESSER(p->columns - j, columns);
    const double *strip = strips + (ptrdiff_t)j * depth;
    Tile sum;
    clear_tile(vectors, columns, sum);
    if (j == 0) {
        add_terms(vectors, columns, 1, slab, strip, 0, depth, sum);
    } else if (vectors < TILE_VECTORS || depth < LEAST_PREFETCH_DEPTH) {
        add_terms(vectors, columns, 0, slab, strip, 0, depth, sum);
    } else {
        const int top = place(c, i), bottom = place(c, i + TILE_ROWS - LANES + slab.last_rows - 1);
        for (int n = 0; n < TILE_COLUMNS; n++) {
            const double *column = c->entries + place(c, j + LESSER(n, width - 1)) * c->ld;
            const double *next = slab.a + LESSER(j - TILE_COLUMNS + n, depth - 1) * slab.ld + TILE_ROWS;
            prefetch_rows(column + top, column + bottom);
            prefetch_rows(next, next + TILE_ROWS - 1);
            add_terms(vectors, columns, 0, slab, strip, n * depth / TILE_COLUMNS,
                      (n + 1) * depth / TILE_COLUMNS, sum);
        }
    }
    subtract_tile(vectors, columns, sum, c, i, j, slab.last_rows, width);
}

/* The slab that starts at row i, as far as the diagonal. */
TEMPLATE void update_slab(const int vectors, const Product *p, double *workspace, const Destination *c,
                          int i) {
    const int rows = LESSER(p->end - i, vectors * LANES), end = LESSER(i + rows, p->columns);
    const Slab slab = {p->a + i, workspace, p->ld, rows - (vectors - 1) * LANES};
    const double *strips = workspace + TILE_ROWS * p->depth;
    for (int j = 0; j < end; j += TILE_COLUMNS) {
        if (end - j <= 2)
            update_tile(vectors, 2, p, slab, strips, c, i, j);
        else if (end - j <= TILE_COLUMNS / 2)
            update_tile(vectors, TILE_COLUMNS / 2, p, slab, strips, c, i, j);
        else
            update_tile(vectors, TILE_COLUMNS, p, slab, strips, c, i, j);
    }
}

KERNEL void subtract_product(const Product *product, const Destination *destination, double *magnitudes,
                             double *workspace) {
    const Product p = *product;
    const Destination c = *destination;
    workspace = aligned(workspace);
    for (int j = 0; j < p.columns; j += TILE_COLUMNS)
        pack_strip(p.a + j, p.ld, p.d, p.columns - j, p.depth, workspace + (TILE_ROWS + j) * p.depth,
                   magnitudes ? magnitudes + j : NULL);
    int i = p.begin;
    for (; p.end - i > 2 * LANES; i += TILE_ROWS) update_slab(3, &p, workspace, &c, i);
    if (p.end - i > LANES)
        update_slab(2, &p, workspace, &c, i);
    else if (p.end > i)
        update_slab(1, &p, workspace, &c, i);
}

/* Columns j:j + width of a slab of X = A L⁻ᵀ D⁻¹. They join the earlier ones in `slab.packed`. */
TEMPLATE void divide_tile(const int vectors, Slab slab, const double *strip, const double *inverse, int j,
                          int width) {
    Tile sum;
    clear_tile(vectors, TILE_COLUMNS, sum);
    add_terms(vectors, TILE_COLUMNS, 0, slab, strip, 0, j, sum);
    UNROLLED for (int n = 0; n < TILE_COLUMNS; n++) {
        if (n >= width) continue;
        double *column = (double *)slab.a + (j + n) * slab.ld;
        prefetch_rows(column + TILE_ROWS, column + 2 * TILE_ROWS - 1);
        UNROLLED for (int v = 0; v < vectors; v++) {
            const int rows = v == vectors - 1 ? slab.last_rows : LANES;
            const lanes rest = subtract(load_first(column + v * LANES, rows), sum[n][v]);
            const lanes x = multiply(rest, broadcast(inverse[j + n]));
            store_first(column + v * LANES, x, rows);
            store(slab.packed + (j + n) * TILE_ROWS + v * LANES, x);
            UNROLLED for (int later = 0; later < TILE_COLUMNS; later++) {
                if (later > n)
                    sum[later][v] =
                        plus_product(sum[later][v], x, broadcast(strip[(j + n) * TILE_COLUMNS + later]));
            }
        }
    }
}

TEMPLATE void divide_slab(const int vectors, Block l, int i, int rows, double *packed, const double *strips,
                          const double *inverse) {
    const Slab slab = {l.entries + i, packed, l.ld, rows - (vectors - 1) * LANES};
    for (int j = 0; j < l.columns; j += TILE_COLUMNS)
        divide_tile(vectors, slab, strips + j * l.columns, inverse, j, l.columns - j);
}

KERNEL void divide_rows(const Block *triangle, const double *d, int begin, int end, double *workspace) {
    const Block l = *triangle;
    double *packed = aligned(workspace), *strips = packed + TILE_ROWS * l.columns;
    double *inverse = strips + (l.columns + TILE_COLUMNS) * l.columns;
    for (int j = 0; j < l.columns; j++) inverse[j] = 1 / d[j];
    for (int j = 0; j < l.columns; j += TILE_COLUMNS)
        pack_strip(l.entries + j, l.ld, d, l.columns - j, LESSER(j + TILE_COLUMNS, l.columns),
                   strips + j * l.columns, NULL);
    int i = begin;
    for (; i + TILE_ROWS <= end; i += TILE_ROWS) divide_slab(3, l, i, TILE_ROWS, packed, strips, inverse);
    for (; i < end; i += LANES) divide_slab(1, l, i, LESSER(end - i, LANES), packed, strips, inverse);
}
