"""Dense kernels for the blocks of a sparse factor: matrix products, triangular solves, and BLAS."""
