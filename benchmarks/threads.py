"""The time of a solve on several threads against that on one. It needs a quiet machine.

    python benchmarks/threads.py FOLDER_OR_MODEL... [--method auto] [--threads 2] [--time-limit 60]

Each round solves a model on one thread and then on several, and a time is the median over the rounds. A model
gets more rounds while it has taken little time, or while it seems slower on several threads. A solve that
reaches the limit counts as the limit, and a model with two such is left out of the mean.
"""

import argparse
import statistics
import warnings
from pathlib import Path

import lpsolve
from lpsolve.solvers.entry import warm_up

MOST_ROUNDS = 3
# A model gets no more rounds after so many seconds in all, unless its ratio is above SUSPECT_RATIO.
ENOUGH_SECONDS, SUSPECT_RATIO = 3.0, 1.05


def model_paths(places: list[Path]) -> list[Path]:
    return [
        path for place in places for path in (sorted(place.glob("*.mps*")) if place.is_dir() else [place])
    ]


def measure(
    model: lpsolve.Model, given: argparse.Namespace
) -> tuple[float, float, list[list[lpsolve.Result]]]:
    """The seconds on one thread and on several, and the results of each round."""
    rounds = []
    for _ in range(MOST_ROUNDS):
        rounds.append(
            [
                lpsolve.solve(model, method=given.method, threads=threads, time_limit=given.time_limit)
                for threads in (1, given.threads)
            ]
        )
        one, several = (statistics.median(pair[side].seconds for pair in rounds) for side in (0, 1))
        if len(rounds) * (one + several) > ENOUGH_SECONDS and several <= SUSPECT_RATIO * one:
            break
    return one, several, rounds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("places", nargs="+", type=Path, metavar="FOLDER_OR_MODEL")
    parser.add_argument("--method", default="auto")
    parser.add_argument("--threads", type=int, default=2)
    parser.add_argument("--time-limit", type=float, default=60.0)
    given = parser.parse_args()
    warnings.simplefilter("ignore", lpsolve.LpsolveWarning)
    warm_up()
    print(f"| Model | One thread, s | {given.threads} threads, s | Ratio | Rounds | Ended by |")
    print("|---|--:|--:|--:|--:|---|")
    ratios = {}
    for path in model_paths(given.places):
        one, several, rounds = measure(lpsolve.read(path, relax=True), given)
        name = path.name.partition(".mps")[0]
        if any(result.status.is_verdict for result in rounds[-1]):
            ratios[name] = several / one
        ends = ", ".join(
            result.method if result.status.is_verdict else result.status for result in rounds[-1]
        )
        print(
            f"| {name} | {one:.3f} | {several:.3f} | {several / one:.2f} | {len(rounds)} | {ends} |",
            flush=True,
        )
    if ratios:
        print(f"\nGeometric mean of {len(ratios)} ratios: {statistics.geometric_mean(ratios.values()):.2f}")
        slower = [name for name, ratio in ratios.items() if ratio > SUSPECT_RATIO]
        print(f"Above {SUSPECT_RATIO}: {', '.join(slower) or 'none'}")


if __name__ == "__main__":
    main()
