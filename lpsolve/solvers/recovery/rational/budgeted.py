"""Pivots in rational arithmetic for an ordinary solve, which will wait only so long for them."""

from __future__ import annotations

from lpsolve.checks.exact.numbers import RationalModel, nearest_double
from lpsolve.model import Model
from lpsolve.result import Basis, Status
from lpsolve.solvers.control import Control, Stopped
from lpsolve.solvers.recovery.rational.pivoting import Evidence, next_pivot
from lpsolve.solvers.recovery.rational.vertex import Vertex
from lpsolve.solvers.solution import Solution

# A unit of work is a few products of short integers, or about a microsecond. Numbers of this many bits cost
# one unit more.
BITS_PER_UNIT = 1000
# What it costs to turn one of the model's numbers into a fraction, and to visit it in a pivot.
CONVERSION_WORK, PIVOT_WORK = 20, 6


class _OverBudget(Exception):
    pass


class _Meter:
    """Counts the work, so that where the budget ends does not depend on the clock."""

    def __init__(self, control: Control, budget: float) -> None:
        self.left, self.rate, self._check = budget, 1.0, control.checkpoint

    def charge(self, units: float = 1.0) -> None:
        self._check()
        self.left -= self.rate * units
        if self.left < 0:
            raise _OverBudget


def solve(model: Model, basis: Basis, control: Control, budget: float) -> Solution | None:
    """The exact verdict, rounded to doubles; None if the budget runs out."""
    size = model.matrix.nonzero_count + model.row_count + model.column_count
    meter, started, pivots, stalled = _Meter(control, budget), control.seconds(), 0, False
    try:
        meter.charge(CONVERSION_WORK * size)
        rational = RationalModel.of(model)
        while not isinstance(
            step := next_pivot(vertex := Vertex(rational, basis, meter.charge), stalled), Evidence
        ):
            basis, stalled, pivots = step.basis, step.stalled, pivots + 1
            meter.rate = 1 + (rational.unit * vertex.point.denominator).bit_length() / BITS_PER_UNIT
            meter.charge(PIVOT_WORK * size)
    except _OverBudget:
        return None
    except Stopped as stop:
        return Solution(stop.status)
    finally:
        control.record("exact pivots", pivots, started)
    objective = rational.objective(vertex.values)
    return Solution(
        step.status,
        values=vertex.values.doubles(),
        duals=None if step.duals is None else step.duals.doubles(),
        basis=step.basis,
        farkas=None if step.farkas is None else step.farkas.direction(),
        ray=None if step.ray is None else step.ray.direction(),
        objective=nearest_double(objective.numerator, objective.denominator)
        if step.status is Status.OPTIMAL
        else None,
    )
