"""Each of our methods against the best peer for each model.

For a model, the ratio is (our time + s) / (the least time of any peer + s), with the shift s. A run that is
not solved counts as the time limit. Without a limit it has no time, and its model may have no ratio.
"""

from __future__ import annotations

import math
import statistics
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from lpsolve.bench.peers import PEERS
from lpsolve.bench.records import ERROR, NOT_RUN, Run

# Added to each time before a ratio or a geometric mean is taken, so that tiny models do not rule it.
SHIFT_SECONDS = 0.01


@dataclass(frozen=True)
class PeerRatio:
    models: int  # that have a ratio
    mean: float | None  # geometric
    worst: float | None
    worst_model: str | None


def against_best_peer(
    by_model: Mapping[str, Sequence[Run]], methods: Sequence[str], time_limit: float | None
) -> dict[str, PeerRatio]:
    """By method of ours. It is empty if no peer was benched."""
    if not PEERS.keys() & set(methods):
        return {}
    ratios: dict[str, dict[str, float]] = {method: {} for method in methods if method not in PEERS}
    for model, runs in by_model.items():
        if any(run.status in (ERROR, NOT_RUN) for run in runs):  # there was no contest
            continue
        times = {run.method: _charged_seconds(run, time_limit) + SHIFT_SECONDS for run in runs}
        best = min(seconds for method, seconds in times.items() if method in PEERS)
        for method, found in ratios.items():
            if math.isfinite(times[method] + best):
                found[model] = times[method] / best
    return {method: _summarised(found) for method, found in ratios.items()}


def _charged_seconds(run: Run, time_limit: float | None) -> float:
    if run.solved and run.seconds is not None:
        return run.seconds
    return math.inf if time_limit is None else time_limit


def _summarised(ratios: Mapping[str, float]) -> PeerRatio:
    if not ratios:
        return PeerRatio(0, None, None, None)
    worst = max(ratios, key=ratios.__getitem__)
    return PeerRatio(len(ratios), statistics.geometric_mean(ratios.values()), ratios[worst], worst)
