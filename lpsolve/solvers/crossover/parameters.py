"""What someone tuning crossover would touch. Its clean-up follows simplex/parameters.py.

Sizes apply to the scaled model. Work is that of `SimplexState.work`.
"""

# ---- The partition (partition.pyx)

# A variable within this distance of a bound is put on it, and needs no push.
ON_BOUND = 1e-9
# A variable is unclear unless its distance to the bound and its reduced cost differ by this factor.
CLEAR_RATIO = 1e3
# Each unclear variable may cost a pivot of the clean-up. With more than FEW_UNCLEAR, `hsd` goes on.
FEW_UNCLEAR = 100
MOST_SHARPENINGS = 2

# ---- The starting basis (starting_basis.pyx)

# A column stays out if elimination leaves less than this share of its largest entry. That is far above the
# factorisation's own limit, since a primal push costs less than an ill-conditioned basis.
DEPENDENCE = 1e-3
# The candidates for each row that is not interior. That bounds the elimination's cost on a large face.
CANDIDATES_PER_ROW = 1.5

# ---- The pushes

# A bound or a sign that is broken by no more than this blocks nothing. These are near the tolerances to which
# the clean-up polishes, because on a degenerate vertex its pivots are slow to mend what the pushes leave.
PRIMAL_PUSH_TOLERANCE, DUAL_PUSH_TOLERANCE = 1e-9, 1e-10
# That of single pushes is wider, since only Harris's ratio test gives them a choice of pivots.
SINGLE_PUSH_TOLERANCE = 1e-9
# A pivot is at least this share of the largest that would serve.
PUSH_PIVOT_SHARE = 0.01
# A pivot below the first size is taken only if it is needed, and one below the second never.
SMALL_PUSH_PIVOT, SMALLEST_PUSH_PIVOT = 1e-5, 1e-9
# If an updated rate is wrong by more than this share, it is corrected and the blocking variable chosen again.
RATE_DRIFT = 1e-3
# Dual pushes go singly once their pivot columns have cost this share of what the single pushes would.
COLUMN_WORK_SHARE = 0.25

# ---- The short cut across the face (face.py)

# Pushes often end long before their superbasic variables do. So they first get about the work of the cheapest
# interior-point solve: a fixed amount, and so much for each nonzero and variable.
FACE_FIXED_WORK, FACE_WORK_PER_ENTRY = 2e7, 200.0
# `hsd` is tried if the pushes could take this many times that, and again if that estimate grows as much.
FACE_TRIAL_RATIO = 20.0
# It gives way if it expects to take more than this share of their time.
FACE_SHARE = 0.5
