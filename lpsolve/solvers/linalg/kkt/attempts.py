"""Further orderings of the formulations, in turn or side by side, with the same outcome either way."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

from lpsolve.solvers.control import Control
from lpsolve.solvers.linalg import parameters
from lpsolve.solvers.linalg.kkt.formulation import Candidate, Plan
from lpsolve.solvers.linalg.ordering.dissection import Recipe, dissection_order
from lpsolve.solvers.linalg.ordering.graph import Charge
from lpsolve.solvers.linalg.ordering.greedy import greedy_order
from lpsolve.solvers.tasks import Flag, Task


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


class Attempts:
    """Iterates over each attempt that is wanted when its turn comes, the most promising first.

    Spare threads start the later ones early. One that is no longer wanted at its turn is thrown away.
    """

    def __init__(
        self, candidates: list[Candidate], is_wanted: Callable[[Attempt], bool], control: Control
    ) -> None:
        self._is_wanted, self._control = is_wanted, control
        self._waiting = [
            Attempt(candidate, recipe and Recipe(seed, *recipe), saving)
            for seed, (saving, recipe) in enumerate(parameters.ATTEMPTS)
            for candidate in candidates
        ]
        self._early: dict[Attempt, Task[tuple[Plan, float]]] = {}

    def __enter__(self) -> Attempts:
        return self

    def __exit__(self, *_: object) -> None:
        self._cancel(list(self._early))

    def __iter__(self) -> Iterator[Attempt]:
        while self._waiting:
            self._cancel([attempt for attempt in self._early if not self._is_wanted(attempt)])
            if self._is_wanted(attempt := self._waiting.pop(0)):
                yield attempt

    def result(self, attempt: Attempt) -> tuple[Plan, float]:
        """Its plan, and the work that it took."""
        for later in filter(self._is_wanted, self._waiting if self._control.threads.count > 1 else ()):
            if later not in self._early:
                self._early[later] = self._control.threads.submit(partial(self._run, later))
        if attempt not in self._early:
            return self._run(attempt)
        found = self._early[attempt].result()
        del self._early[attempt]
        return found

    def _run(self, attempt: Attempt, *cancels: Flag) -> tuple[Plan, float]:
        branch = self._control.branch(*cancels)
        return attempt.run(branch.charge), branch.meter.work

    def _cancel(self, attempts: list[Attempt]) -> None:
        for attempt in reversed(attempts):  # the last are still waiting, and must not take a freed thread
            self._early.pop(attempt).cancel()
