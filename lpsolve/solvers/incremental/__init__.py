"""A model that is edited and solved again.

resolver.py     one solve: go on from the last basis, or start afresh
editable.py     the model between solves, and its read-only snapshots
assembly.pyx    a snapshot's matrix, from the last one and the edits since
kept_state.pyx  the simplex state, as it follows the snapshots, in the scaling of kept_scaling.pyx
budget.py       when to give up the last basis
"""
