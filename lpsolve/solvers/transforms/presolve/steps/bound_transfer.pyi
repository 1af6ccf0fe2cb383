# Only other kernels call this one: its interface is bound_transfer.pxd.
