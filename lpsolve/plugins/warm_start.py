"""Remembers the last basis of a problem that a modelling language translates afresh for each solve."""

from __future__ import annotations

import weakref
from collections.abc import Hashable, Sequence

import numpy as np

from lpsolve.result import AT_LOWER, BASIC, Basis
from lpsolve.solvers.incremental.budget import FreshCost
from lpsolve.validation.bases import matched_states

# A basis is no help unless it knows this share of the rows and columns.
LEAST_KNOWN_SHARE = 0.5

Keys = Sequence[Hashable]


class WarmStart:
    """A key says which of the problem's variables or constraints a column or a row stands for."""

    def __init__(self) -> None:
        self.fresh_cost = FreshCost(None)
        self._keys: tuple[Keys, Keys] = (), ()
        self._last: tuple[Keys, Keys, Basis] | None = None

    def expect(self, column_keys: Keys, row_keys: Keys) -> None:
        """Name the columns and the rows of the next model."""
        self._keys = column_keys, row_keys

    def basis(self) -> Basis | None:
        if self._last is None:
            return None
        (columns, rows), (old_columns, old_rows, old) = self._keys, self._last
        count = len(old_columns)
        column_states, lost_columns = matched_states(
            old[:count], old_columns, columns, len(columns), AT_LOWER
        )
        row_states, lost_rows = matched_states(old[count:], old_rows, rows, len(rows), BASIC)
        is_known = len(old) - lost_columns - lost_rows >= LEAST_KNOWN_SHARE * (len(columns) + len(rows))
        return np.concatenate((column_states, row_states)) if is_known else None

    def remember(self, basis: Basis | None) -> None:
        if basis is not None:
            self._last = (*self._keys, basis.copy())


# By the identity of each problem, since users often make a new solver object for each solve.
_STARTS: dict[int, WarmStart] = {}


def warm_start_of(problem: object) -> WarmStart:
    """It lasts as long as the problem does."""
    if (key := id(problem)) not in _STARTS:
        try:
            weakref.finalize(problem, _STARTS.pop, key, None)
        except TypeError:  # nothing would tell when it is gone
            return WarmStart()
        _STARTS[key] = WarmStart()
    return _STARTS[key]
