"""Seeded sparse patterns, and dense NumPy answers to compare the linear algebra's kernels with."""

import numpy as np

from lpsolve.model import Matrix
from lpsolve.solvers.linalg.ordering.graph import Graph


def never_stop(cost=0):
    pass


def random_pattern(seed, size, density):
    """A symmetric boolean matrix with an empty diagonal."""
    upper = np.triu(np.random.default_rng(seed).random((size, size)) < density, 1)
    return upper | upper.T


def grid_pattern(side):
    line, same = np.eye(side, k=1) + np.eye(side, k=-1), np.eye(side)
    return np.kron(line, same) + np.kron(same, line) > 0


def graph_of(pattern):
    matrix = Matrix.from_dense(pattern.astype(float))
    return Graph(matrix.start, matrix.index)


def filled(pattern, order):
    """The pattern of L below its diagonal, by playing the elimination out."""
    pattern = pattern[np.ix_(order, order)]
    for k in range(len(order)):
        later = k + 1 + np.flatnonzero(pattern[k + 1 :, k])
        pattern[np.ix_(later, later)] = True
    return np.tril(pattern, -1)


def random_matrix(seed, rows, columns, density):
    random = np.random.default_rng(seed)
    return random.standard_normal((rows, columns)) * (random.random((rows, columns)) < density)


def augmented(dense, diagonal):
    rows, columns = dense.shape
    blocks = [[np.zeros((columns, columns)), dense.T], [dense, np.zeros((rows, rows))]]
    return np.block(blocks) + np.diag(diagonal)
