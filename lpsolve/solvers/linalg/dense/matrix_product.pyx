"""Subtract a dense product from the lower part of a block: by BLAS if it is large and in one piece."""

from lpsolve.solvers.linalg import parameters

from libc.math cimport fabs
from libc.string cimport memset

from lpsolve.solvers.linalg.dense.kernels cimport Destination, Product, kernels

cdef int LEAST_BLAS_SIDE = parameters.LEAST_BLAS_SIDE
# dgemm computes whole rectangles, so a triangle is cut into strips this wide.
cdef int TRIANGLE_STRIP = 48


cdef void subtract_product(
    Gemm gemm, Product* product, Destination c, double* magnitudes, double* workspace
) noexcept nogil:
    """As the kernel of this name. `gemm` may be null. The rows include all of T's or none."""
    cdef int begin = product.begin, rows = product.end - begin, columns = product.columns
    if not gemm or min(rows, columns, product.depth) < LEAST_BLAS_SIDE:
        kernels.subtract_product(product, &c, magnitudes, workspace)
    elif not c.places:
        blas_product(gemm, product, c.entries + begin, c.ld, magnitudes, workspace)
    elif are_consecutive(c.places, columns) and are_consecutive(c.places + begin, rows):
        blas_product(
            gemm, product, c.entries + c.places[0] * c.ld + c.places[begin], c.ld, magnitudes, workspace
        )
    else:
        kernels.subtract_product(product, &c, magnitudes, workspace)


cdef inline bint are_consecutive(const int* places, int count) noexcept nogil:
    return places[count - 1] - places[0] == count - 1


cdef void blas_product(
    Gemm gemm, Product* product, double* c, int ldc, double* magnitudes, double* scaled
) noexcept nogil:
    """The triangle in strips, and then the rectangle under it. `c` starts at the product's first row."""
    cdef double one = 1, minus_one = -1
    cdef double* a = <double*>product.a
    cdef int columns = product.columns, lda = product.ld, row = product.begin, width, height
    scale_top(product, scaled, magnitudes)
    while row < columns:
        width, height = min(TRIANGLE_STRIP, columns - row), columns - row
        gemm(
            "N", "T", &height, &width, &product.depth, &minus_one, a + row, &lda,
            scaled + row, &columns, &one, c + <Py_ssize_t>row * (ldc + 1), &ldc,
        )
        row += width
    height = product.end - row
    if height > 0:
        gemm(
            "N", "T", &height, &columns, &product.depth, &minus_one, a + row, &lda,
            scaled, &columns, &one, c + row - product.begin, &ldc,
        )


cdef void scale_top(Product* product, double* scaled, double* magnitudes) noexcept nogil:
    """T D, with no gaps between its columns."""
    cdef const double* top
    cdef int columns = product.columns, j, k
    if magnitudes:
        memset(magnitudes, 0, columns * sizeof(double))
    for k in range(product.depth):
        top = product.a + k * product.ld
        for j in range(columns):
            scaled[k * columns + j] = top[j] * product.d[k]
        for j in range(columns if magnitudes else 0):
            magnitudes[j] += fabs(scaled[k * columns + j] * top[j])
