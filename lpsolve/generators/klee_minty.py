"""Klee and Minty's squashed cube in `size` dimensions, on which a rising path visits all 2ⁿ vertices.

    maximise    xₙ
    subject to  0 <= x₁ <= 1,  ε xⱼ₋₁ <= xⱼ <= 1 − ε xⱼ₋₁  for j = 2, ..., n

The seed picks ε, which must be below 1/2. The optimum is 1. The textbook rescaling with right-hand sides 5ʲ
outgrows a double's digits at 23 dimensions; this form holds at any size.
"""

import numpy as np

from lpsolve.generators.builder import Builder, Instance


def nonzeros(size: int) -> int:
    return 4 * (size - 1)


def make(size: int, random: np.random.RandomState) -> Instance:
    epsilon = round(random.uniform(0.25, 0.45), 4)
    builder = Builder()
    x = builder.columns("x", np.r_[np.zeros(size - 1), 1.0], upper=np.r_[1.0, np.full(size - 1, np.inf)])
    floor = builder.rows("floor", lower=np.zeros(size - 1))
    builder.add(floor, x[1:])
    builder.add(floor, x[:-1], -epsilon)
    ceiling = builder.rows("ceiling", upper=np.ones(size - 1))
    builder.add(ceiling, x[1:])
    builder.add(ceiling, x[:-1], epsilon)
    return Instance(builder.model("klee-minty", maximize=True), optimum=1.0)
