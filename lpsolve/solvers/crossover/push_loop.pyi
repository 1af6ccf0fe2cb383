from lpsolve.solvers.crossover.partition import Partition
from lpsolve.solvers.simplex.engine.loop import PivotLoop

class PushLoop(PivotLoop):
    superbasic_count: int
    def __init__(self, partition: Partition) -> None: ...
