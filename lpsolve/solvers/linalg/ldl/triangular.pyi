# Only other kernels call this module: see triangular.pxd.
