"""Choose, by estimated cost, which nodes of the augmented matrix to factorise and in what order.

The candidates are the normal equations, the normal equations bordered by A's dense columns, and the whole
quasidefinite system, each under up to three orderings. One is tried only if it can repay the time to find it.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from lpsolve.model import Indices, Matrix
from lpsolve.solvers.control import Control
from lpsolve.solvers.linalg.graphs import augment, core_graph, follows_a_neighbour
from lpsolve.solvers.linalg.minimum_degree import minimum_degree_order
from lpsolve.solvers.linalg.stopping import checkpoint
from lpsolve.solvers.linalg.structure import Graph, Tree
from lpsolve.solvers.linalg.symbolic import elimination_tree

# Rough nanoseconds. They are constants, not measurements, so that the same model always gets the same plan.
FLOP_COST = 0.035
FACTOR_ENTRY_COST = 6.0
PRODUCT_COST = 1.0
DEGREE_EDGE_COST, DEGREE_NODE_COST = 40.0, 300.0
DISSECTION_EDGE_COST, DISSECTION_NODE_COST = 250.0, 5000.0
EXPECTED_ITERATIONS = 30
# The share of a plan's cost that another ordering of the same graph may be hoped to save.
FILL_SAVING, DISSECTION_SAVING = 0.1, 0.3

# A column is dense if it has this many entries, and this many times the mean.
DENSE_LENGTH, DENSE_TIMES_MEAN = 40, 8.0
# A system other than the normal equations is less stable, so it must cost at most this share of them.
WORTH_LEAVING_NORMAL = 0.6
# The pattern of the normal equations is not even formed if it takes this many products for each entry of A,
# unless the alternative is no better.
HOPELESS_PRODUCTS = 50


@dataclass(frozen=True, eq=False)
class Plan:
    """Node k of `graph` is the node core[k] of the augmented matrix."""

    system: str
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
        tree = self.tree
        return FLOP_COST * tree.flops + FACTOR_ENTRY_COST * tree.nonzeros + PRODUCT_COST * self.products


class Planner:
    """The search for a plan. `quick_plan` is its cheap first part, which `best_plan` goes on from."""

    def __init__(self, matrix: Matrix, control: Control) -> None:
        self.matrix, self.control = matrix, control
        self.check = checkpoint(control)
        self.augmented = augment(matrix)
        self.lengths = np.diff(self.augmented.start).astype(np.float64)
        self.quick_plan = self._choose_system()

    def best_plan(self) -> Plan:
        plan = self.quick_plan
        graph = plan.graph
        if FILL_SAVING * _total(plan) > _degree_cost(len(graph.index), graph.size):
            order = minimum_degree_order(graph, self.check, by_fill=plan.ordering == "minimum degree")
            plan = _reordered(plan, "minimum fill", order)
        dissection_cost = DISSECTION_EDGE_COST * len(graph.index) + DISSECTION_NODE_COST * graph.size
        if DISSECTION_SAVING * _total(plan) > dissection_cost:
            dissection = self.control.load("lpsolve.solvers.linalg.dissection")
            plan = _reordered(plan, "nested dissection", dissection.dissection_order(graph))
        return plan

    def _choose_system(self) -> Plan:
        columns = self.matrix.column_count
        lengths = self.lengths[:columns]
        rows = np.arange(columns, len(self.lengths), dtype=np.int32)
        dense = np.flatnonzero(
            lengths > max(DENSE_LENGTH, DENSE_TIMES_MEAN * self.matrix.nonzero_count / columns)
        )
        plans = []
        if len(dense):
            plans.append(
                self._plan("bordered normal equations", np.concatenate((dense.astype(np.int32), rows)))
            )
        if not plans or WORTH_LEAVING_NORMAL * self._least_normal_cost() < plans[0].cost:
            plans.append(self._plan("normal equations", rows))
        best = min(plans, key=_penalised_cost)
        if len(rows) > columns:
            best = min(best, self._augmented_plan(), key=_penalised_cost)
        return best

    def _least_normal_cost(self) -> float:
        """The longest column alone makes a dense block."""
        lengths = self.lengths[: self.matrix.column_count]
        longest = lengths.max()
        return float(
            PRODUCT_COST * (lengths * lengths).sum() / 2
            + FLOP_COST * longest**3 / 3
            + FACTOR_ENTRY_COST * longest**2 / 2
        )

    def _plan(self, system: str, core: Indices, order: Indices | None = None) -> Plan:
        graph = core_graph(self.augmented, core, self.check)
        order = minimum_degree_order(graph, self.check) if order is None else order
        squares = self.lengths * self.lengths
        products = float(squares.sum() - squares[core].sum()) / 2
        return Plan(system, "minimum degree", core, graph, elimination_tree(graph, order), products)

    def _augmented_plan(self) -> Plan:
        whole = Graph(self.augmented.start, self.augmented.index)
        core = follows_a_neighbour(self.augmented, minimum_degree_order(whole, self.check, by_fill=True))
        return self._plan("quasidefinite system", core, np.arange(len(core), dtype=np.int32))


def _total(plan: Plan) -> float:
    return EXPECTED_ITERATIONS * plan.cost


def _degree_cost(edges: int, nodes: int) -> float:
    return DEGREE_EDGE_COST * edges + DEGREE_NODE_COST * nodes


def _penalised_cost(plan: Plan) -> float:
    return plan.cost * (WORTH_LEAVING_NORMAL if plan.system == "normal equations" else 1)


def _reordered(plan: Plan, ordering: str, order: Indices) -> Plan:
    """The plan under this order, if that is cheaper."""
    other = replace(plan, ordering=ordering, tree=elimination_tree(plan.graph, order))
    return other if other.cost < plan.cost else plan
