"""The tuning constants of the orderings, the LDLᵀ factorisation and the choice of Newton system.

A cost is in rough nanoseconds. Costs are constants, not measurements, so that a model always gets the same
plan. Compiled modules copy their constants into C variables when they are imported.
"""

# The cost of an iteration's linear algebra (kkt/plan.py)

# For a flop of the factorisation; for a nonzero of L, which every solve reads; and for a multiplication
# that assembles the Schur complement.
FLOP_COST = 0.035
FACTOR_ENTRY_COST = 6.0
ASSEMBLY_COST = 1.0
# Nearly full columns are assembled by dense products, which are this many times as fast.
DENSE_SPEED_UP = 11
# Forming and ordering a graph, for each multiplication of the assembly, spread over the iterations.
ANALYSIS_COST = 2.0
# The rest of an iteration: for its calls, for each row or column, and for each entry of A.
CALLS_COST, LINE_COST, ENTRY_COST = 30_000.0, 70.0, 4.0
# The factor's memory: for each nonzero of L, with the stored zeros and indices, and for each of its columns.
BYTES_PER_FILL, BYTES_PER_NODE = 10.0, 150.0
# The number of factorisations over which an ordering must repay its own cost.
EXPECTED_ITERATIONS = 25

# The choice of formulation (kkt/plan.py)

# A column of A is dense if it has more than this many entries, and more than this many times the mean.
DENSE_COLUMN_LENGTH, DENSE_COLUMN_TIMES_MEAN = 40, 8.0
# The normal equations are the most stable, so their cost is multiplied by this in comparisons.
NORMAL_EQUATIONS_DISCOUNT = 0.6
# The augmented system is ordered first if eliminating the rows takes less than this share of the work of
# eliminating the columns, or if there are more than this many rows to a column.
ROWS_FIRST_WORK_SHARE, ROWS_FIRST_ASPECT_RATIO = 0.25, 1.5
# Otherwise it is ordered last, if saving this share of the best cost would repay that. The first share is for
# models whose rows outnumber the columns or are cheaper to eliminate, and the second for the rest.
LIKELY_AUGMENTED_SAVING, UNLIKELY_AUGMENTED_SAVING = 0.25, 0.01

# The choice of ordering (kkt/plan.py, ordering/)

# The cost of an ordering, for each adjacency entry and for each node of the graph.
DEGREE_EDGE_COST, DEGREE_NODE_COST = 100.0, 500.0
DISSECTION_EDGE_COST, DISSECTION_NODE_COST = 200.0, 5000.0
# The share of a plan's cost that minimum degree is expected to save over minimum fill.
DEGREE_SAVING = 0.04
# The same for nested dissection, with each seed in turn. On dfl001 the seed alone changes the flops by half.
DISSECTION_SAVINGS = (0.4, 0.1, 0.07, 0.06)
# No other seed is tried after a dissection whose plan costs this many times the best greedy one.
DISSECTION_GIVE_UP_RATIO = 1.12
# METIS cannot be interrupted, so a dissection that costs more than this runs in a child process.
LONGEST_BLOCKING_COST = 0.3e9
# Minimum degree would spend quadratic time on dense nodes, so it orders them last. A node is dense if its
# degree passes both these multiples: of the root of the number of nodes, and of the mean degree.
DENSE_NODE_TIMES_ROOT, DENSE_NODE_TIMES_MEAN = 10.0, 5.0

# Relaxed supernodes (ldl/supernodes.pyx)

# In columns: enough for dgemm to run near its peak. A wider supernode is cut into several panels.
WIDEST_PANEL = 144
# The costs of one factorisation and a few solves. A merge saves a panel, its rows and its scattered updates;
# it adds explicit zeros, and the flops on them.
PANEL_COST, PANEL_ROW_COST, SCATTERED_ENTRY_COST = 60.0, 8.0, 0.8
STORED_ZERO_COST, ZERO_FLOP_COST = 2.5, 0.04

# Pivots (ldl/numeric.pyx), as shares of the sum of the magnitudes of the terms that make up the pivot

# About a pivot's rounding error. Every pivot is raised by it.
PIVOT_ROUNDING = 1e-15
# Dynamic regularisation: a pivot that had cancelled to zero or to the wrong sign becomes at least this.
REGULARISED_PIVOT = 1e-10

# Dense kernels (kkt/schur.pyx, kkt/system.py, dense/)

# An eliminated node is assembled by dense products if it has at least this share of the kept nodes as
# neighbours, and at least this many.
FULL_COLUMN_SHARE, SHORTEST_FULL_COLUMN = 0.3, 6
# The paths of our kernels that are as fast as OpenBLAS's dgemm, and so never load it.
PATHS_WITHOUT_BLAS = ("avx512", "avx2")
# A factorisation of fewer flops would not repay the time to load BLAS.
LEAST_BLAS_FLOPS = 2e8
# dgemm is no faster than our kernels for a product with fewer columns, or a smaller depth.
LEAST_BLAS_SIDE = 96

# Threads (ldl/schedule.py). Work is counted in flops at the speed of dgemm.

# The work of scattering one entry of an update.
SCATTER_WORK = 25
# A factorisation of fewer flops runs in one piece, on one thread.
LEAST_SCHEDULED_FLOPS = 5e7
# Handing out a task takes tens of microseconds, so threads need a mean task of this much work.
LEAST_TASK_WORK = 3e6
# A subtree is one task if its work is at most the total over this many for each thread: that evens the load.
SUBTREES_PER_THREAD = 8
