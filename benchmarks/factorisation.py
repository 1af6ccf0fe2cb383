"""The rate of hsd's sparse factorisation, beside that of LAPACK's dense Cholesky, both on one thread.

    python benchmarks/factorisation.py MODEL...

The sparse rate is the one that `lpsolve solve -m hsd -v` reports. The two are measured in turn, because a
shared machine's speed drifts, and each figure is the median over the rounds.
"""

import re
import statistics
import sys
import time
from pathlib import Path

import numpy as np
from scipy.linalg.lapack import dpotrf
from threadpoolctl import threadpool_limits

import lpsolve

ROUNDS = 7
DENSE_ORDER = 3000


def dense_rate() -> float:
    matrix = np.asfortranarray(1 + DENSE_ORDER * np.eye(DENSE_ORDER))
    with threadpool_limits(1):
        start = time.perf_counter()
        dpotrf(matrix, lower=True, overwrite_a=True, clean=False)
        return DENSE_ORDER**3 / 3 / (time.perf_counter() - start) / 1e9


def sparse_rate(model: lpsolve.Model) -> float:
    log: list[str] = []
    lpsolve.solve(model, method="hsd", threads=1, on_log=log.append)
    return float(re.findall(r"([\d.]+) GFLOP/s", " ".join(log))[0])


def main(paths: list[str]) -> None:
    print("| Model | GFLOP/s | `dpotrf`'s GFLOP/s | Share |\n|---|--:|--:|--:|")
    for path in paths:
        model = lpsolve.read(path)
        rates = [(sparse_rate(model), dense_rate()) for _ in range(ROUNDS)]
        sparse, dense = map(statistics.median, zip(*rates, strict=True))
        print(
            f"| {Path(path).name.partition('.mps')[0]} | {sparse:.1f} | {dense:.1f} | {sparse / dense:.2f} |"
        )


if __name__ == "__main__":
    main(sys.argv[1:])
