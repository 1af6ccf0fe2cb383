"""What the textbook methods are built from.

programs             the two forms that the texts start from
points               a primal-dual point, and how far it may step
standard_form        Newton's equations for the standard form
homogeneous          Vanderbei's homogeneous self-dual problem
embedding            Ye's self-dual embedding, which has a known central point
perturbed            b and c that move with μ, for a strictly feasible start
smoothed_dual        Nielsen's piecewise quadratic smoothing of the dual
boxed_dual           Huber's smoothing of a boxed model's dual, and the box
regularized_system   the sparse linear system behind every direction
termination          the log, the limits, and the decision to stop
stages               the same for the two smoothing methods
"""
