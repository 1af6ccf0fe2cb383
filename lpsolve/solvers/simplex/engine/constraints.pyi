from lpsolve.model import Matrix

class Constraints:
    def __init__(self, matrix: Matrix) -> None: ...
