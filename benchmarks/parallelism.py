"""How much of an `hsd` iteration can be shared among threads, measured on one.

    python benchmarks/parallelism.py MODEL...

The work is cut as for 16 threads, but the pool runs every task on one and reports its CPU time. What it does
not see is serial. Each job is then replayed for more threads, by the pool's own rule and with a delay for
handing out each task. The *critical path* is the time with unlimited threads. The replay knows nothing of
memory bandwidth, which bounds the solves and the passes over vectors, so its speed-ups are upper bounds.

Presolve, the ordering and crossover are left out.
"""

import heapq
import sys
import time
import warnings
from pathlib import Path
from unittest.mock import patch

import lpsolve
from lpsolve.solvers.linalg.kkt.system import KktSystem
from lpsolve.solvers.linalg.threads.graph import TaskGraph

ITERATIONS = 4
THREADS = (2, 8, 16)
UNLIMITED = 10**6
# Assumed, for each task.
HANDING_OUT_SECONDS = 2e-6


def makespan(seconds: list[float], graph: TaskGraph | None, threads: int) -> float:
    """The time of a job, when each free thread takes the earliest task that is ready."""
    if len(seconds) == 1:
        return seconds[0]
    start, successors = (
        (list(graph.start), list(graph.successors)) if graph else ([0] * (len(seconds) + 1), [])
    )
    waiting = [0] * len(seconds)
    for task in successors:
        waiting[task] += 1
    ready = [task for task, count in enumerate(waiting) if count == 0]
    running: list[tuple[float, int]] = []
    now = 0.0
    while ready or running:
        while ready and len(running) < threads:
            task = heapq.heappop(ready)
            heapq.heappush(running, (now + HANDING_OUT_SECONDS + seconds[task], task))
        now, task = heapq.heappop(running)
        for later in successors[start[task] : start[task + 1]]:
            waiting[later] -= 1
            if waiting[later] == 0:
                heapq.heappush(ready, later)
    return now


def observe(model: lpsolve.Model) -> tuple[float, list[tuple[list[float], TaskGraph | None]]]:
    """The CPU time and the jobs of some whole iterations, each from one factorisation to the next."""
    jobs: list[tuple[list[float], TaskGraph | None]] = []
    marks = []
    factorize = KktSystem.factorize

    def marked(system: KktSystem, *arguments: object) -> None:
        system.pool.report_to(lambda *job: jobs.append(job))
        marks.append((time.thread_time(), len(jobs)))
        factorize(system, *arguments)

    with patch.object(KktSystem, "factorize", marked):
        lpsolve.solve(model, method="hsd", threads=max(THREADS), iteration_limit=ITERATIONS + 2)
    (start, first), (end, last) = marks[-1 - ITERATIONS], marks[-1]
    return end - start, jobs[first:last]


def main(paths: list[str]) -> None:
    warnings.simplefilter("ignore", lpsolve.LpsolveWarning)
    speed_ups = "".join(f" Speed-up on {threads} |" for threads in THREADS)
    print(
        f"| Model | Iteration, ms | Serial | Critical path |{speed_ups}\n|---|{'--:|' * (3 + len(THREADS))}"
    )
    for path in paths:
        total, jobs = observe(lpsolve.read(path, relax=True))
        shared = [(seconds, graph) for seconds, graph in jobs if len(seconds) > 1]
        serial = total - sum(sum(seconds) for seconds, _ in shared)
        critical, *predicted = (
            serial + sum(makespan(*job, threads) for job in shared) for threads in (UNLIMITED, *THREADS)
        )
        cells = [f"{1e3 * total / ITERATIONS:.0f}", f"{serial / total:.1%}", f"{critical / total:.1%}"]
        cells += [f"{total / seconds:.1f}" for seconds in predicted]
        print(f"| {Path(path).name.partition('.mps')[0]} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
