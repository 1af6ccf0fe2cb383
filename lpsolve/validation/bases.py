"""Checks a starting basis against the model that it is for."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np

from lpsolve.errors import LpsolveWarning, UsageError
from lpsolve.model import Model
from lpsolve.model.arrays import real_array, refuse
from lpsolve.result import AT_LOWER, BASIC, STATE_NAMES, Basis, Result


def checked_basis(given: Any, model: Model) -> Basis:
    """A state for each column, then each row, from an array of states or from an earlier Result.

    The simplex engine repairs, with a warning, one that is singular or has too many or too few basic states.
    """
    if isinstance(given, Result):
        given = _carried_over(given, model)
    states = real_array(given, "basis")
    m, n = model.row_count, model.column_count
    if states.shape != (n + m,):
        raise UsageError(f"basis has shape {states.shape}, but needs a state for {n} columns, then {m} rows")
    known = ", ".join(f"{number} ({name})" for number, name in enumerate(STATE_NAMES))
    refuse(states, ~np.isin(states, range(len(STATE_NAMES))), "basis", f"must be one of {known}")
    return states.astype(np.int8)


def _carried_over(earlier: Result, model: Model) -> Basis:
    """The earlier basis, matched by name. A new row is basic, and a new column is at its bound."""
    if earlier.basis is None:
        raise UsageError(f"the result given as basis has none: it is {earlier.status}, by {earlier.method}")
    old, n = earlier.model, earlier.model.column_count
    by_name = None not in (old.column_names, old.row_names, model.column_names, model.row_names)

    def labels(source: Model) -> tuple[Sequence[object], Sequence[object]]:
        if by_name:
            return source.column_labels(), source.row_labels()
        return range(source.column_count), range(source.row_count)

    (old_columns, old_rows), (columns, rows) = labels(old), labels(model)
    column_states = dict(zip(old_columns, earlier.basis[:n], strict=True))
    row_states = dict(zip(old_rows, earlier.basis[n:], strict=True))
    lost = len(column_states.keys() - set(columns)) + len(row_states.keys() - set(rows))
    if lost:
        message = f"{lost} rows and columns of the basis are not in this model, and were left out"
        warnings.warn(message, LpsolveWarning, stacklevel=5)
    states = [column_states.get(label, AT_LOWER) for label in columns]
    return np.array(states + [row_states.get(label, BASIC) for label in rows], dtype=np.int8)
