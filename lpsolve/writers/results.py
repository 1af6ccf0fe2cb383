"""Writes a result in the format that the file's suffix names."""

from __future__ import annotations

import json
import math
import os
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from lpsolve.errors import UsageError
from lpsolve.model import Vector
from lpsolve.result import STATE_NAMES, Result
from lpsolve.writers.atomic import FilePath, write_atomically

JSON_FORMAT = 1
RESULT_SUFFIXES = (".sol", ".json", ".csv", ".bas")


def write_result(result: Result, path: FilePath) -> None:
    suffix = os.path.splitext(path)[1].lower()
    if suffix == ".json":
        text = result_json(result) + "\n"
    elif suffix in (".sol", ".csv"):
        from lpsolve.writers.tables import result_csv, result_sol

        text = result_sol(result) if suffix == ".sol" else result_csv(result)
    elif suffix == ".bas":
        from lpsolve.writers.basis import basis_text

        text = basis_text(result, os.fspath(path))
    else:
        raise UsageError(f"{os.fspath(path)}: the suffix picks the format; use {', '.join(RESULT_SUFFIXES)}")
    write_atomically(path, text)


def result_json(result: Result) -> str:
    """Strict JSON with a line for each entry, and no line feed at the end."""
    return _object(_document(result), "")


def _object(items: Iterable[tuple[str, Any]], margin: str) -> str:
    lines = (f"{margin}  {json.dumps(key)}: {_encoded(value, margin + '  ')}" for key, value in items)
    return "{\n" + ",\n".join(lines) + f"\n{margin}}}"


def _encoded(value: Any, margin: str) -> str:
    """As json.dumps with an indent, which would forgo the compiled encoder."""
    if not value or not isinstance(value, dict):
        return json.dumps(value)
    if isinstance(next(iter(value.values())), dict):
        return _object(value.items(), margin)
    entries = json.dumps(value, separators=(f",\n{margin}  ", ": "))[1:-1]
    return f"{{\n{margin}  {entries}\n{margin}}}"


def _document(result: Result) -> Iterator[tuple[str, Any]]:
    """The keys and values, one at a time, so that only one large map exists at once."""
    columns, rows = result.model.column_labels(), result.model.row_labels()
    yield "format", JSON_FORMAT
    yield "model", result.model.name
    yield "status", str(result.status)
    yield "objective", _number(result.objective)
    yield "exact_objective", result.exact_objective
    yield "message", result.message
    yield "method", result.method
    yield "form", result.form
    yield "iterations", int(result.iterations)
    yield "seconds", _number(result.seconds)
    yield "read_seconds", _number(result.read_seconds)
    phases = [(phase.name, int(phase.iterations), _number(phase.seconds)) for phase in result.phases]
    yield "phases", [dict(zip(("name", "iterations", "seconds"), phase, strict=True)) for phase in phases]
    residuals = result.residuals
    yield "residuals", residuals and {key: _number(value) for key, value in vars(residuals).items()}
    yield "values", _by_name(columns, result.values)
    yield "reduced_costs", _by_name(columns, result.reduced_costs)
    yield "activities", _by_name(rows, result.activities)
    yield "duals", _by_name(rows, result.duals)
    states = None if result.basis is None else [STATE_NAMES[state] for state in result.basis.tolist()]
    yield "basis", _columns_and_rows(columns, rows, states)
    yield "farkas", _by_name(rows, result.farkas)
    yield "ray", _by_name(columns, result.ray)
    yield "ranging", _ranging(result, columns, rows)
    off_bound = None if result.off_bound is None else result.off_bound.tolist()
    yield "off_bound", _columns_and_rows(columns, rows, off_bound)


def _number(value: float | None) -> float | None:
    return float(value) + 0.0 if value is not None and math.isfinite(value) else None


def _numbers(vector: Vector) -> list[float | None]:
    numbers = (vector + 0.0).tolist()  # adding zero turns -0.0 into 0.0
    return numbers if np.isfinite(vector).all() else [_number(number) for number in numbers]


def _by_name(names: Sequence[str], vector: Vector | None) -> dict[str, float | None] | None:
    return None if vector is None else dict(zip(names, _numbers(vector), strict=True))


def _columns_and_rows(columns: Sequence[str], rows: Sequence[str], entries: list[Any] | None) -> Any:
    if entries is None:
        return None
    return {
        "columns": dict(zip(columns, entries[: len(columns)], strict=True)),
        "rows": dict(zip(rows, entries[len(columns) :], strict=True)),
    }


def _ranging(result: Result, columns: Sequence[str], rows: Sequence[str]) -> Any:
    def ranges(names: Sequence[str], lower: Vector, upper: Vector) -> dict[str, dict[str, float | None]]:
        ends = zip(names, _numbers(lower), _numbers(upper), strict=True)
        return {name: {"lower": low, "upper": high} for name, low, high in ends}

    ranging = result.ranging
    return ranging and {
        "costs": ranges(columns, ranging.cost_lower, ranging.cost_upper),
        "rhs": ranges(rows, ranging.rhs_lower, ranging.rhs_upper),
    }
