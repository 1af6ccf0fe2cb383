ctypedef void (*Gemm)(
    char*, char*, int*, int*, int*, double*, double*, int*, double*, int*, double*, double*, int*
) noexcept nogil

# A product may read this far past the end of A.
cdef enum:
    PADDING = 4

cdef extern from "dense/product_kernels.h" nogil:
    # A Bᵀ, where A has `rows` rows, B has `columns` rows and no gaps, and each has `depth` columns.
    ctypedef struct Product:
        int rows, columns, depth, a_step
        double* a
        double* b

    int room_for_product(int columns, int depth)
    void scale_top(const Product* product, const double* pivots, double* sizes)


cdef void subtract_product(Gemm gemm, Product* product, double* c, int c_step, double* room) noexcept nogil
cdef void scatter_product(
    Gemm gemm, Product* product, double* c, int c_step, const int* places, double* room
) noexcept nogil
