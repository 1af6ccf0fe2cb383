from lpsolve.model import Indices, Vector
from lpsolve.solvers.linalg.ldl.structure import Panels

class Factor:
    panels: Panels
    # A row (target, source, offset, count) for each step.
    steps: Indices
    def __init__(self, panels: Panels, sign: Vector, gemm: object = None) -> None: ...

class Eliminator:
    def __init__(self, factor: Factor) -> None: ...
    def run(self, begin: int, end: int) -> None: ...

def subtree_starts(factor: Factor) -> Indices: ...
