"""Mehrotra's starting point, for variables with any bounds."""

import numpy as np

from lpsolve.model import Vector
from lpsolve.solvers.interior.iterate import Iterate
from lpsolve.solvers.interior.problem import Problem
from lpsolve.solvers.linalg.kkt.system import KktSystem
from lpsolve.solvers.linalg.sparse import multiply

# How far a fixed variable may move in the least-squares problems, where the others have 1.
FIXED_MOBILITY = 1e-10
# Slacks and multipliers are raised by this many times the most negative one, and then by a margin.
OVERSHOOT = 1.1
SLACK_MARGIN = 1.0
MULTIPLIER_MARGIN = 1e-3  # of the largest cost
BALANCE = 0.5
# A bound whose slack is this many times the median, such as 1e9 written for "none", is left out of averages.
FAR = 1e5
# κ starts at μ times this root of the number of bounds. A larger κ steadies τ in the first iterations.
KAPPA_POWER = 0.5


def starting_point(problem: Problem, system: KktSystem) -> Iterate:
    v, y, reduced_costs = _least_squares(problem, system)
    variable, sign = problem.variable, problem.sign
    if len(variable) == 0:
        return Iterate(problem, v, y, np.empty(0), np.empty(0), 1.0)
    s = sign * v[variable] - problem.bound
    z = sign * reduced_costs[variable] / np.bincount(variable)[variable]
    s += max(-OVERSHOOT * s.min(), 0) + SLACK_MARGIN
    z += max(-OVERSHOOT * z.min(), 0) + MULTIPLIER_MARGIN * problem.cost_size
    # A second shift evens out the products.
    near = s <= FAR * np.partition(s, len(s) // 2)[len(s) // 2]
    near_s, near_z = s[near], z[near]
    products = (near_s * near_z).sum()
    s += BALANCE * products / near_z.sum()
    z += BALANCE * products / near_s.sum()
    mu = (s * z)[near].sum() / len(near_s)
    return Iterate(problem, v, y, s, np.where(near, z, mu / s), mu * len(s) ** KAPPA_POWER)


def _least_squares(problem: Problem, system: KktSystem) -> tuple[Vector, Vector, Vector]:
    """The least move that satisfies Ā v = 0 from the smallest v within bounds, and the y of least c − Āᵀy."""
    rows = problem.matrix.row_count
    mobility = np.ones(len(problem.cost))
    mobility[problem.fixed] = FIXED_MOBILITY
    system.factorize(np.concatenate((-1 / mobility[rows:], mobility[:rows])))
    v = np.minimum(np.maximum(0.0, problem.lower), problem.upper)
    primal, dual = np.zeros((2, len(v)))
    primal[-rows:] = v[:rows] - multiply(problem.matrix, v[rows:])
    dual[:-rows] = problem.cost[rows:]
    system.solve_two_in_place(primal, dual)
    mobility[problem.fixed] = 0
    v += mobility * np.concatenate((-primal[-rows:], primal[:-rows]))
    return v, dual[-rows:], np.concatenate((dual[-rows:], -dual[:-rows]))
