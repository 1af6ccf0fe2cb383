"""Dense models with a known optimum: H. B. Nielsen, Algorithms for Linear Optimization, Example 2.15.

    minimise cᵀx  subject to  Ax = b, x >= 0,  with n = `size` columns and m rows

Draw A from [−1, 1] and y* from [−γy, γy], and split the columns into B and C. With uᵢ = i/n,

    (x*ᵢ, s*ᵢ) = (γx^uᵢ uᵢ, 0) on B, and (0, γs^uᵢ uᵢ) on C;   b = Ax*;   c = Aᵀy* + s*.

Both points are feasible and x*ᵀs* = 0, so they are optimal.
"""

import math

import numpy as np

from lpsolve.errors import UsageError
from lpsolve.generators.builder import Builder, Instance


def nonzeros(size: int) -> int:
    return size * (size // 2)


def make(
    size: int,
    random: np.random.RandomState,
    rows: int | None = None,
    positive: int | None = None,
    descale: tuple[float, float, float] = (1.0, 1.0, 1.0),
) -> Instance:
    """`rows` is m, by default n/2; `positive` is #B, by default m; `descale` is (γx, γy, γs)."""
    rows = size // 2 if rows is None else rows
    positive = rows if positive is None else positive
    if not (0 < rows < size and 0 <= positive < size):
        raise UsageError(f"the rows and the positive values must each be fewer than the {size} columns")
    if not all(0 < factor < math.inf for factor in descale):
        raise UsageError("each descaling factor must be a positive number")
    gamma_x, gamma_y, gamma_s = descale

    matrix, y = random.uniform(-1, 1, (rows, size)), random.uniform(-gamma_y, gamma_y, rows)
    u = np.arange(1, size + 1) / size
    in_b = np.zeros(size, dtype=bool)
    in_b[np.r_[1:size:2, 0:size:2][:positive]] = True  # counting from 1: the even columns, then odd ones
    x, s = np.where(in_b, gamma_x**u * u, 0), np.where(in_b, 0, gamma_s**u * u)
    # Not by BLAS, whose last bits differ from one processor to the next.
    b, c = (matrix * x).sum(axis=1), (matrix * y[:, None]).sum(axis=0) + s

    builder = Builder()
    builder.add(builder.rows("row", b, b)[:, None], builder.columns("x", c), matrix)
    return Instance(builder.model("nielsen"), optimum=math.fsum(c * x))
