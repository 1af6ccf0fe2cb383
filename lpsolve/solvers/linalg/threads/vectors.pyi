# Only other kernels call this module: see vectors.pxd.
