from collections.abc import Callable

from lpsolve.model import Vector
from lpsolve.solvers.simplex.engine.loop import Loop
from lpsolve.solvers.simplex.engine.tableau import Tableau

class PushLoop(Loop):
    def __init__(
        self, tableau: Tableau, values: Vector, duals: Vector, check: Callable[[], None]
    ) -> None: ...
