from lpsolve.solvers.simplex.engine.loop import Loop
from lpsolve.solvers.simplex.engine.tableau import Tableau
from lpsolve.solvers.simplex.engine.weights import RowWeights

class DualLoop(Loop):
    def __init__(self, tableau: Tableau, weights: RowWeights) -> None: ...
