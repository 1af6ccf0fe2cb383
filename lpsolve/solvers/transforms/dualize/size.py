"""How large the compact dual would be, found in linear time and without building it.

Every segment of a row repeats the row's entries. So a row with k boxed singleton columns and a other entries
gives the dual (k + 1) · a nonzeros, for the model's k + a.
"""

from typing import NamedTuple

import numpy as np

from lpsolve.model import Model
from lpsolve.solvers.transforms.dualize.segments import count_segments
from lpsolve.solvers.transforms.sides import variable_bounds

# The dual may have this many nonzeros for each row and nonzero of the model. A cost with a few breakpoints in
# each row stays well within it: fit2p has 2.6.
MOST_GROWTH = 10
# The dual holds sums of products and quotients of two numbers. Up to this size, none overflows.
LARGEST_NUMBER = 1e100


class DualSize(NamedTuple):
    rows: int
    nonzeros: int


def dual_row_count(model: Model) -> int:
    """A quicker count of the rows alone. It is exact unless singleton columns make the dual infeasible."""
    is_singleton = np.diff(model.matrix.start) == 1
    return int(np.count_nonzero(~is_singleton & (model.column_lower < model.column_upper)))


def dual_size(model: Model) -> DualSize:
    """The size of the model that `dualize` would return."""
    segment_counts, is_folded = count_segments(model)
    lower, upper = model.column_lower, model.column_upper
    gives_row = ~is_folded & (lower < upper)
    entry_rows = model.matrix.index[np.repeat(gives_row, np.diff(model.matrix.start))]
    boxed = np.count_nonzero(gives_row & np.isfinite(lower) & np.isfinite(upper))
    return DualSize(int(np.count_nonzero(gives_row)), int(segment_counts[entry_rows].sum() + boxed))


def can_dualize(model: Model) -> bool:
    """Would the dual's numbers be finite, and its size in proportion to the model's?"""
    entries, bounds = abs(model.matrix.value), np.concatenate(variable_bounds(model))
    sizes = np.concatenate((entries, abs(model.cost), abs(bounds[~np.isinf(bounds)])))
    if not ((sizes <= LARGEST_NUMBER).all() and (entries >= 1 / LARGEST_NUMBER).all()):
        return False
    return dual_size(model).nonzeros <= MOST_GROWTH * (model.row_count + model.matrix.nonzero_count)
