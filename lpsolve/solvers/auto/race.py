"""The dual method's turns in a thread of their own, beside the rival. The first verdict stops the other."""

import threading

import numpy as np

from lpsolve.model import Model
from lpsolve.result import Progress
from lpsolve.solvers.auto import parameters
from lpsolve.solvers.auto.shares import Shares
from lpsolve.solvers.auto.trial import DualTrial
from lpsolve.solvers.control import Control

# Only the main thread can run a signal handler, and on some platforms only between waits.
WAIT_SECONDS = 0.05


def dual_trial(model: Model, control: Control, shares: Shares) -> DualTrial:
    return (RacingTrial if control.threads > 1 else DualTrial)(model, control, shares)


class RacingTrial(DualTrial):
    """It runs in its turns, and also whenever the rival has no use for the thread.

    The rival stays in the caller's thread, where the allocator already holds the memory that presolve freed.
    """

    def __init__(self, model: Model, control: Control, shares: Shares) -> None:
        super().__init__(model, control, shares)
        self._thread: threading.Thread | None = None
        self._change = threading.Condition()
        self._may_race = self._rival_is_serial = True
        self._use = control.thread_use
        self._error: BaseException | None = None
        self._on_progress = control.on_progress
        if control.on_progress is not None:
            self.control.on_progress = self._report_dual

    def offer_turn(self) -> bool:
        if self._thread is None and self.can_resume and self._repays_a_thread():
            self._start_thread()
        if self._thread is None:
            return super().offer_turn()
        with self._change:
            self._rival_is_serial, self._use.is_claimed = not self._use.is_claimed, False
            self._change.notify_all()
            while self.can_resume and self.shares.dual_is_well_ahead() and not self.control.stop_reason():
                self._change.wait(WAIT_SECONDS)
        return self.has_won.is_set()

    def end_turns(self) -> None:
        with self._change:
            self._may_race = False
            self._change.notify_all()
        if self._thread is not None:
            self._thread.join()
            self._thread = None
        super().end_turns()
        if self._error is not None:
            raise self._error

    def _repays_a_thread(self) -> bool:
        return self._may_race and self.shares.rival.remaining >= parameters.SHORTEST_RACE

    def _start_thread(self) -> None:
        self._thread = threading.Thread(target=self._take_turns, name="lpsolve race")
        try:
            self._thread.start()
        except RuntimeError:  # no room for its stack
            self._thread, self._may_race = None, False
        else:
            self.control.log("auto: dual races its rival, because the model is big enough to repay a thread")

    def _take_turns(self) -> None:
        try:
            while self.can_resume and self._wait_for_turn():
                self._use.busy = 1
                with np.errstate(all="ignore"):  # as in the caller's thread
                    self.take_turn()
                self._use.busy = 0
        except BaseException as error:
            self._error, self._resume, self._use.busy = error, None, 0
            self.has_won.set()  # to stop the rival, whose thread raises the error
        with self._change:
            self._change.notify_all()

    def _wait_for_turn(self) -> bool:
        with self._change:
            self._change.wait_for(
                lambda: not self._may_race or self._thread_is_spare() or self.shares.dual_may_resume()
            )
            return self._may_race

    def _thread_is_spare(self) -> bool:
        return self._rival_is_serial or self.control.threads >= parameters.AMPLE_THREADS

    def _gives_way(self, spent: float, remaining: float) -> bool:
        with self._change:
            turn_is_over = super()._gives_way(spent, remaining)
            is_well_ahead = self.shares.dual_is_well_ahead()
            if self._thread is None:  # in the caller's thread, which the rival needs in order to start
                return turn_is_over or (self._repays_a_thread() and not is_well_ahead)
            if not is_well_ahead:
                self._change.notify_all()
            return not self._may_race or (turn_is_over and not self._thread_is_spare())

    def _report_dual(self, progress: Progress) -> None:
        """The progress log follows one method at a time: the rival, unless that is waiting."""
        if self._on_progress is not None and (self._thread is None or self.shares.dual_is_well_ahead()):
            self._on_progress(progress)
