from lpsolve.model import Indices, Vector
from lpsolve.solvers.linalg.ldl.structure import Panels

class LdlFactor:
    panels: Panels
    # A row (target, source, offset, count) for each operation.
    operations: Indices
    def __init__(self, panels: Panels, sign: Vector, gemm: object = None) -> None: ...

class FactorWorker:
    def __init__(self, factor: LdlFactor) -> None: ...
    def run(self, begin: int, end: int) -> None: ...

def subtree_starts(factor: LdlFactor) -> Indices: ...
