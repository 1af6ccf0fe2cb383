"""Subtract a dense product from the lower part of a block: by BLAS if it is large and in one piece.

Entries above the block's diagonal may change too.
"""

cdef extern from "dense/product_kernels.h" nogil:
    ctypedef struct Block:
        double* entries
        Py_ssize_t step
        const int* places

    void shallow_product(const Product* product, const Block* c)
    void deep_product(const Product* product, const Block* c, double* room)

# BLAS is no faster than our loops for a product with a shorter side.
cdef int BLAS_SIDE = 96
# dgemm computes whole rectangles, so a triangle is cut into strips this wide.
cdef int TRIANGLE_STRIP = 48
# A product at least this deep and this wide repays copying A and B.
cdef int DEEP = 16, WIDE = 24


cdef void subtract_product(Gemm gemm, Product* product, double* c, int c_step, double* room) noexcept nogil:
    """C −= A Bᵀ. `gemm` may be null."""
    if gemm and min(product.columns, product.depth) >= BLAS_SIDE:
        blas_product(gemm, product, c, c_step)
    else:
        own_product(product, Block(c, c_step, NULL), room)


cdef void scatter_product(
    Gemm gemm, Product* product, double* c, int c_step, const int* places, double* room
) noexcept nogil:
    """C[places[i], places[j]] −= (A Bᵀ)[i, j], where the places rise."""
    if places[product.rows - 1] - places[0] == product.rows - 1:
        subtract_product(gemm, product, c + <Py_ssize_t>places[0] * (c_step + 1), c_step, room)
    else:
        own_product(product, Block(c, c_step, places), room)


cdef inline void own_product(Product* product, Block c, double* room) noexcept nogil:
    if product.depth >= DEEP and product.columns >= WIDE:
        deep_product(product, &c, room)
    else:
        shallow_product(product, &c)


cdef void blas_product(Gemm gemm, Product* product, double* c, int c_step) noexcept nogil:
    """The triangle in strips, and then the rectangle under it."""
    cdef double one = 1, minus_one = -1
    cdef int columns = product.columns, j = 0, width, height
    while j < columns:
        width, height = min(TRIANGLE_STRIP, columns - j), columns - j
        gemm(
            "N", "T", &height, &width, &product.depth, &minus_one, product.a + j, &product.a_step,
            product.b + j, &columns, &one, c + <Py_ssize_t>j * (c_step + 1), &c_step,
        )
        j += width
    height = product.rows - columns
    if height > 0:
        gemm(
            "N", "T", &height, &columns, &product.depth, &minus_one, product.a + columns, &product.a_step,
            product.b, &columns, &one, c + columns, &c_step,
        )
