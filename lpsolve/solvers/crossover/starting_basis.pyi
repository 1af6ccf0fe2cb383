from lpsolve.solvers.control import Control
from lpsolve.solvers.crossover.partition import Partition
from lpsolve.solvers.simplex.engine.state import SimplexState

def choose_basis(state: SimplexState, partition: Partition, control: Control) -> None: ...
