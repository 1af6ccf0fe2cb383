from lpsolve.solvers.simplex.engine.state import SimplexState

class PartialPricing:
    def __init__(self, state: SimplexState) -> None: ...
