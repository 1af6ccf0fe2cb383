# Only other kernels call this one: its interface is merging.pxd.
