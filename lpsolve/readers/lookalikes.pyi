"""For Cython alone: see lookalikes.pxd."""
