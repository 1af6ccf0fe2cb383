"""The elimination tree, and how many entries each column of L will have, in almost linear time.

See Liu, "The role of elimination trees in sparse factorization", and Gilbert, Ng and Peyton, "An efficient
algorithm to compute row and column counts for sparse Cholesky factorization".
"""

import numpy as np

from lpsolve.solvers.linalg.ldl.structure import Tree

cdef enum:
    NONE = -1


cdef void find_parents(
    const int[::1] start, const int[::1] index, const int[::1] order, const int[::1] position,
    int[::1] parent, int[::1] ancestor,
) noexcept nogil:
    """Column k adopts the root of each tree so far that holds a neighbour of k."""
    cdef int column, k, node, above
    for column in range(order.shape[0]):
        parent[column] = ancestor[column] = NONE
        for k in range(start[order[column]], start[order[column] + 1]):
            node = position[index[k]]
            while node < column:
                above = ancestor[node]
                ancestor[node] = column
                if above == NONE:
                    parent[node] = column
                    break
                node = above


cdef void number_in_postorder(const int[::1] parent, int[::1] number, int[::1] extent) noexcept nogil:
    """Number each subtree consecutively, with its root last. Parents must follow their children."""
    cdef int node, size, end = parent.shape[0]
    extent[:] = 1
    for node in range(parent.shape[0]):
        if parent[node] != NONE:
            extent[parent[node]] += extent[node]
    # Once a node has its number, its `extent` marks the end of the numbers left for its children.
    for node in range(parent.shape[0] - 1, -1, -1):
        size = extent[node]
        if parent[node] == NONE:
            number[node] = end - 1
            end -= size
        else:
            number[node] = extent[parent[node]] - 1
            extent[parent[node]] -= size
        extent[node] = number[node]


cdef inline int find_root(int* ancestor, int node) noexcept nogil:
    while ancestor[node] != node:
        ancestor[node] = ancestor[ancestor[node]]
        node = ancestor[node]
    return node


cdef void count_below(
    const int[::1] start, const int[::1] index, const int[::1] order, const int[::1] position,
    const int[::1] parent, int[::1] below, int[::1] ancestor, int[::1] latest,
) noexcept nogil:
    """Row i of L is the union of the paths from i's earlier neighbours up to i.

    So put +1 at each such neighbour, and −1 where its path meets that of the one before, or at i for the
    first. The sum over a column's subtree is then the number of rows that pass through it.
    """
    cdef int column, k, row
    for column in range(order.shape[0]):
        below[column] = 0
        ancestor[column] = latest[column] = column
    for column in range(order.shape[0]):
        for k in range(start[order[column]], start[order[column] + 1]):
            row = position[index[k]]
            if row > column:
                below[column] += 1
                below[find_root(&ancestor[0], latest[row])] -= 1
                latest[row] = column
        if parent[column] != NONE:
            ancestor[column] = parent[column]
    for column in range(order.shape[0]):
        if parent[column] != NONE:
            below[parent[column]] += below[column]


def elimination_tree(graph, const int[::1] given):
    """The tree for an order of elimination. Its postorder has the same fill."""
    cdef const int[::1] start = graph.start, index = graph.index
    cdef int size = given.shape[0], column
    arrays = [np.empty(size, dtype=np.int32) for _ in range(6)]
    cdef int[::1] order = arrays[0], parent = arrays[1], below = arrays[2]
    cdef int[::1] position = arrays[3], given_parent = arrays[4], number = arrays[5]
    cdef double nonzeros = 0, flops = 0
    with nogil:
        for column in range(size):
            position[given[column]] = column
        find_parents(start, index, given, position, given_parent, below)
        number_in_postorder(given_parent, number, below)
        for column in range(size):
            order[number[column]] = given[column]
            position[given[column]] = number[column]
            parent[number[column]] = NONE if given_parent[column] == NONE else number[given_parent[column]]
        count_below(start, index, order, position, parent, below, given_parent, number)
        for column in range(size):
            nonzeros += below[column] + 1
            flops += (below[column] + 1.0) * (below[column] + 1.0)
    return Tree(arrays[0], arrays[1], arrays[2], nonzeros, flops)
