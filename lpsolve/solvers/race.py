"""Two methods on one model at once, in two threads. The first verdict stops the other method."""

import threading
from collections.abc import Callable

from lpsolve.result import Status
from lpsolve.solvers.control import Control
from lpsolve.solvers.solution import Solution

Work = Callable[[Control], Solution]

# Only the main thread can run a signal handler, and on some platforms only between waits.
WAIT_SECONDS = 0.05


class Runner:
    def __init__(self, work: Work, control: Control, decided: threading.Event) -> None:
        self.work, self.control, self.decided = work, control, decided
        self.solution = Solution(Status.NUMERICAL_FAILURE)
        self.error: BaseException | None = None
        self.won = False

    def run(self) -> None:
        try:
            self.solution = self.work(self.control)
        except MemoryError as error:  # the other method may need less
            self.error = error
        except BaseException as error:
            self.error = error
            self.decided.set()
        if self.solution.status.is_verdict and not self.decided.is_set():
            self.won = True
            self.decided.set()


def race(first: Work, second: Work, second_starts: threading.Event, control: Control) -> Solution:
    """`first` runs in this thread, and alone reports progress. `second` has the other threads.

    It begins when `second_starts` is set, or else when `first` fails.
    """
    decided = threading.Event()
    leader = Runner(first, control.branch(decided, 1), decided)
    chaser = Runner(second, control.branch(decided, control.threads - 1), decided)
    chaser.control.on_progress = None

    def chase() -> None:
        second_starts.wait()
        if chaser.control.stop_reason() is None:
            chaser.run()

    thread = threading.Thread(target=chase, name="lpsolve race")
    thread.start()
    try:
        leader.run()
        second_starts.set()
        while thread.is_alive():
            thread.join(WAIT_SECONDS)
    finally:
        decided.set()
        second_starts.set()
        thread.join()

    # Without a verdict, a limit says more than a failure.
    leads = leader.won or not (chaser.won or leader.solution.status is Status.NUMERICAL_FAILURE)
    winner, loser = (leader, chaser) if leads else (chaser, leader)
    for error in (winner.error, loser.error):
        if error is not None and not (winner.won and isinstance(error, MemoryError)):
            raise error
    control.adopt(loser.control, " (lost the race)")
    control.adopt(winner.control)
    return winner.solution
