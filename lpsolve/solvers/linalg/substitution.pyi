# Only other kernels call this module: see substitution.pxd.
