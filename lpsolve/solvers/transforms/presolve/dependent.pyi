# Only other kernels call this one: its interface is dependent.pxd.
