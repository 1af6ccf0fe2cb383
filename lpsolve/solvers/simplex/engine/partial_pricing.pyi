from lpsolve.solvers.simplex.engine.tableau import Tableau

class PartialPricing:
    def __init__(self, tableau: Tableau) -> None: ...
