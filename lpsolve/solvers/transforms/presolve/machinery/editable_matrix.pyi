# Only other kernels call this one: its interface is editable_matrix.pxd.
