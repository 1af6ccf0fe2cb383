from lpsolve.model import Indices
from lpsolve.solvers.linalg.ldl.schedule import Integers
from lpsolve.solvers.linalg.ldl.structure import Panels

def assign_slots(panels: Panels, bounds: Integers) -> tuple[Indices, Indices, Integers]: ...
