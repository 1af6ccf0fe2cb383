"""Subtract a dense product from the lower part of a block: by BLAS if it is large and in one piece.

Entries above the block's diagonal may change too.
"""

from lpsolve.solvers.linalg import parameters

cdef extern from "dense/product_kernels.h" nogil:
    ctypedef struct Destination:
        double* entries
        Py_ssize_t ld
        const int* places

    void direct_product(const Product* product, const Destination* c)
    void packed_product(const Product* product, const Destination* c, double* workspace)

cdef int LEAST_BLAS_SIDE = parameters.LEAST_BLAS_SIDE
cdef int LEAST_PACKED_DEPTH = parameters.LEAST_PACKED_DEPTH
cdef int LEAST_PACKED_COLUMNS = parameters.LEAST_PACKED_COLUMNS
# dgemm computes whole rectangles, so a triangle is cut into strips this wide.
cdef int TRIANGLE_STRIP = 48


cdef void subtract_product(Gemm gemm, Product* product, double* c, int ldc, double* workspace) noexcept nogil:
    """C −= A Bᵀ. `gemm` may be null."""
    if gemm and min(product.columns, product.depth) >= LEAST_BLAS_SIDE:
        blas_product(gemm, product, c, ldc)
    else:
        kernel_product(product, Destination(c, ldc, NULL), workspace)


cdef void scatter_product(
    Gemm gemm, Product* product, double* c, int ldc, const int* places, double* workspace
) noexcept nogil:
    """C[places[i], places[j]] −= (A Bᵀ)[i, j], where the places rise."""
    if places[product.rows - 1] - places[0] == product.rows - 1:
        subtract_product(gemm, product, c + <Py_ssize_t>places[0] * (ldc + 1), ldc, workspace)
    else:
        kernel_product(product, Destination(c, ldc, places), workspace)


cdef inline void kernel_product(Product* product, Destination c, double* workspace) noexcept nogil:
    if product.depth >= LEAST_PACKED_DEPTH and product.columns >= LEAST_PACKED_COLUMNS:
        packed_product(product, &c, workspace)
    else:
        direct_product(product, &c)


cdef void blas_product(Gemm gemm, Product* product, double* c, int ldc) noexcept nogil:
    """The triangle in strips, and then the rectangle under it."""
    cdef double one = 1, minus_one = -1
    cdef int columns = product.columns, j = 0, width, height
    while j < columns:
        width, height = min(TRIANGLE_STRIP, columns - j), columns - j
        gemm(
            "N", "T", &height, &width, &product.depth, &minus_one, product.a + j, &product.lda,
            product.b + j, &columns, &one, c + <Py_ssize_t>j * (ldc + 1), &ldc,
        )
        j += width
    height = product.rows - columns
    if height > 0:
        gemm(
            "N", "T", &height, &columns, &product.depth, &minus_one, product.a + columns, &product.lda,
            product.b, &columns, &one, c + columns, &ldc,
        )
