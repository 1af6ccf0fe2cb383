"""From a model to a checked answer:

transform → choose → method → undo → refine → verify
"""

import importlib
import threading
from collections.abc import Callable
from dataclasses import replace

from lpsolve.errors import UsageError
from lpsolve.model import Model
from lpsolve.options import Options
from lpsolve.result import Basis, Progress, Result, Status
from lpsolve.solvers.control import Control
from lpsolve.solvers.methods import METHODS, Kind, Method, find_method
from lpsolve.solvers.recovery.refinement import refine
from lpsolve.solvers.recovery.search import Search
from lpsolve.solvers.runner import run_method
from lpsolve.solvers.transforms.chain import transform
from lpsolve.solvers.transforms.relaxation import without_huge_bounds
from lpsolve.solvers.verification import Verifier


def solve(
    model: Model,
    options: Options,
    *,
    basis: Basis | None = None,
    on_progress: Callable[[Progress], None] | None = None,
    on_log: Callable[[str], None] | None = None,
    on_warning: Callable[[str], None] | None = None,
    interrupt: threading.Event | None = None,
) -> Result:
    method = find_method(options.method)
    _refuse_conflicts(method, options, basis)
    if options.strictly_complementary:
        # Presolve and crossover both move toward a vertex, away from the middle of the optimal face.
        method = find_method("hsd") if method.kind is Kind.CHOOSER else method
        options = replace(options, method=method.name, presolve=False, crossover=False)
    control = Control(options, on_progress, on_log, interrupt)
    control.on_warning = on_warning or control.on_warning
    exact = control.load("lpsolve.solvers.exact") if options.exact else None
    result = _solve_and_verify(model, method, control, basis)

    if options.strictly_complementary and result.status is Status.OPTIMAL:
        result = control.load("lpsolve.solvers.analysis.strict_complementarity").finish(result, control)
    if exact is not None:
        result = exact.prove(result, control)
    if options.ranging and result.status is Status.OPTIMAL:
        with control.phase("ranging"):
            ranging = control.load("lpsolve.solvers.ranging").find_ranges(result, control)
        message = None if ranging else "the solve was stopped before the ranges were found"
        phases, seconds = tuple(control.phases), control.seconds()
        result = replace(
            result, ranging=ranging, message=result.message or message, phases=phases, seconds=seconds
        )
    return result


def warm_up() -> None:
    """Do now the imports that a solve would do on its way."""
    for method in METHODS.values():
        importlib.import_module(method.module)
    importlib.import_module("lpsolve.solvers.linalg.kkt.system").warm_up()


def _solve_and_verify(model: Model, method: Method, control: Control, basis: Basis | None) -> Result:
    options = control.options
    verifier = Verifier(model, options.tolerance)
    problem = verifier.problem()

    relaxed = without_huge_bounds(problem)
    transformed, undo, unit = transform(
        relaxed, control, presolve=options.presolve and basis is None, form=options.form
    )
    control.accepts = Verifier(relaxed, options.tolerance).accepts
    with control.transformed(undo, verifier.sense * unit):
        found = run_method(method.name, transformed, control, basis)
    with control.phase("postsolve"):
        solution = replace(undo(found), iterations=found.iterations)
    failed = solution.status is Status.NUMERICAL_FAILURE
    if not (solution.status.is_verdict or (failed and (solution.basis is not None or not method.textbook))):
        return verifier.result(solution, control)

    search = Search(problem, verifier, control)
    with control.phase("refine"):
        refined = refine(problem, solution)
    with control.phase("check"):
        search.consider(refined)
    if search.proved is None:
        control.load("lpsolve.solvers.recovery.remedies").recover(search)
    answer, cause = search.outcome()
    return verifier.result(replace(answer, iterations=found.iterations), control, cause)


def _refuse_conflicts(method: Method, options: Options, basis: Basis | None) -> None:
    needs_basis = basis is not None or options.ranging or options.exact or method.kind is Kind.SIMPLEX
    if options.strictly_complementary and needs_basis:
        raise UsageError(
            "a strictly complementary answer has no basis: it needs an interior-point method, "
            "and no starting basis, ranging or exact proof"
        )
    if basis is not None and method.kind is Kind.INTERIOR:
        raise UsageError(f"{method.name} cannot start from a basis: choose auto, simplex, dual or primal")
    if basis is not None and options.form != "bounded":
        raise UsageError("a starting basis belongs to the model as it is given, so it needs the bounded form")
    if (options.ranging or options.exact) and method.kind is not Kind.SIMPLEX and not options.crossover:
        raise UsageError("ranging and exact proofs need a basis, so they need crossover")
