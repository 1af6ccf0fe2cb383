"""A result as two tables, of columns and of rows: the .sol file for people, the .csv for spreadsheets."""

from __future__ import annotations

import csv
import io
import json
from collections.abc import Iterator, Sequence
from itertools import repeat

import numpy as np

from lpsolve.model import Vector
from lpsolve.names import is_visible
from lpsolve.result import STATE_NAMES, Result
from lpsolve.writers.cells import Cells, interleaved, number_cells, word_cells

SOL_FORMAT = 1

# The cells under each heading. A part that the result lacks has no heading.
Table = dict[str, Cells]

# One long name should not push every line apart.
WIDEST_ALIGNED_NAME = 40
GAP = 2
CSV_HEADINGS = (
    *("kind", "name", "value", "dual", "basis", "lower", "upper", "cost"),
    *("range_lower", "range_upper", "certificate", "off_bound"),
)
# The .csv file has one table, so these of the .sol file's headings share a place.
CSV_PLACES = {
    "activity": "value",
    "reduced_cost": "dual",
    "ray": "certificate",
    "farkas": "certificate",
    "cost_lower": "range_lower",
    "cost_upper": "range_upper",
    "rhs_lower": "range_lower",
    "rhs_upper": "range_upper",
}


def result_sol(result: Result) -> str:
    model = result.model
    summary = "".join(f"{key:<16} {value}\n" for key, value in _summary(result) if value is not None)
    each = np.arange(len(result.phases))
    phases = {
        "iterations": Cells([str(phase.iterations) for phase in result.phases], each),
        "seconds": Cells([f"{phase.seconds:.6f}" for phase in result.phases], each),
    }
    parts = [
        f"lpsolve solution, format {SOL_FORMAT}\n",
        summary,
        _aligned("phase", [phase.name for phase in result.phases], phases),
        _aligned("column", model.column_labels(), _column_table(result)),
        _aligned("row", model.row_labels(), _row_table(result)),
        "end\n",
    ]
    return "\n".join(filter(None, parts))


def result_csv(result: Result) -> str:
    model = result.model
    text = io.StringIO()
    text.write("\ufeff")  # without the mark, spreadsheets take UTF-8 for their own code page
    writer = csv.writer(text)
    writer.writerow(CSV_HEADINGS)

    def write(kind: str, names: Sequence[str], table: Table) -> None:
        cells = {CSV_PLACES.get(key, key): part.respelled(_finite).texts() for key, part in table.items()}
        cells |= {"kind": [kind] * len(names), "name": [_as_spreadsheet_text(name) for name in names]}
        writer.writerows(
            zip(*(cells.get(heading, [""] * len(names)) for heading in CSV_HEADINGS), strict=True)
        )

    write("status", [str(result.status)], {})
    if result.caveat:
        write("caveat", [result.caveat], {})
    if result.relaxed:
        write("relaxed", ["integer columns"], _table(value=np.array([result.relaxed], dtype=float)))
    if result.objective is not None:
        write("objective", [model.objective_name], _table(value=np.array([result.objective])))
    data = _table(lower=model.column_lower, upper=model.column_upper, cost=model.cost)
    write("column", model.column_labels(), _column_table(result) | data)
    data = _table(lower=model.row_lower, upper=model.row_upper)
    write("row", model.row_labels(), _row_table(result) | data)
    return text.getvalue()


def _summary(result: Result) -> Iterator[tuple[str, object]]:
    yield "model", _one_line(result.model.name)
    yield "status", result.status
    yield "objective", None if result.objective is None else float(result.objective) + 0.0
    yield "exact_objective", result.exact_objective
    yield "message", result.message and _one_line(result.message)
    yield "caveat", result.caveat and _one_line(result.caveat)
    yield "relaxed", result.relaxed or None
    yield "method", result.method
    yield "form", result.form
    yield "iterations", result.iterations
    yield "seconds", f"{result.seconds:.6f}"
    yield "read_seconds", None if result.read_seconds is None else f"{result.read_seconds:.6f}"
    if result.residuals is not None:
        yield "primal_residual", result.residuals.primal
        yield "dual_residual", result.residuals.dual
        yield "gap", result.residuals.gap


def _column_table(result: Result) -> Table:
    ranging = result.ranging
    table = _table(value=result.values, reduced_cost=result.reduced_costs, ray=result.ray)
    table |= _states(result, slice(result.model.column_count))
    return table | (_table(cost_lower=ranging.cost_lower, cost_upper=ranging.cost_upper) if ranging else {})


def _row_table(result: Result) -> Table:
    ranging = result.ranging
    table = _table(activity=result.activities, dual=result.duals, farkas=result.farkas)
    table |= _states(result, slice(result.model.column_count, None))
    return table | (_table(rhs_lower=ranging.rhs_lower, rhs_upper=ranging.rhs_upper) if ranging else {})


def _table(**vectors: Vector | None) -> Table:
    table = {heading: number_cells(vector) for heading, vector in vectors.items() if vector is not None}
    return {heading: cells.respelled(str.removesuffix, ".0") for heading, cells in table.items()}


def _states(result: Result, part: slice) -> Table:
    table = {}
    if result.basis is not None:
        table["basis"] = word_cells(result.basis[part], STATE_NAMES)
    if result.off_bound is not None:
        table["off_bound"] = word_cells(result.off_bound[part].astype(np.int8), ("no", "yes"))
    return table


def _aligned(noun: str, names: Sequence[str], table: Table) -> str:
    """The headings, and a line for each name; or nothing, for a table with no headings."""
    if not table:
        return ""
    words = _as_words(names)
    width = min(max(len(noun), max(map(len, words), default=0)), WIDEST_ALIGNED_NAME)
    headings, fields = noun.ljust(width), [list(map(str.ljust, words, repeat(width)))]
    for heading, cells in table.items():
        width = GAP + max(map(len, (heading, *cells.distinct)))
        headings += heading.rjust(width)
        fields.append(cells.respelled(str.rjust, width).texts())
    return headings + "\n" + interleaved(len(names), *fields, "\n")


def _as_words(names: Sequence[str]) -> Sequence[str]:
    """The names, with those that are not one plain word quoted as in JSON."""
    if all(names) and _is_word("".join(names)):
        return names
    return [name if _is_word(name) else _quoted(name) for name in names]


def _is_word(text: str) -> bool:
    return bool(text) and is_visible(text) and " " not in text and '"' not in text


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=not is_visible(text))


def _one_line(text: str) -> str:
    return text if text.isprintable() else _quoted(text)


def _as_spreadsheet_text(name: str) -> str:
    """An apostrophe guards each name that a spreadsheet could take for a formula, number, date or truth."""
    months = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
    lower = name.lower()
    could_be_date = lower.startswith(months) and lower[-1].isdigit()
    is_safe = (name[:1].isalpha() or name[:1] == "_") and lower not in ("true", "false") and not could_be_date
    return name if is_safe else "'" + name


def _finite(cell: str) -> str:
    """A spreadsheet has no infinity, and takes -inf for a formula. An empty cell is no limit."""
    return "" if cell in ("inf", "-inf") else cell
