"""Writes a basis in the MPS basis format, which lists how it differs from the basis of all rows."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from lpsolve.errors import FileError
from lpsolve.result import AT_UPPER, BASIC, Result

# Clp reads a UL record only if it names a row too.
PLACEHOLDER = "_dummy_"
FIXED_NAME_WIDTH = 8


def basis_text(result: Result, path: str) -> str:
    if result.basis is None:
        raise FileError(f"not written: this solve ({result.status}) did not end in a basis", path)
    model = result.model
    columns, rows = _without_blanks(model.column_labels()), _without_blanks(model.row_labels())
    column_states, row_states = np.split(result.basis, [model.column_count])
    # Each basic column is paired with a nonbasic row. Which with which means nothing.
    basic, nonbasic = np.flatnonzero(column_states == BASIC), np.flatnonzero(row_states != BASIC)
    pairs = zip(basic.tolist(), nonbasic.tolist(), strict=True)
    records = [("XU" if row_states[i] == AT_UPPER else "XL", columns[j], rows[i]) for j, i in pairs]
    records += [("UL", columns[j], PLACEHOLDER) for j in np.flatnonzero(column_states == AT_UPPER).tolist()]
    for name in (name for record in records for name in record[1:]):
        if not name or name != name.strip() or len(name.splitlines()) > 1:
            advice = "write a .sol file, which can give a starting basis too"
            raise FileError(f"not written: a basis file cannot hold the name {name[:60]!r}; {advice}", path)
    lines = [f" {code} {column:<{FIXED_NAME_WIDTH}}  {row}" for code, column, row in records]
    return "\n".join([f"NAME          {'_'.join(model.name.split())}", *lines, "ENDATA", ""])


def _without_blanks(names: Sequence[str]) -> Sequence[str]:
    """Clp drops the blanks in a model's names, and knows them only so. They stay if names would clash."""
    short = [name.replace(" ", "") for name in names]
    return short if len(set(short)) == len(names) else names
