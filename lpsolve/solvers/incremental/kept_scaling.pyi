from lpsolve.checks.view import ModelView

class KeptScaling:
    def __init__(self, view: ModelView) -> None: ...
