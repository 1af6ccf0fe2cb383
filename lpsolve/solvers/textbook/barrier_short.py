"""The primal-dual logarithmic barrier method, with full Newton steps.

H. B. Nielsen, "Algorithms for Linear Optimization", section 3.2, Algorithm IPM1: the cautious setting of
barrier.py. Cutting μ by only the share θ = 1/(2√n) keeps the point where Newton's method converges
quadratically, so every step is a full one, and nμ <= ε after at most 2√n log(nμ₀/ε) of them (Theorem 3.4).
"""

import math
from collections.abc import Iterator

from lpsolve.model import Model
from lpsolve.solvers.control import Control
from lpsolve.solvers.solution import Accepts, Solution
from lpsolve.solvers.textbook.common.embedding import Embedding
from lpsolve.solvers.textbook.common.points import Iteration, PrimalDual
from lpsolve.solvers.textbook.common.programs import standard_program
from lpsolve.solvers.textbook.common.standard_form import StandardProblem
from lpsolve.solvers.textbook.common.termination import iterate_to_verdict


def solve(model: Model, control: Control, accepts: Accepts) -> Solution:
    program = standard_program(model).in_own_units()
    return iterate_to_verdict(program, Embedding, iterates, control, accepts, short_steps=True)


def iterates(problem: Embedding | StandardProblem, point: PrimalDual) -> Iterator[Iteration]:
    theta = 1 / (2 * math.sqrt(len(point.x)))
    mu = point.mu
    while True:
        point = point.moved(problem.newton(point, mu), 1.0)
        mu *= 1 - theta
        yield Iteration(point, mu, 1.0)
