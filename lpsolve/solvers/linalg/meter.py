"""Counted work: rough seconds that come from counts and never from the clock, so every run gets the same."""

from __future__ import annotations

from lpsolve.solvers.control import Control
from lpsolve.solvers.solution import GivesWay, Halt

NANOSECOND = 1e-9


class GaveWay(Exception):
    """The caller wants another method to have its turn. The work that was under way is lost."""

    status = Halt.GAVE_WAY


class WorkMeter:
    """What an interior-point solve has spent, from the start of its analysis, and what it expects to."""

    def __init__(self, control: Control, gives_way: GivesWay | None = None) -> None:
        self.control, self.gives_way = control, gives_way
        self.spent = self.remaining = 0.0

    def charge(self, cost: float) -> None:
        """Count a cost in nanoseconds. Raises `Stopped` at a limit, `GaveWay` if the caller says so."""
        self.spent += NANOSECOND * cost
        self.control.checkpoint()
        if self.gives_way is not None and self.gives_way(self.spent, self.remaining):
            raise GaveWay
