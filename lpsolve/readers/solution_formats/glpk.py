"""GLPK's two solution files: the tables for people (`glpsol -o`), and the records for programs (`glpsol -w`).

The records have no names, and are in the model's order:

    s bas rows columns primal_status dual_status objective     i|j number state value dual
    s ipt rows columns status objective                        i|j number value dual
    s mip rows columns status objective                        i|j number value
"""

from __future__ import annotations

import math
import re

from lpsolve.readers.matching import Listing
from lpsolve.readers.solution_formats.draft import SolutionDraft, filled_lines
from lpsolve.result import AT_LOWER, AT_UPPER, BASIC, FREE, Status

TABLE_DIGITS, RECORD_DIGITS = 6, 15
FIELDS = {
    "row": {"value": "activities", "dual": "duals"},
    "column": {"value": "values", "dual": "reduced_costs"},
}
STATES = {"b": BASIC, "l": AT_LOWER, "u": AT_UPPER, "f": FREE, "s": AT_LOWER}
TABLE_STATES = {"B": BASIC, "NL": AT_LOWER, "NU": AT_UPPER, "NF": FREE, "NS": AT_LOWER}
RECORD_PARTS = {"bas": ("state", "value", "dual"), "ipt": ("value", "dual"), "mip": ("value",)}
RECORD_STATUSES = {
    **dict.fromkeys(["f f", "o"], Status.OPTIMAL),
    **dict.fromkeys(["n", "n f", "n i", "n n", "n u"], Status.INFEASIBLE),
    "f n": Status.UNBOUNDED,
}
TABLE_STATUSES = {
    **dict.fromkeys(["OPTIMAL", "INTEGER OPTIMAL"], Status.OPTIMAL),
    **dict.fromkeys(["INFEASIBLE (FINAL)", "INTEGER EMPTY"], Status.INFEASIBLE),
    "UNBOUNDED": Status.UNBOUNDED,
}
TABLE_HEADING = re.compile(r" +No\. +(Row|Column) name ")
TABLE_ENTRY = re.compile(r" *[0-9]+ (\S+)")
# Where a table has each part, counted in bytes. After a long name, they stand on the next line.
NAME_WIDTH = 12
TABLE_PARTS = {"state": slice(20, 22), "value": slice(23, 36), "dual": slice(65, None)}
# GLPK's objective is taken to be another if it comes this close to it, relative to the constant.
CONSTANT_TOLERANCE = 0.01

# For each part, the name, cell and line of every entry.
Parts = dict[str, list[tuple[str, str, int]]]


def read(text: str, draft: SolutionDraft) -> None:
    is_table = text.lstrip().startswith("Problem:")
    last_words = "End of output" if is_table else "e o f"
    if not text.rstrip().endswith(last_words):
        message = f"the file is cut short: its last line should be {last_words!r}"
        raise draft.source.error(message, text.rstrip().count("\n") + 1)
    draft.digits = TABLE_DIGITS if is_table else RECORD_DIGITS
    listed = (_read_tables if is_table else _read_records)(text, draft)
    for noun in FIELDS:
        if noun not in listed:
            raise draft.source.error(f"this solution from GLPK has no list of {noun}s")
        for part, entries in listed[noun].items():
            if part == "state":
                draft.set_states(noun, Listing.of(entries), TABLE_STATES if is_table else STATES)
            else:
                draft.set_vector(FIELDS[noun][part], Listing.of(entries))
    _mend_constant(draft)


def _read_records(text: str, draft: SolutionDraft) -> dict[str, Parts]:
    listed: dict[str, Parts] = {}
    for number, line in filled_lines(text):
        code, *words = line.split()
        noun = {"i": "row", "j": "column"}.get(code, "")
        if code == "s" and len(words) >= 5 and words[0] in RECORD_PARTS:
            draft.check_count("row", int(draft.number(words[1], number)), number)
            draft.check_count("column", int(draft.number(words[2], number)), number)
            _refuse_undefined(draft, words[3] == "u", number)
            draft.fields["status"] = RECORD_STATUSES.get(" ".join(words[3:-1]))
            draft.fields["objective"] = draft.number(words[-1], number)
            listed = {noun: {part: [] for part in RECORD_PARTS[words[0]]} for noun in FIELDS}
        elif noun in listed and len(words) == 1 + len(listed[noun]):
            names, position = draft.index[noun].names, int(draft.number(words[0], number))
            if not 1 <= position <= len(names):
                raise draft.source.error(f"the model has no {noun} number {words[0][:60]}", number)
            for entries, cell in zip(listed[noun].values(), words[1:], strict=True):
                entries.append((names[position - 1], cell, number))
        elif code not in ("c", "e"):
            raise draft.source.error(f"{line[:60]!r} does not belong in a solution from GLPK", number)
    return listed


def _read_tables(text: str, draft: SolutionDraft) -> dict[str, Parts]:
    listed: dict[str, Parts] = {}
    lines, noun = enumerate(text.split("\n"), start=1), ""
    for number, line in lines:
        if line.startswith("Status:"):
            status = line.removeprefix("Status:").strip()
            _refuse_undefined(draft, status.endswith("UNDEFINED"), number)
            draft.fields["status"] = TABLE_STATUSES.get(status)
        elif line.startswith("Objective:") and len(words := line.split()) > 2:
            draft.fields["objective"] = draft.number(words[-2], number)
        elif heading := TABLE_HEADING.match(line):
            noun = heading[1].lower()
            shown = {"state": " St " in line, "value": True, "dual": "Marginal" in line}
            listed[noun] = {part: [] for part in TABLE_PARTS if shown[part]}
        elif noun and (entry := TABLE_ENTRY.match(line)):
            name = entry[1]
            is_long = len(name.encode()) > NAME_WIDTH
            figures = next(lines, (0, ""))[1] if is_long else line[max(0, entry.start(1) - 7) :]
            if noun == "row" and name == draft.model.objective_name and draft.rows.find(name) is None:
                continue  # a model from MathProg has its objective among the rows
            for part, entries in listed[noun].items():
                cell = figures.encode()[TABLE_PARTS[part]].decode(errors="replace").strip()
                entries.append((name, "0" if part == "dual" and cell in ("", "< eps") else cell, number))
    return listed


def _refuse_undefined(draft: SolutionDraft, is_undefined: bool, line: int) -> None:
    if is_undefined:
        raise draft.source.error("GLPK left no solution in this file; run glpsol with --nopresol", line)


def _mend_constant(draft: SolutionDraft) -> None:
    """GLPK gives the constant of an MPS file the opposite sign, which changes nothing but the objective."""
    model, fields = draft.model, draft.fields
    if not model.offset or "values" not in fields or "objective" not in fields:
        return
    constant = fields["objective"] - sum(map(float.__mul__, model.cost.tolist(), fields["values"].tolist()))
    if math.isclose(constant, -model.offset, rel_tol=CONSTANT_TOLERANCE):
        fields["objective"] += 2 * model.offset
        message = "GLPK gave the objective's constant the opposite sign; its objective was corrected"
        draft.source.warn("constant", message)
