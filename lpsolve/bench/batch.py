"""A whole bench, from a suite to its reports."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Protocol

from lpsolve.bench import folder
from lpsolve.bench.baseline import Baseline
from lpsolve.bench.findings import Findings
from lpsolve.bench.journal import Journal
from lpsolve.bench.machine import describe_machine
from lpsolve.bench.order import hardest_first
from lpsolve.bench.pool import Pool
from lpsolve.bench.records import Entry, Run, Settings, Task
from lpsolve.bench.reports import write_reports


class Workers(Protocol):
    """A `Pool` or a `Cluster`."""

    def run(self, tasks: Iterable[Task]) -> Iterator[Run]: ...


@dataclass(frozen=True)
class Bench:
    entries: Sequence[Entry]
    methods: Sequence[str]
    settings: Settings
    out: Path
    jobs: int = 1
    scheduler: str | None = None
    resume: bool = False
    baseline: Baseline | None = None

    def tasks(self) -> list[Task]:
        return [
            Task(entry, method, self.settings, folder.solution_path(self.out, entry.name, method))
            for entry in self.entries
            for method in self.methods
        ]

    def options_json(self) -> dict[str, Any]:
        jobs = None if self.scheduler else self.jobs
        return {"methods": list(self.methods), **self.settings.as_json(), "jobs": jobs}


def run_bench(bench: Bench, on_run: Callable[[Run], None]) -> Findings:
    """Do the runs that are not yet done, and write the reports. `on_run` hears of resumed runs too."""
    tasks = {task.key: task for task in bench.tasks()}
    if bench.baseline is not None:
        bench.baseline.require_common_runs(tasks)

    runs: dict[tuple[str, str], Run] = {}
    with folder.claimed(bench.out, list(tasks.values())), _workers(bench) as workers:
        journal = Journal(bench.out / folder.JOURNAL)
        if bench.resume:
            for run in journal.resume(list(tasks.values())):
                runs[run.key] = run
                on_run(run)
        else:
            journal.start_afresh()

        for run in workers.run(hardest_first([task for key, task in tasks.items() if key not in runs])):
            if run.iterations is None:  # it wrote no solution, so one that is there is from an older bench
                tasks[run.key].solution_path.unlink(missing_ok=True)
            journal.append(tasks[run.key], run)
            runs[run.key] = run
            on_run(run)

        findings = _judge(bench, [_checked(runs[key], task) for key, task in tasks.items()])
        write_reports(findings, bench.out)
    return findings


def _workers(bench: Bench) -> AbstractContextManager[Workers]:
    if bench.scheduler is None:
        return Pool(bench.jobs)
    from lpsolve.bench.cluster import Cluster

    return Cluster(bench.scheduler)


def _checked(run: Run, task: Task) -> Run:
    reference = task.entry.reference
    if reference is None:
        return run
    return replace(run, correct=run.answer.agrees_with(reference, task.settings.objective_tolerance))


def _judge(bench: Bench, runs: list[Run]) -> Findings:
    tolerance = bench.settings.objective_tolerance
    return Findings(
        machine=describe_machine(),
        options=bench.options_json(),
        runs=runs,
        references={entry.name: entry.reference for entry in bench.entries if entry.reference},
        tolerance=tolerance,
        comparison=bench.baseline.compare(runs, tolerance) if bench.baseline else None,
    )
