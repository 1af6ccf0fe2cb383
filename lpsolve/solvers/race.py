"""Two methods on one model at once, in two threads. The first verdict stops the other method."""

import threading
from collections.abc import Callable

from lpsolve.result import Phase, Status
from lpsolve.solvers.control import Control
from lpsolve.solvers.solution import Solution

# Only the main thread can run a signal handler, and on some platforms only between waits.
WAIT_SECONDS = 0.05


class Runner:
    def __init__(self, work: Callable[[Control], Solution], control: Control) -> None:
        self.work, self.control = work, control
        self.solution = Solution(Status.NUMERICAL_FAILURE)
        self.error: BaseException | None = None


def race(
    first: Callable[[Control], Solution], second: Callable[[Control], Solution], control: Control
) -> Solution:
    """`first` runs in this thread, has all the threads but one, and alone reports progress."""
    decided = threading.Event()
    runners = [
        Runner(first, control.branch(decided, control.threads - 1)),
        Runner(second, control.branch(decided, 1)),
    ]
    runners[1].control.on_progress = None
    finishers: list[Runner] = []

    def run(runner: Runner) -> None:
        try:
            runner.solution = runner.work(runner.control)
        except MemoryError as error:  # the other method may need less
            runner.error = error
        except BaseException as error:
            runner.error = error
            decided.set()
        if runner.solution.status.is_verdict:
            finishers.append(runner)
            decided.set()

    thread = threading.Thread(target=run, args=(runners[1],), name="lpsolve race")
    thread.start()
    try:
        run(runners[0])
        while thread.is_alive():
            thread.join(WAIT_SECONDS)
    finally:
        decided.set()
        thread.join()

    for runner in runners:
        if runner.error is not None and not (finishers and isinstance(runner.error, MemoryError)):
            raise runner.error
    # Without a verdict, a limit says more than a failure.
    winner = (
        finishers or sorted(runners, key=lambda runner: runner.solution.status is Status.NUMERICAL_FAILURE)
    )[0]
    loser = runners[1] if winner is runners[0] else runners[0]
    control.method = winner.control.method
    control.phases += winner.control.phases
    control.phases += [
        Phase(f"{phase.name} (lost the race)", phase.iterations, phase.seconds)
        for phase in loser.control.phases
    ]
    return winner.solution
