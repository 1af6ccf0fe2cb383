# Only other kernels call this module: see products.pxd.
