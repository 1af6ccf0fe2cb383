"""Production planning over `size` periods. Stock links each period to the next, which makes the staircase.

    minimise    the cost of making, stocking, buying in and overtime
    subject to  stockₜ₋₁,ₚ + makeₜₚ + buyₜₚ − stockₜₚ = demandₜₚ      for each period t and product p
                Σₚ hoursₚₘ makeₜₚ − overtimeₜₘ <= capacityₜₘ         for each period and machine m
                Σₚ volumeₚ stockₜₚ <= room                           for each period
                0 <= overtime <= a limit, and the rest >= 0

Demand is seasonal and passes capacity at its peaks. Buying in is dear, and keeps the model feasible.
"""

import numpy as np

from lpsolve.generators.builder import Builder, Instance

PRODUCTS = 20
MACHINES = 6
MACHINES_PER_PRODUCT = 3
PERIODS_PER_YEAR = 12
OVERTIME_SHARE = 0.15  # of a machine's capacity


def nonzeros(size: int) -> int:
    return size * (PRODUCTS * (5 + MACHINES_PER_PRODUCT) + MACHINES) - PRODUCTS


def make(size: int, random: np.random.RandomState) -> Instance:
    # The factory is drawn first, so that one seed gives the same factory for any number of periods.
    usual_demand, peak = random.uniform(20, 200, PRODUCTS), random.uniform(0, 4, PRODUCTS)
    route = random.rand(PRODUCTS, MACHINES).argsort(axis=1)[:, :MACHINES_PER_PRODUCT]
    hours = random.uniform(0.2, 1.5, route.shape).round(2)
    price, volume = random.uniform(10, 50, PRODUCTS), random.uniform(0.5, 2, PRODUCTS).round(1)

    season = 1 + 0.4 * np.cos(2 * np.pi * (np.arange(size)[:, None] - peak) / PERIODS_PER_YEAR)
    demand = (usual_demand * season * random.uniform(0.8, 1.2, (size, PRODUCTS))).round()
    usual_load = np.bincount(route.ravel(), (hours * usual_demand[:, None]).ravel(), MACHINES)
    capacity = np.ceil(usual_load * random.uniform(0.95, 1.2, (size, MACHINES)))

    def near_price(factor: float) -> np.ndarray:
        return (factor * price * random.uniform(0.97, 1.03, demand.shape)).round(2)

    builder = Builder()
    made = builder.columns("make", near_price(1))
    stock = builder.columns("stock", near_price(0.04))
    bought = builder.columns("buy", near_price(2))
    overtime_limit = np.ceil(OVERTIME_SHARE * capacity) + 1
    overtime = builder.columns("overtime", random.uniform(4, 8, capacity.shape).round(2), overtime_limit)

    balance = builder.rows("balance", demand, demand)
    builder.add(balance[1:], stock[:-1])
    builder.add(balance, made)
    builder.add(balance, bought)
    builder.add(balance, stock, -1.0)
    machine = builder.rows("machine", upper=capacity)
    builder.add(machine[:, route], made[:, :, None], hours)
    builder.add(machine, overtime, -1.0)
    warehouse = builder.rows("warehouse", upper=np.full(size, np.ceil(0.6 * (volume * usual_demand).sum())))
    builder.add(warehouse[:, None], stock, volume)
    return Instance(builder.model("staircase"))
