"""What someone tuning the simplex methods would touch. The factorisation's are in linalg/lu/parameters.py.

A kernel copies what it needs into C variables when it is imported, so a change here needs no compiler.
Tolerances apply to the scaled model. Work is counted in multiplications, roughly: see `SimplexState.work`.
"""

# ---- The driver (driver.py)

# A loop returns for limits, progress and forecasts after the work of this many passes over the model,
PASSES_BETWEEN_POLLS = 10
# but after no less work than takes half a millisecond, and no more than takes some tens.
LEAST_POLL_WORK, MOST_POLL_WORK = 3e5, 2e7
PIVOTS_BETWEEN_REPORTS = 100
# A loop is taken to be cycling after PIVOT_ALLOWANCE pivots, and METHOD_PIVOTS more for each variable.
PIVOT_ALLOWANCE = 1000
METHOD_PIVOTS = 200.0
# The most work spent on exact steepest-edge weights for a crash basis, which take one BTRAN a row.
CRASH_WEIGHT_WORK = 1e8

# ---- The clean-up (finish.py)

# Turns of the dual and primal loops, after which they are taken to be undoing each other's work.
CLEAN_UP_ROUNDS = 8
# The pivots for each variable that are allowed to a clean-up, and to one that should have little to do.
CLEAN_UP_PIVOTS, TOUCH_UP_PIVOTS = 20.0, 0.5
# A proof of infeasibility that the check refuses is sought again by the primal phase 1, at these tolerances.
PROOF_TOLERANCES = (1e-9, 1e-11, 1e-13)
# An optimal basis is polished to each of these primal and dual tolerances, if a few more pivots can do it. A
# reduced cost of −1e-7 looks harmless, but along an edge of length 1e9 it is worth 100.
FINE_TOLERANCES = ((1e-7, 1e-11), (1e-10, 1e-11))
# Rounding alone gives errors of this share of the largest value or cost, so a tolerance is raised to that,
ROUNDING_SHARE = 2e-15
# but never above this. The check on the original model has the last word.
LOOSEST_TOLERANCE = 1e-5

# ---- The forecast of the dual method's remaining time (forecast.py), fitted on NETLIB and larger models

SECONDS_PER_WORK = 1.7e-9
# The pivots still to come. They are overstated, because each will cost more than the last as the bases fill.
PIVOTS_PER_INFEASIBILITY = 10.0
PIVOTS_PER_ROW = 0.25
# A method that has run long is likely to run on: for this share of its work so far.
PERSISTENCE = 0.5
