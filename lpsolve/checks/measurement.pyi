from typing import Self

from lpsolve.checks.precision import Precision
from lpsolve.model import Model, Vector
from lpsolve.result import Basis

def tolerances(model: Model, tolerance: float) -> Vector: ...

class Measurement:
    objective: float
    objective_rounding: float
    primal: float
    dual: float
    gap: float
    lower: Vector
    upper: Vector
    point: Vector
    allowances: Vector
    primal_errors: Vector
    multipliers: Vector
    noise: Vector
    dual_errors: Vector
    gap_terms: Vector
    def __init__(self, model: Model, values: Vector, precision: Precision) -> None: ...
    def price(self, duals: Vector) -> Self: ...
    def basis_errors(self, basis: Basis) -> Vector: ...
