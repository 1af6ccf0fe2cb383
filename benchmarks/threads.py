"""`auto` on two threads against one, and how much of a difference is noise.

    python benchmarks/threads.py FOLDER [ROUNDS]

Each round solves a model on one thread, on two, and on one again. A time is the median over the rounds. The
two one-thread series do the same work, so their ratio shows the noise.
"""

import statistics
import sys
import warnings
from pathlib import Path

import lpsolve

ROUNDS = 7
SERIES = (1, 2, 1)


def median_seconds(model: lpsolve.Model, rounds: int) -> list[float]:
    times = [[lpsolve.solve(model, threads=threads).seconds for threads in SERIES] for _ in range(rounds)]
    return [statistics.median(series) for series in zip(*times, strict=True)]


def main(folder: str, rounds: int = ROUNDS) -> None:
    warnings.simplefilter("ignore", lpsolve.LpsolveWarning)
    print("| Model | One thread, s | Two threads, s | Ratio | Noise |\n|---|--:|--:|--:|--:|")
    ratios = []
    for path in sorted(Path(folder).glob("*.mps*")):
        first, two, again = median_seconds(lpsolve.read(path, relax=True), rounds)
        one = (first + again) / 2
        ratios.append(two / one)
        name = path.name.partition(".mps")[0]
        print(f"| {name} | {one:.3f} | {two:.3f} | {two / one:.2f} | {again / first:.2f} |", flush=True)
    print(f"\nGeometric mean of the ratios: {statistics.geometric_mean(ratios):.2f}")


if __name__ == "__main__":
    main(sys.argv[1], *map(int, sys.argv[2:]))
