from collections.abc import Callable

from lpsolve.model import Vector
from lpsolve.solvers.simplex.engine.loop import PivotLoop
from lpsolve.solvers.simplex.engine.state import SimplexState

class PushLoop(PivotLoop):
    def __init__(
        self, state: SimplexState, values: Vector, duals: Vector, check: Callable[[], None]
    ) -> None: ...
