/* Forward and backward substitution with one dense panel of L, whose leading dimension is `ld`. */
#pragma once
#include "lanes.h"

/* Forward substitution with a few columns of a unit lower trapezoid, whose diagonal starts at l. */
TEMPLATE void forward_strip(const int columns, int rows, const double *l, ptrdiff_t ld, double *x) {
    double known[4];
    for (int j = 0; j < columns; j++) {
        known[j] = x[j];
        for (int k = 0; k < j; k++) known[j] -= l[j + k * ld] * known[k];
        x[j] = known[j];
    }
    int i = columns;
    for (; i + LANES <= rows; i += LANES) {
        lanes sum = AT(x + i);
        for (int j = 0; j < columns; j++) sum -= AT(l + i + j * ld) * known[j];
        AT(x + i) = sum;
    }
    for (; i < rows; i++)
        for (int j = 0; j < columns; j++) x[i] -= l[i + j * ld] * known[j];
}

TEMPLATE void backward_strip(const int columns, int rows, const double *l, ptrdiff_t ld, double *x) {
    const lanes zero = {0};
    lanes sum[4];
    double total[4];
    int i = rows;
    for (int j = 0; j < columns; j++) sum[j] = zero;
    for (; i - LANES >= columns; i -= LANES)
        for (int j = 0; j < columns; j++) sum[j] += AT(l + i - LANES + j * ld) * AT(x + i - LANES);
    for (int j = 0; j < columns; j++) total[j] = x[j] - SUM(sum[j]);
    for (; i > columns; i--)
        for (int j = 0; j < columns; j++) total[j] -= l[i - 1 + j * ld] * x[i - 1];
    for (int j = columns - 1; j >= 0; j--) {
        for (int k = j + 1; k < columns; k++) total[j] -= l[k + j * ld] * total[k];
        x[j] = total[j];
    }
}

/* x = L⁻¹ x for each of `count` vectors of length `rows`, where L is the identity but for the panel l. */
KERNEL void forward_panel(int rows, int columns, const double *l, double *x, int count) {
    const ptrdiff_t ld = rows;
    int j = 0;
    for (; j + 4 <= columns; j += 4)
        for (int r = 0; r < count; r++) forward_strip(4, rows - j, l + j * ld + j, ld, x + r * ld + j);
    for (; j < columns; j++)
        for (int r = 0; r < count; r++) forward_strip(1, rows - j, l + j * ld + j, ld, x + r * ld + j);
}

/* x = L⁻ᵀ x, likewise. */
KERNEL void backward_panel(int rows, int columns, const double *l, double *x, int count) {
    const ptrdiff_t ld = rows;
    int j = columns - 1;
    for (; j >= columns - columns % 4; j--)
        for (int r = 0; r < count; r++) backward_strip(1, rows - j, l + j * ld + j, ld, x + r * ld + j);
    for (j -= 3; j >= 0; j -= 4)
        for (int r = 0; r < count; r++) backward_strip(4, rows - j, l + j * ld + j, ld, x + r * ld + j);
}
