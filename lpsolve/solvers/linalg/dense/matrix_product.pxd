ctypedef void (*Gemm)(
    char*, char*, int*, int*, int*, double*, double*, int*, double*, int*, double*, double*, int*
) noexcept nogil

# A product may read this far past the end of A.
cdef enum:
    PADDING = 4

cdef extern from "dense/product_kernels.h" nogil:
    # A Bᵀ, where A has `rows` rows, B has `columns` rows and no gaps, and each has `depth` columns.
    # `lda` is the leading dimension of A, as in BLAS.
    ctypedef struct Product:
        int rows, columns, depth, lda
        double* a
        double* b

    int product_workspace_size(int columns, int depth)
    void scale_top(const Product* product, const double* pivots, double* magnitudes)


cdef void subtract_product(Gemm gemm, Product* product, double* c, int ldc, double* workspace) noexcept nogil
cdef void scatter_product(
    Gemm gemm, Product* product, double* c, int ldc, const int* places, double* workspace
) noexcept nogil
