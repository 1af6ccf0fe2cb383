import numpy as np
from numpy.typing import NDArray

from lpsolve.model import Model, Vector
from lpsolve.result import Basis

class PostsolveStack:
    def undo_all(
        self,
        model: Model,
        reduced: Model,
        kept: NDArray[np.intp],
        values: Vector | None,
        duals: Vector | None,
        basis: Basis | None,
        is_certificate: bool,
    ) -> tuple[Vector, Vector, Basis]: ...
