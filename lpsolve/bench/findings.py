"""What a bench shows: which runs failed and why, and how the methods compare."""

from __future__ import annotations

import itertools
import math
import statistics
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import cached_property
from typing import Any

from lpsolve.bench.baseline import FORMAT, Comparison
from lpsolve.bench.ratios import SHIFT_SECONDS, PeerRatio, against_best_peer
from lpsolve.bench.records import ERROR, NOT_RUN, Run
from lpsolve.suites.references import Answer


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
class Stop:
    """Why a bench ended before its last run, and how many runs it was to do."""

    reason: str
    planned: int


@dataclass(frozen=True)
class Findings:
    machine: Mapping[str, Any]
    options: Mapping[str, Any]
    runs: Sequence[Run]  # by model, then by method
    references: Mapping[str, Answer]
    tolerance: float
    comparison: Comparison | None = None
    # The baseline's runs, if a run that fails as it did there is let pass.
    known_runs: Mapping[tuple[str, str], Run] = field(default_factory=dict)
    # Each run's solution file, from the output folder.
    solutions: Mapping[tuple[str, str], str] = field(default_factory=dict)
    started: datetime = field(default_factory=lambda: datetime.now(UTC))
    stop: Stop | None = None

    @property
    def passed(self) -> bool:
        return self.stop is None and not self.failures

    @property
    def date(self) -> str:
        return self.started.isoformat(timespec="seconds")

    @cached_property
    def finished_runs(self) -> list[Run]:
        return [run for run in self.runs if run.status != NOT_RUN]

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
    def peer_ratios(self) -> dict[str, PeerRatio]:
        return against_best_peer(self.by_model, self.methods, self.options["time_limit"])

    @cached_property
    def faults(self) -> dict[tuple[str, str], Failure]:
        """What is wrong with each run in itself, whatever the baseline says."""
        return {
            run.key: Failure(*run.key, kind, self._explain(kind, run))
            for run in self.finished_runs
            if (kind := self._kind_of_fault(run, self.by_model[run.model]))
        }

    @cached_property
    def known_failures(self) -> dict[tuple[str, str], Failure]:
        """The faults that the baseline had too: of the same kind, and with the same answer."""
        known = {}
        for run in self.runs:
            if (fault := self.faults.get(run.key)) and (old := self.known_runs.get(run.key)):
                olds = [self.known_runs[r.key] for r in self.by_model[run.model] if r.key in self.known_runs]
                same_answer = run.answer.agrees_with(old.answer, self.tolerance)
                if same_answer and self._kind_of_fault(old, olds) == fault.kind:
                    known[run.key] = fault
        return known

    @cached_property
    def failures(self) -> list[Failure]:
        failures = [fault for key, fault in self.faults.items() if key not in self.known_failures]
        for change in self.comparison.changes if self.comparison else ():
            if change.is_regression:
                message = f"{change.before} in the baseline, now {change.after or 'missing'}"
                failures.append(Failure(change.model, change.method, "regression", message))
        return failures

    @cached_property
    def failures_by_run(self) -> dict[tuple[str, str], list[Failure]]:
        grouped = defaultdict(list)
        for failure in self.failures:
            grouped[failure.model, failure.method].append(failure)
        return dict(grouped)

    def _kind_of_fault(self, run: Run, model_runs: Sequence[Run]) -> str | None:
        if not run.has_verdict:
            return "unsolved"
        if run.correct is False:
            return "wrong"
        if run.correct is None and any(self._contradict(run, other) for other in model_runs):
            return "disagreement"
        return None

    def _explain(self, kind: str, run: Run) -> str:
        if kind == "unsolved":
            return _why_unsolved(run)
        if kind == "wrong":
            return f"{run.answer}, but the reference is {self.references[run.model]}"
        others = (other for other in self.by_model[run.model] if self._contradict(run, other))
        return f"{run.answer}, but " + " and ".join(f"{other.method} says {other.answer}" for other in others)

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
            "runs": [run.as_json() for run in self.finished_runs],
            "summary": {
                "passed": self.passed,
                "date": self.date,
                "stopped": self.stop and vars(self.stop),
                "models": len(self.by_model),
                "solved_by_all": len(self.solved_by_all),
                "methods": {method: vars(score) for method, score in self.scores.items()},
                "failures": [vars(failure) for failure in self.failures],
                "known_failures": [vars(failure) for failure in self.known_failures.values()],
                "against_best_peer": {method: vars(ratio) for method, ratio in self.peer_ratios.items()},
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
