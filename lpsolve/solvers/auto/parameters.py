"""The tuning constants of `auto`. Seconds are counted from work, and never read from a clock."""

# ---- The dual method's share (shares.py)

# Whatever its forecast, it gets at least the first share of the time that its rival promises, and at most the
# second. The first is wasted whenever the rival wins, and the second is the most that can be.
LEAST_SHARE, MOST_SHARE = 0.1, 0.5
# Stopping just short of the end is the worst case (ken-18). So the most rises to the first share while the
# forecast is below the second share of the time so far.
FINAL_SHARE, NEARLY_DONE = 0.9, 0.25
# It also gets this share of the time that the rival takes without having promised it.
OVERRUN_SHARE = 1 / 3
# A promise is rough, so the rival overruns only beyond this multiple of it.
GRACE = 2.0
# The dual method is resumed only for a turn of this share of its time so far, which keeps the turns few.
SHORTEST_TURN = 0.25

# ---- The rivals' promises (rivals.py)

# What `hsd` and crossover take with a cheap factor, before cache misses: a fixed part, and parts for each row
# or column and for each nonzero.
FIXED_SECONDS, SECONDS_PER_LINE, SECONDS_PER_NONZERO = 2.2e-3, 2.6e-6, 1.3e-7
# To match the dual method's seconds, what `hsd` counts for its factor is multiplied by the first number,
# and that for its vectors by the second and the cache slowdown.
FACTOR_SCALE, VECTOR_SCALE = 0.65, 1.0
# Until the analysis ends, better orderings are expected to leave this share of the first one's cost.
REORDERED_SHARE = 0.7
# They may leave far less, so that promise is at most this many times the analysis so far (ns1644855).
ANALYSIS_LEVERAGE = 5.0
# Crossover is expected to add this share of the iterations' time, and a fixed part.
CROSSOVER_SHARE, CROSSOVER_FIXED_SECONDS = 0.25, 5e-4
# A factor is dear if `hsd` would take as long as this many iterations of `pdlp`, which then goes first.
DEAR_FACTOR_ITERATIONS = 5000
# It gets the first share of that time, and up to the second while it forecasts that it will finish within it.
# All go by the first ordering, which others may well beat.
FIRST_ORDER_LEAST_SHARE, FIRST_ORDER_MOST_SHARE = 0.03, 0.2
# The memory that `hsd` takes beside its factor: for each row or column, and for each nonzero.
BYTES_PER_LINE, BYTES_PER_NONZERO = 300, 40

# ---- Threads (race.py)

# A rival that promises fewer seconds does not repay a thread.
SHORTEST_RACE = 0.02
# Busy threads slow each other, so the rival waits while `dual` expects under this share of its time.
WELL_AHEAD = 0.3
# With this many threads, the rival can spare one to the end.
AMPLE_THREADS = 4
