# Only other kernels call this one: its interface is removal.pxd.
