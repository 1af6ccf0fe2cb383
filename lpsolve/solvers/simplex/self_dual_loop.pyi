from lpsolve.solvers.simplex.engine.loop import Loop
from lpsolve.solvers.simplex.engine.tableau import Tableau
from lpsolve.solvers.simplex.engine.weights import RowWeights

class SelfDualLoop(Loop):
    def __init__(self, tableau: Tableau, row_weights: RowWeights) -> None: ...
