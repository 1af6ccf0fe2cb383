from lpsolve.solvers.linalg.dense.kernels cimport Destination, Product

ctypedef void (*Gemm)(
    char*, char*, int*, int*, int*, double*, double*, int*, double*, int*, double*, double*, int*
) noexcept nogil


cdef void subtract_product(
    Gemm gemm, Product* product, Destination c, double* magnitudes, double* workspace
) noexcept nogil
