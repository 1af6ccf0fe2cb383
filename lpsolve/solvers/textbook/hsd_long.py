"""The homogeneous self-dual method with long steps.

Vanderbei, "Linear Programming: Foundations and Extensions", Exercise 22.4. The neighbourhood is widened to

    M(β) = {(x, z) : min XZe >= (1 − β)μ},

and every iteration uses δ = 2(1 − β) and steps as far as M(β) allows. The bound on the iterations is O(n),
worse than the O(√n) of short steps, and yet it mostly takes fewer. common/homogeneous.py has the directions.
"""

from collections.abc import Iterator

import numpy as np

from lpsolve.model import Model
from lpsolve.solvers.control import Control
from lpsolve.solvers.solution import Accepts, Solution
from lpsolve.solvers.textbook.common.homogeneous import HomogeneousProblem
from lpsolve.solvers.textbook.common.points import Iteration, PrimalDual
from lpsolve.solvers.textbook.common.programs import inequality_program
from lpsolve.solvers.textbook.common.termination import iterate_to_verdict

# The width of the neighbourhood, and the centring parameter that goes with it.
BETA = 0.95
DELTA = 2 * (1 - BETA)


def solve(model: Model, control: Control, accepts: Accepts) -> Solution:
    program = inequality_program(model).in_own_units()
    return iterate_to_verdict(program, HomogeneousProblem, iterates, control, accepts, short_steps=True)


def iterates(problem: HomogeneousProblem, point: PrimalDual) -> Iterator[Iteration]:
    while True:
        direction = problem.direction(point, DELTA)
        theta = step_to_edge(point, direction)
        point = point.moved(direction, theta)
        yield Iteration(point, point.mu, theta)


def step_to_edge(point: PrimalDual, direction: PrimalDual) -> float:
    """θ = max {t <= 1 : the point stays in M(β)}: the least positive root of n quadratics, as in part (g).

    xⱼ(t)zⱼ(t) − (1 − β)μ(t) = at² + bt + c, with a = ΔxⱼΔzⱼ, c = xⱼzⱼ − (1 − β)μ and b = βδμ − c.

    Up to t = 1 only those with a < 0 can reach zero. The two formulas of part (h) avoid cancellation.
    """
    falling = direction.products < 0
    a = direction.products[falling]
    c = np.maximum(point.products[falling] - (1 - BETA) * point.mu, 0.0)
    b = BETA * DELTA * point.mu - c
    q = abs(b) + np.sqrt(b * b - 4 * a * c)
    return np.where(b >= 0, -q / (2 * a), 2 * c / q).min(initial=1.0)
