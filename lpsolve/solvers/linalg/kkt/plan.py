"""Choose, by estimated cost, which nodes of the augmented matrix to factorise and in what order.

The formulations are the normal equations; the normal equations bordered by A's dense columns; and the
quasidefinite augmented system, ordered as a whole, so that rows may be eliminated before columns. The
orderings are minimum fill, minimum degree and nested dissection. Beyond the first, each is tried only if it
may repay the time that it takes. The cost model's constants are in `linalg.parameters`.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import StrEnum

import numpy as np

from lpsolve.model import Indices, Matrix, Vector
from lpsolve.solvers.control import Control
from lpsolve.solvers.linalg import parameters
from lpsolve.solvers.linalg.kkt.graphs import augment, nodes_after_a_neighbour, schur_graph
from lpsolve.solvers.linalg.ldl.structure import EliminationTree
from lpsolve.solvers.linalg.ldl.symbolic import elimination_tree
from lpsolve.solvers.linalg.meter import NANOSECOND, WorkMeter
from lpsolve.solvers.linalg.ordering.graph import Graph
from lpsolve.solvers.linalg.ordering.minimum_degree import minimum_degree_order
from lpsolve.solvers.solution import GivesWay


class Formulation(StrEnum):
    NORMAL = "normal equations"
    BORDERED = "bordered normal equations"
    QUASIDEFINITE = "quasidefinite system"


@dataclass(frozen=True, eq=False)
class Plan:
    """A Schur complement and its ordering. Node k of `graph` is the node kept[k] of the augmented matrix."""

    formulation: Formulation
    ordering: str
    kept: Indices
    graph: Graph
    tree: EliminationTree
    # The multiplications that form the Schur complement, by eliminating the other nodes.
    assembly_work: float

    @property
    def flops(self) -> float:
        return self.tree.flops + 2 * self.assembly_work

    @property
    def cost(self) -> float:
        """The time of the linear algebra of one iteration, in rough nanoseconds."""
        return _cost(self.assembly_work, self.tree.flops, self.tree.nonzeros)

    @property
    def bytes(self) -> float:
        """The memory that the factor will take."""
        return parameters.BYTES_PER_FILL * self.tree.nonzeros + parameters.BYTES_PER_NODE * len(self.kept)


class Planner:
    """The search for a plan. `quick_plan` is its cheap first part, which `best_plan` goes on from.

    Neither allocates the factor. Both count their work on `meter`, which asks `gives_way` as they go, and
    raises `GaveWay` if that says so. They raise `Stopped` at a time limit or an interruption.
    """

    def __init__(
        self,
        matrix: Matrix,
        control: Control,
        gives_way: GivesWay | None = None,
        *,
        normal_only: bool = False,
    ) -> None:
        """With `normal_only`, the columns that are not dense are always eliminated first."""
        self.control, self.check, self.normal_only = control, control.checkpoint, normal_only
        self.meter = WorkMeter(control, gives_way)
        self.vector_cost = vector_cost(matrix)
        self.meter.remaining = NANOSECOND * parameters.EXPECTED_ITERATIONS * self.vector_cost
        self.columns = matrix.column_count
        self.augmented = augment(matrix)
        self.degrees = np.subtract(self.augmented.start[1:], self.augmented.start[:-1], dtype=np.float64)
        self.quick_plan = self.plan = self._choose_formulation(matrix)
        self.meter.remaining = parameters.EXPECTED_ITERATIONS * self.iteration_seconds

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
        """The quick plan's formulation, with the best of the orderings that are worth trying."""
        best = self.quick_plan
        graph = best.graph
        if _repays(best, parameters.DEGREE_SAVING, _degree_cost(graph)):
            by_degree = _reordered(best, "minimum degree", minimum_degree_order(graph, self.check))
            best = min(best, by_degree, key=_discounted_cost)
            self.meter.charge(_degree_cost(graph))
        cost = _dissection_cost(graph)
        for seed, saving in enumerate(parameters.DISSECTION_SAVINGS, 1):
            if not _repays(best, saving, cost) or (order := self._dissect(graph, seed, cost)) is None:
                break
            dissected = _reordered(best, "nested dissection", order)
            best = min(best, dissected, key=_discounted_cost)
            self.meter.charge(cost)
            greedy_is_best = best.ordering != dissected.ordering
            if greedy_is_best and dissected.cost > parameters.DISSECTION_GIVE_UP_RATIO * best.cost:
                break
        self.plan = best
        self.meter.remaining = parameters.EXPECTED_ITERATIONS * self.iteration_seconds
        return best

    def _dissect(self, graph: Graph, seed: int, cost: float) -> Indices | None:
        if len(graph.index) == 0:
            return None
        dissection = self.control.load("lpsolve.solvers.linalg.ordering.dissection")
        self.check()
        if cost > parameters.LONGEST_BLOCKING_COST:
            return dissection.dissection_order_in_child(graph, seed, self.check)
        return dissection.dissection_order(graph, seed)

    def _choose_formulation(self, matrix: Matrix) -> Plan:
        """The cheapest formulation under minimum fill. The likeliest goes first, to rule others out."""
        columns, rows = self.degrees[: self.columns], self.degrees[self.columns :]
        long = parameters.DENSE_COLUMN_TIMES_MEAN * matrix.nonzero_count / self.columns
        is_dense = columns > max(parameters.DENSE_COLUMN_LENGTH, long)
        dense = is_dense.nonzero()[0].astype(np.int32)
        row_nodes = np.arange(self.columns, len(self.degrees), dtype=np.int32)
        row_work, column_work = _assembly_work(rows, len(columns)), _assembly_work(columns, len(rows))
        sparse_work = _assembly_work(columns[~is_dense], len(rows)) if len(dense) else column_work

        plans = []
        rows_first = not self.normal_only and (
            row_work < parameters.ROWS_FIRST_WORK_SHARE * sparse_work
            or len(rows) > parameters.ROWS_FIRST_ASPECT_RATIO * len(columns)
        )
        if rows_first:
            plans.append(self._quasidefinite_plan())
        if len(dense) and _may_be_cheapest(sparse_work, columns[~is_dense], plans):
            plans.append(self._plan(Formulation.BORDERED, np.concatenate((dense, row_nodes))))
        if _may_be_cheapest(column_work, columns, plans):
            plans.append(self._plan(Formulation.NORMAL, row_nodes))
        best = min(plans, key=_discounted_cost)
        if rows_first or self.normal_only:
            return best
        likely = len(rows) > len(columns) or row_work < sparse_work
        saving = parameters.LIKELY_AUGMENTED_SAVING if likely else parameters.UNLIKELY_AUGMENTED_SAVING
        if _repays(best, saving, _degree_cost(self._augmented_graph())):
            best = min(best, self._quasidefinite_plan(), key=_discounted_cost)
        return best

    def _augmented_graph(self) -> Graph:
        return Graph(self.augmented.start, self.augmented.index)

    def _quasidefinite_plan(self) -> Plan:
        """Order the whole augmented matrix, and eliminate the nodes that precede all their neighbours."""
        order = minimum_degree_order(self._augmented_graph(), self.check, by_fill=True)
        kept = nodes_after_a_neighbour(self.augmented, order)
        return self._plan(Formulation.QUASIDEFINITE, kept, np.arange(len(kept), dtype=np.int32))

    def _plan(self, formulation: Formulation, kept: Indices, order: Indices | None = None) -> Plan:
        graph = schur_graph(self.augmented, kept, self.check)
        if order is None:
            order = minimum_degree_order(graph, self.check, by_fill=True)
        eliminated_degrees = self.degrees.copy()
        eliminated_degrees[kept] = 0
        tree = elimination_tree(graph, order)
        self.meter.charge(_degree_cost(graph))
        work = _assembly_work(eliminated_degrees, len(kept))
        return Plan(formulation, "minimum fill", kept, graph, tree, work)


def vector_cost(matrix: Matrix) -> float:
    """The cost of an iteration outside its linear algebra, in rough nanoseconds."""
    lines = matrix.row_count + matrix.column_count
    return parameters.CALLS_COST + parameters.LINE_COST * lines + parameters.ENTRY_COST * matrix.nonzero_count


def _assembly_work(degrees: Vector, size: int) -> float:
    """The work of eliminating nodes of these degrees, whose neighbours are among `size` others."""
    return float(np.minimum(degrees * degrees, size * size / parameters.DENSE_SPEED_UP).sum()) / 2


def _cost(assembly_work: float, flops: float, nonzeros: float) -> float:
    return (
        parameters.ASSEMBLY_COST * assembly_work
        + parameters.FLOP_COST * flops
        + parameters.FACTOR_ENTRY_COST * nonzeros
    )


def _discounted_cost(plan: Plan) -> float:
    return plan.cost * (parameters.NORMAL_EQUATIONS_DISCOUNT if plan.formulation is Formulation.NORMAL else 1)


def _may_be_cheapest(assembly_work: float, degrees: Vector, plans: list[Plan]) -> bool:
    """Whether a lower bound on the cost of eliminating these columns is below that of all the plans so far.

    A column of length l makes a dense block, with l²/2 nonzeros in L and l³/3 flops.
    """
    if not plans:
        return True
    longest = float(degrees.max())
    least = parameters.NORMAL_EQUATIONS_DISCOUNT * _cost(assembly_work, longest**3 / 3, longest**2 / 2)
    return least + parameters.ANALYSIS_COST * assembly_work < min(map(_discounted_cost, plans))


def _degree_cost(graph: Graph) -> float:
    return parameters.DEGREE_EDGE_COST * len(graph.index) + parameters.DEGREE_NODE_COST * graph.size


def _dissection_cost(graph: Graph) -> float:
    return parameters.DISSECTION_EDGE_COST * len(graph.index) + parameters.DISSECTION_NODE_COST * graph.size


def _repays(plan: Plan, saving: float, cost: float) -> bool:
    """Whether to spend `cost` once, to save the share `saving` of the plan's cost in every iteration."""
    return saving * parameters.EXPECTED_ITERATIONS * plan.cost > cost


def _reordered(plan: Plan, ordering: str, order: Indices) -> Plan:
    return replace(plan, ordering=ordering, tree=elimination_tree(plan.graph, order))
