"""What someone tuning crossover would touch. Its ratio tests and clean-up follow simplex/parameters.py."""

# A column stays out of the first basis if elimination leaves less than this share of its largest entry. It is
# far above the factorisation's own limit, since a primal push costs less than an ill-conditioned basis.
DEPENDENCE = 1e-3
# The first basis is chosen from at most this many interior variables for each row, those furthest from their
# bounds. That bounds the cost of the elimination when the optimal face is large.
CANDIDATES_PER_ROW = 1.5
# A variable within this distance of a bound, in the scaled model, is put on it and needs no push.
ON_BOUND = 1e-9
