"""What the plug-ins share: a model gathered row by row, and a solve that keeps a log."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import numpy as np
import scipy.sparse

from lpsolve import api
from lpsolve.checks.measurement import Measurement
from lpsolve.checks.precision import Precision
from lpsolve.log import IterationLog, summary, summary_lines
from lpsolve.model import Model
from lpsolve.options import Options
from lpsolve.result import Result, Status
from lpsolve.validation.options import checked_options

Terms = Iterable[tuple[int, float]]  # (column, coefficient)
Bounds = tuple[float | None, float | None]  # None is no bound


class RowCollector:
    """Gathers a modelling language's constraints into a Model."""

    def __init__(self) -> None:
        self._starts = [0]
        self._terms: list[tuple[int, float]] = []
        self._bounds: list[Bounds] = []

    def add(self, terms: Terms, bounds: Bounds) -> None:
        self._terms.extend(terms)
        self._starts.append(len(self._terms))
        self._bounds.append(bounds)

    def model(self, objective: Terms, column_bounds: list[Bounds], **fields: Any) -> Model:
        cost = np.zeros(len(column_bounds))
        for column, coefficient in objective:
            cost[column] += coefficient
        columns, values = np.array(self._terms, dtype=float).reshape(-1, 2).T
        shape = (len(self._bounds), len(cost))
        matrix = scipy.sparse.csr_array((values, columns.astype(np.int64), self._starts), shape=shape)
        fields["row_lower"], fields["row_upper"] = _sides(self._bounds)
        fields["column_lower"], fields["column_upper"] = _sides(column_bounds)
        return Model.from_arrays(cost, matrix, **fields)


def _sides(bounds: list[Bounds]) -> tuple[list[float], list[float]]:
    return (
        [-math.inf if lower is None else lower for lower, _ in bounds],
        [math.inf if upper is None else upper for _, upper in bounds],
    )


def solve_with_log(model: Model, settings: Mapping[str, Any], write: Callable[[str], None] | None) -> Result:
    """Solve with a user's dictionary of options, giving each line of the log to `write` if there is one."""
    options = vars(checked_options(settings))
    if write is None:
        return api.solve(model, **options)
    log = IterationLog(write)
    result = api.solve(model, **options, on_progress=log.step, on_log=log.note)
    for line in summary_lines(summary(result)):
        write(line)
    return result


def has_usable_point(result: Result) -> bool:
    """Is `values` optimal, or at least feasible where the solve stopped short?"""
    if result.status.is_verdict or result.values is None:
        return result.status == Status.OPTIMAL
    precision = Precision.of(Options.tolerance, is_vertex=False)
    return Measurement(result.model, result.values, precision).primal <= Options.tolerance
