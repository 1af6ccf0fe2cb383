"""The dual method's rival: `hsd`, or `pdlp` where the factor does not fit or is dear.

Each stage tells the shares what it has spent and what it promises, and offers the dual method a turn.
"""

from __future__ import annotations

import math
from dataclasses import replace
from typing import TYPE_CHECKING

from lpsolve.memory import fits_in_memory, is_out_of_memory
from lpsolve.model import Model
from lpsolve.result import Status
from lpsolve.solvers.auto import parameters
from lpsolve.solvers.auto.trial import GAVE_WAY, DualTrial
from lpsolve.solvers.control import Stopped
from lpsolve.solvers.first_order.parameters import SECONDS_PER_ENTRY, SECONDS_PER_ITERATION
from lpsolve.solvers.linalg.meter import NANOSECOND, GaveWay
from lpsolve.solvers.methods import run_interior
from lpsolve.solvers.simplex.forecast import cache_slowdown
from lpsolve.solvers.solution import Accepts, GivesWay, Halt, Solution

if TYPE_CHECKING:
    from lpsolve.solvers.linalg.kkt.plan import Planner


def least_seconds(model: Model) -> float:
    """What `hsd` and crossover would take with a cheap factor."""
    lines, nonzeros = model.row_count + model.column_count, model.matrix.nonzero_count
    seconds = parameters.SECONDS_PER_LINE * lines + parameters.SECONDS_PER_NONZERO * nonzeros
    return parameters.FIXED_SECONDS + cache_slowdown(lines) * seconds


def iteration_scale(model: Model, planner: Planner) -> float:
    """What turns the seconds that `hsd` counts for its iterations into the dual method's."""
    vectors = NANOSECOND * planner.vector_cost / planner.iteration_seconds
    vector_scale = parameters.VECTOR_SCALE * cache_slowdown(model.row_count + model.column_count)
    return vectors * vector_scale + (1 - vectors) * parameters.FACTOR_SCALE


def _promise(seconds: float, planner: Planner) -> str:
    return f"promises {seconds:.2g} s at {planner.plan.flops:.1e} flops a factorisation"


class Rival:
    def __init__(self, model: Model, accepts: Accepts, trial: DualTrial) -> None:
        self.model, self.accepts, self.trial = model, accepts, trial
        self.control, self.account = trial.rival_control, trial.shares.rival
        self.lines = model.row_count + model.column_count
        iteration = SECONDS_PER_ITERATION + SECONDS_PER_ENTRY * (self.lines + model.matrix.nonzero_count)
        self.least_seconds = least_seconds(model)
        self.dear_seconds = parameters.DEAR_FACTOR_ITERATIONS * iteration * cache_slowdown(self.lines)
        self.crossover_seconds = 0.0

    def solve(self) -> Solution:
        """Raises MemoryError only if even `pdlp` has no room."""
        try:
            if (solution := self._with_a_factor()) is not None:
                return solution
        except (Stopped, GaveWay) as stop:
            return Solution(stop.status, method="hsd")
        except Exception as error:
            if not is_out_of_memory(error):
                raise
            self.control.log("auto: pdlp, because hsd ran out of memory")
        return self._first_order(math.inf)

    def _with_a_factor(self) -> Solution | None:
        """None if the factor does not fit."""
        plan = self.control.load("lpsolve.solvers.linalg.kkt.plan")
        with self.control.phase("analysis"):
            gives_way = self._analysis_gives_way(0.0)
            if gives_way(0.0, 0.0):
                raise GaveWay
            planner: Planner = plan.Planner(self.model.matrix, self.control, gives_way)
        if (solution := self._first_order_if_dear(planner)) is not None:
            return solution
        with self.control.phase("ordering"):
            planner.meter.gives_way = self._analysis_gives_way(planner.meter.spent)
            planner.meter.charge(0)
            planner.best_plan()
        needed = planner.factor_bytes + parameters.BYTES_PER_LINE * self.lines
        needed += parameters.BYTES_PER_NONZERO * self.model.matrix.nonzero_count
        if fits_in_memory(int(needed)):
            return self._interior(planner)
        self.control.log(f"auto: pdlp, because hsd needs {needed / 1e6:.0f} MB, which is not to be had")
        return None

    def _analysis_gives_way(self, earlier: float) -> GivesWay:
        """For a part of the analysis, which has counted `earlier` seconds before it."""

        def gives_way(spent: float, remaining: float) -> bool:
            hoped = parameters.REORDERED_SHARE * parameters.FACTOR_SCALE * remaining
            hoped = min(hoped, parameters.ANALYSIS_LEVERAGE * spent)
            self.account.update(spent - earlier, max(hoped, self.least_seconds))
            return self.trial.offer_turn()

        self.account.begin_stage()
        return gives_way

    def _first_order_if_dear(self, planner: Planner) -> Solution | None:
        """It comes before the better orderings, which are slow too where the factor is that dear."""
        seconds = iteration_scale(self.model, planner) * planner.meter.remaining
        if seconds <= self.dear_seconds:
            return None
        self.control.log(f"auto: pdlp, because hsd {_promise(seconds, planner)}")
        phases, earlier = self.control.phases, len(self.control.phases)
        solution = self._first_order(seconds)
        if solution.status not in (Halt.GAVE_WAY, Status.NUMERICAL_FAILURE, Status.ITERATION_LIMIT):
            return solution
        phases[earlier:] = [replace(phase, name=phase.name + GAVE_WAY) for phase in phases[earlier:]]
        return None

    def _interior(self, planner: Planner) -> Solution:
        scale, analysis = iteration_scale(self.model, planner), planner.meter.spent
        seconds = scale * planner.meter.remaining
        if self.control.options.crossover:
            self.crossover_seconds = parameters.CROSSOVER_SHARE * seconds + parameters.CROSSOVER_FIXED_SECONDS

        def gives_way(spent: float, remaining: float) -> bool:
            self.account.update(scale * (spent - analysis), scale * remaining + self.crossover_seconds)
            return self.trial.offer_turn()

        self.account.begin_stage()
        self.account.remaining = seconds + self.crossover_seconds
        self.trial.shares.hold_rival_to_its_promise()
        if self.trial.offer_turn():
            raise GaveWay
        self.control.log(f"auto: hsd, because it {_promise(seconds, planner)}, and {self._dual_outlook()}")
        return self._run("hsd", planner=planner, gives_way=gives_way)

    def _first_order(self, hsd_seconds: float) -> Solution:
        """`pdlp` can promise nothing, so all its time counts as an overrun."""

        def gives_way(spent: float, remaining: float) -> bool:
            self.account.update(spent, min(remaining, spent))
            has_had_least = spent > parameters.FIRST_ORDER_LEAST_SHARE * hsd_seconds
            looks_slow = spent + remaining > parameters.FIRST_ORDER_MOST_SHARE * hsd_seconds
            return self.trial.offer_turn() or (has_had_least and looks_slow)

        self.account.begin_stage()
        self.trial.shares.deadline = self.crossover_seconds = 0.0
        return self._run("pdlp", gives_way=gives_way)

    def _run(self, name: str, **hints: object) -> Solution:
        return run_interior(name, self.model, self.control, self.accepts, self._crossover_gives_way, **hints)

    def _crossover_gives_way(self, spent: float, _: float) -> bool:
        """A crossover that has outrun its estimate is expected to take as long again."""
        self.account.update(spent, max(self.crossover_seconds - spent, spent))
        return self.trial.offer_turn()

    def _dual_outlook(self) -> str:
        if self.trial.solution.status is Status.ITERATION_LIMIT:
            return "dual met the iteration limit"
        if not self.trial.can_resume:
            return "dual stopped"
        dual = self.trial.shares.dual
        return f"dual forecasts {dual.remaining:.2g} s after {dual.spent:.2g} s"
