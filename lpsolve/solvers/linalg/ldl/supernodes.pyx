"""Group the columns of L into dense panels, and find each panel's rows.

A column joins its parent's supernode when the explicit zeros that this stores cost less time than the
scattered updates that it saves (relaxed amalgamation, after Ashcraft and Grimes).
"""

import numpy as np

from lpsolve.solvers.linalg.ldl.structure import Panels

from libc.stdint cimport int64_t

cdef enum:
    NONE = -1

# Wide enough for dgemm to run near its peak. A wider supernode is cut into strips.
cdef int WIDEST_PANEL = 144

# Rough nanoseconds for an interior-point iteration: one factorisation and a few solves.
cdef double COST_OF_PANEL = 60
cdef double COST_OF_ROW = 8
cdef double COST_OF_SCATTERED_ENTRY = 0.8
cdef double COST_OF_STORED_ENTRY = 2.5
cdef double COST_OF_FLOP = 0.04


cdef void amalgamate(
    const int[::1] parent, const int[::1] below, int[::1] top, int[::1] width, int[::1] heir,
    double[::1] spent,
) noexcept nogil:
    """Find the last column, `top`, of each column's supernode, and at that column the supernode's width.

    There too, `spent` gets the cost of the supernode's zeros.
    """
    cdef int column, child, above
    width[:] = 1
    heir[:] = NONE
    for column in range(parent.shape[0]):
        top[column] = column
        above = parent[column]
        if above != NONE and (heir[above] == NONE or below[column] >= below[heir[above]]):
            heir[above] = column
    # Each column is offered its tallest child first. In postorder the others are found by hopping back
    # over subtrees, and `heir` is reused for where each subtree begins.
    for column in range(parent.shape[0]):
        child = heir[column]
        if child != NONE:
            offer(child, column, below, top, width, spent)
        child = column - 1
        while child >= 0 and parent[child] == column:
            if top[child] == child:
                offer(child, column, below, top, width, spent)
            child = heir[child] - 1
        heir[column] = child + 1
    for column in range(parent.shape[0] - 1, -1, -1):
        top[column] = top[top[column]]


cdef inline void offer(
    int child, int column, const int[::1] below, int[::1] top, int[::1] width, double[::1] spent
) noexcept nogil:
    """Merge if the zeros cost less than the panel that is saved.

    The zeros that the child has already count against it, or a band would grow far past its best width.
    """
    cdef double height = width[column] + below[column], rows = below[child]
    cdef double zeros = width[child] * (height - rows)
    cdef double added = zeros * (COST_OF_STORED_ENTRY + COST_OF_FLOP * (height + rows + width[child]))
    cdef double saved = COST_OF_PANEL + rows * (COST_OF_ROW + COST_OF_SCATTERED_ENTRY * rows / 2)
    if zeros == 0 or spent[child] + added <= saved:
        top[child] = column
        width[column] += width[child]
        spent[column] += spent[child] + added


def find_panels(graph, tree):
    cdef const int[::1] below = tree.below, parent = tree.parent, tree_order = tree.order
    cdef int size = below.shape[0], column, strips_left, count = 0, height, breadth, k
    arrays = [np.empty(size, dtype=np.int32) for _ in range(7)]
    cdef int[::1] order = arrays[0], owner = arrays[1], top = arrays[2], width = arrays[3], place = arrays[4]
    cdef int[::1] first_strip = arrays[5], heir = arrays[6]
    starts = [np.zeros(size + 1, dtype=kind) for kind in (np.int32, np.int64, np.int64)]
    cdef int[::1] first = starts[0]
    cdef int64_t[::1] row_start = starts[1], entry_start = starts[2]
    cdef double[::1] spent = np.zeros(size)
    with nogil:
        amalgamate(parent, below, top, width, place, spent)
        for column in range(size):
            if top[column] != column:
                continue
            place[column], first_strip[column] = first[count], count
            height = width[column] + below[column]
            for strips_left in range((width[column] + WIDEST_PANEL - 1) // WIDEST_PANEL, 0, -1):
                breadth = (height - below[column]) // strips_left
                first[count + 1] = first[count] + breadth
                row_start[count + 1] = row_start[count] + height
                entry_start[count + 1] = entry_start[count] + <int64_t>height * breadth
                for k in range(first[count], first[count + 1]):
                    owner[k] = count
                height -= breadth
                heir[count] = count + 1
                count += 1
        # From here on `width` gives, for each node, the first strip of its supernode.
        for column in range(size):
            order[place[top[column]]] = tree_order[column]
            place[top[column]] += 1
            width[tree_order[column]] = first_strip[top[column]]
            if top[column] == column and parent[column] != NONE:
                heir[owner[place[column] - 1]] = first_strip[top[parent[column]]]
    kept = [array[:count + 1].copy() for array in starts]
    panels = Panels(arrays[0], kept[0], kept[1], np.empty(row_start[count], np.int32), kept[2], arrays[1])
    fill_rows(graph, panels, width, heir)
    return panels


cdef fill_rows(graph, panels, const int[::1] first_strip, const int[::1] heir):
    """Row i lies in each panel on the paths that lead from i's supernode and its neighbours' up to i.

    A panel's `heir` is the next on such a path: the next strip, or the first of the parent supernode.
    """
    cdef const int[::1] start = graph.start, index = graph.index, order = panels.order, owner = panels.owner
    cdef int[::1] rows = panels.rows, latest = np.full(len(panels.first), NONE, dtype=np.int32)
    cdef int64_t[::1] end = panels.row_start.copy()
    cdef int row, node, k, panel
    with nogil:
        for row in range(order.shape[0]):
            node = order[row]
            for k in range(start[node], start[node + 1] + 1):
                panel = first_strip[index[k] if k < start[node + 1] else node]
                while panel < owner[row] and latest[panel] != row:
                    latest[panel] = rows[end[panel]] = row
                    end[panel] += 1
                    panel = heir[panel]
            rows[end[owner[row]]] = row
            end[owner[row]] += 1
