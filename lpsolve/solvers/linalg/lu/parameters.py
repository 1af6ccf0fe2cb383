"""What someone tuning the basis factorisation would touch.

A kernel copies what it needs into C variables when it is imported, so a change here needs no compiler.
Sizes of entries are absolute, and assume a scaled matrix.
"""

# ---- Elimination

# Threshold pivoting: a pivot is at least this share of its column's largest entry. Higher is more stable,
# and lower leaves more choice, so less fill.
PIVOT_THRESHOLD = 0.1
# A column with no active entry above this size is taken to depend on the others.
SINGULAR_PIVOT = 1e-11
# An updated entry below this size is what rounding left of a cancellation, and is dropped.
DROP_TOLERANCE = 1e-14
# The rows and columns in which Markowitz's rule looks for a pivot. Suhl and Suhl found that more gain little.
LINES_SEARCHED = 4
# After so many rows without an acceptable entry it takes the next column. Where the rank is far below the
# number of rows, there may be thousands at every pivot (crossover on datt256).
MOST_LINES_SEARCHED = 16
# A column of the nucleus is long if it has more entries than this, and than LONG_COLUMN_SHARE times the
# square root of all the nucleus's. Updating it at each of its rows would then cost more than a pass over L.
SHORTEST_LONG_COLUMN, LONG_COLUMN_SHARE = 100, 2.0
# A column that is eliminated stays in the pattern of a row longer than this, until the row is next read.
LONGEST_SEARCHED_ROW = 500
# Dense loops beat sparse bookkeeping once this share of the active matrix is filled, if it has so many rows.
DENSE_SHARE = 0.3
SMALLEST_DENSE = 24
# A dense block repays threads if it takes so many nanoseconds, which is from about 400 rows.
SHARED_BLOCK_COST = 3e6
# Multiplications between two looks at the limits: some tens of milliseconds.
WORK_BETWEEN_CHECKS = 2e7

# ---- FTRAN, BTRAN and updates

# When the result is expected to fill more than this share of a vector, testing every pivot index is cheaper
# than marking. The upward sweep is sparser than the result, so it goes on marking until twice this share.
DENSE_RESULT = 0.2
# The fewest pivots in a dense tail; and a sweep's work for each of its entries, and for each of its lines.
SHORTEST_TAIL, TAIL_ENTRY_WORK, TAIL_LINE_WORK = 16, 0.2, 8.0
# Two vectors that are solved at once count as so many solves.
PAIR_WORK = 1.3
# The expected density is a running mean, which keeps this share of its value at each solve.
DENSITY_MEMORY = 0.9
# An FTRAN for some entries tries the dearer of its two ways again after this many times that way's work.
PROBE_INTERVAL = 30.0
# The work of storing an entry of a spike, in multiplications. Each goes to the end of a different line.
SPIKE_ENTRY_WORK = 10.0
# There is room for BASE_UPDATES Forrest–Tomlin updates and one more for every ROWS_PER_UPDATE rows, but for
# MOST_UPDATES at most. This bounds memory and drift; the simplex state usually refactorises sooner, by cost.
BASE_UPDATES, ROWS_PER_UPDATE, MOST_UPDATES = 150, 10, 5000
