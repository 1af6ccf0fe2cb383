"""The one linear system that all the methods solve, on the sparse LDLᵀ kernel:

    [ −D   Aᵀ ] [ dx ]   [ f ]
    [  A   E  ] [ dy ] = [ g ]

The texts assume that A has full rank and that the feasible sets have interiors. Real models, with their
dependent rows and split free columns, do not oblige. So a small number is added to D and E before
factorising, and iterative refinement on the true system takes out what it can of the difference.
"""

import numpy as np

from lpsolve.model import Matrix, Vector
from lpsolve.solvers.control import Control
from lpsolve.solvers.linalg.kkt import KktSystem
from lpsolve.solvers.linalg.plan import Planner
from lpsolve.solvers.linalg.sparse import multiply, multiply_transposed
from lpsolve.solvers.textbook.programs import largest

# On a homogeneous problem the iterates stay bounded. On the program itself they drift off along every
# unbounded optimal face, unless a firmer shift holds them back.
LIGHT_SHIFT = 1e-14
FIRM_SHIFT = 1e-10
MOST_REFINEMENTS = 4
SMALL_RESIDUAL = 1e-12


class System:
    def __init__(
        self, matrix: Matrix, control: Control, shift: float, planner: Planner | None = None
    ) -> None:
        self.matrix, self.shift = matrix, shift
        self._kernel = KktSystem(matrix, control, planner)

    def factorize(self, d: Vector, e: Vector | float = 0.0) -> None:
        self._diagonal = np.concatenate((-d, np.broadcast_to(e, self.matrix.row_count)))
        shifts = np.repeat([-self.shift, self.shift], [len(d), self.matrix.row_count])
        self._kernel.factorize_diagonal(self._diagonal + shifts)

    def solve(self, f: Vector, g: Vector) -> tuple[Vector, Vector]:
        """(dx, dy), refined for as long as that halves the residual."""
        right = np.concatenate((f, g))
        answer = self._unrefined(right)
        residual = right - self._times(answer)
        error = largest(residual)
        for _ in range(MOST_REFINEMENTS):
            if error <= SMALL_RESIDUAL * largest(g):
                break
            refined = answer + self._unrefined(residual)
            residual = right - self._times(refined)
            previous, error = error, largest(residual)
            if error < previous:
                answer = refined
            if not error < previous / 2:
                break
        return answer[: len(f)], answer[len(f) :]

    def _unrefined(self, right: Vector) -> Vector:
        answer = right.copy()
        self._kernel.solve_in_place(answer)
        return answer

    def _times(self, vector: Vector) -> Vector:
        dx, dy = vector[: self.matrix.column_count], vector[self.matrix.column_count :]
        products = multiply_transposed(self.matrix, dy), multiply(self.matrix, dx)
        return self._diagonal * vector + np.concatenate(products)
