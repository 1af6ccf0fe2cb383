"""Reference values from .solu files, as the MIPLIB and SCIP evaluation scripts write them."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from lpsolve.errors import FileError
from lpsolve.readers.source import Source

_STATUS_OF_TAG = {"=inf=": "infeasible", "=unbd=": "unbounded"}
# These give a bound or a feasible point, which cannot settle whether an optimum is right.
_TAGS_WITHOUT_VERDICT = ("=best=", "=bestdual=", "=feas=", "=unkn=")


@dataclass(frozen=True)
class Answer:
    """A status with its objective, from a run or from a .solu file."""

    status: str
    objective: float | None = None
    # Whether a caveat says that the model is feasible only within the tolerance.
    needs_tolerance: bool = False

    def agrees_with(self, reference: Answer, tolerance: float) -> bool:
        if self.status != reference.status:
            barely_feasible = self.needs_tolerance and self.status in ("optimal", "unbounded")
            return barely_feasible and reference.status == "infeasible"
        if self.status != "optimal":
            return True
        if self.objective is None or reference.objective is None:
            return False
        return abs(self.objective - reference.objective) <= tolerance * max(1, abs(reference.objective))

    def __str__(self) -> str:
        if self.status == "optimal" and self.objective is not None:
            return f"optimal {self.objective:.10g}"
        return self.status.replace("_", " ")


def read_references(paths: Iterable[Path]) -> dict[str, Answer]:
    """The known answer for each model name in these files."""
    references: dict[str, Answer] = {}
    for path in paths:
        for number, line in enumerate(Source(path).text().split("\n"), start=1):
            try:
                stated = _parse_line(line.strip())
            except ValueError as fault:
                raise FileError(str(fault), str(path), number) from None
            if stated is None:
                continue
            name, answer = stated
            if references.setdefault(name, answer) != answer:
                message = f"{name} is {answer} here but {references[name]} before; keep one of the two"
                raise FileError(message, str(path), number)
    return references


def _parse_line(line: str) -> tuple[str, Answer] | None:
    """A name runs up to the value or the end of the line, so it may hold blanks."""
    if not line or line.startswith(("#", "*")):
        return None
    tag, *rest = line.split(maxsplit=1)
    tag = tag.lower()
    if tag in _TAGS_WITHOUT_VERDICT:
        return None
    if tag in _STATUS_OF_TAG and rest:
        return rest[0], Answer(_STATUS_OF_TAG[tag])
    if tag == "=opt=" and rest and len(fields := rest[0].rsplit(maxsplit=1)) == 2:
        return fields[0], _parse_optimum(fields[1])
    raise ValueError("a line must read `=opt= NAME VALUE`, `=inf= NAME` or `=unbd= NAME`")


def _parse_optimum(word: str) -> Answer:
    if word.lower() in _STATUS_OF_TAG.values():  # SoPlex's dialect
        return Answer(word.lower())
    try:
        value = float(word)
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise ValueError(f"the optimum {word!r} is not a finite number; write it as in -464.75")
    return Answer("optimal", value)
