"""Least-cost flows of about √size commodities that share the arcs of a network of `size` nodes.

    minimise    Σₖₐ costₖₐ flowₖₐ
    subject to  flow of k out of v − flow of k into v = supplyₖᵥ     for each commodity k and node v
                Σₖ flowₖₐ <= capacityₐ                                for each arc a
                flow >= 0

The nodes lie on a ring. Each has an arc to either neighbour, and two cheap, narrow arcs that reach further.
"""

import math

import numpy as np

from lpsolve.generators.builder import Builder, Instance

ARCS_PER_NODE = 4
SINK_SHARE = 0.2  # of the nodes, for each commodity


def commodities(size: int) -> int:
    return 1 + math.isqrt(size) // 2


def nonzeros(size: int) -> int:
    return 3 * ARCS_PER_NODE * size * commodities(size)


def make(size: int, random: np.random.RandomState) -> Instance:
    count = commodities(size)
    sources = random.randint(size, size=count)
    supply = -random.uniform(1, 20, (count, size)).round() * (random.rand(count, size) < SINK_SHARE)
    supply[np.arange(count), (sources + 1) % size] -= 10  # no commodity is without a sink
    supply[np.arange(count), sources] -= supply.sum(axis=1)
    total = np.maximum(supply, 0).sum()

    reach = min(size - 1, 2 * math.isqrt(size))
    steps = np.array([np.full(size, 1), np.full(size, -1), *random.randint(1, reach + 1, (2, size))])
    steps[-1] *= -1
    tails = np.tile(np.arange(size), ARCS_PER_NODE)
    heads = (tails + steps.ravel()) % size
    # The ring alone can carry everything, so the model is feasible.
    capacity = np.r_[np.full(2 * size, total), np.ceil(random.uniform(0.1, 1, 2 * size) * total / reach)]
    length = np.r_[random.uniform(5, 10, 2 * size), random.uniform(2, 8, 2 * size)]

    builder = Builder()
    flow = builder.columns("flow", (length * random.uniform(0.8, 1.2, (count, len(tails)))).round(2))
    balance = builder.rows("balance", supply + 0.0, supply + 0.0)  # adding 0 turns −0 into 0
    builder.add(balance[:, tails], flow, 1.0)
    builder.add(balance[:, heads], flow, -1.0)
    builder.add(builder.rows("capacity", upper=capacity), flow)
    return Instance(builder.model("multicommodity"))
