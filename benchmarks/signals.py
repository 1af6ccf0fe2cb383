"""Whether a SIGTERM at a random moment of a solve by `hsd` is ever lost, or crashes the process.

    python benchmarks/signals.py MODEL [--signals 200] [--during analysis]

Each signal goes to a process of its own, whose handler sets the solve's `interrupt` event. Half of them solve
in the main thread, and half in another. A signal is lost if the handler has not run soon after. The exit code
is 1 if one was lost or a process died.
"""

import argparse
import multiprocessing
import os
import random
import signal
import sys
import threading
import time
from collections import Counter
from multiprocessing.connection import Connection

import lpsolve

# A signal whose handler has not run after so many seconds is lost.
PATIENCE = 20.0


def solve_until_signalled(model: lpsolve.Model, in_main_thread: bool, threads: int, pipe: Connection) -> None:
    """Say when the solve begins, and then how it ended."""
    signalled, statuses = threading.Event(), []
    signal.signal(signal.SIGTERM, lambda *_: signalled.set())

    def solve() -> None:
        pipe.send("ready")
        statuses.append(lpsolve.solve(model, method="hsd", threads=threads, interrupt=signalled).status)

    if in_main_thread:
        solve()
    else:
        thread = threading.Thread(target=solve)
        thread.start()
        while thread.is_alive():
            thread.join(0.01)
    deadline = time.monotonic() + PATIENCE
    while not signalled.is_set() and time.monotonic() < deadline:
        time.sleep(0.01)
    pipe.send(str(statuses[0]) if signalled.is_set() else "lost")


def outcome(model: lpsolve.Model, in_main_thread: bool, threads: int, delay: float) -> str:
    ours, theirs = multiprocessing.Pipe()
    child = multiprocessing.Process(
        target=solve_until_signalled, args=(model, in_main_thread, threads, theirs)
    )
    child.start()
    theirs.close()
    ours.recv()
    time.sleep(delay)
    assert child.pid is not None
    os.kill(child.pid, signal.SIGTERM)
    child.join()
    return str(ours.recv()) if child.exitcode == 0 else "crashed"


def window(model: lpsolve.Model, during: str, threads: int) -> tuple[float, float]:
    """The seconds of a solve between which signals are sent."""
    lpsolve.solve(model, method="hsd", threads=threads, iteration_limit=0)  # for the imports
    steps: list[lpsolve.Progress] = []
    result = lpsolve.solve(model, method="hsd", threads=threads, on_progress=steps.append)
    if during == "solve":
        return 0.0, result.seconds
    return sum(phase.seconds for phase in result.phases if phase.name == "presolve"), steps[0].seconds


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("model")
    parser.add_argument("--signals", type=int, default=200)
    parser.add_argument("--during", choices=("solve", "analysis"), default="solve")
    parser.add_argument("--threads", type=int, default=2)
    arguments = parser.parse_args()
    model = lpsolve.read(arguments.model, relax=True)
    first, last = window(model, arguments.during, arguments.threads)
    moments, failures = random.Random(0), 0
    print(f"SIGTERM between {first:.3f} and {last:.3f} s into the solve")
    for in_main_thread, where in ((True, "the main thread"), (False, "another thread")):
        outcomes = Counter(
            outcome(model, in_main_thread, arguments.threads, moments.uniform(first, last))
            for _ in range(arguments.signals // 2)
        )
        outcomes.update(lost=0, crashed=0)
        failures += outcomes["lost"] + outcomes["crashed"]
        print(f"in {where}: " + ", ".join(f"{count} {name}" for name, count in outcomes.items()), flush=True)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
