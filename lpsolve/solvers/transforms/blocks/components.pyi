import numpy as np
from numpy.typing import NDArray

from lpsolve.model import Indices, Matrix

def find_components(matrix: Matrix) -> tuple[Indices, NDArray[np.int64]]: ...
