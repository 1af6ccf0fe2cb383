"""`pdlp` beside HiGHS's two first-order methods, on one thread and without crossover.

    python benchmarks/first_order.py [--time-limit SECONDS] [--tolerance T] FOLDER_OR_FILE...

Each model needs its optimum in a .solu file. Our answer counts if it passed our check and its objective is
within the tolerance of that. HiGHS's counts if it ended before the limit, whatever status it gave, with an
objective within a hundred tolerances. An unsolved run counts as the time limit. Both solvers presolve, and
neither is charged for reading.
"""

import argparse
import time
import warnings
from pathlib import Path

import highspy

import lpsolve
from lpsolve.bench.discovery import find_suite
from lpsolve.bench.findings import shifted_geometric_mean
from lpsolve.bench.peers import as_highs_lp

# The values of HiGHS's `solver` option: cuPDLP-C, and its own.
HIGHS_SOLVERS = ("pdlp", "hipdlp")
HIGHS_ALLOWANCE = 100


def ours(model: lpsolve.Model, tolerance: float, limit: float) -> tuple[float | None, float, int]:
    """The objective, if there is an answer; the seconds; and the iterations."""
    result = lpsolve.solve(
        model, method="pdlp", crossover=False, threads=1, tolerance=tolerance, time_limit=limit
    )
    is_own = result.status == "optimal" and result.basis is None
    return result.objective if is_own else None, result.seconds, result.iterations


def theirs(
    model: lpsolve.Model, solver: str, tolerance: float, limit: float
) -> tuple[float | None, float, int]:
    highs = highspy.Highs()
    settings = {"output_flag": False, "threads": 1, "solver": solver, "run_crossover": "off"}
    for name, value in {**settings, "kkt_tolerance": tolerance, "time_limit": limit}.items():
        if highs.setOptionValue(name, value) != highspy.HighsStatus.kOk:
            raise SystemExit(f"this HiGHS does not accept {value} as its {name}")
    highs.passModel(as_highs_lp(model))
    start = time.perf_counter()
    highs.run()
    seconds, info = time.perf_counter() - start, highs.getInfo()
    ended = seconds < limit and highs.getModelStatus() != highspy.HighsModelStatus.kTimeLimit
    return info.objective_function_value if ended else None, seconds, info.pdlp_iteration_count


def main(paths: list[Path], tolerance: float, limit: float) -> None:
    warnings.simplefilter("ignore", lpsolve.LpsolveWarning)
    highspy.Highs()  # the first one prints a banner, which must not land in the table
    names = ["`pdlp`", *(f"HiGHS `{solver}`" for solver in HIGHS_SOLVERS)]
    times: list[list[float]] = [[] for _ in names]
    print("| Model | " + " | ".join(f"{name}, s (iterations)" for name in names) + " |")
    print("|---|" + "--:|" * len(names))
    for entry in find_suite(paths):
        if entry.reference is None or (optimum := entry.reference.objective) is None:
            raise SystemExit(f"no .solu file gives the optimum of {entry.path}")
        model, cells = lpsolve.read(entry.path, relax=True), []
        runs = [ours(model, tolerance, limit), *(theirs(model, s, tolerance, limit) for s in HIGHS_SOLVERS)]
        for k, (objective, seconds, iterations) in enumerate(runs):
            allowed = (HIGHS_ALLOWANCE if k else 1) * tolerance * max(1.0, abs(optimum))
            solved = objective is not None and abs(objective - optimum) <= allowed
            times[k].append(seconds if solved else limit)
            cells.append(f"{seconds:.2f} ({iterations:,})" if solved else f"unsolved ({iterations:,})")
        print(f"| {entry.name} | " + " | ".join(cells) + " |", flush=True)
    print("| Solved | " + " | ".join(str(sum(t < limit for t in series)) for series in times) + " |")
    means = [shifted_geometric_mean(series) for series in times]
    print("| Shifted geometric mean | " + " | ".join(f"{mean:.2f}" for mean in means) + " |")
    print(f"\n`pdlp` takes {means[0] / min(means[1:]):.3f} of the time of HiGHS's faster method.")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="+", type=Path)
    parser.add_argument("--tolerance", type=float, default=1e-6)
    parser.add_argument("--time-limit", type=float, default=60.0)
    arguments = parser.parse_args()
    main(arguments.paths, arguments.tolerance, arguments.time_limit)
