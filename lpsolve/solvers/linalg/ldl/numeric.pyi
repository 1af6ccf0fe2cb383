from collections.abc import Callable

from lpsolve.solvers.linalg.ldl.factor import LdlFactor
from lpsolve.solvers.linalg.threads.graph import TaskGraph
from lpsolve.solvers.linalg.threads.pool import ThreadPool

class Factorizer:
    graph: TaskGraph
    def __init__(self, factor: LdlFactor, flops: float, pool: ThreadPool) -> None: ...
    def run(self, check: Callable[[], None]) -> None: ...
