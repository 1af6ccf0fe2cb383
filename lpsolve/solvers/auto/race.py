"""Two methods on one model at once, in two threads. The first verdict stops the other method."""

import threading
from collections.abc import Callable

from lpsolve.result import Status
from lpsolve.solvers.control import Control
from lpsolve.solvers.solution import Halt, Solution

Work = Callable[[Control], Solution]

# Only the main thread can run a signal handler, and on some platforms only between waits.
WAIT_SECONDS = 0.05


class Contender:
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


def race(first: Work, second: Work, control: Control) -> Solution:
    """If `first` ends without a verdict, `second` takes over its share of the threads, and the progress log.

    `second` runs in the caller's thread, where the allocator already holds the memory that presolve freed.
    """
    decided = threading.Event()
    leader, chaser = (Contender(work, control.branch(decided), decided) for work in (first, second))
    chaser.control.busy_threads, chaser.control.on_progress = 1, None

    def lead() -> None:
        leader.run()
        chaser.control.busy_threads, chaser.control.on_progress = 0, control.on_progress

    thread = threading.Thread(target=lead, name="lpsolve race")
    thread.start()
    try:
        chaser.run()
        while thread.is_alive():
            thread.join(WAIT_SECONDS)
    finally:
        decided.set()
        thread.join()

    # Without a verdict, a limit says more than a failure.
    leads = leader.won or not (
        chaser.won or leader.solution.status in (Status.NUMERICAL_FAILURE, Halt.GAVE_WAY)
    )
    winner, loser = (leader, chaser) if leads else (chaser, leader)
    for error in (winner.error, loser.error):
        if error is not None and not (winner.won and isinstance(error, MemoryError)):
            raise error
    control.adopt(loser.control, " (lost the race)")
    control.adopt(winner.control)
    return winner.solution.or_iterate_of(loser.solution)
