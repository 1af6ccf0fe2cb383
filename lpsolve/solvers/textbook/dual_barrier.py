"""The dual logarithmic barrier method.

H. B. Nielsen, "Algorithms for Linear Optimization", Example 3.16. For falling μ, Newton's method minimises

    φ(y) = −bᵀy − μ Σ log sⱼ,    where s = c − Aᵀy.

Only y and s are iterated on. Each step comes with a guess at the primal solution, x = μs⁻¹ + u:

    [ −S²/μ  Aᵀ ] [ u  ]   [ c − Aᵀy − s ]
    [   A    0  ] [ hy ] = [ b − μAs⁻¹   ]        hs = −S²u / μ

The text gives the step, from a feasible y, with the sign of its right-hand side reversed. The rest is ours.
The start is y = 0 and s = e, on a program whose b and c move with μ (common/perturbed.py), which is why
c − Aᵀy − s is not zero after μ is cut. A point counts as centred when ‖S⁻¹hs‖∞ <= τ < 1, for then the full
step is feasible and x is positive.
"""

from collections.abc import Iterator

import numpy as np

from lpsolve.model import Model
from lpsolve.solvers.control import Control
from lpsolve.solvers.solution import Accepts, Solution
from lpsolve.solvers.textbook.common.perturbed import PerturbedProblem
from lpsolve.solvers.textbook.common.points import Iteration, PrimalDual, damping
from lpsolve.solvers.textbook.common.programs import INFEASIBLE_MARGIN, largest, standard_program
from lpsolve.solvers.textbook.common.termination import iterate_to_verdict

# The share by which μ is cut, the share of the way to the boundary that a step may go, and the proximity
# at which a point counts as centred.
THETA = 0.9
BETA = 0.9
TAU = 0.9


def solve(model: Model, control: Control, accepts: Accepts) -> Solution:
    program = standard_program(model).in_own_units(INFEASIBLE_MARGIN)
    return iterate_to_verdict(program, PerturbedProblem, iterates, control, accepts)


def iterates(problem: PerturbedProblem, point: PrimalDual) -> Iterator[Iteration]:
    program, system = problem.program, problem.system
    y, s, mu = point.y, point.s, point.mu
    while True:
        mu *= 1 - THETA
        b, c = problem.b(mu), problem.c(mu)
        while True:
            system.factorize(s**2 / mu)
            u, h_y = system.solve(c - program.transposed_times(y) - s, b - program.times(mu / s))
            h_s = -(s**2) * u / mu
            proximity, alpha = largest(h_s / s), damping(s, h_s, BETA)
            x = mu / s * np.maximum(1 - h_s / s, 1 - TAU)
            y, s = y + alpha * h_y, s + alpha * h_s
            yield Iteration(PrimalDual(x, y, s), mu, alpha)
            if proximity <= TAU:
                break
