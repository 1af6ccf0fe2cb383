from enum import IntEnum

from lpsolve.model import Vector
from lpsolve.solvers.simplex.engine.tableau import Tableau

class Outcome(IntEnum):
    GOING_ON = 0
    OPTIMAL = 1
    INFEASIBLE = 2
    UNBOUNDED = 3
    DOUBTFUL = 4
    DEFERRED = 5

class Loop:
    tableau: Tableau
    iterations: int
    def __init__(self, tableau: Tableau) -> None: ...
    def run(self, most_iterations: int, most_work: float) -> Outcome: ...
    def farkas(self) -> Vector: ...
    def ray(self) -> Vector: ...
