# Only other kernels call this module: see dense_block.pxd.
