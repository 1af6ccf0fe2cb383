"""What a finished bench shows: which runs failed and why, and how the methods compare."""

from __future__ import annotations

import itertools
import math
import statistics
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from lpsolve.bench.baseline import FORMAT, Comparison
from lpsolve.bench.records import ERROR, Run
from lpsolve.suites.references import Answer

# Added to each time before the geometric mean and taken off after, so that tiny models do not rule it.
SHIFT_SECONDS = 0.01


@dataclass(frozen=True)
class Failure:
    """One reason for the bench to fail."""

    model: str
    method: str
    kind: str  # unsolved, wrong, disagreement or regression
    message: str


@dataclass(frozen=True)
class Score:
    """A method's results. The times cover the models that all methods solved: failing fast earns nothing."""

    solved: int
    fastest: int
    total_seconds: float | None
    mean_seconds: float | None


@dataclass(frozen=True)
class Findings:
    machine: Mapping[str, Any]
    options: Mapping[str, Any]
    runs: Sequence[Run]  # by model, then by method
    references: Mapping[str, Answer]
    tolerance: float
    comparison: Comparison | None = None

    @property
    def methods(self) -> list[str]:
        return self.options["methods"]

    @cached_property
    def by_model(self) -> dict[str, list[Run]]:
        """Each model's runs, in the order of `methods`."""
        return {model: list(runs) for model, runs in itertools.groupby(self.runs, lambda run: run.model)}

    @cached_property
    def fastest(self) -> set[tuple[str, str]]:
        """The key of the quickest solved run of each model. With one method there is no contest."""
        solved = ([run for run in runs if run.solved] for runs in self.by_model.values())
        return {min(runs, key=seconds_of).key for runs in solved if runs and len(self.methods) > 1}

    @cached_property
    def solved_by_all(self) -> list[str]:
        return [model for model, runs in self.by_model.items() if all(run.solved for run in runs)]

    @cached_property
    def scores(self) -> dict[str, Score]:
        scores = {}
        for position, method in enumerate(self.methods):
            times = [seconds_of(self.by_model[model][position]) for model in self.solved_by_all]
            scores[method] = Score(
                solved=sum(runs[position].solved for runs in self.by_model.values()),
                fastest=sum((model, method) in self.fastest for model in self.by_model),
                total_seconds=math.fsum(times) if times else None,
                mean_seconds=shifted_geometric_mean(times) if times else None,
            )
        return scores

    @cached_property
    def failures(self) -> list[Failure]:
        failures = [failure for runs in self.by_model.values() for failure in self._failures_of(runs)]
        for change in self.comparison.changes if self.comparison else ():
            if change.is_regression:
                message = f"{change.before} in the baseline, now {change.after}"
                failures.append(Failure(change.model, change.method, "regression", message))
        return failures

    @cached_property
    def failures_by_run(self) -> dict[tuple[str, str], list[Failure]]:
        grouped = defaultdict(list)
        for failure in self.failures:
            grouped[failure.model, failure.method].append(failure)
        return dict(grouped)

    def _failures_of(self, runs: list[Run]) -> Iterator[Failure]:
        for run in runs:
            if not run.has_verdict:
                yield Failure(*run.key, "unsolved", _why_unsolved(run))
            elif run.correct is False:
                yield Failure(
                    *run.key, "wrong", f"{run.answer}, but the reference is {self.references[run.model]}"
                )
            elif run.correct is None and (
                rivals := [other for other in runs if self._contradict(run, other)]
            ):
                claims = " and ".join(f"{other.method} says {other.answer}" for other in rivals)
                yield Failure(*run.key, "disagreement", f"{run.answer}, but {claims}")

    def _contradict(self, one: Run, other: Run) -> bool:
        if one is other or not other.has_verdict:
            return False
        first, second = one.answer, other.answer
        return not (first.agrees_with(second, self.tolerance) or second.agrees_with(first, self.tolerance))

    def as_json(self) -> dict[str, Any]:
        """The document of bench.json."""
        comparison = self.comparison and vars(self.comparison) | {
            "changes": [vars(c) for c in self.comparison.changes]
        }
        return {
            "format": FORMAT,
            "machine": self.machine,
            "options": self.options,
            "runs": [run.as_json() for run in self.runs],
            "summary": {
                "passed": not self.failures,
                "models": len(self.by_model),
                "solved_by_all": len(self.solved_by_all),
                "methods": {method: vars(score) for method, score in self.scores.items()},
                "failures": [vars(failure) for failure in self.failures],
                "baseline": comparison,
            },
        }


def _why_unsolved(run: Run) -> str:
    status = str(run.answer)
    if run.message is None:
        return status
    return run.message if status in run.message and run.status != ERROR else f"{status}: {run.message}"


def seconds_of(run: Run) -> float:
    """The time of a run that reached a verdict."""
    assert run.seconds is not None
    return run.seconds


def shifted_geometric_mean(times: Sequence[float]) -> float:
    """(Π (tᵢ + s))^(1/n) − s."""
    return max(0.0, statistics.geometric_mean(time + SHIFT_SECONDS for time in times) - SHIFT_SECONDS)
