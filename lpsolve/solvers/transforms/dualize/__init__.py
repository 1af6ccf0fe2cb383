"""The dual of a model.

dual        the dual as the textbooks write it, and a compact one for the simplex method, with its undo
segments    how the compact dual does without a row for each singleton column
"""

from lpsolve.solvers.transforms.dualize.dual import dual_model, dual_row_count, dualize

__all__ = ["dual_model", "dual_row_count", "dualize"]
