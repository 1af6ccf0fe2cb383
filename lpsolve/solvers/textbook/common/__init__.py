"""What the textbook methods are built from.

programs             the two forms that the texts start from
points               a primal-dual point, and how far it may step
standard_form        Newton's equations for the standard form
homogeneous          Vanderbei's homogeneous self-dual problem
embedding            Ye's self-dual embedding, which has a known central point
smoothed_dual        Nielsen's piecewise quadratic smoothing of the dual
regularized_system   the sparse linear system behind every direction
termination          the log, the limits, and the decision to stop
"""
