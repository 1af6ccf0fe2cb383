from lpsolve.model import Matrix, Vector
from lpsolve.solvers.first_order.sliced import SlicedMatrix
from lpsolve.solvers.linalg.threads.pool import ThreadPool

class Preconditioner:
    matrix: Matrix
    by_columns: SlicedMatrix
    by_rows: SlicedMatrix
    p: Vector
    q: Vector
    column_scale: Vector
    row_scale: Vector
    def __init__(self, matrix: Matrix, pool: ThreadPool) -> None: ...
    def products(self, values: Vector, duals: Vector) -> tuple[Vector, Vector]: ...
    def adapt(self, primal_move: Vector, dual_move: Vector) -> None: ...
    def distances(self, primal_move: Vector, dual_move: Vector) -> tuple[float, float]: ...
