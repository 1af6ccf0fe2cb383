"""bench.csv: a row for each run."""

from __future__ import annotations

import csv
import io

from lpsolve.bench.findings import Findings

COLUMNS = (
    *("model", "method", "status", "objective", "iterations", "seconds", "read_seconds", "correct"),
    *("rows", "columns", "nonzeros", "machine", "message", "caveat", "relaxed"),
)
# A spreadsheet takes a cell that starts with one of these for a formula.
_FORMULA_SIGNS = ("=", "+", "-", "@")


def csv_report(findings: Findings) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow([*COLUMNS, "date"])
    for run in findings.finished_runs:
        writer.writerow([*(_cell(getattr(run, column)) for column in COLUMNS), findings.date])
    return text.getvalue()


def _cell(value: object) -> object:
    if isinstance(value, bool):
        return str(value).lower()
    if not isinstance(value, str):
        return value
    # Where the comma is the decimal mark, a spreadsheet starts a new cell at each semicolon.
    pieces = value.split(";")
    return ";".join(
        "'" + piece if piece.lstrip(' "').startswith(_FORMULA_SIGNS) else piece for piece in pieces
    )
