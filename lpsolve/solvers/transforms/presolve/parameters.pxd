# Presolve's thresholds and limits. They are written in C, so that every kernel compiles them in as constants,
# and declared for Cython below.

cdef extern from *:
    """
    /* Rounding */

    // Two sums are equal if they differ by this share of their largest term, as a model's units are
    // arbitrary. The amount is capped, so that the final check cannot notice it.
    static const double ROUNDING_SHARE = 1e-13;
    static const double LARGEST_ROUNDING = 1e-9;
    // A row's bound or a cost that cancels to this share of its largest term is zero.
    static const double SUM_CANCELLATION = 1e-14;
    // A bound of this size counts as infinite in a sum, where it would swallow the other terms' digits.
    static const double HUGE_BOUND = 1e9;

    /* Infeasibility */

    // A violation is overlooked up to NEGLIGIBLE, and proves infeasibility beyond CERTAIN. Between them the
    // row is left to the method. Each is an amount in the row's units, plus a share of its largest term.
    static const double NEGLIGIBLE_AMOUNT = 1e-9;
    static const double NEGLIGIBLE_SHARE = 1e-13;
    static const double CERTAIN_AMOUNT = 1e-6;
    static const double CERTAIN_SHARE = 1e-9;

    /* Effort. Work is counted in cells visited */

    // The limit on all work, for each row, column and nonzero. It keeps presolve linear in the model's size.
    static const long long WORK_PER_ENTRY = 400;
    // In nanoseconds, for each line and entry of a pass that threads may share.
    static const double CELL_COST = 4;
    // The work between two looks at the time limit and Ctrl-C.
    static const long long WORK_BETWEEN_POLLS = 1 << 20;
    // A line with more entries waits until no short one is queued, so that a dense row is not read again for
    // each change.
    static const int SHORT_LINE = 64;
    // A sweep is repeated once the model has lost this share of its variables or entries: sooner if the sweep
    // removed something last time.
    static const double REPEAT_AFTER_SUCCESS = 0.08;
    static const double REPEAT_AFTER_FAILURE = 0.35;

    /* Substitution: doubleton equations and implied free columns */

    // The entry of the column that a doubleton equation removes is at least this share of the other, which
    // bounds the growth of entries.
    static const double DOUBLETON_PIVOT = 0.01;
    // Likewise, any other pivot is at least this share of the largest entry in its row, or else in its
    // column.
    static const double SUBSTITUTION_PIVOT = 0.01;
    // An entry that cancels to this share of its size is zero.
    static const double ENTRY_CANCELLATION = 1e-12;
    // The most entries that one substitution may add to the matrix, net of those that it removes.
    static const int MOST_FILL = 10;
    // It may update this many entries, and so many more for each that it removes. A dense matrix has no fill,
    // but each pivot would rewrite all of it.
    static const double MOST_UPDATES = 10000;
    static const double UPDATES_PER_ENTRY = 10;
    // A column with at most so many entries is tried at once, so that a chain of them needs no sweep for
    // each.
    static const int SHORT_COLUMN = 2;

    /* Slack columns */

    // One with a cost needs an entry of at least this share of its row's largest. A smaller one would give
    // the row's other columns huge costs that cancel.
    static const double SLACK_PIVOT = 1e-3;

    /* Parallel rows and columns */

    // Entries are in proportion if they agree to this share.
    static const double SAME_RATIO = 1e-13;
    // A line is compared with at most so many in its bucket. Parallel columns with bounds and unequal costs
    // all stay, so a bucket can be long.
    static const int MOST_COMPARISONS = 8;
    // The table is sparse, since each line that finds its bucket taken costs a mispredicted branch.
    static const unsigned BUCKETS_PER_LINE = 4;

    /* Dominating columns */

    // They are looked for in a model of mostly inequalities, with at least so many columns to each row.
    static const double WIDE_MODEL = 5;
    // The search gets this much work for each entry of the matrix, and this much more for each entry that it
    // removes. A method spends about twice that long on an entry.
    static const double DOMINANCE_TRIAL = 1;
    static const double DOMINANCE_REWARD = 150;

    /* Dependent equations */

    // A pivot is at least this share of the largest entry in its column.
    static const double DEPENDENCE_PIVOT = 0.1;
    // An entry that cancels to this share of its size is zero.
    static const double DEPENDENCE_CANCELLATION = 1e-11;
    // The methods cope with dependent rows, so the search ends after this much work for each row and entry of
    // the nucleus. That finds all 398 in qap12, and it does not start on a nucleus that is plainly too dense.
    static const long long DEPENDENCE_WORK_PER_ROW = 2000;
    static const long long DEPENDENCE_WORK_PER_ENTRY = 10;
    """
    const double ROUNDING_SHARE, LARGEST_ROUNDING, SUM_CANCELLATION, HUGE_BOUND
    const double NEGLIGIBLE_AMOUNT, NEGLIGIBLE_SHARE, CERTAIN_AMOUNT, CERTAIN_SHARE
    const long long WORK_PER_ENTRY, WORK_BETWEEN_POLLS
    const double CELL_COST
    const int SHORT_LINE
    const double REPEAT_AFTER_SUCCESS, REPEAT_AFTER_FAILURE
    const double DOUBLETON_PIVOT, SUBSTITUTION_PIVOT, ENTRY_CANCELLATION, MOST_UPDATES, UPDATES_PER_ENTRY
    const int MOST_FILL, SHORT_COLUMN
    const double SLACK_PIVOT
    const double SAME_RATIO
    const int MOST_COMPARISONS
    const unsigned BUCKETS_PER_LINE
    const double WIDE_MODEL, DOMINANCE_TRIAL, DOMINANCE_REWARD
    const double DEPENDENCE_PIVOT, DEPENDENCE_CANCELLATION
    const long long DEPENDENCE_WORK_PER_ROW, DEPENDENCE_WORK_PER_ENTRY
