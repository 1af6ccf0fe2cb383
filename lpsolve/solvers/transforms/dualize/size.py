"""What the compact dual would be like, found in linear time and without building it."""

from typing import NamedTuple

import numpy as np

from lpsolve.model import Model
from lpsolve.solvers.transforms.dualize.segments import MOST_GROWTH, count_segments
from lpsolve.solvers.transforms.sides import variable_bounds
from lpsolve.solvers.transforms.sizes import count_columns

# The dual holds sums of products and quotients of two numbers. Up to this size, none overflows.
LARGEST_NUMBER = 1e100


class DualSize(NamedTuple):
    rows: int
    nonzeros: int


def dual_row_count(model: Model) -> int:
    """The rows alone, which is mostly quicker. It may be too few if the dual is plainly infeasible."""
    matrix = model.matrix
    singletons, others = count_columns(model)
    if singletons > MOST_GROWTH:
        is_singleton = np.diff(matrix.start) == 1
        is_boxed = is_singleton & np.isfinite(model.column_lower) & np.isfinite(model.column_upper)
        if np.bincount(matrix.index[matrix.start[:-1][is_boxed]]).max(initial=0) > MOST_GROWTH:
            return dual_size(model).rows
    return others


def dual_size(model: Model) -> DualSize:
    """The size of the model that `dualize` would return."""
    segment_counts, is_folded = count_segments(model)
    lower, upper = model.column_lower, model.column_upper
    gives_row = ~is_folded & (lower < upper)
    entry_rows = model.matrix.index[np.repeat(gives_row, np.diff(model.matrix.start))]
    boxed = np.count_nonzero(gives_row & np.isfinite(lower) & np.isfinite(upper))
    return DualSize(int(np.count_nonzero(gives_row)), int(segment_counts[entry_rows].sum() + boxed))


def can_dualize(model: Model) -> bool:
    """Would the dual's numbers all be finite?"""
    entries, bounds = abs(model.matrix.value), np.concatenate(variable_bounds(model))
    sizes = np.concatenate((entries, abs(model.cost), abs(bounds[~np.isinf(bounds)])))
    return bool((sizes <= LARGEST_NUMBER).all() and (entries >= 1 / LARGEST_NUMBER).all())
