"""The one linear system that all the methods solve, on the sparse LDLᵀ kernel:

    [ −D   Aᵀ ] [ dx ]   [ f ]
    [  A   E  ] [ dy ] = [ g ]

The texts assume that A has full rank and that the feasible sets have interiors. Real models, with their
dependent rows and split free columns, do not oblige. So D and E are regularised: a small number is added to
them before factorising. Iterative refinement on the true system takes out what it can of the difference.
"""

import numpy as np

from lpsolve.model import Matrix, Vector
from lpsolve.solvers.control import Control
from lpsolve.solvers.linalg.kkt.plan import Planner
from lpsolve.solvers.linalg.kkt.refined import RefinedKktSystem

# On a homogeneous problem the iterates stay bounded. On the program itself they drift off along every
# unbounded optimal face, unless stronger regularisation holds them back.
LIGHT_REGULARIZATION = 1e-14
STRONG_REGULARIZATION = 1e-10


class RegularizedSystem:
    def __init__(
        self, matrix: Matrix, control: Control, regularization: float, planner: Planner | None = None
    ) -> None:
        self._kernel, self._regularization = RefinedKktSystem(matrix, control, planner), regularization
        self.solve = self._kernel.solve

    def factorize(self, d: Vector, e: Vector | float = 0.0) -> None:
        self._kernel.factorize(d, np.broadcast_to(e, self._kernel.matrix.row_count), self._regularization)
