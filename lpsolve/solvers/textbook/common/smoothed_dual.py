"""The function φ of continuation.py: Newton's method for its maximiser, and how that moves with γ.

Nielsen, "Algorithms for Linear Optimization", sections 5.2 to 5.4.
"""

import math
from collections.abc import Iterator

import numpy as np

from lpsolve.model import Vector
from lpsolve.solvers.control import Control
from lpsolve.solvers.solution import Solution
from lpsolve.solvers.textbook.common.programs import Program
from lpsolve.solvers.textbook.common.regularized_system import RegularizedSystem
from lpsolve.solvers.textbook.common.stages import DualIterate
from lpsolve.solvers.transforms.sides import Mask

# μ² in (5.22), which keeps AWAᵀ + μ²I positive definite. The text's (5.25) is smaller, as it uses QR factors.
MARQUARDT = 1e-10
# The kernel takes W⁻¹, in which this stands for an inactive column.
INACTIVE = 1e100
# Newton's method has converged when Ax = b holds this closely, or a step is this small beside y.
FEASIBLE = 1e-10
EPSILON = 1e-12
# A kink this close to γ = 0 is rounding error: the column's s and the threshold reach zero together.
KINK_MARGIN = 1e-7


class SmoothedDual:
    def __init__(self, program: Program, control: Control) -> None:
        self.program = program
        self.system = RegularizedSystem(program.matrix, control, regularization=0.0)

    def surplus(self, y: Vector) -> Vector:
        return self.program.c - self.program.transposed_times(y)

    def newton_steps(self, y: Vector, gamma: float) -> Iterator[DualIterate]:
        """Algorithm PPNewton. The direction solves AWAᵀh = γ(b − Ax), (5.9)."""
        program, s = self.program, self.surplus(y)
        g = gamma * program.b - program.times(np.maximum(gamma - s, 0))
        while True:
            h = self._solve(s <= gamma, g)
            d = program.transposed_times(h)
            alpha = line_search(float(h @ g), gamma - s, d)
            if alpha == math.inf:
                yield DualIterate(np.maximum(1 - s / gamma, 0), y, gamma, ray=h)
                return
            y, s = y + alpha * h, s - alpha * d
            x = np.maximum(1 - s / gamma, 0)
            yield DualIterate(x, y, gamma, alpha)
            g = gamma * (program.b - program.times(x))
            feasible = np.linalg.norm(g) <= FEASIBLE * gamma * (1 + np.linalg.norm(program.b))
            if feasible or not alpha * np.linalg.norm(h) > EPSILON * np.linalg.norm(y):
                return

    def tangent(self, y: Vector, gamma: float) -> tuple[Vector, Vector]:
        """u, for which y − δu is the maximiser at γ − δ; and, rising, the δ at which the active set changes.

        AWAᵀu = b − AWe,  (5.5b)        δₖ = (γ − sᵢ) / (1 + vᵢ),  with v = Aᵀu.  (5.17)
        """
        program, s = self.program, self.surplus(y)
        active = s <= gamma
        u = self._solve(active, program.b - program.times(active.astype(float)))
        kinks = (gamma - s) / (1 + program.transposed_times(u))
        return u, np.sort(kinks[(kinks > 0) & (kinks < gamma * (1 - KINK_MARGIN))])

    def figures(self, x: Vector, y: Vector) -> dict[str, float]:
        program = self.program
        primal_objective, dual_objective = program.objectives(x, y)
        return {
            "primal_objective": primal_objective,
            "dual_objective": dual_objective,
            "primal_residual": program.primal_error(program.times(x)),
            "dual_residual": program.dual_error(np.maximum(program.transposed_times(y), program.c)),
        }

    def to_model(self, solution: Solution) -> Solution:
        return self.program.to_model(solution)

    def _solve(self, active: Mask, right: Vector) -> Vector:
        self.system.factorize(np.where(active, 1.0, INACTIVE), MARQUARDT)
        return self.system.solve(np.zeros(len(active)), right)[1]


def line_search(slope: float, depth: Vector, d: Vector) -> float:
    """The zero of ψ'(α) = c₁ − c₂α, by (5.13) and (5.16); infinite if φ is unbounded.

    `slope` is ψ'(0), and `depth` is γe − s. Column i enters or leaves the active set at α = −depthᵢ/dᵢ.
    """
    if not slope > 0:
        return 0.0
    active = depth >= 0
    changing = np.flatnonzero(np.where(active, d < 0, d > 0))
    changing = changing[np.argsort(-depth[changing] / d[changing], kind="stable")]
    kinks, weights = -depth[changing] / d[changing], d[changing] * abs(d[changing])
    c_1 = np.cumsum(np.append(slope, kinks * weights))
    c_2 = np.cumsum(np.append(d[active] @ d[active], weights))
    piece = np.argmax(np.append(c_1[:-1] <= c_2[:-1] * kinks, True))
    return float(c_1[piece] / c_2[piece]) if c_2[piece] > 0 else math.inf
