"""Choose, by estimated cost, which nodes of the augmented matrix to factorise and in what order.

Each formulation (see `formulation`) that may be the cheapest is ordered by minimum fill. Those that come
close are then ordered in other ways (see `attempts`), for as long as that may repay the time that it takes.
So the choice between them falls after dissection. The cost model's constants are in `linalg.parameters`.
"""

from __future__ import annotations

from contextlib import closing
from operator import attrgetter
from typing import TYPE_CHECKING

import numpy as np

from lpsolve.model import Indices, Matrix, Vector
from lpsolve.solvers.control import Control
from lpsolve.solvers.linalg import parameters
from lpsolve.solvers.linalg.kkt.formulation import (
    Candidate,
    Formulation,
    Plan,
    assembly_work,
    iteration_cost,
    node_degrees,
)
from lpsolve.solvers.linalg.kkt.graphs import augment
from lpsolve.solvers.linalg.meter import NANOSECOND, WorkMeter
from lpsolve.solvers.linalg.ordering.graph import Graph
from lpsolve.solvers.linalg.ordering.greedy import greedy_order
from lpsolve.solvers.solution import GivesWay

if TYPE_CHECKING:
    from lpsolve.solvers.linalg.kkt.attempts import Attempt

by_cost = attrgetter("discounted_cost")


class Planner:
    """The search for a plan. `quick_plan` is its cheap first part, which `best_plan` goes on from.

    Neither allocates the factor. Both count their work on `meter`, which asks `gives_way` as they go, and
    raises `GaveWay` if that says so. They raise `Stopped` at a time limit or an interruption.
    """

    plan: Plan

    def __init__(
        self,
        matrix: Matrix,
        control: Control,
        gives_way: GivesWay | None = None,
        *,
        normal_only: bool = False,
    ) -> None:
        """With `normal_only`, the columns that are not dense are always eliminated first."""
        self.check, self.meter = control.checkpoint, WorkMeter(control, gives_way)
        self.vector_cost = vector_cost(matrix)
        self.meter.remaining = NANOSECOND * parameters.EXPECTED_ITERATIONS * self.vector_cost
        self.augmented = augment(matrix)
        # For each formulation still in the running, its cost by minimum fill, and its least by dissection.
        self._greedy_costs: dict[Candidate, float] = {}
        self._dissected_costs: dict[Candidate, float] = {}
        self._try_formulations(matrix, normal_only)
        self.quick_plan = self.plan

    @property
    def factor_bytes(self) -> float:
        """The memory that the factor will take, under the best plan so far."""
        return self.plan.bytes

    @property
    def iteration_seconds(self) -> float:
        """The counted cost of a whole iteration, under the best plan so far."""
        return NANOSECOND * (self.plan.cost + self.vector_cost)

    @property
    def analysis_seconds(self) -> float:
        """The counted cost of the analysis so far. Once the iterations begin, it includes them."""
        return self.meter.spent

    def best_plan(self) -> Plan:
        """The best of the orderings that are worth trying. A second call costs nothing."""
        candidates = sorted(self._greedy_costs, key=self._greedy_costs.__getitem__)
        if any(self._repays(parameters.ATTEMPTS[0][0], _dissection_cost(each.graph)) for each in candidates):
            module = self.meter.control.load("lpsolve.solvers.linalg.kkt.attempts")
            attempts = module.attempts_on(candidates)
            with closing(module.run_attempts(attempts, self._is_wanted, self.meter)) as results:
                for attempt, plan in results:
                    if attempt.recipe is not None:
                        before = self._dissected_costs.get(attempt.candidate, np.inf)
                        self._dissected_costs[attempt.candidate] = min(before, plan.discounted_cost)
                    self._adopt(min(self.plan, plan, key=by_cost))
        self._greedy_costs, self._dissected_costs = {}, {}
        return self.plan

    def _is_wanted(self, attempt: Attempt) -> bool:
        candidate, best = attempt.candidate, self.plan.discounted_cost
        greedy, dissected = self._greedy_costs[candidate], self._dissected_costs.get(candidate)
        if attempt.recipe is None:
            is_close = greedy <= parameters.CLOSE_RATIO * best
            return is_close and self._repays(attempt.saving, _greedy_cost(candidate.graph))
        if dissected is None:
            is_close, saving = greedy <= parameters.UNDISSECTED_RATIO * best, attempt.saving
        else:
            is_close = dissected <= parameters.CLOSE_RATIO * best
            has_gained = parameters.CLOSE_RATIO * dissected < greedy
            saving = attempt.saving * (1 if has_gained else parameters.FRUITLESS_SHARE)
        return is_close and self._repays(saving, _dissection_cost(candidate.graph))

    def _repays(self, saving: float, cost: float) -> bool:
        """Whether to spend `cost` once, to save the share `saving` of the plan's cost in every iteration."""
        return saving * parameters.EXPECTED_ITERATIONS * self.plan.cost > cost

    def _adopt(self, plan: Plan) -> None:
        self.plan = plan
        self.meter.remaining = parameters.EXPECTED_ITERATIONS * self.iteration_seconds

    def _try_formulations(self, matrix: Matrix, normal_only: bool) -> None:
        """The likeliest goes first, to rule others out before their graphs are formed."""
        degrees = node_degrees(self.augmented)
        columns, rows = degrees[: matrix.column_count], degrees[matrix.column_count :]
        long = parameters.DENSE_COLUMN_TIMES_MEAN * matrix.nonzero_count / len(columns)
        is_dense = columns > max(parameters.DENSE_COLUMN_LENGTH, long)
        dense = is_dense.nonzero()[0].astype(np.int32)
        row_nodes = np.arange(len(columns), len(degrees), dtype=np.int32)
        row_work, column_work = assembly_work(rows, len(columns)), assembly_work(columns, len(rows))
        sparse_work = assembly_work(columns[~is_dense], len(rows)) if len(dense) else column_work
        whole_cost = _greedy_cost(Graph(self.augmented.start, self.augmented.index))

        rows_first = not normal_only and (
            row_work < parameters.ROWS_FIRST_WORK_SHARE * sparse_work
            or len(rows) > parameters.ROWS_FIRST_ASPECT_RATIO * len(columns)
        )
        if rows_first:
            self._try(Formulation.QUASIDEFINITE, None)
        if len(dense) and self._may_be_cheapest(sparse_work, columns[~is_dense]):
            self._try(Formulation.BORDERED, np.concatenate((dense, row_nodes)))
        if self._may_be_cheapest(column_work, columns):
            self._try(Formulation.NORMAL, row_nodes)
        likely = len(rows) > len(columns) or row_work < sparse_work
        saving = parameters.LIKELY_AUGMENTED_SAVING if likely else parameters.UNLIKELY_AUGMENTED_SAVING
        if not (rows_first or normal_only) and self._repays(saving, whole_cost):
            self._try(Formulation.QUASIDEFINITE, None)

    def _try(self, formulation: Formulation, kept: Indices | None) -> None:
        charge = self.meter.charge
        candidate = Candidate(formulation, self.augmented, kept, charge)
        plan = candidate.plan("minimum fill", greedy_order(candidate.graph, charge), charge)
        self._adopt(min(self.plan, plan, key=by_cost) if self._greedy_costs else plan)
        self._greedy_costs[candidate] = plan.discounted_cost

    def _may_be_cheapest(self, assembly: float, degrees: Vector) -> bool:
        """Whether eliminating these columns may beat the plan so far, which was free to eliminate them too.

        It cannot if that takes much more work to assemble, or if a lower bound on its cost is too high:
        a column of length l makes a dense block, with l²/2 nonzeros in L and l³/3 flops.
        """
        if not self._greedy_costs:
            return True
        if assembly > self.plan.assembly_work + parameters.EXTRA_ASSEMBLY * float(degrees.sum()):
            return False
        longest = float(degrees.max())
        least = parameters.NORMAL_EQUATIONS_DISCOUNT * iteration_cost(
            assembly, longest**3 / 3, longest**2 / 2
        )
        return least + parameters.ANALYSIS_COST * assembly < self.plan.discounted_cost


def vector_cost(matrix: Matrix) -> float:
    """The cost of an iteration outside its linear algebra, in rough nanoseconds."""
    lines = matrix.row_count + matrix.column_count
    return parameters.CALLS_COST + parameters.LINE_COST * lines + parameters.ENTRY_COST * matrix.nonzero_count


def _greedy_cost(graph: Graph) -> float:
    return parameters.GREEDY_EDGE_COST * len(graph.index) + parameters.GREEDY_NODE_COST * graph.size


def _dissection_cost(graph: Graph) -> float:
    edges = parameters.DISSECTION_EDGE_COST * len(graph.index)
    return edges + parameters.DISSECTION_NODE_COST * graph.size + parameters.DISSECTION_CALLS_COST
