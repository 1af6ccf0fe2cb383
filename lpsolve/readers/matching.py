"""Fits what a solution or basis file says to the model that it is meant for."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from lpsolve.model import Model
from lpsolve.names import as_seen, is_visible, lp_name
from lpsolve.readers.source import Source
from lpsolve.result import AT_LOWER, AT_UPPER, BASIC, FREE, Basis

# What HiGHS calls a row or column that has no name.
STAND_IN_NAME = re.compile(r"(?:NoName|(?:HiGHS_)?[RrCc]\d+)?")
# What our writers add to a respelled name that would clash with another.
CLASH_SUFFIX = re.compile(r"(?:_\d+_*)?")
# A row with two bounds gets a column of its own, named after it: from Gurobi as it reads MPS, from CPLEX and
# Gurobi as they write LP, and in our LP files. Ours equals the row. Gurobi's is the slack to the upper bound,
# except on a row of type G, which a Model does not tell apart; the simplex method then mends the side.
RANGE_PREFIXES = ("~", "MPS_Rg", "Rg")
CONSTANT_COLUMNS = ("~constant", "~const")


class Listing(NamedTuple):
    """Names, what the file says of each, and on which line."""

    names: Sequence[str]
    cells: Sequence[Any]
    lines: Sequence[int | None]

    @classmethod
    def of(cls, entries: Sequence[tuple[str, Any, int]]) -> Listing:
        return cls(*zip(*entries, strict=True)) if entries else cls((), (), ())


class NameIndex:
    """Finds a model's rows, or its columns, by name."""

    def __init__(self, names: Sequence[str], noun: str, source: Source) -> None:
        self.names, self.noun, self.source = names, noun, source

    @cached_property
    def _positions(self) -> dict[str, int]:
        return {name: position for position, name in enumerate(self.names)}

    @cached_property
    def _respelled(self) -> dict[str, int | None]:
        """How others spell the names. None marks a clash.

        Clp drops the blanks in a name, and HiGHS makes them underscores. Another solver may also have
        read one of our LP files, and so know a name as it is written there.
        """
        positions: dict[str, int | None] = {}
        for position, name in enumerate(self.names):
            seen = name if is_visible(name) else as_seen(name)
            spellings = {seen, seen.replace(" ", ""), seen.replace(" ", "_"), lp_name(name)}
            for spelling in spellings - {name}:
                positions[spelling] = None if spelling in positions else position
        return positions

    def find(self, name: str) -> int | None:
        position = self._positions.get(name)
        if position is None:
            position = self._respelled.get(name)
        return self._positions.get(as_seen(name)) if position is None else position

    def name_at(self, position: int, written: str) -> str:
        """The written name, or the model's at this position if the written one is only a stand-in."""
        if self.find(written) is not None or not 0 <= position < len(self.names):
            return written
        name = self.names[position]
        before, spelling, suffix = written.partition(lp_name(name))
        is_respelled = spelling not in ("", name) and not before and CLASH_SUFFIX.fullmatch(suffix)
        return name if is_respelled or STAND_IN_NAME.fullmatch(written) else written

    def positions(self, listing: Listing, part: str, *, complete: bool = True) -> NDArray[np.intp]:
        """Where each entry belongs in the model. A complete listing must have every name."""
        if list(listing.names) == list(self.names):
            return np.arange(len(self.names))
        positions: dict[int, None] = {}
        for name, line in zip(listing.names, listing.lines, strict=True):
            position = self.find(name)
            if position is None:
                message = f"the model has no {self.noun} {name[:60]!r}; is this file for another model?"
                raise self.source.error(message, line)
            if position in positions:
                raise self.source.error(f"{self.noun} {name[:60]!r} is listed twice", line)
            positions[position] = None
        if complete and len(positions) < len(self.names):
            name = next(name for position, name in enumerate(self.names) if position not in positions)
            message = f"{self.noun} {name[:60]!r} is missing from the {part}; is this file for another model?"
            raise self.source.error(message)
        return np.array(list(positions), dtype=np.intp)


class ColumnIndex(NameIndex):
    """Also knows the helper columns, which the model lacks, that stand for a row's range or the constant."""

    def __init__(self, model: Model, source: Source) -> None:
        super().__init__(model.column_labels(), "column", source)
        self.model, self.met_helpers = model, False
        self._rows = NameIndex(model.row_labels(), "row", source)

    def ranged_row(self, name: str) -> int | None:
        """The row whose range this name stands for, if it does."""
        prefix = next((prefix for prefix in RANGE_PREFIXES if name.startswith(prefix)), None)
        row = None if prefix is None or self.find(name) is not None else self._rows.find(name[len(prefix) :])
        is_ranged = row is not None and np.isinf(self.model.row_lower[row]) == np.isinf(
            self.model.row_upper[row]
        )
        return row if is_ranged else None

    def is_helper(self, name: str) -> bool:
        return self.ranged_row(name) is not None or (name in CONSTANT_COLUMNS and self.find(name) is None)

    def without_helpers(self, listing: Listing) -> Listing:
        """The same listing, if it has none."""
        names = enumerate(listing.names)
        helpers = {k for k, name in names if name.startswith(RANGE_PREFIXES) and self.is_helper(name)}
        if not helpers:
            return listing
        self.met_helpers = True
        return Listing(*([cell for k, cell in enumerate(part) if k not in helpers] for part in listing))

    @staticmethod
    def row_state(name: str, state: int) -> int:
        """What the state of a range column means for its row."""
        if name.startswith("~"):
            return state
        return {AT_LOWER: AT_UPPER, AT_UPPER: AT_LOWER}.get(state, state)

    def fold_range_states(self, basis: Basis, row_states: dict[int, int]) -> None:
        """The equation that holds a range column is nonbasic, unless it is basic in that column's place."""
        for row, state in row_states.items():
            if basis[len(self.names) + row] != BASIC:
                basis[len(self.names) + row] = state


def settled(basis: Basis, model: Model) -> Basis:
    """The basis with each nonbasic variable at a bound that it has, or free if it has none."""
    has_lower = np.isfinite(np.concatenate((model.column_lower, model.row_lower)))
    has_upper = np.isfinite(np.concatenate((model.column_upper, model.row_upper)))
    at_upper = has_upper & ((basis == AT_UPPER) | ~has_lower)
    return np.select([basis == BASIC, at_upper, has_lower], [BASIC, AT_UPPER, AT_LOWER], FREE).astype(np.int8)
