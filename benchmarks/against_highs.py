"""`auto` against HiGHS's best method for each model, on one thread, and the README's picture of that.

    python benchmarks/against_highs.py TABLE.csv FOLDER... [--repeat 3] [--picture FILE.png]

Each folder's rows in the table are replaced. Finding HiGHS's best method takes several times as long as
running it, so a method that the table names for a model is taken from there. A new table searches again.
"""

import argparse
import csv
import statistics
from pathlib import Path

import lpsolve
from lpsolve.bench.peers import solve_with_peer
from lpsolve.options import Options
from lpsolve.solvers.entry import warm_up

PEERS = ("highs-hipo", "highs-ipm", "highs-simplex")
FIELDS = ("suite", "model", "seconds", "highs_seconds", "highs_method")
# A run without an optimum counts as the limit. The shift keeps tiny models from ruling the mean.
LIMIT, SHIFT = 120.0, 0.01
# The table names no method where none of HiGHS's finishes.
NONE = "none"

Row = dict[str, str]


def timed(model: lpsolve.Model, method: str, limit: float, repeats: int) -> tuple[float, str]:
    """The median seconds, and the method."""
    results = [
        solve_with_peer(model, Options(method=method, threads=1, time_limit=limit))
        if method in PEERS
        else lpsolve.solve(model, method=method, threads=1, time_limit=limit)
        for _ in range(repeats)
    ]
    seconds = statistics.median(result.seconds if result.status == "optimal" else LIMIT for result in results)
    return seconds, method


def measure(path: Path, known: str | None, repeats: int) -> Row:
    model = lpsolve.read(path, relax=True, on_warning=lambda _: None)
    best = LIMIT, NONE
    for peer in PEERS if known is None else {known} - {NONE}:
        best = min(best, timed(model, peer, min(LIMIT, 2 * best[0]), repeats), key=lambda pair: pair[0])
    ours = timed(model, "auto", LIMIT, repeats)
    cells = path.parent.name, model.name, f"{ours[0]:.4g}", f"{best[0]:.4g}", best[1]
    return dict(zip(FIELDS, cells, strict=True))


def ratio(row: Row) -> float:
    return (float(row["seconds"]) + SHIFT) / (float(row["highs_seconds"]) + SHIFT)


def draw(suites: dict[str, list[Row]], path: Path) -> None:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(8, 2.9), dpi=110, layout="constrained")
    axes = figure.subplots()
    for line, rows in enumerate(suites.values()):
        speed_ups = [1 / ratio(row) for row in rows]
        heights = [line + 0.36 * (k * 0.618 % 1 - 0.5) for k in range(len(rows))]
        axes.scatter(speed_ups, heights, s=18, c=["#2a6fb0" if s >= 1 else "#c8502d" for s in speed_ups])
        mean = statistics.geometric_mean(speed_ups)
        axes.plot([mean, mean], [line - 0.27, line + 0.27], color="black")
        axes.annotate(f"mean {mean:.1f}×", (mean, line - 0.3), ha="center")
    axes.axvline(1, color="grey", linewidth=1)
    axes.set(xscale="log", ylim=(len(suites) - 0.55, -0.6), xlabel="Each dot is a model")
    axes.set_title("How many times as fast as HiGHS's best method", loc="left")
    axes.set_yticks(range(len(suites)), [f"{name}, {len(rows)} models" for name, rows in suites.items()])
    axes.xaxis.set_major_formatter(lambda value, _: "same" if value == 1 else f"{value:g}×")
    axes.spines[["top", "right"]].set_visible(False)
    figure.savefig(path)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("table", type=Path)
    parser.add_argument("folders", type=Path, nargs="*")
    parser.add_argument("--repeat", type=int, default=1)
    parser.add_argument("--picture", type=Path)
    arguments = parser.parse_args()
    lines = arguments.table.read_text().splitlines() if arguments.table.exists() else []
    rows = {(row["suite"], row["model"]): row for row in csv.DictReader(lines)}
    warm_up()
    for path in (path for folder in arguments.folders for path in sorted(folder.resolve().glob("*.mps*"))):
        key = path.parent.name, path.name.partition(".mps")[0]
        rows[key] = measure(path, rows.get(key, {}).get("highs_method") or None, arguments.repeat)
        print(*rows[key].values(), flush=True)
        text = "".join(",".join(cells) + "\n" for cells in (FIELDS, *map(dict.values, rows.values())))
        (draft := arguments.table.with_suffix(".part")).write_text(text)
        draft.replace(arguments.table)

    suites: dict[str, list[Row]] = {}
    for row in rows.values():
        suites.setdefault(row["suite"], []).append(row)
    for name, members in suites.items():
        worst, mean = max(members, key=ratio), statistics.geometric_mean(map(ratio, members))
        ours, theirs = (sum(float(row[field]) for row in members) for field in ("seconds", "highs_seconds"))
        totals = f"{ours:.1f} s against {theirs:.1f} s"
        print(f"{name}: {mean:.2f}, worst {ratio(worst):.2f} ({worst['model']}); {totals}")
    if arguments.picture:
        draw(suites, arguments.picture)


if __name__ == "__main__":
    main()
