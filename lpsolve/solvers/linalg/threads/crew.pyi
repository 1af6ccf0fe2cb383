# Only pool.pyx calls this module: see crew.pxd.
