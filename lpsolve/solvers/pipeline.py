"""From a model to a checked answer:

presolve → form → scale → method → (crossover) → undo each step → check on the original model
"""

import importlib
import threading
from collections.abc import Callable, Iterator
from dataclasses import replace

from lpsolve.errors import UsageError
from lpsolve.model import Model
from lpsolve.options import Options
from lpsolve.result import Basis, Progress, Result, Status
from lpsolve.solvers.control import Control
from lpsolve.solvers.judge import Judge
from lpsolve.solvers.methods import METHODS, Kind, Method, find_method
from lpsolve.solvers.runner import run_method
from lpsolve.solvers.simplex.warm import clean_up
from lpsolve.solvers.solution import Solution, Undo
from lpsolve.solvers.transforms.forms import inequality_form
from lpsolve.solvers.transforms.presolve import presolve
from lpsolve.solvers.transforms.scaling import scale
from lpsolve.solvers.transforms.units import change_units, natural_units
from lpsolve.solvers.trivial import has_crossed_bounds, is_trivial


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
    judge = Judge(model, options.tolerance)
    control.accepts, control.objective_factor = judge.accepts, judge.sense

    for solution in _attempts(method, judge.problem(), control, basis):
        with control.phase("check"):
            accepted = judge.accepts(solution)
        if accepted or not (solution.status.is_verdict or solution.status is Status.NUMERICAL_FAILURE):
            break
    result = judge.result(solution, accepted, control)

    if options.strictly_complementary and result.status is Status.OPTIMAL:
        result = control.load("lpsolve.solvers.textbook.partition").finish(result, control)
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
    importlib.import_module("lpsolve.solvers.linalg.kkt").warm_up()


def _attempts(method: Method, model: Model, control: Control, basis: Basis | None) -> Iterator[Solution]:
    """Answers to the model. The first nearly always passes the check; the others are for when it does not."""
    presolving = control.options.presolve and basis is None and not has_crossed_bounds(model)
    solution = _transform_and_solve(method, model, control, basis, presolving)
    yield solution
    yield from _clean_ups(model, control, solution)

    retries = [method] if presolving and (solution.status.is_verdict or not method.textbook) else []
    if method.kind is Kind.CHOOSER:
        retries = [METHODS["dual"], METHODS["hsd"]]
    for retry in retries:
        control.log(f"no answer passed the check: solving again by {retry.name}, without presolve")
        solution = _transform_and_solve(retry, model, control, None, presolving=False)
        yield solution
        yield from _clean_ups(model, control, solution)


def _transform_and_solve(
    method: Method, model: Model, control: Control, basis: Basis | None, presolving: bool
) -> Solution:
    undos: list[Undo] = []
    value_unit, cost_unit = natural_units(model)
    if value_unit != 1 or cost_unit != 1:
        model, undo = change_units(model, value_unit, cost_unit)
        undos.append(undo)
    if presolving:
        with control.phase("presolve"):
            model, undo = presolve(model, control)
        undos.append(undo)
    if control.options.form == "inequality" and not has_crossed_bounds(model):
        with control.phase("form"):
            model, undo = inequality_form(model)
        undos.append(undo)
    with control.phase("scale"):
        model, undo = scale(model)
    undos.append(undo)

    def undo_all(solution: Solution) -> Solution:
        for undo in reversed(undos):
            solution = undo(solution)
        return solution

    with control.transformed(undo_all, value_unit * cost_unit):
        solution = run_method(method.name, model, control, basis)
    with control.phase("postsolve"):
        return replace(undo_all(solution), iterations=solution.iterations)


def _clean_ups(model: Model, control: Control, solution: Solution) -> Iterator[Solution]:
    """Pivot on from the solution's basis, on the whole model: scaled, and then as the user gave it."""
    if solution.basis is None or is_trivial(model):
        return
    control.log("the answer failed the check: cleaning up its basis on the original model")
    scaled, undo = scale(model)
    with control.transformed(undo):
        cleaned = undo(clean_up(scaled, control, solution.basis))
    yield replace(cleaned, iterations=solution.iterations)
    cleaned = clean_up(model, control, solution.basis if cleaned.basis is None else cleaned.basis)
    yield replace(cleaned, iterations=solution.iterations)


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
