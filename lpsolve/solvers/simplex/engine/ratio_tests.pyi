from lpsolve.solvers.simplex.engine.tableau import Tableau

class DualRatioTest:
    def __init__(self, tableau: Tableau) -> None: ...

class PrimalRatioTest:
    def __init__(self, tableau: Tableau) -> None: ...
