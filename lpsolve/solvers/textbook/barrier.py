"""The primal-dual logarithmic barrier method, with large updates.

H. B. Nielsen, "Algorithms for Linear Optimization", section 3.3, Algorithm IPM2. Cut the barrier parameter μ
by the share θ, and take damped Newton steps toward its central point until the proximity (3.7) is at most τ:

    δ(x, s; μ) = ‖u⁻¹ − u‖ / 2,    where u = √(XSe / μ).

With θ = 1/(2√n), one full Newton step always suffices: that is IPM1, in barrier_short.py.

Both need a strictly feasible start, which a model does not come with and may not have. So they run on the
self-dual embedding (common/embedding.py), whose start is on the central path.
"""

from collections.abc import Iterator

import numpy as np

from lpsolve.model import Model
from lpsolve.solvers.control import Control
from lpsolve.solvers.solution import Accepts, Solution
from lpsolve.solvers.textbook.common.embedding import Embedding
from lpsolve.solvers.textbook.common.points import Iteration, PrimalDual
from lpsolve.solvers.textbook.common.programs import standard_program
from lpsolve.solvers.textbook.common.standard_form import StandardProblem
from lpsolve.solvers.textbook.common.termination import iterate_to_verdict

# The share by which μ is cut, the share of the way to the boundary that a step may go, and the proximity δ
# at which a point counts as centred.
THETA = 0.99
BETA = 0.95
TAU = 0.5**0.25


def solve(model: Model, control: Control, accepts: Accepts) -> Solution:
    program = standard_program(model).in_own_units()
    return iterate_to_verdict(program, Embedding, iterates, control, accepts)


def iterates(
    problem: Embedding | StandardProblem, point: PrimalDual, theta: float = THETA, beta: float = BETA
) -> Iterator[Iteration]:
    mu = point.mu
    while True:
        mu *= 1 - theta
        while True:
            h = problem.newton(point, mu)
            alpha = min(1.0, beta * point.longest_step(h))
            point = point.moved(h, alpha)
            yield Iteration(point, mu, alpha)
            if proximity(point, mu) <= TAU:
                break


def proximity(point: PrimalDual, mu: float) -> float:
    u = np.sqrt(point.products / mu)
    return float(np.linalg.norm(1 / u - u)) / 2
