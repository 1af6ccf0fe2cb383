"""The first-order method, `pdlp`, which only multiplies by the matrix and never factorises it."""
