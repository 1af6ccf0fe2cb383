"""The dual simplex method's side of `auto`: one solve, run in turns, which loses nothing between them."""

import math
import threading
from collections.abc import Callable

from lpsolve.model import Model
from lpsolve.result import Status
from lpsolve.solvers.auto.shares import Shares
from lpsolve.solvers.control import Control
from lpsolve.solvers.methods import run_simplex
from lpsolve.solvers.solution import Halt, Solution

# The remark on the phases of a method that lost.
GAVE_WAY = " (gave way)"
# For a while this stands among the rival's phases, so that their times leave the dual method's turns out.
DUAL_TURN = "the dual method's turn"


class DualTrial:
    """Its later turns are taken inside the rival's `gives_way`, so the rival too keeps its state."""

    def __init__(self, model: Model, control: Control, shares: Shares) -> None:
        self.shares = shares
        # Set once the dual method has a verdict. It interrupts the rival.
        self.has_won = threading.Event()
        self.control, self.rival_control = control.branch(), control.branch(self.has_won)
        self.solution = Solution(Halt.GAVE_WAY, method="dual")
        self.out_of_memory: MemoryError | None = None
        self._has_resumed = False
        self._resume: Callable[[], Solution] | None
        self._resume = lambda: run_simplex("dual", model, self.control, gives_way=self._gives_way)

    @property
    def can_resume(self) -> bool:
        return self._resume is not None

    def take_turn(self) -> None:
        assert self._resume is not None
        try:
            self.solution = self._resume()
        except MemoryError as error:  # the rival may need less
            self.out_of_memory = error.with_traceback(None)
            self.solution = Solution(Status.NUMERICAL_FAILURE, method="dual")
        if self.solution.status.is_verdict:
            self.has_won.set()
        self._resume = self.solution.resume

    def offer_turn(self) -> bool:
        """For the rival to call whenever it has updated its account. Returns whether the dual has won."""
        if self.can_resume and self.shares.dual_may_resume():
            if not self._has_resumed:
                self.control.log("auto: dual resumes in turns, because its rival is dearer than it seemed")
            self._has_resumed = True
            with self.rival_control.phase(DUAL_TURN):
                self.take_turn()
        return self.has_won.is_set()

    def end_turns(self) -> None:
        """The rival has ended."""
        phases = self.rival_control.phases
        phases[:] = [phase for phase in phases if not phase.name.startswith(DUAL_TURN)]

    def abandon(self) -> None:
        """Free the simplex state, which a reference cycle would keep."""
        self._resume, self.solution = None, Solution(Halt.GAVE_WAY)

    def run_to_end(self) -> Solution:
        self.shares.rival.remaining = math.inf
        if self.can_resume:
            self.take_turn()
        return self.solution

    def _gives_way(self, spent: float, remaining: float) -> bool:
        self.shares.dual.update(spent, remaining)
        return not self.shares.dual_may_go_on()
