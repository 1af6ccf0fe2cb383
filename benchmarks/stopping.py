"""The longest that a time limit or Ctrl-C could have to wait in a solve.

    python benchmarks/stopping.py MODEL...

That is the longest time between two looks at the `interrupt` event, counting the solve's start and its return
as looks. Each solve has one thread, so that no other thread's looks hide a gap.
"""

import sys
import threading
import time
import warnings
from itertools import pairwise
from pathlib import Path

import lpsolve

METHODS = ("auto", "hsd", "dual", "simplex", "primal")
TIME_LIMIT = 5.0


class WatchedEvent(threading.Event):
    def __init__(self) -> None:
        super().__init__()
        self.looks = [time.perf_counter()]

    def is_set(self) -> bool:
        self.looks.append(time.perf_counter())
        return False


def longest_wait(model: lpsolve.Model, method: str) -> float:
    event = WatchedEvent()
    lpsolve.solve(model, method=method, threads=1, time_limit=TIME_LIMIT, interrupt=event)
    return max(later - earlier for earlier, later in pairwise([*event.looks, time.perf_counter()]))


def main(paths: list[str]) -> None:
    warnings.simplefilter("ignore", lpsolve.LpsolveWarning)
    print("| Model | " + " | ".join(f"`{method}`, s" for method in METHODS) + " |")
    print("|---|" + "--:|" * len(METHODS))
    for path in paths:
        model = lpsolve.read(path, relax=True)
        waits = " | ".join(f"{longest_wait(model, method):.2f}" for method in METHODS)
        print(f"| {Path(path).name.partition('.mps')[0]} | {waits} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
