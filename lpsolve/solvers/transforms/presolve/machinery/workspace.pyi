import numpy as np
from numpy.typing import NDArray

from lpsolve.model import Model
from lpsolve.solvers.control import Control
from lpsolve.solvers.transforms.presolve.machinery.postsolve_stack import PostsolveStack

RULE_NAMES: tuple[str, ...]

class Workspace:
    def __init__(self, model: Model, control: Control) -> None: ...
    @property
    def stack(self) -> PostsolveStack: ...
    @property
    def is_infeasible(self) -> bool: ...
    def reductions(self) -> dict[str, int]: ...
    def reduced_model(self) -> tuple[Model, NDArray[np.intp]]: ...
