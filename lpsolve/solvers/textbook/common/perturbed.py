"""A start for the primal and the dual barrier method, which need a strictly feasible point.

A model does not come with one, and may have none. So b and c are moved with the barrier parameter:

    b(μ) = b + μ (Ae − b)        c(μ) = c + μ (e − c)

At μ = 1 the point x = s = e, y = 0 is feasible and central. At μ = 0 the program is the true one. If that has
an optimum, then for each μ between them a blend of the two is strictly feasible, so there is a central point.
"""

from lpsolve.model import Vector
from lpsolve.solvers.textbook.common.standard_form import StandardProblem


class PerturbedProblem(StandardProblem):
    def b(self, mu: float) -> Vector:
        return (1 - mu) * self.program.b + mu * self.program.times(self.start().x)

    def c(self, mu: float) -> Vector:
        return (1 - mu) * self.program.c + mu
