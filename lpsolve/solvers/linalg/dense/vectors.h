/* Passes over whole vectors. */

/* So many sums run side by side, to hide the latency of each. */
#define CHAINS 4

KERNEL void add_multiple(ptrdiff_t size, double *x, double multiple, const double *y) {
    const lanes factor = broadcast(multiple);
    ptrdiff_t i = 0;
    for (; i + LANES <= size; i += LANES) store(x + i, plus_product(load(x + i), factor, load(y + i)));
    const int rest = (int)(size - i);
    if (rest > 0)
        store_first(x + i, plus_product(load_first(x + i, rest), factor, load_first(y + i, rest)), rest);
}

/* The least, or else the sum, of 0 and the products x[i] y[i]. */
TEMPLATE lanes fold_products(const int least, ptrdiff_t size, const double *x, const double *y) {
    lanes chain[CHAINS];
    UNROLLED for (int n = 0; n < CHAINS; n++) chain[n] = broadcast(0);
    ptrdiff_t i = 0;
    for (; i + CHAINS * LANES <= size; i += CHAINS * LANES) {
        UNROLLED for (int n = 0; n < CHAINS; n++) {
            const lanes a = load(x + i + n * LANES), b = load(y + i + n * LANES);
            chain[n] = least ? lesser(multiply(a, b), chain[n]) : plus_product(chain[n], a, b);
        }
    }
    for (; i < size; i += LANES) {
        const int count = (int)LESSER(size - i, LANES);
        const lanes a = load_first(x + i, count), b = load_first(y + i, count);
        chain[0] = least ? lesser(multiply(a, b), chain[0]) : plus_product(chain[0], a, b);
    }
    UNROLLED for (int n = 1; n < CHAINS; n++) chain[0] =
        least ? lesser(chain[n], chain[0]) : add(chain[n], chain[0]);
    return chain[0];
}

KERNEL double dot(ptrdiff_t size, const double *x, const double *y) {
    return total(fold_products(0, size, x, y));
}

KERNEL double least_product(ptrdiff_t size, const double *x, const double *y) {
    double each[LANES], least = 0;
    store(each, fold_products(1, size, x, y));
    for (int lane = 0; lane < LANES; lane++) least = LESSER(each[lane], least);
    return least;
}
