"""Subtract a dense product from the lower part of a block: by BLAS if it is large, else by plain loops.

Entries above the block's diagonal may change too.
"""

cdef extern from "dense.h" nogil:
    void small_product(const Product* product, double* c, Py_ssize_t c_step)
    void small_scattered_product(const Product* product, double* c, Py_ssize_t c_step, const int* places)

# A product with fewer multiplications, or a shorter side, is faster without BLAS, which first copies A and B.
cdef double BLAS_WORK = 200_000
cdef int BLAS_SIDE = 64, SCATTERED_BLAS_SIDE = 96
# dgemm computes whole rectangles, so a triangle is cut into strips this wide.
cdef int TRIANGLE_STRIP = 48


cdef inline bint is_large(Product* product, int side) noexcept nogil:
    cdef double work = <double>product.rows * product.columns * product.depth
    return min(product.columns, product.depth) >= side and work >= BLAS_WORK


cdef void subtract_product(Gemm gemm, Product* product, double* c, int c_step) noexcept nogil:
    """C −= A Bᵀ. `gemm` may be null."""
    if gemm and is_large(product, BLAS_SIDE):
        blas_product(gemm, product, 1, c, c_step)
    else:
        small_product(product, c, c_step)


cdef void scatter_product(
    Gemm gemm, Product* product, double* c, int c_step, const int* places, double* room
) noexcept nogil:
    """C[places[i], places[j]] −= (A Bᵀ)[i, j], where the places rise. `room` can hold the product."""
    cdef int rows = product.rows, i, j
    cdef double* column
    if places[rows - 1] - places[0] == rows - 1:
        subtract_product(gemm, product, c + <Py_ssize_t>places[0] * (c_step + 1), c_step)
    elif gemm and is_large(product, SCATTERED_BLAS_SIDE):
        blas_product(gemm, product, 0, room, rows)
        for j in range(product.columns):
            column = c + <Py_ssize_t>places[j] * c_step
            for i in range(j, rows):
                column[places[i]] += room[i]
            room += rows
    else:
        small_scattered_product(product, c, c_step, places)


cdef void blas_product(Gemm gemm, Product* product, double keep, double* c, int c_step) noexcept nogil:
    """C = keep · C − A Bᵀ: the triangle in strips, and then the rectangle under it."""
    cdef double minus_one = -1
    cdef int columns = product.columns, j = 0, width, height
    while j < columns:
        width, height = min(TRIANGLE_STRIP, columns - j), columns - j
        gemm(
            "N", "T", &height, &width, &product.depth, &minus_one, product.a + j, &product.a_step,
            product.b + j, &columns, &keep, c + <Py_ssize_t>j * (c_step + 1), &c_step,
        )
        j += width
    height = product.rows - columns
    if height > 0:
        gemm(
            "N", "T", &height, &columns, &product.depth, &minus_one, product.a + columns, &product.a_step,
            product.b, &columns, &keep, c + columns, &c_step,
        )
