"""Reads a starting basis: an MPS basis file, or any solution file that holds one.

An MPS basis starts from every row basic and every column at its lower bound, and lists the exceptions:

    XU, XL column row    the column is basic, and the row is at its upper or lower bound
    UL, LL column        the column is at its upper or lower bound
"""

from __future__ import annotations

import numpy as np

from lpsolve.model import Model
from lpsolve.readers.matching import ColumnIndex, NameIndex, settled
from lpsolve.readers.solutions import parse_solution, solution_format
from lpsolve.readers.source import FilePath, OnWarning, Source
from lpsolve.result import AT_LOWER, AT_UPPER, BASIC, Basis

# Clp writes BS for a column between its bounds that has no row to pair with.
STATES = {"XU": AT_UPPER, "XL": AT_LOWER, "UL": AT_UPPER, "LL": AT_LOWER, "BS": AT_LOWER}
PAIRED_CODES = ("XU", "XL")
MOST_WORDS_IN_A_NAME = 32


def read_basis(path: FilePath, model: Model, on_warning: OnWarning | None = None) -> Basis:
    """A basis of the right size. A record that does not fit the model is skipped, with a warning."""
    source = Source(path)
    text = source.text()
    if solution_format(text):
        basis = _from_solution(text, source, model)
    else:
        basis = _from_records(_records(text, source), source, model)
    count = np.count_nonzero(basis == BASIC)
    if count != model.row_count:
        raise source.error(f"the basis has {count} basic variables, and the model needs {model.row_count}")
    source.report_warnings(on_warning)
    return settled(basis, model)


def _from_solution(text: str, source: Source, model: Model) -> Basis:
    basis = parse_solution(text, source, model).basis
    if basis is None:
        raise source.error("this solution holds no basis; for Clp or Gurobi, give the .bas file")
    return basis


def _records(text: str, source: Source) -> list[tuple[int, str, str]]:
    """The line number, code and remaining text of each record."""
    records: list[tuple[int, str, str]] = []
    last = text.rstrip().count("\n") + 1
    for number, line in enumerate(text.split("\n"), start=1):
        code, *rest = line.split(maxsplit=1) or ["*"]
        if code.upper() == "ENDATA":
            return records
        if code.upper() in STATES and rest:
            records.append((number, code.upper(), rest[0]))
        elif code.upper() != "NAME" and not code.startswith("*") and (number < last or number == 1):
            message = f"{line.strip()[:60]!r} is not a record of a basis: XU, XL, UL or LL, and then names"
            raise source.error(message, number)
    raise source.error("the file may be cut short, since it ends without ENDATA", last)


def _from_records(records: list[tuple[int, str, str]], source: Source, model: Model) -> Basis:
    """Range columns are numbered after the model's own, and in the end give their states to their rows."""
    own = ColumnIndex(model, source)
    helpers = sorted({name for _, _, text in records if own.is_helper(name := text.split()[0])})
    columns = NameIndex([*own.names, *helpers], "column", source)
    rows = NameIndex(model.row_labels(), "row", source)
    column_states = np.full(len(columns.names), AT_LOWER, dtype=np.int8)
    row_states = np.full(model.row_count, BASIC, dtype=np.int8)
    fitting = 0
    for number, code, text in records:
        column, rest = _leading_name(text, columns)
        row = _leading_name(rest, rows)[0] if code in PAIRED_CODES else None
        if column is None or (row is None and code in PAIRED_CODES):
            noun, name = ("column", text) if column is None else ("row", rest)
            message = f"the model has no {noun} {name.strip().split('  ')[0][:60]!r}; the record was skipped"
            source.warn("unknown", message, number)
            continue
        fitting += 1
        if column_states[column] == BASIC or (row is not None and row_states[row] != BASIC):
            source.warn("repeat", "an earlier record has this column or row; this one was skipped", number)
        elif row is None:
            column_states[column] = STATES[code]
        else:
            column_states[column], row_states[row] = BASIC, STATES[code]
    if records and not fitting:
        raise source.error(
            "no record fits the model's names; is this basis for another model?", records[0][0]
        )
    basis = np.concatenate((column_states[: model.column_count], row_states))
    helper_states = zip(helpers, column_states[model.column_count :].tolist(), strict=True)
    ranges = {own.ranged_row(name): own.row_state(name, state) for name, state in helper_states}
    own.fold_range_states(basis, {row: state for row, state in ranges.items() if row is not None})
    return basis


def _leading_name(text: str, index: NameIndex) -> tuple[int | None, str]:
    """The longest name that starts the text and ends at a blank, and what follows it."""
    text = text.strip()
    best, end = None, 0
    stop = 0
    for word in text.split()[:MOST_WORDS_IN_A_NAME]:
        stop = text.index(word, stop) + len(word)
        if (position := index.find(text[:stop])) is not None:
            best, end = position, stop
    return best, text[end:]
