"""The homogeneous self-dual method with short steps.

Vanderbei, "Linear Programming: Foundations and Extensions", Figure 22.1, as printed. The iterates stay in

    N(β) = {(x, z) > 0 : ‖XZe − μe‖ <= βμ}.

A predictor (δ = 0) goes from N(1/4) to the edge of N(1/2), and cuts μ by at least the share 1/(2√n). A
corrector (δ = 1) takes a full step back into N(1/4) and leaves μ alone. common/homogeneous.py has the
directions.
"""

from collections.abc import Iterator
from itertools import count

import numpy as np

from lpsolve.model import Model
from lpsolve.solvers.control import Control
from lpsolve.solvers.solution import Accepts, Solution
from lpsolve.solvers.textbook.common.homogeneous import HomogeneousProblem
from lpsolve.solvers.textbook.common.points import Iteration, PrimalDual
from lpsolve.solvers.textbook.common.programs import inequality_program
from lpsolve.solvers.textbook.common.termination import iterate_to_verdict

# The width of the predictor's neighbourhood.
OUTER_BETA = 1 / 2
# The predictor's step stays this far short of 1, where the point would no longer be positive.
LEAST_REMAINDER = 1e-8


def solve(model: Model, control: Control, accepts: Accepts) -> Solution:
    program = inequality_program(model).in_own_units()
    return iterate_to_verdict(program, HomogeneousProblem, iterates, control, accepts, short_steps=True)


def iterates(problem: HomogeneousProblem, point: PrimalDual) -> Iterator[Iteration]:
    for iteration in count(1):
        predicting = iteration % 2 == 1
        direction = problem.direction(point, delta=0.0 if predicting else 1.0)
        theta = step_to_edge(point, direction) if predicting else 1.0
        point = point.moved(direction, theta)
        yield Iteration(point, point.mu, theta)


def step_to_edge(point: PrimalDual, direction: PrimalDual) -> float:
    """θ = max {t : the point stays in N(1/2)}, (22.10).

    By Theorem 22.2, a step t leaves μ(t) = (1 − t)μ and XZe − μe = (1 − t)u + t²v, where u is its present
    value and v = ΔXΔZe. So the edge is where ‖u + rv‖ = μ/2, a quadratic in r = t²/(1 − t).
    """
    u, v = point.products / point.mu - 1, direction.products / point.mu
    slack = OUTER_BETA**2 - u @ u
    inverse_r = (u @ v + np.sqrt((u @ v) ** 2 + (v @ v) * slack)) / slack
    return min(float(2 / (1 + np.sqrt(1 + 4 * inverse_r))), 1 - LEAST_REMAINDER)
