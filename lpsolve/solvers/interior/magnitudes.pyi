from lpsolve.model import Matrix, Vector
from lpsolve.solvers.interior.problem import HsdProblem

def magnitudes(problem: HsdProblem, augmented: Matrix) -> Vector: ...
