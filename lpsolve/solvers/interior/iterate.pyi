from lpsolve.model import Vector
from lpsolve.solvers.interior.problem import Problem

class Point:
    # (v, y, s, z), end to end.
    array: Vector
    tau: float
    kappa: float

class Iterate:
    point: Point
    rows: int
    columns: int
    bounds: int
    mu: float
    tau: float
    primal_objective: float
    dual_objective: float
    primal_error: float
    dual_error: float
    primal_size: float
    dual_size: float
    farkas_error: float
    ray_error: float
    def __init__(
        self, problem: Problem, v: Vector, y: Vector, s: Vector, z: Vector, kappa: float
    ) -> None: ...
    def advance(self, direction: Point, primal_step: float, dual_step: float) -> None: ...
