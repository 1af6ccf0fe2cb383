# Only other kernels call this one: its interface is implied_bounds.pxd.
