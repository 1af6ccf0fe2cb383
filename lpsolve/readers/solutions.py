"""Reads a solution to a given model: ours (.sol, .json), HiGHS's, or a list of values as from MIPLIB or SCIP.

The format shows in the content. Nothing is checked here except that the file fits the model's names.
"""

from __future__ import annotations

import json
import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from lpsolve.errors import other_format
from lpsolve.model import Model, Vector
from lpsolve.readers.matching import Listing, NameIndex, settled
from lpsolve.readers.source import FilePath, Source
from lpsolve.result import AT_LOWER, AT_UPPER, BASIC, FREE, STATE_NAMES, Basis, Status

FORMAT = 1
SOL_TITLE = "lpsolve solution, format "
HIGHS_TITLES = ("Model status", "HiGHS_basis_file")
# Other files that are taken for solutions, and how each begins.
UNREAD_KINDS = {
    "a .csv result for spreadsheets": r"kind,name,value,",
    "a solution from Clp or Cbc": r"[A-Z][a-z ()]+ - objective value ",
    "a solution in GLPK's layout": r"(c )?Problem:\s",
    "a table in HiGHS's pretty style": r"Columns\s+Index\s",
}
WHAT_IS_READ = "give lpsolve's .sol or .json, HiGHS's raw style, or a column's name and value on each line"

# The field behind each heading of a .sol file's two tables.
SOL_FIELDS = {
    "column": {"value": "values", "reduced_cost": "reduced_costs", "ray": "ray"},
    "row": {"activity": "activities", "dual": "duals", "farkas": "farkas"},
}
HIGHS_FIELDS = {
    ("Primal", "column"): "values",
    ("Primal", "row"): "activities",
    ("Dual", "column"): "reduced_costs",
    ("Dual", "row"): "duals",
}
OUR_STATES = {name: state for state, name in enumerate(STATE_NAMES)}
HIGHS_STATES = {"0": AT_LOWER, "1": BASIC, "2": AT_UPPER, "3": FREE, "4": AT_LOWER}
# As HiGHS and SCIP word them.
OTHER_STATUSES = {
    "optimal": Status.OPTIMAL,
    "optimal solution found": Status.OPTIMAL,
    "infeasible": Status.INFEASIBLE,
    "unbounded": Status.UNBOUNDED,
    "time limit reached": Status.TIME_LIMIT,
    "iteration limit reached": Status.ITERATION_LIMIT,
}
STATED_OBJECTIVE = re.compile(r"(?i)(?:=obj=|objective value:|# objective value =)\s*(\S+)")

# No solver prints fewer: a file whose numbers are all shorter has dropped trailing zeros.
FEWEST_DIGITS = 6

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
    # The significant digits that another solver printed, judged by its longest number. None for ours.
    digits: int | None = None


def read_solution(path: FilePath, model: Model) -> SolutionFile:
    source = Source(path)
    return parse_solution(source.text(), source, model)


def parse_solution(text: str, source: Source, model: Model) -> SolutionFile:
    reader = _Reader(source, model)
    start = text.lstrip()[:100]
    stripped = enumerate(map(str.strip, text.split("\n")), start=1)
    if not start:
        raise source.error("the file is empty")
    if start.startswith("{"):
        reader.read_json(text)
    elif start.startswith(SOL_TITLE):
        reader.read_sol(stripped)
    elif start.startswith(HIGHS_TITLES):
        reader.read_highs((number, line) for number, line in stripped if line)
    elif kind := next((kind for kind, opening in UNREAD_KINDS.items() if re.match(opening, start)), None):
        raise source.error(f"this is {kind}, which is not read; {WHAT_IS_READ}")
    elif text[-100:].split()[-1:] == ["ENDATA"]:
        raise source.error("this MPS file holds a model or a basis, not a solution")
    else:
        reader.read_value_list((number, line) for number, line in stripped if line)
    return reader.solution()


def _significant_digits(number: str) -> int:
    return len(number.lower().partition("e")[0].replace(".", "").lstrip("+-0"))


class _Reader:
    def __init__(self, source: Source, model: Model) -> None:
        self.source, self.model = source, model
        self.index = {
            "column": NameIndex(model.column_labels(), "column", source),
            "row": NameIndex(model.row_labels(), "row", source),
        }
        self.fields: dict[str, Any] = {}
        self.states: dict[str, Basis] = {}
        self.digits: int | None = FEWEST_DIGITS

    def solution(self) -> SolutionFile:
        if len(self.states) == len(self.index):
            self.fields["basis"] = np.concatenate((self.states["column"], self.states["row"]))
        return SolutionFile(**self.fields, digits=self.digits)

    def read_json(self, text: str) -> None:
        self.digits = None
        try:
            document = json.loads(text, object_pairs_hook=self._without_repeats)
        except (ValueError, RecursionError) as fault:
            message = f"this is not valid JSON: {getattr(fault, 'msg', fault)}"
            raise self.source.error(message, getattr(fault, "lineno", None)) from None
        self._check_format(document.get("format"), None)
        for key in ("status", "objective", "exact_objective"):
            self._set_summary(key, document.get(key), None)
        for noun, fields in SOL_FIELDS.items():
            for field in fields.values():
                if document.get(field) is not None:
                    self._set_vector(field, noun, self._json_entries(document, field))
            if document.get("basis") is not None:
                self._set_states(noun, self._json_entries(document["basis"], f"{noun}s"), OUR_STATES)

    def _without_repeats(self, pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        mapping = dict(pairs)
        if len(mapping) < len(pairs):
            raise self.source.error("a JSON object gives one name twice")
        return mapping

    def _json_entries(self, parent: Any, key: str) -> Listing:
        if not isinstance(parent, dict) or not isinstance(parent.get(key), dict):
            raise self.source.error(f'"{key}" must be an object with an entry for each name')
        return Listing(list(parent[key]), list(parent[key].values()), [None] * len(parent[key]))

    def read_sol(self, lines: NumberedLines) -> None:
        self.digits = None
        for number, line in lines:
            key, *rest = line.split() or [""]
            if line.startswith(SOL_TITLE):
                self._check_format(line.removeprefix(SOL_TITLE), number)
            elif key == "end":
                return
            elif key in SOL_FIELDS:
                self._read_table(key, rest, lines)
            elif key == "phase":
                next((line for _, line in lines if not line), None)
            else:
                self._set_summary(key, " ".join(rest), number)
        raise self.source.error("the file is cut short: its last line should be 'end'")

    def _read_table(self, noun: str, headings: list[str], lines: NumberedLines) -> None:
        cells: list[str] = []  # line after line
        numbers, width = [], 1 + len(headings)
        for number, line in lines:
            if not line:
                break
            cells += line.rsplit(maxsplit=width - 1)
            numbers.append(number)
            if len(cells) % width:
                raise self.source.error(f"this line should hold a name, then {', '.join(headings)}", number)
        names = [self._unquoted(name, number) for name, number in zip(cells[::width], numbers, strict=True)]
        for place, heading in enumerate(headings, start=1):
            entries = Listing(names, cells[place::width], numbers)
            if heading == "basis":
                self._set_states(noun, entries, OUR_STATES)
            elif heading in SOL_FIELDS[noun]:
                self._set_vector(SOL_FIELDS[noun][heading], noun, entries)

    def _unquoted(self, name: str, line: int) -> str:
        try:
            return json.loads(name) if name.startswith('"') else name
        except ValueError:
            raise self.source.error(f"the quotes of the name {name[:60]} do not match", line) from None

    def read_highs(self, lines: NumberedLines) -> None:
        part = ""
        for number, line in lines:
            words = line.split()
            if line == "Model status":
                self.fields["status"] = OTHER_STATUSES.get(next(lines, (0, ""))[1].lower())
            elif line.startswith("HiGHS_basis_file"):
                part = "Basis"
            elif words[0] == "Objective":
                self.fields["objective"] = self._number(words[-1], number)
            elif words[:2] in (["#", "Columns"], ["#", "Rows"]) and len(words) > 2:
                noun, count = words[1].lower()[:-1], int(self._number(words[2], number))
                self._read_highs_list(part, noun, count, lines)
            elif words[0] == "#" and len(words) > 1:
                part = words[1]
            elif line not in ("Feasible", "Infeasible", "None", "Valid"):
                raise self.source.error(f"{line[:60]!r} does not belong in a solution from HiGHS", number)
        if "column" in self.states and "row" in self.states:
            basis = np.concatenate((self.states.pop("column"), self.states.pop("row")))
            self.fields["basis"] = settled(basis, self.model)

    def _read_highs_list(self, part: str, noun: str, count: int, lines: NumberedLines) -> None:
        """A negative count announces the sparse form: only nonzeros, each with its index after it."""
        entries = []
        width = 2 if count < 0 else 1
        for place, (number, line) in zip(range(abs(count)), lines, strict=False):
            name, cell, *index = ["", "", *line.rsplit(maxsplit=width)][-width - 1 :]
            position = int(self._number(index[0], number)) if index else place
            entries.append((self.index[noun].name_at(position, name), cell, number))
        if len(entries) < abs(count):
            raise self.source.error(f"the file is cut short: it announces {abs(count)} {noun}s")
        if part == "Basis":
            self._set_states(noun, Listing.of(entries), HIGHS_STATES)
        elif (part, noun) in HIGHS_FIELDS:
            self._set_vector(HIGHS_FIELDS[part, noun], noun, Listing.of(entries), complete=count > 0)

    def read_value_list(self, lines: NumberedLines) -> None:
        """A name and a value on each line. Columns that are left out are zero."""
        entries = []
        for number, line in lines:
            if stated := STATED_OBJECTIVE.match(line):
                self.fields["objective"] = self._number(stated[1], number)
            elif line == "=infeas=":
                self.fields["status"] = Status.INFEASIBLE
            elif line.startswith("solution status:"):
                self.fields["status"] = OTHER_STATUSES.get(line.partition(":")[2].strip())
            elif line != "no solution available":
                name, *cells = line.partition("(obj:")[0].rsplit(maxsplit=1) or [""]
                if line.startswith("#") and self.index["column"].find(name) is None:
                    continue
                if not cells:
                    message = f"{line[:60]!r} is not a name and a value; {WHAT_IS_READ}"
                    raise self.source.error(message, number)
                entries.append((name, cells[0], number))
        if entries or "objective" in self.fields:
            self._set_vector("values", "column", Listing.of(entries), complete=False)

    def _check_format(self, version: object, line: int | None) -> None:
        if version is None:
            raise self.source.error('this JSON is not a result from lpsolve: it has no "format"')
        if str(version).removesuffix(".0") != str(FORMAT):  # some JSON tools make every number a float
            raise self.source.error(other_format(version, FORMAT), line)

    def _set_summary(self, key: str, value: Any, line: int | None) -> None:
        if value is None:
            return
        if key == "status":
            if value not in list(Status):
                raise self.source.error(f"{value!r:.60} is not a status; use {', '.join(Status)}", line)
            self.fields[key] = Status(value)
        elif key == "objective":
            self.fields[key] = self._number(value, line)
        elif key == "exact_objective":
            self.fields[key] = str(value)

    def _set_vector(self, field: str, noun: str, entries: Listing, *, complete: bool = True) -> None:
        """What an incomplete listing leaves out is zero."""
        index, numbers = self.index[noun], self._numbers(entries)
        self.fields[field] = np.zeros(len(index.names))
        self.fields[field][index.positions(entries, field, complete=complete)] = numbers
        if self.digits is not None:
            self.digits = max([self.digits, *map(_significant_digits, set(entries.cells))])

    def _set_states(self, noun: str, entries: Listing, codes: dict[str, int]) -> None:
        index, words = self.index[noun], tuple(codes)
        for cell, line in zip(entries.cells, entries.lines, strict=True):
            if cell not in words:
                raise self.source.error(f"{cell!r:.60} is not a state; use {', '.join(codes)}", line)
        self.states[noun] = np.zeros(len(index.names), dtype=np.int8)
        self.states[noun][index.positions(entries, "basis")] = [codes[cell] for cell in entries.cells]

    def _numbers(self, entries: Listing) -> Vector:
        """All at once; and one by one only to find what is wrong."""
        with suppress(TypeError, ValueError, OverflowError):
            numbers = np.fromiter(map(float, entries.cells), dtype=float)
            if np.isfinite(numbers).all() and bool not in set(map(type, entries.cells)):
                return numbers
        return np.array(list(map(self._number, entries.cells, entries.lines)))

    def _number(self, cell: Any, line: int | None) -> float:
        try:
            number = float(cell)
        except (TypeError, ValueError, OverflowError):
            number = math.nan
        if not math.isfinite(number) or isinstance(cell, bool):
            raise self.source.error(f"{cell!r:.60} is not a finite number", line)
        return number
