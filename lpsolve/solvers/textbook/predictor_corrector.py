"""The infeasible predictor-corrector method.

H. B. Nielsen, "Algorithms for Linear Optimization", section 3.4, Algorithm IPM3. The affine-scaling direction
hᵃ aims at μ = 0. How far it can go, to (x̂, ŝ), sets the barrier parameter:

    μ := η³μ,    η = min {1, x̂ᵀŝ / (nμ)}.                                                    (3.15)

The step is along hᵃ + hᶜ, where hᶜ centres for that μ, with its own damping for x and for (y, s). Both
directions come from one factorisation (common/standard_form.py). Unlike Mehrotra's method, and `hsd`, it has
no second-order term.
"""

from collections.abc import Iterator

from lpsolve.model import Model
from lpsolve.solvers.control import Control
from lpsolve.solvers.solution import Accepts, Solution
from lpsolve.solvers.textbook.common.points import Iteration, PrimalDual, damping
from lpsolve.solvers.textbook.common.programs import INFEASIBLE_MARGIN, standard_program
from lpsolve.solvers.textbook.common.standard_form import StandardProblem
from lpsolve.solvers.textbook.common.termination import iterate_to_verdict

# The share of the way to the boundary that a step may go.
BETA = 0.99995


def solve(model: Model, control: Control, accepts: Accepts) -> Solution:
    program = standard_program(model).in_own_units(INFEASIBLE_MARGIN)
    return iterate_to_verdict(program, StandardProblem, iterates, control, accepts)


def iterates(problem: StandardProblem, point: PrimalDual) -> Iterator[Iteration]:
    mu = point.mu
    while True:
        problem.factorize(point)
        h = problem.direction(point, -point.products)
        predictor = point.moved(h, damping(point.x, h.x, 1.0), damping(point.s, h.s, 1.0))
        mu *= min(1.0, predictor.mu / mu) ** 3
        h = problem.direction(point, mu - point.products)  # hᵃ + hᶜ, as the system is linear
        alpha_p, alpha_d = damping(point.x, h.x, BETA), damping(point.s, h.s, BETA)
        point = point.moved(h, alpha_p, alpha_d)
        yield Iteration(point, mu, min(alpha_p, alpha_d))
