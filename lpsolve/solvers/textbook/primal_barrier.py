"""The primal logarithmic barrier method.

H. B. Nielsen, "Algorithms for Linear Optimization", Example 3.16. For falling μ, Newton's method minimises

    φ(x) = cᵀx − μ Σ log xⱼ    subject to  Ax = b.

Only x is iterated on. Each step h comes with multipliers y, and so with a guess at the dual solution:

    [ −μX⁻²  Aᵀ ] [ h ]   [ c − μx⁻¹ ]
    [   A    0  ] [ y ] = [ b − Ax   ]        s = c − Aᵀy = μX⁻¹(e − X⁻¹h)

The text gives the step, from a feasible x. The rest is ours. The start is x = e, on a program whose b and c
move with μ (common/perturbed.py), which is why b − Ax is not zero after μ is cut. A point counts as centred
when ‖X⁻¹h‖∞ <= τ < 1, for then the full step is feasible and s is positive.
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
    """The system is solved for the change in y, which is small where y itself is not."""
    program, system = problem.program, problem.system
    x, y, mu = point.x, point.y, point.mu
    while True:
        mu *= 1 - THETA
        b, c = problem.b(mu), problem.c(mu)
        while True:
            system.factorize(mu / x**2)
            h, h_y = system.solve(c - program.transposed_times(y) - mu / x, b - program.times(x))
            proximity, alpha = largest(h / x), damping(x, h, BETA)
            s = mu / x * np.maximum(1 - h / x, 1 - TAU)
            x, y = x + alpha * h, y + h_y
            yield Iteration(PrimalDual(x, y, s), mu, alpha)
            if proximity <= TAU:
                break
