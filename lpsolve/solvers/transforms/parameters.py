"""When structure is looked for, and when it is used. A size is a count of rows, columns and nonzeros."""

# A presolved model below this size is solved in a few milliseconds, which would not repay the search.
SMALLEST_SEARCHED = 10_000

# Components are gathered into blocks of at least about this size, as each solve has a fixed cost.
SMALLEST_BLOCK = 5_000
# A model is split only if its largest block has at most this share of its size.
LARGEST_BLOCK_SHARE = 0.8

# A model is folded only if that leaves at most this share of its rows and columns. The lines that go are
# those that tie, which cost the methods most, so even a fifth of them repays a crossover on the whole model.
FOLDED_SHARE = 0.8
# Folding sums costs, and entries. Up to this size no sum overflows.
LARGEST_SUMMED = 1e280
