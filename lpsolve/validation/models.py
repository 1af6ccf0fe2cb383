"""Checks a whole model. A Model's constructor checks nothing, so the API does it here, at every entrance."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from lpsolve.errors import UsageError
from lpsolve.model import INFINITE_BOUND, Matrix, Model, Vector
from lpsolve.validation.arrays import matrix_from, real_array, refuse, vector
from lpsolve.validation.options import checked_switch


def checked_model(given: Model) -> Model:
    """The same model with every field in the type that the kernels expect. Sound arrays are shared."""
    if not isinstance(given, Model):
        advice = "use lpsolve.read for a file, or Model.from_arrays"
        raise UsageError(f"expected a Model, not {type(given).__name__}: {advice}")
    cost = real_array(given.cost, "cost")
    matrix = matrix_from(_no_rows(cost.size) if given.matrix is None else given.matrix, "matrix")
    m, n = matrix.row_count, matrix.column_count
    cost = vector(cost, "cost", n, "column")
    refuse(cost, ~np.isfinite(cost), "cost", "must be finite")
    return Model(
        cost,
        matrix,
        _bounds(given.row_lower, "row_lower", m, "row", -np.inf),
        _bounds(given.row_upper, "row_upper", m, "row", np.inf),
        _bounds(given.column_lower, "column_lower", n, "column", -np.inf),
        _bounds(given.column_upper, "column_upper", n, "column", np.inf),
        offset=_offset(given.offset),
        maximize=checked_switch(given.maximize, "maximize"),
        name=_text(given.name, "name"),
        objective_name=_text(given.objective_name, "objective_name"),
        row_names=_names(given.row_names, "row_names", m),
        column_names=_names(given.column_names, "column_names", n),
        exact_numbers=_exact_numbers(given, matrix),
        relaxed=given.relaxed,
    )


def model_from_arrays(**fields: Any) -> Model:
    """A checked model that shares no array with the caller."""
    model = checked_model(Model(**fields))
    copies = {name: value.copy() for name, value in vars(model).items() if isinstance(value, np.ndarray)}
    return Model(**vars(model) | copies)


def _no_rows(column_count: int) -> Vector:
    return np.zeros((0, column_count))


def _bounds(given: Any, name: str, length: int, each: str, missing: float) -> Vector:
    bounds = vector(missing if given is None else given, name, length, each)
    outward = bounds if missing > 0 else -bounds
    refuse(bounds, ~(outward > -INFINITE_BOUND), name, f"must be a number, or {missing} for no bound")
    huge = (outward >= INFINITE_BOUND) & (outward < np.inf)
    return np.where(huge, missing, bounds) if huge.any() else bounds


def _offset(given: Any) -> float:
    offset = real_array(given, "offset")
    if offset.ndim or not np.isfinite(offset):
        raise UsageError(f"offset must be one finite number, not {given!r}")
    return float(offset)


def _text(given: Any, name: str) -> str:
    if not isinstance(given, str):
        raise UsageError(f"{name} must be text, not {given!r}")
    return given


def _names(given: Any, name: str, length: int) -> Sequence[str] | None:
    if given is None:
        return None
    if isinstance(given, str | bytes | set | frozenset) or not isinstance(given, Iterable):
        raise UsageError(f"{name} must be a list of names")
    names = list(given)
    if len(names) != length:
        raise UsageError(f"{name} has {len(names)} names, but needs {length}")
    if set(map(type, names)) - {str}:
        names = [str(_text(entry, f"each of {name}")) for entry in names]
    if len(set(names)) < length:
        raise UsageError(f"{name} has {Counter(names).most_common(1)[0][0]!r} more than once")
    return names


def _exact_numbers(given: Model, matrix: Matrix) -> Mapping[tuple[str, int], Any] | None:
    """Those that still round to the model's doubles. The others are left from before a change to it."""
    if not given.exact_numbers:
        return given.exact_numbers

    def current(field: str, position: int) -> float | None:
        numbers = matrix.value if field == "matrix" else np.atleast_1d(getattr(given, field))
        return numbers[position] if position < len(numbers) else None

    return {place: exact for place, exact in given.exact_numbers.items() if float(exact) == current(*place)}
