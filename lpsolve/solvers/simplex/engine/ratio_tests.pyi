from lpsolve.solvers.simplex.engine.state import SimplexState

class DualRatioTest:
    def __init__(self, state: SimplexState) -> None: ...

class PrimalRatioTest:
    def __init__(self, state: SimplexState) -> None: ...
