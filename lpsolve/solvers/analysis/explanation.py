"""Solves a model, and boils its certificate down to what a person can read."""

import threading
from collections.abc import Callable
from dataclasses import dataclass, replace

from lpsolve.model import Model, Vector
from lpsolve.options import Options
from lpsolve.result import Progress, Status
from lpsolve.solvers import pipeline
from lpsolve.solvers.analysis.iis import Conflict, find_conflict
from lpsolve.solvers.control import Control


@dataclass(frozen=True, eq=False)
class Explanation:
    status: Status
    # Why there is no verdict, in words.
    message: str | None = None
    conflict: Conflict | None = None
    # Scaled to a largest entry of 1.
    ray: Vector | None = None


def explain(
    model: Model,
    options: Options,
    on_progress: Callable[[Progress], None] | None = None,
    on_log: Callable[[str], None] | None = None,
    interrupt: threading.Event | None = None,
) -> Explanation:
    # The simplex method's certificates are sparse, and one thread makes them the same in every run.
    control = Control(replace(options, method="dual", threads=1), on_progress, on_log, interrupt)
    result = pipeline.solve(model, control)
    if result.status == Status.INFEASIBLE:
        return Explanation(result.status, conflict=find_conflict(result, control))
    if result.ray is not None:
        return Explanation(result.status, ray=result.ray / abs(result.ray).max())
    return Explanation(result.status, result.message or result.caveat)
