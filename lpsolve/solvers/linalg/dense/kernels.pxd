cdef extern from "dense/kernels.h" nogil:
    # The rows begin:end of A D Tᵀ. D is diagonal, A has `depth` columns, and T is its top `columns` rows.
    ctypedef struct Product:
        int begin, end, columns, depth
        Py_ssize_t ld
        const double* a
        const double* d

    # Row or column i of a product goes to the row or column places[i] of this matrix, or to i if `places` is
    # null. The places rise.
    ctypedef struct Destination:
        double* entries
        Py_ssize_t ld
        const int* places

    ctypedef struct Block:
        int rows, columns
        Py_ssize_t ld
        const double* entries

    ctypedef struct Kernels:
        const char* name

        # C −= the product, on and below the diagonal. Entries above it may change too. `magnitudes`, unless
        # it is null, gets the diagonal of T |D| Tᵀ.
        void (*subtract_product)(
            const Product* product, const Destination* c, double* magnitudes, double* workspace
        ) noexcept nogil
        # X = X L⁻ᵀ D⁻¹, where L is the unit lower triangle of a square block, and X is the rows begin:end of
        # the same columns.
        void (*divide_rows)(
            const Block* triangle, const double* d, int begin, int end, double* workspace
        ) noexcept nogil

        # These four take `count` vectors, which lie `ldx` apart.
        # x = L⁻¹ x and x = L⁻ᵀ x, where L is the identity but for the block's entries below its diagonal.
        void (*forward)(const Block* block, double* x, Py_ssize_t ldx, int count) noexcept nogil
        void (*backward)(const Block* block, double* x, Py_ssize_t ldx, int count) noexcept nogil
        # x −= block · known, and x −= blockᵀ · known.
        void (*subtract_columns)(
            const Block* block, const double* known, double* x, Py_ssize_t ldx, int count
        ) noexcept nogil
        void (*subtract_dots)(
            const Block* block, const double* known, double* x, Py_ssize_t ldx, int count
        ) noexcept nogil

        # x += multiple · y; xᵀy; and the least of 0 and the products x[i] y[i].
        void (*add_multiple)(Py_ssize_t size, double* x, double multiple, const double* y) noexcept nogil
        double (*dot)(Py_ssize_t size, const double* x, const double* y) noexcept nogil
        double (*least_product)(Py_ssize_t size, const double* x, const double* y) noexcept nogil

    # The doubles of workspace that a product of this shape needs, or `divide_rows` with so many columns.
    Py_ssize_t workspace_size(int columns, int depth)


# Those of the path in use.
cdef Kernels kernels
