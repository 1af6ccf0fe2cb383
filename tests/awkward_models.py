"""Seeded families of small models that mislead floating point. Each takes a NumPy random generator."""

from dataclasses import replace

import numpy as np
from oracle import INF, dense_model, random_model

from lpsolve.model import Matrix

BOUNDS = ("column_lower", "column_upper", "row_lower", "row_upper")


def _plain(random, size=10):
    return random_model(int(random.integers(10**9)), size)


def _with_entries(model, dense):
    return replace(model, matrix=Matrix.from_dense(dense))


def tiny_entries(random):
    model = _plain(random)
    dense = model.matrix.to_dense()
    tiny = random.choice([0, 0, 0, 0, 1, -1], dense.shape) * 2.0 ** -random.integers(28, 42, dense.shape)
    return _with_entries(model, np.where(dense == 0, tiny, dense))


def wild_entries(random):
    """No scaling of rows and columns evens these out."""
    model = _plain(random, 7)
    dense = model.matrix.to_dense()
    return _with_entries(model, dense * 10.0 ** random.choice([0, 0, 0, 3, 6, 9], dense.shape))


def wild_costs_and_bounds(random):
    model = _plain(random)
    columns, rows = (10.0 ** random.choice([0, 0, 5, 10], n) for n in (model.column_count, model.row_count))
    factors = dict(zip(BOUNDS, (columns, columns, rows, rows), strict=True))
    bounds = {name: getattr(model, name) * factor for name, factor in factors.items()}
    return replace(
        model, cost=model.cost * 10.0 ** random.choice([-6, 0, 0, 9], model.column_count), **bounds
    )


def distant_origin(random):
    model = _plain(random)
    origin = random.choice([0, 1.7e9, 1.7e12], model.column_count)
    moved = model.matrix.to_dense() @ origin
    shifts = dict(zip(BOUNDS, (origin, origin, moved, moved), strict=True))
    bounds = {name: getattr(model, name) + shift for name, shift in shifts.items()}
    return replace(model, offset=float(-model.cost @ origin), **bounds)


def huge_boxes(random):
    model, size = _plain(random), random.choice([1e6, 1e9, 1e12, 1e15])
    model = _with_entries(model, model.matrix.to_dense() * random.choice([1, 7, 1000], (model.row_count, 1)))
    return replace(model, **{name: np.clip(getattr(model, name), -size, size) for name in BOUNDS})


def penalties(random):
    model, count = (model := _plain(random)), 2 * model.row_count
    unit = np.eye(model.row_count)
    return dense_model(
        [*model.cost, *10.0 ** random.integers(8, 14, count)],
        np.hstack((np.round(0.7 * model.matrix.to_dense(), 1), unit, -unit)),
        model.row_lower,
        model.row_upper,
        [*model.column_lower, *[0] * count],
        [*model.column_upper, *[INF] * count],
    )


def nearly_parallel_rows(random):
    model = _plain(random, 7)
    dense = model.matrix.to_dense()
    base = random.integers(1, 9, dense.shape[1]) * 10.0 ** random.integers(5, 12)
    return _with_entries(model, dense + np.outer(random.random(dense.shape[0]) < 0.5, base))


def minimax_fit(random):
    """A polynomial through readings at distant times, sometimes with a cap on its worst error."""
    origin, degree = [(2000, 3), (2000, 4), (45300, 2), (45300, 3), (1.7e9, 1), (1.7e12, 1)][
        random.integers(6)
    ]
    count = degree + int(random.integers(2, 8))
    powers, ones = np.vander(origin + np.arange(float(count)), degree + 1), np.ones((count, 1))
    readings, endless = random.integers(0, 100, count), np.full(count, INF)
    return dense_model(
        np.eye(degree + 2)[-1] * random.choice([0, 1, 1]),
        np.block([[powers, ones], [powers, -ones]]),
        np.r_[readings, -endless],
        np.r_[endless, readings],
        np.r_[[-INF] * (degree + 1), random.choice([0, -INF])],
        np.r_[[INF] * (degree + 1), random.choice([INF, 20])],
    )


def big_m_sites(random):
    """Sites that serve only if open, and are opened or shut by bounds or by rows."""
    count, big = int(random.integers(2, 6)), 10.0 ** random.integers(6, 12)
    is_open, unit = random.integers(0, 2, count), np.eye(count)
    rows = np.block([[unit, -big * unit], [np.ones((1, count)), np.zeros((1, count))], [0 * unit, unit]])
    by_row = random.random(count) < 0.5
    return dense_model(
        random.integers(1, 20, 2 * count),
        rows,
        np.r_[[-INF] * count, random.integers(1, 30), np.where(by_row, is_open, -INF)],
        np.r_[[0] * count, INF, np.where(by_row, is_open, INF)],
        np.r_[[0] * count, np.where(by_row, 0, is_open)],
        np.r_[random.integers(5, 30, count), np.where(by_row, 1, is_open)],
    )


def growth_chain(random):
    """Stock that grows or decays by a factor each period, and can be topped up or sold."""
    factor = random.choice([0.1, 0.5, 2, 10])
    count = int(random.uniform(5, 16) / abs(np.log10(factor)))
    carry = np.eye(count) - factor * np.eye(count, k=-1)
    trades = np.eye(count)[:, random.choice(count, 3, replace=False)] * random.choice([-1, 1], 3)
    demand = np.eye(count)[random.choice([0, -1])] * random.choice([-1, 1])
    cost = np.r_[np.eye(count)[random.choice([0, -1])] * random.choice([-1, 1]), random.integers(0, 3, 3)]
    return dense_model(
        cost, np.c_[carry, trades], demand, demand, 0, np.r_[[INF] * count, random.choice([1, INF], 3)]
    )


def hilbert(random):
    """Whole multiples of the Hilbert matrix's entries."""
    count = int(random.integers(5, 13))
    k = np.arange(count)
    dense = np.lcm.reduce(np.arange(1, 2 * count)) // (1 + k + k[:, None])
    right = dense @ random.integers(0, 3, count)
    return dense_model(dense.T @ random.integers(0, 3, count), dense, right, random.choice([INF, 0]) + right)


FAMILIES = (
    tiny_entries,
    wild_entries,
    wild_costs_and_bounds,
    distant_origin,
    huge_boxes,
    penalties,
    nearly_parallel_rows,
    minimax_fit,
    big_m_sites,
    growth_chain,
    hilbert,
)
