"""The dual of a model.

dual        the dual as the textbooks write it, and a compact one for the simplex method, with its undo
segments    how the compact dual does without a row for each singleton column
size        how large the compact dual would be, and whether it can be built
"""

from lpsolve.solvers.transforms.dualize.dual import dual_model, dualize
from lpsolve.solvers.transforms.dualize.size import can_dualize, dual_row_count, dual_size

__all__ = ["can_dualize", "dual_model", "dual_row_count", "dual_size", "dualize"]
