"""`lpsolve solve`: one model, from its file to a checked answer."""

from __future__ import annotations

import dataclasses
import os
import sys
import time
from collections.abc import Callable
from functools import partial
from typing import Any

import click

from lpsolve import api
from lpsolve.cli.common import (
    EXIT_CODES,
    FILE,
    ExitCode,
    options_from,
    report_error,
    sense_option,
    solver_options,
    warn,
)
from lpsolve.cli.files import check_output, read_input
from lpsolve.cli.watch import Watch
from lpsolve.errors import FileError, LpsolveError, UsageError
from lpsolve.options import Options
from lpsolve.readers.models import model_name
from lpsolve.result import Progress, Result, Status
from lpsolve.solvers.methods import METHODS, Kind
from lpsolve.writers.atomic import check_writable
from lpsolve.writers.results import RESULT_SUFFIXES, result_suffix

DEFAULT_FOLDER = "results"


@click.command("solve", context_settings={"allow_extra_args": True})
@click.argument("path", metavar="MODEL", type=FILE)
@click.option(
    "-m",
    "--method",
    type=click.Choice(list(METHODS)),
    default="auto",
    metavar="NAME",
    help="auto (the default), hsd, simplex, dual, primal, or another from `lpsolve methods`.",
)
@click.option(
    "-o",
    "--output",
    "outputs",
    type=FILE,
    multiple=True,
    metavar="FILE",
    help=f"Write the result as {', '.join(RESULT_SUFFIXES)}, by suffix. May be repeated.",
)
@click.option("--json", "as_json", is_flag=True, help="Print the result as JSON, and nothing else.")
@click.option("--no-write", is_flag=True, help=f"Do not write {DEFAULT_FOLDER}/NAME.sol.")
@sense_option
@solver_options
@click.option("--basis", type=FILE, metavar="FILE", help="Start from this MPS basis file.")
@click.option("--ranging", is_flag=True, help="Show how far each cost and right-hand side can move.")
@click.option("--exact", is_flag=True, help="Prove the verdict in rational arithmetic.")
@click.option(
    "--strictly-complementary",
    is_flag=True,
    help="Find the variables that leave their bounds in some optimal solution.",
)
@click.option(
    "--trace", type=FILE, metavar="FILE", help="Write each iteration to .csv, or plot them to .png or .svg."
)
@click.option(
    "--expect",
    type=click.Choice([str(status) for status in Status if status != Status.INTERRUPTED]),
    metavar="STATUS",
    help="Exit 0 on this status, such as infeasible, and 1 on any other.",
)
@click.option("-v", "--verbose", is_flag=True, help="Log choices and iterations to standard error.")
@click.option("-q", "--quiet", is_flag=True, help="Print no summary and no progress.")
def command(
    path: str,
    outputs: tuple[str, ...],
    as_json: bool,
    no_write: bool,
    maximize: bool | None,
    relax: bool,
    basis: str | None,
    trace: str | None,
    expect: str | None,
    verbose: bool,
    quiet: bool,
    **settings: Any,
) -> None:
    """Solve MODEL, an MPS, LP or packed NETLIB file, or - for standard input.

    With none of -o, --json and --no-write, the solution goes to results/NAME.sol. The exit code is 0 for
    optimal, 10 for infeasible, 11 for unbounded, 12 at a limit and 13 for a numerical failure.

    \b
    Examples:
      lpsolve solve model.mps
      lpsolve solve model.lp -m hsd -o answer.csv -o start.bas
      lpsolve solve model.mps.gz --json --time-limit 60
    """
    options = options_from(**settings)
    _require_one_model(path, click.get_current_context().args)
    _refuse_contradictions(options, path, basis, outputs, no_write)
    if not (outputs or as_json or no_write):
        outputs = (_default_output(path),)
    _check_outputs(outputs, trace, path)

    start = time.perf_counter()
    model = read_input(path, relax=relax, exact=options.exact, maximize=maximize)
    read_seconds = time.perf_counter() - start

    with Watch(verbose=verbose, quiet=quiet, tracing=trace is not None) as watch:
        result = api.solve(model, **vars(options), basis=basis, **watch.callbacks())
        result = dataclasses.replace(result, read_seconds=read_seconds)
        watch.finish(result)
        writers = _writers(result, outputs, trace, watch.steps)
        written = [output for output, write in writers.items() if _succeeds(write)]

    if result.caveat:
        warn(result.caveat)
    if as_json:
        from lpsolve.writers.document import result_json

        print(result_json(result))  # click.echo would search it all for colour codes
    if not (as_json or quiet):
        from lpsolve.cli.summary import print_summary

        print_summary(result, written, explain=[path, *_reading_flags(relax, maximize)])
    elif result.message and expect != result.status:
        warn(result.message)
    all_written = len(written) == len(writers)
    sys.exit(watch.exit_code or (_exit_code(result.status, expect) if all_written else ExitCode.FILE))


def _require_one_model(path: str, others: list[str]) -> None:
    if others:
        raise UsageError(
            f"{others[0]}: solve takes one model; `lpsolve bench` takes many, and -o names an output"
        )
    if path != "-" and os.path.isdir(path):
        raise FileError("this is a folder: `lpsolve bench` solves every model in one", path)


def _default_output(path: str) -> str:
    output = os.path.join(DEFAULT_FOLDER, f"{model_name(path)}.sol")
    try:
        check_writable(output)
    except FileError as failure:
        raise FileError(f"{failure.message}; name another file with -o, or add --no-write", output) from None
    return output


def _refuse_contradictions(
    options: Options, path: str, basis: str | None, outputs: tuple[str, ...], no_write: bool
) -> None:
    if outputs and no_write:
        raise UsageError("-o and --no-write contradict each other: leave one out")
    if path == basis == "-":
        raise UsageError("only one of MODEL and --basis can be standard input")
    stays_inside = METHODS[options.method].kind is Kind.INTERIOR and not options.crossover
    if (stays_inside or options.strictly_complementary) and any(map(_is_basis_file, outputs)):
        flag = "--strictly-complementary" if options.strictly_complementary else "--no-crossover"
        raise UsageError(f"with {flag} the solve ends without a basis: leave out that or the .bas file")


def _is_basis_file(output: str) -> bool:
    return result_suffix(output) == ".bas"


def _check_outputs(outputs: tuple[str, ...], trace: str | None, path: str) -> None:
    """Find out now, not after an hour of solving, that an output cannot be written."""
    for output in outputs:
        result_suffix(output)
    if trace is not None:
        from lpsolve.cli.trace import check_trace

        check_trace(trace)
        if os.path.realpath(trace) in map(os.path.realpath, outputs):
            raise UsageError(f"{trace}: the trace and the result need a file each")
        outputs += (trace,)
    for output in outputs:
        check_output(output, path)


def _reading_flags(relax: bool, maximize: bool | None) -> list[str]:
    """The flags that another command needs in order to see the same model."""
    sense = [] if maximize is None else ["--maximize" if maximize else "--minimize"]
    return ["--relax", *sense] if relax else sense


def _writers(
    result: Result, outputs: tuple[str, ...], trace: str | None, steps: list[Progress]
) -> dict[str, Callable[[], None]]:
    """What writes each file."""
    writers: dict[str, Callable[[], None]] = {}
    for output in outputs:
        if _is_basis_file(output) and result.basis is None and result.status != Status.OPTIMAL:
            warn(f"{output}: not written, since the solve ended {result.status} and without a basis")
        else:
            writers[output] = partial(api.write, result, output)
    if trace is not None:
        from lpsolve.cli.trace import write_trace

        writers[trace] = partial(write_trace, steps, trace, f"{result.model.name}, by {result.method}")
    return writers


def _succeeds(write: Callable[[], None]) -> bool:
    """A file that cannot be written must not cost the others, or the summary."""
    try:
        write()
    except LpsolveError as failure:
        report_error(str(failure))
        return False
    return True


def _exit_code(status: Status, expected: str | None) -> ExitCode:
    if expected is None:
        return EXIT_CODES[status]
    if status == expected:
        return ExitCode.OK
    report_error(f"expected {expected}, but the status is {status}")
    return ExitCode.CHECK_FAILED
