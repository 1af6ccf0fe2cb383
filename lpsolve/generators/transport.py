"""Transport from `size` plants to twice as many markets, all at random places in a square.

minimise    Σᵢⱼ distanceᵢⱼ shipᵢⱼ
subject to  Σⱼ shipᵢⱼ <= supplyᵢ,  Σᵢ shipᵢⱼ >= demandⱼ,  ship >= 0
"""

import numpy as np

from lpsolve.generators.builder import Builder, Instance

MARKETS_PER_PLANT = 2
SUPPLY_OVER_DEMAND = 1.1


def nonzeros(size: int) -> int:
    return 2 * MARKETS_PER_PLANT * size**2


def make(size: int, random: np.random.RandomState) -> Instance:
    plants, markets = random.uniform(0, 100, (size, 2)), random.uniform(0, 100, (MARKETS_PER_PLANT * size, 2))
    distance = np.sqrt(((plants[:, None] - markets) ** 2).sum(axis=2))
    demand = random.uniform(10, 100, len(markets)).round()
    shares = random.uniform(1, 3, size)
    supply = np.ceil(SUPPLY_OVER_DEMAND * demand.sum() * shares / shares.sum())

    builder = Builder()
    ship = builder.columns("ship", (1 + distance).round(2))
    builder.add(builder.rows("supply", upper=supply)[:, None], ship)
    builder.add(builder.rows("demand", lower=demand), ship)
    return Instance(builder.model("transport"))
