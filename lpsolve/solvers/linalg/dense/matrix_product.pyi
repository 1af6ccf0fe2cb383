# Only other kernels call this module: see matrix_product.pxd.
