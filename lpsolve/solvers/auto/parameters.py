"""The tuning constants of `auto`. Work is in the counted nanoseconds of costs.py."""

# ---- Which simplex method (choice.py)

# `primal`, if at most these shares of the columns have a cost, and of the rows are missed at the start.
FEW_COSTS, FEW_MISSES = 0.02, 0.1
# It is then expected to take this share of what the interior route would.
PRIMAL_SHARE = 0.3
# The forecast from a starting basis counts this many times.
WARM_CAUTION = 3.0

# ---- The simplex method's share (shares.py)

# Whatever its forecast, it gets at least the first share of the work that the other route forecasts, and at
# most the second. The first is wasted whenever the other wins, and the second is the most that can be.
LEAST_SHARE, MOST_SHARE = 0.015, 1.5
# It also gets this share of the work that the other route does after it was due to end.
OVERRUN_SHARE = 1 / 3
# It is resumed only for a turn of this share of its work so far, which keeps the turns few.
SHORTEST_TURN = 0.25

# Beside a route that forecasts less work, it does not repay a thread.
SHORTEST_RACE = 2e7
# The other route waits while the simplex method expects to need under this share of that route's work.
WELL_AHEAD = 0.3
# With this many threads, it keeps one to the end.
AMPLE_THREADS = 4

# ---- The interior route (interior_route.py)

# A forecast is rough, so `hsd` is due only after this multiple of its first.
GRACE = 2.0
# Better orderings may leave far less work, so until they are known the forecast is at most this many times
# the analysis so far (ns1644855).
ANALYSIS_LEVERAGE = 5.0
# A factor is dear if `hsd` would take as long as this many iterations of `pdlp`, which then goes first.
DEAR_FACTOR_ITERATIONS = 5000
# It gets the first share of that work, and up to the second while it forecasts that it will finish within it.
# All go by the first ordering, which others may well beat.
FIRST_ORDER_LEAST_SHARE, FIRST_ORDER_MOST_SHARE = 0.03, 0.2
# The memory that `hsd` takes beside its factor: for each row or column, and for each nonzero.
BYTES_PER_LINE, BYTES_PER_NONZERO = 300, 40
