# Only other kernels call this one: its interface is column_merge.pxd.
