# Only other kernels call this module: see block.pxd.
