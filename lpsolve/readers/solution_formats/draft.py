"""A solution while it is being read. Nothing is checked here except that the file fits the model's names."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from lpsolve.model import Model, Vector
from lpsolve.readers.matching import ColumnIndex, Listing, NameIndex, settled
from lpsolve.readers.source import Source
from lpsolve.result import Basis, Status

WHAT_IS_READ = (
    "give lpsolve's .sol or .json, a file from HiGHS (raw style), CPLEX, Gurobi, SCIP, Clp or GLPK, "
    "or a column's name and value on each line"
)
ROW_FIELDS = ("activities", "duals", "farkas")

NumberedLines = Iterator[tuple[int, str]]


@dataclass(frozen=True, eq=False)
class SolutionFile:
    """What a file claims, in the model's order. A part that it does not give is None."""

    status: Status | None = None
    objective: float | None = None
    values: Vector | None = None
    duals: Vector | None = None
    reduced_costs: Vector | None = None
    activities: Vector | None = None
    basis: Basis | None = None
    farkas: Vector | None = None
    ray: Vector | None = None
    exact_objective: str | None = None
    caveat: str | None = None
    # The significant digits that another solver printed: those of its format, or of its longest number if
    # that has more. None for our own files.
    digits: int | None = None


def filled_lines(text: str) -> NumberedLines:
    """The lines that are not blank, stripped."""
    return ((number, line) for number, line in enumerate(map(str.strip, text.split("\n")), start=1) if line)


class SolutionDraft:
    """Collects the fields of a SolutionFile. The reader of another solver's file sets `digits` first."""

    def __init__(self, source: Source, model: Model) -> None:
        self.source, self.model = source, model
        self.columns, self.rows = ColumnIndex(model, source), NameIndex(model.row_labels(), "row", source)
        self.index = {"column": self.columns, "row": self.rows}
        self.fields: dict[str, Any] = {}
        self.digits: int | None = None
        self._states: dict[str, Basis] = {}
        self._range_states: dict[int, int] = {}

    def finish(self) -> SolutionFile:
        if self.columns.met_helpers:  # they count towards the other solver's activities
            self.fields.pop("activities", None)
        if len(self._states) == len(self.index):
            basis = np.concatenate((self._states["column"], self._states["row"]))
            self.columns.fold_range_states(basis, self._range_states)
            # Other solvers name the bound of a row's slack, which on a one-sided row is its only one.
            self.fields["basis"] = basis if self.digits is None else settled(basis, self.model)
        return SolutionFile(**self.fields, digits=self.digits)

    def set_vector(self, field: str, entries: Listing, *, complete: bool = True) -> None:
        """What an incomplete listing leaves out is zero."""
        index = self.rows if field in ROW_FIELDS else self.columns
        entries = entries if field in ROW_FIELDS else self.columns.without_helpers(entries)
        numbers = self._numbers(entries)
        self.fields[field] = np.zeros(len(index.names))
        self.fields[field][index.positions(entries, field, complete=complete)] = numbers
        if self.digits is not None:
            self.digits = max([self.digits, *map(_significant_digits, set(entries.cells))])

    def set_states(self, noun: str, entries: Listing, codes: Mapping[str, int]) -> None:
        index, words = self.index[noun], tuple(codes)
        for cell, line in zip(entries.cells, entries.lines, strict=True):
            if cell not in words:
                raise self.source.error(f"{cell!r:.60} is not a state; use {', '.join(codes)}", line)
        if noun == "column" and (own := self.columns.without_helpers(entries)) is not entries:
            for name, cell in zip(entries.names, entries.cells, strict=True):
                if (row := self.columns.ranged_row(name)) is not None:
                    self._range_states[row] = self.columns.row_state(name, codes[cell])
            entries = own
        self._states[noun] = np.zeros(len(index.names), dtype=np.int8)
        self._states[noun][index.positions(entries, "basis")] = [codes[cell] for cell in entries.cells]

    def set_states_in_order(self, noun: str, cells: list[str], line: int, codes: Mapping[str, int]) -> None:
        """For a file without names."""
        self.check_count(noun, len(cells), line)
        self.set_states(noun, Listing(self.index[noun].names, cells, [line] * len(cells)), codes)

    def check_count(self, noun: str, count: int, line: int) -> None:
        if count != (needed := len(self.index[noun].names)):
            message = f"the file has {count} {noun}s, and the model {needed}; is this file for another model?"
            raise self.source.error(message, line)

    def number(self, cell: Any, line: int | None) -> float:
        try:
            number = float(cell)
        except (TypeError, ValueError, OverflowError):
            number = math.nan
        if not math.isfinite(number) or isinstance(cell, bool):
            raise self.source.error(f"{cell!r:.60} is not a finite number", line)
        return number

    def _numbers(self, entries: Listing) -> Vector:
        """All at once; and one by one only to find what is wrong."""
        with suppress(TypeError, ValueError, OverflowError):
            numbers = np.fromiter(map(float, entries.cells), dtype=float)
            if np.isfinite(numbers).all() and bool not in set(map(type, entries.cells)):
                return numbers
        return np.array(list(map(self.number, entries.cells, entries.lines)))


def _significant_digits(number: str) -> int:
    return len(number.lower().partition("e")[0].replace(".", "").lstrip("+-0"))
