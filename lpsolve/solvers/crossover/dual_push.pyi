from lpsolve.solvers.crossover.push_loop import PushLoop

class DualPush(PushLoop):
    row_work: float
    rows_priced: int
    column_work: float
    def keep_point(self) -> None: ...
