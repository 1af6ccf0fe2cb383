"""Assembling a model from whole arrays of rows, columns and entries."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from lpsolve.model import Matrix, Model, Vector

Positions = NDArray[np.intp]


@dataclass(frozen=True)
class Instance:
    model: Model
    optimum: float | None = None  # where the family knows it without solving


class _Axis:
    """The rows, or the columns, so far."""

    def __init__(self) -> None:
        self.names: list[str] = []
        self.lower: list[Vector] = []
        self.upper: list[Vector] = []

    def extend(self, name: str, shape: tuple[int, ...], lower: ArrayLike, upper: ArrayLike) -> Positions:
        first = len(self.names)
        subscripts = ([str(k) for k in range(1, length + 1)] for length in shape)
        self.names.extend(map("_".join, itertools.product([name], *subscripts)))
        self.lower.append(_spread(lower, shape))
        self.upper.append(_spread(upper, shape))
        return np.arange(first, len(self.names)).reshape(shape)


class Builder:
    """`columns("ship", cost)` adds ship_1_1, ship_1_2, ... and returns their positions, shaped as `cost` is.

    Arguments broadcast against each other, so `add(supply[:, None], ship)` puts each ship[i, j] in supply[i].
    """

    def __init__(self) -> None:
        self._rows, self._columns = _Axis(), _Axis()
        self._costs: list[Vector] = []
        self._entries: list[list[NDArray]] = []

    def columns(self, name: str, cost: Vector, upper: ArrayLike = math.inf) -> Positions:
        self._costs.append(_spread(cost, cost.shape))
        return self._columns.extend(name, cost.shape, 0.0, upper)

    def rows(self, name: str, lower: ArrayLike = -math.inf, upper: ArrayLike = math.inf) -> Positions:
        return self._rows.extend(name, np.broadcast(lower, upper).shape, lower, upper)

    def add(self, rows: Positions, columns: Positions, values: ArrayLike = 1.0) -> None:
        self._entries.append([part.ravel() for part in np.broadcast_arrays(rows, columns, values)])

    def model(self, name: str, *, maximize: bool = False) -> Model:
        rows, columns = self._rows, self._columns
        entries = (np.concatenate(parts) for parts in zip(*self._entries, strict=True))
        return Model(
            cost=np.concatenate(self._costs),
            matrix=Matrix.from_entries((len(rows.names), len(columns.names)), *entries),
            row_lower=np.concatenate(rows.lower),
            row_upper=np.concatenate(rows.upper),
            column_lower=np.concatenate(columns.lower),
            column_upper=np.concatenate(columns.upper),
            maximize=maximize,
            name=name,
            row_names=rows.names,
            column_names=columns.names,
        )


def _spread(values: ArrayLike, shape: tuple[int, ...]) -> Vector:
    return np.broadcast_to(np.asarray(values, dtype=np.float64), shape).ravel()
