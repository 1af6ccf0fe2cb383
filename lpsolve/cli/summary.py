"""What `lpsolve solve` prints for a person: the summary, and the tables of --ranging."""

from __future__ import annotations

import shlex
import sys
from collections.abc import Sequence
from itertools import compress

import click

from lpsolve.cli.common import printable, shown_fraction, styled
from lpsolve.log import counted, summary, summary_lines
from lpsolve.model import Vector
from lpsolve.result import Ranging, Result, Status

MOST_NAMES = 8

QUESTIONS = {Status.INFEASIBLE: "which constraints conflict", Status.UNBOUNDED: "which columns run away"}


def print_summary(result: Result, written: list[str], explain: list[str]) -> None:
    """`explain` holds the arguments with which `lpsolve explain` would see the same model."""
    lines = summary(result)
    if "exactly" in lines:
        lines["exactly"] = shown_fraction(lines["exactly"])
    if result.off_bound is not None:
        lines["off bound"] = _off_bound(result, result.off_bound.tolist())
    if written:
        lines["wrote"] = ", ".join(written)
    if result.status in QUESTIONS:
        lines["next"] = f"`lpsolve explain {shlex.join(explain)}` shows {QUESTIONS[result.status]}"
    lines = {label: printable(text) for label, text in lines.items()}
    colour = "green" if result.status == Status.OPTIMAL else "yellow" if result.status.is_verdict else "red"
    lines["status"] = styled(lines["status"], sys.stdout, fg=colour, bold=True)
    click.echo("\n".join(summary_lines(lines)))
    if result.ranging is not None:
        _print_ranging(result, result.ranging)


def _off_bound(result: Result, off_bound: list[bool]) -> str:
    names = list(compress(result.model.column_labels(), off_bound))
    listed = ", ".join(names[:MOST_NAMES]) + (", ... (--json lists all)" if len(names) > MOST_NAMES else "")
    count = f"{len(names):,} of {counted(result.model.column_count, 'column')}, in some optimal solution"
    return f"{count}: {listed}" if names else count


def _print_ranging(result: Result, ranges: Ranging) -> None:
    model = result.model
    columns = {
        "value": result.values,
        "reduced cost": result.reduced_costs,
        "cost": model.cost,
        "cost from": ranges.cost_lower,
        "cost to": ranges.cost_upper,
    }
    rows = {
        "activity": result.activities,
        "dual": result.duals,
        "bound from": ranges.rhs_lower,
        "bound to": ranges.rhs_upper,
    }
    click.echo("\nThe basis stays optimal while any one cost, or one row's bound, stays in its range.")
    _print_table("column", model.column_labels(), columns)
    _print_table("row", model.row_labels(), rows)


def _print_table(kind: str, names: Sequence[str], figures: dict[str, Vector | None]) -> None:
    table = [[kind, *map(printable, names)]]
    for heading, numbers in figures.items():
        if numbers is not None:
            table.append([heading, *(f"{number + 0.0:.7g}" for number in numbers.tolist())])
    first, *others = (max(map(len, cells)) for cells in table)
    layout = "  ".join([f"{{:<{first}}}", *(f"{{:>{width}}}" for width in others)])
    click.echo("\n" + "\n".join(layout.format(*cells) for cells in zip(*table, strict=True)))
