"""How the writers spell the names that a format does not allow.

A changed name is recorded in a note: a comment that readers/notes.py acts on, and other solvers skip.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Sequence

from lpsolve.model import Model

NOTES_FORMAT = 1
NOTES_PREFACE = (
    "These comments let lpsolve restore what the format cannot say. Other solvers need none of them."
)
# GLPK reads names of up to 255 bytes.
LONGEST_NAME = 255
LONGEST_STEM = 60


def relaxation(count: int) -> str:
    return f"{count:,} integer {'column was' if count == 1 else 'columns were'} made continuous"


class Spelling:
    """A model's names as they are written. `respell` returns a name that the format allows unchanged."""

    def __init__(self, model: Model, respell: Callable[[str], str]) -> None:
        self._notes: list[str] = []
        self._respell, self._relaxed = respell, model.relaxed
        self.taken = {*model.row_labels(), *model.column_labels()}
        self.rows = self._spelled("row", model.row_labels())
        self.columns = self._spelled("column", model.column_labels())
        name = model.objective_name
        clashes = name in self.rows
        self.objective = (
            self._renamed("objective", name) if clashes else self._spelled("objective", [name])[0]
        )
        self.taken.add(self.objective)

    def new_name(self, stem: str) -> str:
        """A name that nothing else has."""
        name = stem if stem not in self.taken else f"{stem}_{len(self.taken)}"
        while name in self.taken:
            name += "_"
        self.taken.add(name)
        return name

    def note(self, kind: str, *fields: object) -> None:
        self._notes.append(f"lpsolve {kind} {json.dumps(fields)}")

    def comments(self, mark: str) -> list[str]:
        lines = [f"This is a relaxation: {relaxation(self._relaxed)}."] if self._relaxed else []
        if self._notes:
            lines += [NOTES_PREFACE, f"lpsolve format [{NOTES_FORMAT}]", *self._notes]
        return [f"{mark} {line}" for line in lines]

    def _spelled(self, kind: str, names: Sequence[str]) -> list[str]:
        return [name if self._allows(name) else self._renamed(kind, name) for name in names]

    def _allows(self, name: str) -> bool:
        return self._respell(name) == name and len(name.encode()) <= LONGEST_NAME

    def _renamed(self, kind: str, name: str) -> str:
        written = self.new_name(self._respell(self._respell(name)[:LONGEST_STEM]))
        self.note(kind, written, name)
        return written
