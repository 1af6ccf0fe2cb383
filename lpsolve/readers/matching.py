"""Fits what a solution or basis file says to the model that it is meant for."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from lpsolve.model import Model
from lpsolve.readers.source import Source
from lpsolve.result import AT_LOWER, AT_UPPER, BASIC, FREE, Basis

# A name, what the file says of it, and on which line.
Entry = tuple[str, Any, int | None]

# What HiGHS calls a row or column that has no name.
STAND_IN_NAME = re.compile(r"(?:NoName|(?:HiGHS_)?[RrCc]\d+)?")


class NameIndex:
    """Finds a model's rows, or its columns, by name."""

    def __init__(self, names: Sequence[str], noun: str, source: Source) -> None:
        self.names, self.noun, self.source = names, noun, source
        self._positions = {name: position for position, name in enumerate(names)}

    @cached_property
    def _respelled(self) -> dict[str, int | None]:
        """Clp drops the blanks in a name, and HiGHS makes them underscores. None marks a clash."""
        positions: dict[str, int | None] = {}
        for position, name in enumerate(self.names):
            for spelling in (name.replace(" ", ""), name.replace(" ", "_")) if " " in name else ():
                positions[spelling] = None if spelling in positions else position
        return positions

    def find(self, name: str) -> int | None:
        position = self._positions.get(name)
        return self._respelled.get(name) if position is None else position

    def name_at(self, position: int, written: str) -> str:
        """The written name, or the model's at this position if the written one is only a stand-in."""
        is_stand_in = self.find(written) is None and STAND_IN_NAME.fullmatch(written)
        return self.names[position] if is_stand_in and 0 <= position < len(self.names) else written

    def arranged(self, entries: Iterable[Entry], part: str, missing: object = None) -> list[Any]:
        """The entries' contents in the model's order. Each name is needed, unless `missing` stands in."""
        cells: list[Any] = [None] * len(self.names)
        for name, cell, line in entries:
            position = self.find(name)
            if position is None:
                message = f"the model has no {self.noun} {name[:60]!r}; is this file for another model?"
                raise self.source.error(message, line)
            if cells[position] is not None:
                raise self.source.error(f"{self.noun} {name[:60]!r} is listed twice", line)
            cells[position] = cell
        if missing is None and None in cells:
            name = self.names[cells.index(None)]
            message = f"{self.noun} {name[:60]!r} is missing from the {part}; is this file for another model?"
            raise self.source.error(message)
        return [missing if cell is None else cell for cell in cells]


def settled(basis: Basis, model: Model) -> Basis:
    """The basis with each nonbasic variable at a bound that it has, or free if it has none."""
    has_lower = np.isfinite(np.concatenate((model.column_lower, model.row_lower)))
    has_upper = np.isfinite(np.concatenate((model.column_upper, model.row_upper)))
    at_upper = has_upper & ((basis == AT_UPPER) | ~has_lower)
    return np.select([basis == BASIC, at_upper, has_lower], [BASIC, AT_UPPER, AT_LOWER], FREE).astype(np.int8)
