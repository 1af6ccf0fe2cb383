"""What someone tuning the simplex methods would touch. The factorisation's are in linalg/lu/parameters.py.

A kernel copies what it needs into C variables when it is imported, so a change here needs no compiler.
Tolerances apply to the scaled model. Work is counted in multiplications, roughly: see `SimplexState.work`.
"""

from typing import NamedTuple


class PivotLimit(NamedTuple):
    """A loop fails after so many pivots, and so many more for each variable."""

    fixed: int
    per_variable: float


# ---- Tolerances and pivots

# The primal and dual infeasibility that the loops ignore, absolute. The clean-up tightens it afterwards.
WORKING_TOLERANCE = 1e-7
# The dual tolerance is absolute, so costs are scaled until their mean binary exponent is in this range.
LEAST_COST_EXPONENT, MOST_COST_EXPONENT = 0, 10
# An entry of the pivot row below this size is what rounding left of a cancellation, and is dropped.
NEGLIGIBLE_ENTRY = 1e-14
# A smaller entry may be rounding error, and blocks nothing in a ratio test. New factors are trusted further.
SMALLEST_PIVOT, SMALLEST_FRESH_PIVOT = 1e-7, 1e-9
SMALLEST_PHASE_ONE_PIVOT = 1e-7
# A pivot below this size leads to a nearly singular basis, so it is put off: MOST_DEFERRALS in a row at most.
SMALL_PIVOT = 1e-5
MOST_DEFERRALS = 20
# A long step is cut short rather than end on a pivot below this share of the largest that it passed.
LONG_STEP_PIVOT_SHARE = 0.1
# The factor by which the bound flipping ratio test lengthens its trial step, to set far breakpoints aside.
COARSE_GROWTH = 4.0

# ---- Refactorisation (engine/state.pyx, engine/loop.pyx)

# The pivots from FTRAN and from BTRAN may differ by this share of their size. More calls for new factors,
PIVOT_AGREEMENT = 1e-7
# and on new factors, more than this share rejects the pivot.
FRESH_PIVOT_AGREEMENT = 1e-3
# Once new factors have disagreed, this share replaces the LU's pivot threshold: more fill, less error.
STRICT_PIVOT_THRESHOLD = 0.5
# When new factors have overturned optimality this often, with FEW_PIVOTS or fewer in between, the loop is
# pivoting on rounding errors, and stops.
MOST_OVERTURNED_OPTIMA, FEW_PIVOTS = 12, 5
# New factors are due when the updates have cost as much as they would, but not before so many updates.
FEWEST_UPDATES = 20
# The updates' whole work, as a multiple of the part that is counted: that in downward sweeps.
UPDATE_WORK_WEIGHT = 3.0
# Work that no kernel counts: for each variable in a rebuild, for each pivot, and for each step tried.
RECOMPUTING_WORK, PIVOT_WORK, STEP_WORK = 12.0, 200.0, 50.0
# The same for each row that PRICE sums, and for the passes over an entry of the pivot row and of the column.
PRICED_LINE_WORK, ROW_ENTRY_WORK, COLUMN_ENTRY_WORK = 12.0, 8.0, 7.0

# ---- Pricing

# With more products than this for each variable, PRICE scans all the sums, which beats listing them.
DENSE_PRODUCTS = 0.6
# A candidate list aims at √n and this many more members, and is trimmed at CANDIDATE_OVERGROWTH times that.
FEWEST_CANDIDATES = 16
CANDIDATE_OVERGROWTH = 4
# Cancellation can make an updated steepest-edge weight tiny or negative, so it is raised to this.
LEAST_WEIGHT = 1e-4
# The estimates for a crash basis can grow exponentially along a chain. An infinite one would hide its row.
MOST_ESTIMATED_WEIGHT = 1e100
# For any other basis they are estimated from so many random solves, if more rows than that are infeasible.
WEIGHT_SAMPLES = 8
# The FTRAN for their update goes with that of the pivot column, if that is expected to fill this share.
PAIRED_DENSITY = 0.3
# CHUZR is repeated if the chosen row's updated weight was below this share of its exact one.
ACCEPTED_WEIGHT_SHARE = 0.25
# Devex starts a new reference framework after more than DEVEX_MISSES weights were too large by this factor.
DEVEX_ERROR = 9.0
DEVEX_MISSES = 3
# Partial pricing keeps PRICED_PER_ROW columns for each row, and FEWEST_PRICED at least. It pays when the
# model has WIDE_COLUMNS_PER_ROW / PRICED_PER_ROW times as many as that.
PRICED_PER_ROW, FEWEST_PRICED = 5.0, 2000
WIDE_COLUMNS_PER_ROW = 15.0
# The dual method's working set starts with every column. At each rebuild it grows by the first factor if more
# than MISSES_PER_ROW columns outside it have become attractive, and otherwise shrinks by the second.
WORKING_SET_GROWTH, WORKING_SET_SHRINKAGE = 2.0, 0.75
MISSES_PER_ROW = 0.01

# ---- The start (engine/start.pyx)

# A crash pivot is at least this share of its column's largest entry, to keep the basis well conditioned.
CRASH_PIVOT_SHARE = 0.1
# That is not enough along a chain of pivots, so no column of its inverse may have a larger 1-norm than this.
MOST_CRASH_GROWTH = 1e4
# Of the candidates for a basis, a column stays out if elimination leaves less than this share of its largest
# entry. That is far above the factorisation's own limit, since a pivot costs less than an ill-conditioned
# basis.
DEPENDENCE = 1e-3
# Cost perturbation: once to twice this share of a cost's size plus the costs' geometric mean.
COST_PERTURBATION = 1e-6
# A logical variable gets this share of that, since its cost changes the reduced cost of its whole row.
LOGICAL_PERTURBATION_SHARE = 1e-6
# An implied bound b is widened by this share of 1 + |b|. A larger one than this would cost the values digits.
IMPLIED_MARGIN, LARGEST_IMPLIED_BOUND = 1e-3, 1e5
# The bounds of a free variable in the dual phase 1, where others have 1. The weight soon makes it basic.
PHASE_ONE_FREE_BOUND = 1000.0

# ---- Stalls (engine/loop.pyx)

# A step is degenerate when the blocking variable was within this distance of its limit.
DEGENERATE_STEP = 1e-12
# After so many idle steps in a row, a loop perturbs costs or bounds,
STALL_STEPS = 40
# by once to twice this many tolerances, so that the ratio test can tell the ties apart.
STALL_PERTURBATION = 10.0
# A loop that has returned to recent bases this often is driven by rounding, which no perturbation cures.
MOST_RETURNS = 200
# After phase 1, the primal method shifts a bound that is broken by no more than this, and stays in phase 2.
LARGEST_BOUND_SHIFT = 1e-5

# ---- The parametric self-dual method (self_dual_loop.pxi)

# At the start, the first reduced cost breaks at t = 1, and the first basic variable at this t.
FIRST_ROW_BREAK = 0.3
# Each row's part of the perturbation is up to this share larger, at random, which breaks ties.
RANDOM_SHARE = 0.01
# Dual pivots make new wrong signs, and primal pivots new misses, so the two can undo each other's work. If so
# many pivots fail to bring the costs' break down to this share, the bounds are widened by this factor,
PROGRESS_PIVOTS, PROGRESS_SHARE, WIDENING = 30, 0.9, 4.0
# but no more often than this.
MOST_WIDENINGS = 30

# ---- The driver (driver.py)

# A loop returns for limits, progress and forecasts after the work of this many passes over the model,
PASSES_BETWEEN_POLLS = 3
# but after no less work than takes half a millisecond, and no more than takes about ten.
LEAST_POLL_WORK, MOST_POLL_WORK = 5e5, 6e6
# A report of progress passes over every variable, so it waits for both of these.
PIVOTS_BETWEEN_REPORTS, POLLS_BETWEEN_REPORTS = 100, 3
# A model with no more rows and columns than this gets a report for each pivot, as any does in a trace.
MOST_TRACED_VARIABLES = 100
# Beyond this, a method's own loop is taken to be cycling.
METHOD_PIVOTS = PivotLimit(1000, 200.0)

# ---- The clean-up (finish.py)

# Turns of the dual and primal loops, after which they are taken to be undoing each other's work.
CLEAN_UP_ROUNDS = 8
# The pivots that are allowed to a clean-up, and to one that should have little to do.
CLEAN_UP_PIVOTS, TOUCH_UP_PIVOTS = PivotLimit(1000, 20.0), PivotLimit(1000, 0.5)
# The same for polishing an answer that is within the tolerances, which gains little. Where it takes longer,
# it has usually lost the optimum to an ill-conditioned basis (l30).
POLISHING_PIVOTS = PivotLimit(150, 0.02)
# An optimal basis is polished to each of these primal and dual tolerances, if a few more pivots can do it. A
# reduced cost of −1e-7 looks harmless, but along an edge of length 1e9 it is worth 100.
FINE_TOLERANCES = ((1e-7, 1e-11), (1e-10, 1e-11))
# Rounding alone gives errors of this share of the largest value or cost, so a tolerance is raised to that,
ROUNDING_SHARE = 2e-15
# and to this many times the error that a step of iterative refinement finds in the basis at hand,
NOISE_MARGIN = 4.0
# but never above this. The check on the original model has the last word.
LOOSEST_TOLERANCE = 1e-5

# ---- The dual method's forecast (forecast.py)

# The pace and the cost of pivots are taken over this share of the work so far.
RECENT_SHARE = 0.4
# The pivots to come, unless the infeasibilities are falling faster. The number is overstated, because each
# pivot will cost more than the last as the bases fill.
PIVOTS_PER_INFEASIBILITY = 11.0
# Fewer infeasibilities than this end before the bases fill. The forecast shrinks by the root of their share.
MANY_INFEASIBILITIES = 200
# The first forecast takes fewer, since the work of starting inflates the cost of a pivot; and it spreads that
# work over at least so many pivots.
FIRST_PIVOTS_PER_INFEASIBILITY, FEWEST_FIRST_PIVOTS = 3.0, 20
# The primal method is expected to need this many times its work so far.
PRIMAL_WORK_TO_COME = 2.0
