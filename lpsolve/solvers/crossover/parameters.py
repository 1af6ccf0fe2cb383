"""What someone tuning crossover would touch. Its clean-up follows simplex/parameters.py.

Sizes apply to the scaled model. Work is that of `SimplexState.work`.
"""

# ---- The partition (partition.pxi)

# A variable within this distance of a bound is put on it, and needs no push.
ON_BOUND = 1e-9

# ---- The starting basis (starting_basis.pxi)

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
# A joint push expects so many pivots for each variable now in its way, and at least this share of its pivots
# so far. Until it has measured, it takes its own solve to cost this share of a single push.
PIVOTS_PER_BLOCKER, PIVOTS_TO_COME, FIRST_DEARNESS = 2.0, 0.5, 1 / 3
# The work of a single primal push beside its FTRAN: a fixed part, and so much for each entry of the column.
SINGLE_PUSH_WORK, SINGLE_PUSH_ENTRY_WORK = 2000.0, 3.0
# Distances to a bound that are within about this factor count as equal in the order of those pushes.
SIZE_CLASS_RATIO = 8.0
# Their pace is judged by about so many of the latest.
PACE_SOLVES = 1000

# ---- Turning to `hsd` (push.py)

# The work of a very cheap interior-point solve: a fixed amount, and so much for each nonzero and variable.
HSD_FIXED_WORK, HSD_WORK_PER_ENTRY = 2e7, 200.0
# The primal pushes get this many times that in any case, since their first are often the dearest.
FACE_PATIENCE = 3.0
# Then `hsd` is tried on the optimal face if they could take this many times that,
FACE_TRIAL_RATIO = 20.0
# and is dropped if it expects to need more than this share of the push's time, or has taken it all.
FACE_SHARE = 0.5
# The pushes get dearer as the basis fills, so that time is taken to be this many times what their pace says.
FILL_GROWTH = 3.0
# Its point is used, converged or not, if it misses no row by more than this share of its largest value.
FACE_TOLERANCE = 1e-5
# It is tried again if the estimate for the push grows by this factor, as it does when the basis fills.
FACE_RETRIAL_RATIO = 4.0
# The clean-up has stalled when the work so far is this many times that of the pushes and a cheap solve.
# To sharpen every point with unclear variables would cost more: the clean-up mends most of them quickly.
STALL_RATIO = 3.0
