"""A name and a value on each line, as from MIPLIB, SCIP and Gurobi. Columns that are left out are zero."""

from __future__ import annotations

import re

from lpsolve.readers.matching import Listing
from lpsolve.readers.solution_formats.draft import WHAT_IS_READ, SolutionDraft, filled_lines
from lpsolve.result import Status

# SCIP and Gurobi, which show in how they state the objective, print at least 15 digits. Other lists may have
# been printed with C's default.
SOLVER_DIGITS, DEFAULT_DIGITS = 15, 6
STATED_OBJECTIVE = re.compile(r"(?i)(?:=obj=|(objective value:|# objective value =))\s*(\S+)")
SCIP_STATUSES = {
    "optimal": Status.OPTIMAL,
    "optimal solution found": Status.OPTIMAL,
    "infeasible": Status.INFEASIBLE,
    "unbounded": Status.UNBOUNDED,
    "time limit reached": Status.TIME_LIMIT,
    "iteration limit reached": Status.ITERATION_LIMIT,
}


def read(text: str, draft: SolutionDraft) -> None:
    draft.digits = DEFAULT_DIGITS
    entries: list[tuple[str, str, int]] = []
    for number, line in filled_lines(text):
        if stated := STATED_OBJECTIVE.match(line):
            draft.fields["objective"] = draft.number(stated[2], number)
            draft.digits = SOLVER_DIGITS if stated[1] else DEFAULT_DIGITS
        elif line == "=infeas=":
            draft.fields["status"] = Status.INFEASIBLE
        elif line.startswith("solution status:"):
            draft.fields["status"] = SCIP_STATUSES.get(line.partition(":")[2].strip())
        elif line != "no solution available":
            name, *cells = line.partition("(obj:")[0].rsplit(maxsplit=1) or [""]
            if line.startswith("#") and draft.columns.find(name) is None:
                continue
            if not cells:
                is_cut = entries and number == text.rstrip().count("\n") + 1
                advice = "the file may be cut short" if is_cut else WHAT_IS_READ
                raise draft.source.error(f"{line[:60]!r} is not a name and a value; {advice}", number)
            entries.append((name, cells[0], number))
    if entries or "objective" in draft.fields:
        draft.set_vector("values", Listing.of(entries), complete=False)
