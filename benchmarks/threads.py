"""The time of a solve on several threads against that on one. It needs a quiet machine.

    python benchmarks/threads.py FOLDER_OR_MODEL... [--method auto] [--threads 2] [--time-limit 60]

Each solve is a new `lpsolve solve`, so that neither side inherits memory which the other has mapped. Reading
is not counted. The sides take turns to go first, and each keeps its least time over the rounds. A solve that
reaches the limit counts as the limit, and a model with no verdict on either side is left out of the mean.
"""

import argparse
import json
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from lpsolve.bench.records import VERDICTS

FEWEST_ROUNDS, MOST_ROUNDS = 2, 5
# A model gets no more rounds after so many seconds in all, unless its ratio is above SUSPECT_RATIO.
ENOUGH_SECONDS, SUSPECT_RATIO = 3.0, 1.05


class Run(NamedTuple):
    seconds: float
    status: str
    method: str


def model_paths(places: list[Path]) -> list[Path]:
    return [
        path for place in places for path in (sorted(place.glob("*.mps*")) if place.is_dir() else [place])
    ]


def solve(path: Path, threads: int, given: argparse.Namespace) -> Run:
    command = [sys.executable, "-m", "lpsolve", "solve", str(path), "--relax", "--json"]
    command += ["--method", given.method, "--threads", str(threads), "--time-limit", str(given.time_limit)]
    with tempfile.TemporaryDirectory() as folder:
        ended = subprocess.run([*command, "-o", f"{folder}/answer.sol"], capture_output=True, text=True)
    summary = json.loads(ended.stdout or "{}")
    if "seconds" not in summary:
        raise SystemExit(ended.stderr)
    return Run(summary["seconds"], summary["status"], summary["method"])


def measure(path: Path, given: argparse.Namespace) -> tuple[Run, Run, int]:
    """The quickest run on one thread, that on several, and the number of rounds."""
    runs: dict[bool, list[Run]] = {False: [], True: []}
    for rounds in range(1, MOST_ROUNDS + 1):
        for is_threaded in (False, True) if rounds % 2 else (True, False):
            runs[is_threaded].append(solve(path, given.threads if is_threaded else 1, given))
        one, several = min(runs[False]), min(runs[True])
        is_enough = rounds >= FEWEST_ROUNDS and rounds * (one.seconds + several.seconds) > ENOUGH_SECONDS
        if is_enough and several.seconds <= SUSPECT_RATIO * one.seconds:
            break
    return one, several, rounds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("places", nargs="+", type=Path, metavar="FOLDER_OR_MODEL")
    parser.add_argument("--method", default="auto")
    parser.add_argument("--threads", type=int, default=2)
    parser.add_argument("--time-limit", type=float, default=60.0)
    given = parser.parse_args()
    print(f"| Model | One thread, s | {given.threads} threads, s | Ratio | Rounds | Ended by |")
    print("|---|--:|--:|--:|--:|---|")
    ratios = {}
    for path in model_paths(given.places):
        one, several, rounds = measure(path, given)
        name, ratio = path.name.partition(".mps")[0], several.seconds / one.seconds
        if one.status in VERDICTS or several.status in VERDICTS:
            ratios[name] = ratio
        ends = ", ".join(run.method if run.status in VERDICTS else run.status for run in (one, several))
        times = f"{one.seconds:.3f} | {several.seconds:.3f}"
        print(f"| {name} | {times} | {ratio:.2f} | {rounds} | {ends} |", flush=True)
    if ratios:
        print(f"\nGeometric mean of {len(ratios)} ratios: {statistics.geometric_mean(ratios.values()):.2f}")
        slower = [name for name, ratio in ratios.items() if ratio > SUSPECT_RATIO]
        print(f"Above {SUSPECT_RATIO}: {', '.join(slower) or 'none'}")


if __name__ == "__main__":
    main()
