"""Primal-dual potential reduction.

Yinyu Ye, "Interior Point Algorithms II: Potential Reduction", on his self-dual embedding
(common/embedding.py). One merit function takes the place of a neighbourhood. With n pairs, τ and κ among
them, and a fixed ρ >= √n,

    ψ(x, s) = (n + ρ) log xᵀs − Σ log xⱼsⱼ,        xᵀs <= exp((ψ − n log n) / ρ).

Each iteration takes the Newton direction for XSe = xᵀs / (n + ρ) · e, and goes along it to where ψ is least.
That lowers ψ by at least (√3 − 1)/4 (Lemmas 1 and 3).
"""

from collections.abc import Iterator

import numpy as np

from lpsolve.model import Model
from lpsolve.solvers.control import Control
from lpsolve.solvers.solution import Accepts, Solution
from lpsolve.solvers.textbook.common.embedding import Embedding
from lpsolve.solvers.textbook.common.points import Iteration, PrimalDual
from lpsolve.solvers.textbook.common.programs import standard_program
from lpsolve.solvers.textbook.common.termination import iterate_to_verdict

# ρ is this many times n. The least ρ, √n, has the best bound but takes as many iterations as short steps do.
RHO_PER_PAIR = 4.0
# The line search halves its interval so many times, to 1e-9 of the longest step.
BISECTIONS = 30


def solve(model: Model, control: Control, accepts: Accepts) -> Solution:
    program = standard_program(model).in_own_units()
    return iterate_to_verdict(program, Embedding, iterates, control, accepts)


def iterates(problem: Embedding, point: PrimalDual, rho: float | None = None) -> Iterator[Iteration]:
    n = len(point.x)
    rho = RHO_PER_PAIR * n if rho is None else rho
    while True:
        direction = problem.newton(point, n / (n + rho) * point.mu)
        alpha = least_potential_step(point, direction, rho)
        point = point.moved(direction, alpha)
        yield Iteration(point, point.mu, alpha)


def least_potential_step(point: PrimalDual, direction: PrimalDual, rho: float) -> float:
    """arg min ψ(x + α dx, s + α ds), by bisection on the derivative.

    As dxᵀds = 0, the gap falls linearly: it is xᵀs · (1 − αρ / (n + ρ)). With r = (dx/x, ds/s),

        ψ'(α) = −ρ / (1 − αρ / (n + ρ)) − Σ rⱼ / (1 + αrⱼ).
    """
    rates = np.concatenate((direction.x / point.x, direction.s / point.s))
    fall = rho / (len(point.x) + rho)
    low, high = 0.0, min(point.longest_step(direction), 1 / fall)
    for _ in range(BISECTIONS):
        alpha = (low + high) / 2
        slope = -rho / (1 - alpha * fall) - (rates / (1 + alpha * rates)).sum()
        low, high = (alpha, high) if slope < 0 else (low, alpha)
    return low
