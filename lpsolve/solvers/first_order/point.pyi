from lpsolve.model import Model, Vector

class MeasuredPoint:
    values: Vector
    duals: Vector
    activities: Vector
    reduced_costs: Vector
    objective: float
    dual_objective: float
    primal_residual: float
    dual_residual: float
    gap: float
    error: float
    def __init__(
        self, model: Model, values: Vector, duals: Vector, products: tuple[Vector, Vector] | None = None
    ) -> None: ...
