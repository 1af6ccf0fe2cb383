"""Further orderings of the formulations, in turn or side by side, with the same outcome either way."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from lpsolve.result import Status
from lpsolve.solvers.control import Stopped
from lpsolve.solvers.linalg import parameters
from lpsolve.solvers.linalg.kkt.formulation import Candidate, Plan
from lpsolve.solvers.linalg.meter import WorkMeter
from lpsolve.solvers.linalg.ordering.dissection import Recipe, dissection_order
from lpsolve.solvers.linalg.ordering.graph import Charge
from lpsolve.solvers.linalg.ordering.greedy import greedy_order

SECONDS_BETWEEN_CHECKS = 0.02


@dataclass(frozen=True, eq=False)
class Attempt:
    candidate: Candidate
    # None for minimum degree.
    recipe: Recipe | None
    # The share of a plan's cost that it is expected to save.
    saving: float

    def run(self, charge: Charge) -> Plan:
        graph = self.candidate.graph
        if self.recipe is None:
            return self.candidate.plan("minimum degree", greedy_order(graph, charge, by_fill=False), charge)
        return self.candidate.plan("nested dissection", dissection_order(graph, self.recipe, charge), charge)


def attempts_on(candidates: list[Candidate]) -> list[Attempt]:
    """The most promising first."""
    return [
        Attempt(candidate, recipe and Recipe(seed, *recipe), saving)
        for seed, (saving, recipe) in enumerate(parameters.ATTEMPTS)
        for candidate in candidates
    ]


def run_attempts(
    attempts: list[Attempt], is_wanted: Callable[[Attempt], bool], meter: WorkMeter
) -> Iterator[tuple[Attempt, Plan]]:
    """Each attempt that is wanted when its turn comes, with its plan.

    Spare threads start the next ones early. One that is no longer wanted at its turn is thrown away.
    """
    early: dict[Attempt, EarlyRun] = {}
    waiting = list(attempts)

    def charge(cost: float) -> None:
        """A thread may come free at any time."""
        wanted = [later for later in waiting if later not in early and is_wanted(later)]
        spare = meter.control.claim_threads(1 + len(early) + len(wanted)) - 1 - len(early)
        early.update((later, EarlyRun(later)) for later in wanted[: max(spare, 0)])
        meter.charge(cost)

    try:
        while waiting:
            attempt = waiting.pop(0)
            if not is_wanted(attempt):
                if attempt in early:
                    early.pop(attempt).cancel()
                continue
            plan = early[attempt].wait(charge) if attempt in early else None
            early.pop(attempt, None)
            yield attempt, plan or attempt.run(charge if meter.control.threads > 1 else meter.charge)
    finally:
        for run in early.values():
            run.cancel()


class EarlyRun:
    """An attempt in a thread of its own. If that fails for want of threads or memory, there is no plan."""

    def __init__(self, attempt: Attempt) -> None:
        self.plan: Plan | None = None
        self.cost, self.cancelled = 0.0, False
        self.thread = threading.Thread(
            target=self._run, args=(attempt,), name="lpsolve ordering", daemon=True
        )
        try:
            self.thread.start()
        except RuntimeError:
            self.cancelled = True

    def wait(self, charge: Charge) -> Plan | None:
        while self.thread.is_alive():
            charge(0)
            self.thread.join(SECONDS_BETWEEN_CHECKS)
        charge(self.cost)
        return self.plan

    def cancel(self) -> None:
        self.cancelled = True
        if self.thread.is_alive():
            self.thread.join()

    def _run(self, attempt: Attempt) -> None:
        try:
            self.plan = attempt.run(self._charge)
        except (Stopped, MemoryError):
            self.cost = 0.0

    def _charge(self, cost: float) -> None:
        self.cost += cost
        if self.cancelled:
            raise Stopped(Status.INTERRUPTED)
