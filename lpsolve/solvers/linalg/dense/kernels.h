/* The table of dense kernels. Each file in paths/ fills one for its instruction set.
 *
 * kernels.pxd says what each kernel does. Matrices lie column by column, and `ld` is the distance between
 * columns. No kernel reads or writes past the entries that it is given.
 */
#pragma once
#include <stddef.h>

#if defined(__x86_64__) || (defined(_M_X64) && !defined(_M_ARM64EC))
#define ON_X86_64
#elif defined(__aarch64__) || defined(_M_ARM64)
#define ON_ARM64
#endif

typedef struct {
    int begin, end, columns, depth;
    ptrdiff_t ld;
    const double *a, *d;
} Product;

typedef struct {
    double *entries;
    ptrdiff_t ld;
    const int *places;
} Destination;

typedef struct {
    int rows, columns;
    ptrdiff_t ld;
    const double *entries;
} Block;

typedef struct {
    const char *name;
    void (*subtract_product)(const Product *product, const Destination *c, double *magnitudes,
                             double *workspace);
    void (*divide_rows)(const Block *triangle, const double *d, int begin, int end, double *workspace);
    void (*forward)(const Block *l, double *x, ptrdiff_t ldx, int count);
    void (*backward)(const Block *l, double *x, ptrdiff_t ldx, int count);
    void (*subtract_columns)(const Block *l, const double *known, double *x, ptrdiff_t ldx, int count);
    void (*subtract_dots)(const Block *l, const double *known, double *x, ptrdiff_t ldx, int count);
    void (*add_multiple)(ptrdiff_t size, double *x, double multiple, const double *y);
    double (*dot)(ptrdiff_t size, const double *x, const double *y);
    double (*least_product)(ptrdiff_t size, const double *x, const double *y);
} Kernels;

/* Each gives its table, or null if this processor cannot run it. */
const Kernels *avx512_kernels(void), *avx2_kernels(void), *neon_kernels(void), *portable_kernels(void);

/* The largest tile of any path, and the doubles in a cache line. */
#define MOST_TILE_ROWS 24
#define MOST_TILE_COLUMNS 8
#define LINE 8

static inline ptrdiff_t workspace_size(int columns, int depth) {
    return (ptrdiff_t)(MOST_TILE_ROWS + columns + MOST_TILE_COLUMNS) * (depth + MOST_TILE_COLUMNS) + LINE;
}
