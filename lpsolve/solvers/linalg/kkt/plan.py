"""Choose, by estimated cost, which nodes of the augmented matrix to factorise and in what order.

The systems are the normal equations, the normal equations bordered by A's dense columns, and the
quasidefinite system, in which rows may be eliminated before columns. The orderings are minimum fill, minimum
degree and nested dissection. Beyond the first, each is tried only if it may repay the time that it takes.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import StrEnum

import numpy as np

from lpsolve.model import Indices, Matrix, Vector
from lpsolve.solvers.control import Control
from lpsolve.solvers.linalg.kkt.graphs import augment, core_graph, follows_a_neighbour
from lpsolve.solvers.linalg.ldl.structure import Tree
from lpsolve.solvers.linalg.ldl.symbolic import elimination_tree
from lpsolve.solvers.linalg.ordering.graph import Graph
from lpsolve.solvers.linalg.ordering.minimum_degree import minimum_degree_order
from lpsolve.solvers.stopping import checkpoint

# Rough nanoseconds. They are constants, not measurements, so that the same model always gets the same plan.
FLOP_COST = 0.035
FACTOR_ENTRY_COST = 6.0
PRODUCT_COST = 1.0
DEGREE_EDGE_COST, DEGREE_NODE_COST = 100.0, 500.0
DISSECTION_EDGE_COST, DISSECTION_NODE_COST = 200.0, 5000.0
# A longer dissection runs where it can be stopped.
LONGEST_BLOCKING_COST = 0.3e9
EXPECTED_ITERATIONS = 25
# The share of a plan's cost that another ordering may be hoped to save.
DEGREE_SAVING = 0.04
# For dissections, one after another. On dfl001 the seed alone changes the flops by half.
DISSECTION_SAVINGS = (0.4, 0.1, 0.07, 0.06)
# No other seed is tried after a dissection that costs this many times what a greedy ordering does.
NEAR_MISS = 1.12
# The same for the quasidefinite system: where the rows outnumber the columns or are shorter, and elsewhere.
LIKELY_SAVING, UNLIKELY_SAVING = 0.25, 0.01

# A column is dense if it has this many entries, and this many times the mean.
DENSE_LENGTH, DENSE_TIMES_MEAN = 40, 8.0
# The other systems are less stable than the normal equations, so they must cost at most this share of them.
WORTH_LEAVING_NORMAL = 0.6
# The quasidefinite system is tried first if eliminating the rows takes this share of the columns' products,
# or if there are this many rows to a column.
FAR_FEWER_PRODUCTS, FAR_MORE_ROWS = 0.25, 1.5
# Forming and ordering a graph costs this much for each product, spread over the iterations.
ANALYSIS_PRODUCT_COST = 2.0
# Products of columns that are nearly full run in dense blocks, this many times as fast.
DENSE_SPEED_UP = 11


class System(StrEnum):
    NORMAL = "normal equations"
    BORDERED = "bordered normal equations"
    QUASIDEFINITE = "quasidefinite system"


@dataclass(frozen=True, eq=False)
class Plan:
    """Node k of `graph` is the node core[k] of the augmented matrix."""

    system: System
    ordering: str
    core: Indices
    graph: Graph
    tree: Tree
    # The multiplications that eliminate the other nodes.
    products: float

    @property
    def flops(self) -> float:
        return self.tree.flops + 2 * self.products

    @property
    def cost(self) -> float:
        """The time of the linear algebra of one iteration, in rough nanoseconds."""
        return _cost(self.products, self.tree.flops, self.tree.nonzeros)


class Planner:
    """The search for a plan. `quick_plan` is its cheap first part, which `best_plan` goes on from.

    Both raise `stopping.Stopped` at a time limit or an interruption.
    """

    def __init__(self, matrix: Matrix, control: Control, *, normal_only: bool = False) -> None:
        """With `normal_only`, the columns that are not dense are always eliminated first."""
        self.control, self.check, self.normal_only = control, checkpoint(control), normal_only
        self.columns = matrix.column_count
        self.augmented = augment(matrix)
        self.lengths = np.subtract(self.augmented.start[1:], self.augmented.start[:-1], dtype=np.float64)
        self.quick_plan = self._choose_system(matrix)

    def best_plan(self) -> Plan:
        best = self.quick_plan
        graph = best.graph
        if _repays(best, DEGREE_SAVING, _degree_cost(graph)):
            best = min(
                best, _reordered(best, "minimum degree", minimum_degree_order(graph, self.check)), key=_merit
            )
        cost = DISSECTION_EDGE_COST * len(graph.index) + DISSECTION_NODE_COST * graph.size
        for seed, saving in enumerate(DISSECTION_SAVINGS, 1):
            if not _repays(best, saving, cost) or (order := self._dissect(graph, seed, cost)) is None:
                break
            dissected = _reordered(best, "nested dissection", order)
            best = min(best, dissected, key=_merit)
            if best.ordering != dissected.ordering and dissected.cost > NEAR_MISS * best.cost:
                break
        return best

    def _dissect(self, graph: Graph, seed: int, cost: float) -> Indices | None:
        if len(graph.index) == 0:
            return None
        dissection = self.control.load("lpsolve.solvers.linalg.ordering.dissection")
        self.check()
        if cost > LONGEST_BLOCKING_COST:
            return dissection.dissection_order_in_child(graph, seed, self.check)
        return dissection.dissection_order(graph, seed)

    def _choose_system(self, matrix: Matrix) -> Plan:
        columns, rows = self.lengths[: self.columns], self.lengths[self.columns :]
        is_dense = columns > max(DENSE_LENGTH, DENSE_TIMES_MEAN * matrix.nonzero_count / self.columns)
        dense = is_dense.nonzero()[0].astype(np.int32)
        row_nodes = np.arange(self.columns, len(self.lengths), dtype=np.int32)
        row_products, column_products = _products(rows, len(columns)), _products(columns, len(rows))
        sparse_products = _products(columns[~is_dense], len(rows)) if len(dense) else column_products

        plans = []
        rows_first = not self.normal_only and (
            row_products < FAR_FEWER_PRODUCTS * sparse_products or len(rows) > FAR_MORE_ROWS * len(columns)
        )
        if rows_first:
            plans.append(self._quasidefinite_plan())
        if len(dense) and _may_win(sparse_products, columns[~is_dense], plans):
            plans.append(self._plan(System.BORDERED, np.concatenate((dense, row_nodes))))
        if _may_win(column_products, columns, plans):
            plans.append(self._plan(System.NORMAL, row_nodes))
        best = min(plans, key=_merit)
        saving = (
            LIKELY_SAVING if len(rows) > len(columns) or row_products < sparse_products else UNLIKELY_SAVING
        )
        if not (rows_first or self.normal_only) and _repays(best, saving, _degree_cost(self._whole_graph())):
            best = min(best, self._quasidefinite_plan(), key=_merit)
        return best

    def _whole_graph(self) -> Graph:
        return Graph(self.augmented.start, self.augmented.index)

    def _quasidefinite_plan(self) -> Plan:
        order = minimum_degree_order(self._whole_graph(), self.check, by_fill=True)
        core = follows_a_neighbour(self.augmented, order)
        return self._plan(System.QUASIDEFINITE, core, np.arange(len(core), dtype=np.int32))

    def _plan(self, system: System, core: Indices, order: Indices | None = None) -> Plan:
        graph = core_graph(self.augmented, core, self.check)
        if order is None:
            order = minimum_degree_order(graph, self.check, by_fill=True)
        outer = self.lengths.copy()
        outer[core] = 0
        tree = elimination_tree(graph, order)
        return Plan(system, "minimum fill", core, graph, tree, _products(outer, len(core)))


def _products(lengths: Vector, size: int) -> float:
    """The work of eliminating nodes of these degrees, whose neighbours are among `size` others."""
    return float(np.minimum(lengths * lengths, size * size / DENSE_SPEED_UP).sum()) / 2


def _cost(products: float, flops: float, nonzeros: float) -> float:
    return PRODUCT_COST * products + FLOP_COST * flops + FACTOR_ENTRY_COST * nonzeros


def _merit(plan: Plan) -> float:
    return plan.cost * (WORTH_LEAVING_NORMAL if plan.system is System.NORMAL else 1)


def _may_win(products: float, lengths: Vector, rivals: list[Plan]) -> bool:
    """Whether eliminating these columns can beat the rivals, though the longest alone makes a dense block."""
    if not rivals:
        return True
    longest = float(lengths.max())
    least = WORTH_LEAVING_NORMAL * _cost(products, longest**3 / 3, longest**2 / 2)
    return least + ANALYSIS_PRODUCT_COST * products < min(map(_merit, rivals))


def _degree_cost(graph: Graph) -> float:
    return DEGREE_EDGE_COST * len(graph.index) + DEGREE_NODE_COST * graph.size


def _repays(plan: Plan, saving: float, cost: float) -> bool:
    return saving * EXPECTED_ITERATIONS * plan.cost > cost


def _reordered(plan: Plan, ordering: str, order: Indices) -> Plan:
    return replace(plan, ordering=ordering, tree=elimination_tree(plan.graph, order))
