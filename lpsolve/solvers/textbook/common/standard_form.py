"""Newton's equations for the standard form (Nielsen, "Algorithms for Linear Optimization", section 3.5):

    A hx         = fP = b − Ax
    Aᵀhy + hs    = fD = c − Aᵀy − s
    S hx + X hs  = fC

Eliminating hs = X⁻¹(fC − S hx) leaves the augmented system (3.21):

    [ −X⁻¹S  Aᵀ ] [ hx ]   [ fD − X⁻¹fC ]
    [   A    0  ] [ hy ] = [ fP         ]
"""

from lpsolve.model import Vector
from lpsolve.solvers.control import Control
from lpsolve.solvers.textbook.common.points import Estimate, PrimalDual
from lpsolve.solvers.textbook.common.programs import Program
from lpsolve.solvers.textbook.common.regularized_system import STRONG_REGULARIZATION, RegularizedSystem


class StandardProblem:
    def __init__(self, program: Program, control: Control) -> None:
        self.program = program
        self.system = RegularizedSystem(program.matrix, control, STRONG_REGULARIZATION)

    def start(self) -> PrimalDual:
        """(3.18)."""
        return PrimalDual.of_ones(len(self.program.c), len(self.program.b))

    def estimate(self, point: PrimalDual) -> Estimate:
        return Estimate(point.x, point.y, point.s)

    def factorize(self, point: PrimalDual) -> None:
        self.system.factorize(point.s / point.x)

    def direction(self, point: PrimalDual, f_c: Vector) -> PrimalDual:
        """The step from the point that was last factorised."""
        program = self.program
        f_p = program.b - program.times(point.x)
        f_d = program.c - program.transposed_times(point.y) - point.s
        h_x, h_y = self.system.solve(f_d - f_c / point.x, f_p)
        return PrimalDual(h_x, h_y, (f_c - point.s * h_x) / point.x)

    def newton(self, point: PrimalDual, mu: float) -> PrimalDual:
        """The step toward the central point of μ."""
        self.factorize(point)
        return self.direction(point, mu - point.products)
