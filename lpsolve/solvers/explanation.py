"""Solves a model, and boils its certificate down to what a person can read."""

import threading
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from lpsolve.checks.certificates import proves_unbounded
from lpsolve.model import Model, Vector
from lpsolve.options import Options
from lpsolve.result import Progress, Result, Status
from lpsolve.solvers import pipeline
from lpsolve.solvers.conflict import Conflict, find_conflict
from lpsolve.solvers.control import Control

# Entries of a ray below these shares of its largest are left out, if the rest is still a ray.
RAY_NOISE = (1e-6, 1e-9, 1e-12)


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
    control = Control(options, on_progress, on_log, interrupt)
    # The simplex method's certificates are sparse, and one thread makes them the same in every run.
    options = replace(options, method="dual", threads=1)
    result = pipeline.solve(model, options, on_progress=on_progress, on_log=on_log, interrupt=interrupt)
    if result.status == Status.NUMERICAL_FAILURE:
        options = replace(options, method="auto", time_limit=options.time_limit - control.seconds())
        result = pipeline.solve(model, options, on_progress=on_progress, on_log=on_log, interrupt=interrupt)
    if result.status == Status.INFEASIBLE:
        return Explanation(result.status, conflict=find_conflict(result, control))
    if result.status == Status.UNBOUNDED:
        return Explanation(result.status, ray=_clean_ray(result, options.tolerance))
    return Explanation(result.status, result.message)


def _clean_ray(result: Result, tolerance: float) -> Vector:
    assert result.ray is not None and result.values is not None
    ray = result.ray / abs(result.ray).max()
    for noise in RAY_NOISE:
        cleaned = np.where(abs(ray) > noise, ray, 0.0)
        if proves_unbounded(result.model, result.values, cleaned, tolerance):
            return cleaned
    return ray
