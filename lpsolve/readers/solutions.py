"""Reads a solution to a given model, ours or another solver's. The format shows in how the file begins."""

from __future__ import annotations

import re
from importlib import import_module

from lpsolve.model import Model
from lpsolve.readers.solution_formats.draft import WHAT_IS_READ, SolutionDraft, SolutionFile
from lpsolve.readers.source import FilePath, OnWarning, Source

__all__ = ["SolutionFile", "parse_solution", "read_solution", "solution_format"]

# The module in solution_formats for each beginning. Any other file is taken for a list of values.
OPENINGS = {
    "own": r"\{|lpsolve solution, format ",
    "highs": r"Model status|HiGHS_basis_file|HiGHS v1\s",
    "cplex": r"<(?:[?!]|CPLEXSolution)",
    "clp": r"[A-Z][a-z ()-]+ - objective value ",
    "glpk": r"(?:c )?Problem:\s|s (?:bas|ipt|mip) \d+ \d+ ",
}
UNREAD_KINDS = {
    "a .csv result for spreadsheets": r"kind,name,value,",
    "a table in HiGHS's pretty style": r"Columns\s+Index\s",
}
OPENING_LENGTH = 100


def read_solution(path: FilePath, model: Model, on_warning: OnWarning | None = None) -> SolutionFile:
    source = Source(path)
    solution = parse_solution(source.text(), source, model)
    source.report_warnings(on_warning)
    return solution


def solution_format(text: str) -> str | None:
    return _kind_of(text, OPENINGS)


def parse_solution(text: str, source: Source, model: Model) -> SolutionFile:
    if not text.strip():
        raise source.error("the file is empty")
    if kind := _kind_of(text, UNREAD_KINDS):
        raise source.error(f"this is {kind}, which is not read; {WHAT_IS_READ}")
    module = solution_format(text)
    if module is None and text[-OPENING_LENGTH:].split()[-1:] == ["ENDATA"]:
        raise source.error("this MPS file holds a model or a basis, not a solution")
    draft = SolutionDraft(source, model)
    import_module(f"lpsolve.readers.solution_formats.{module or 'value_list'}").read(text, draft)
    return draft.finish()


def _kind_of(text: str, openings: dict[str, str]) -> str | None:
    start = text.lstrip()[:OPENING_LENGTH]
    return next((kind for kind, opening in openings.items() if re.match(opening, start)), None)
