"""What someone tuning a re-solve would touch."""

# Scaling is found again once the matrix has this many times the entries that it was found for,
RESCALING_GROWTH = 4
# or once an edit has put a scaled entry above this size. The largest of each column starts near 1.
LARGEST_SCALED_ENTRY = 1e4
# The unit of the values is kept within this factor of 1, so that no scale factor overflows.
LARGEST_UNIT = 2.0**100
# A state that is made for more columns has room for this share of them more, and for this many on top.
SPARE_COLUMN_SHARE, FEWEST_SPARE_COLUMNS = 0.1, 16
# Loading an earlier basis costs about this many pivots, so a solve of fewer is not worth undoing.
FEWEST_PIVOTS_TO_UNDO = 10

# A bound b that is removed while in use moves this many times 1 + |b| away, until the dual method has ended.
DISTANT_BOUND = 3.0
