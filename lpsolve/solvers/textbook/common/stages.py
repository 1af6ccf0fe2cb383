"""What goes around the loops of `continuation` and `huber`: the log, the limits, and the verdict."""

from collections.abc import Iterator
from typing import NamedTuple, Protocol

import numpy as np

from lpsolve.model import Vector
from lpsolve.result import Status
from lpsolve.solvers.control import Control, Stopped
from lpsolve.solvers.solution import Accepts, Solution


class DualIterate(NamedTuple):
    x: Vector
    y: Vector
    gamma: float
    step: float | None = None
    # A direction in which the smoothed dual grows for ever, which suggests that there is no feasible x.
    ray: Vector | None = None


class Smoothing(Protocol):
    def figures(self, x: Vector, y: Vector) -> dict[str, float]:
        """The objectives and residuals, named as the fields of Progress."""

    def to_model(self, solution: Solution) -> Solution: ...


def follow_stages(
    name: str, dual: Smoothing, stages: Iterator[DualIterate], control: Control, accepts: Accepts
) -> Solution:
    """A verdict or a limit; or else, as a failure, the last point. The log has γ in the place of μ."""
    iteration, x, y = 0, None, None
    while (status := control.stop_reason(iteration)) is None:
        try:
            stage = next(stages, None)
        except Stopped as stop:  # in a factorisation
            status = stop.status
            break
        if stage is None or not np.isfinite(stage.x.sum() + stage.y.sum()):
            break
        iteration, x, y = iteration + 1, stage.x, stage.y
        if control.on_progress is not None:
            control.report(name, iteration, mu=float(stage.gamma), step=stage.step, **dual.figures(x, y))
        if stage.gamma == 0 or stage.ray is not None:
            verdict = Status.OPTIMAL if stage.ray is None else Status.INFEASIBLE
            solution = dual.to_model(Solution(verdict, iteration, x, y, farkas=stage.ray))
            if accepts(solution):
                return solution
    return dual.to_model(Solution(status or Status.NUMERICAL_FAILURE, iteration, x, y))
