from collections.abc import Sequence

from numpy.typing import ArrayLike

class TaskGraph:
    count: int
    costs: Sequence[float]
    start: Sequence[int]
    successors: Sequence[int]
    def __init__(self, costs: ArrayLike, earlier: ArrayLike, later: ArrayLike) -> None: ...
