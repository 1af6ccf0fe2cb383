"""Fits what a solution or basis file says to the model that it is meant for."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from lpsolve.model import Model
from lpsolve.readers.source import Source
from lpsolve.result import AT_LOWER, AT_UPPER, BASIC, FREE, Basis

# What HiGHS calls a row or column that has no name.
STAND_IN_NAME = re.compile(r"(?:NoName|(?:HiGHS_)?[RrCc]\d+)?")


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


def settled(basis: Basis, model: Model) -> Basis:
    """The basis with each nonbasic variable at a bound that it has, or free if it has none."""
    has_lower = np.isfinite(np.concatenate((model.column_lower, model.row_lower)))
    has_upper = np.isfinite(np.concatenate((model.column_upper, model.row_upper)))
    at_upper = has_upper & ((basis == AT_UPPER) | ~has_lower)
    return np.select([basis == BASIC, at_upper, has_lower], [BASIC, AT_UPPER, AT_LOWER], FREE).astype(np.int8)
