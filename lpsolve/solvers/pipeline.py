"""From a model to a checked answer:

presolve → form → scale → method → (crossover) → undo each step → check on the original model

`_transform_and_solve` is that path. `_answer` and `_attempts` decide which model takes it, and how often.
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
from lpsolve.solvers.margins import add_margins
from lpsolve.solvers.methods import METHODS, Kind, Method, find_method
from lpsolve.solvers.repairs import repairs
from lpsolve.solvers.runner import run_method
from lpsolve.solvers.solution import Solution
from lpsolve.solvers.transforms.forms import inequality_form
from lpsolve.solvers.transforms.presolve import presolve
from lpsolve.solvers.transforms.scaling import scale
from lpsolve.solvers.transforms.stand_ins import (
    has_idle_basic_penalty,
    without_dust,
    without_penalties,
    without_remote_bounds,
)
from lpsolve.solvers.transforms.units import Units, change_units, coarse_units, natural_units
from lpsolve.solvers.trivial import has_crossed_bounds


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

    problem = judge.problem()
    solution, accepted = _answer(method, problem, control, basis)
    if accepted and exact is None:
        solution = add_margins(problem, solution, control)
    result = judge.result(solution, accepted, control)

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


def _answer(method: Method, model: Model, control: Control, basis: Basis | None) -> tuple[Solution, bool]:
    """The best answer to be had, and whether it passed the check."""
    if (stand_in := without_remote_bounds(model)) is not None:
        control.log("some bounds are so remote that they look like none: solving without them")
        solution, accepted = _answer_by(stand_in, method, control, basis)
        if accepted or _was_stopped(solution):
            return solution, accepted
        control.log("that answer does not hold for the model: solving again, with the remote bounds")

    for solution in _attempts(method, model, control, basis):
        if (accepted := _check(solution, control)) or _was_stopped(solution):
            break

    in_doubt = not accepted or (basis is None and has_idle_basic_penalty(model, solution))
    if in_doubt and not _was_stopped(solution) and (stand_in := _simpler(model, control)) is not None:
        first_method = control.method
        second, is_better = _answer_by(stand_in, method, control, None)
        if is_better or (_was_stopped(second) and not accepted):
            return second, is_better
        control.method = first_method
    return solution, accepted


def _simpler(model: Model, control: Control) -> Model | None:
    for simplify, culprits in ((without_penalties, "columns of huge cost"), (without_dust, "tiny entries")):
        if (stand_in := simplify(model)) is not None:
            control.log(f"{culprits} may have spoilt the answer: solving again without them")
            return stand_in
    return None


def _answer_by(
    stand_in: Model, method: Method, control: Control, basis: Basis | None
) -> tuple[Solution, bool]:
    """The stand-in's own answer, and whether the model at hand accepts it too."""
    accepts, control.accepts = control.accepts, Judge(stand_in, control.options.tolerance).accepts
    solution, _ = _answer(method, stand_in, control, basis)
    control.accepts = accepts
    return solution, _check(solution, control)


def _check(solution: Solution, control: Control) -> bool:
    with control.phase("check"):
        return control.accepts(solution)


def _was_stopped(solution: Solution) -> bool:
    return not solution.status.is_verdict and solution.status is not Status.NUMERICAL_FAILURE


def _attempts(method: Method, model: Model, control: Control, basis: Basis | None) -> Iterator[Solution]:
    """Answers to the model. The first nearly always passes the check; the others are for when it does not."""
    presolving = control.options.presolve and basis is None and not has_crossed_bounds(model)
    units = natural_units(model)
    solution = _transform_and_solve(method, model, control, basis, presolving, units)
    yield solution
    yield from repairs(model, control, solution, units)
    if method.textbook and not solution.status.is_verdict:
        return

    methods = [METHODS["dual"], METHODS["hsd"]] if method.kind is Kind.CHOOSER else [method]
    retries = [(retry, units, "without presolve") for retry in methods if presolving or retry is not method]
    if (coarse := coarse_units(model)) != units:
        retries.append((methods[0], coarse, "in larger units"))
    for retry, units, how in retries:
        control.log(f"no answer passed the check: solving again by {retry.name}, {how}")
        solution = _transform_and_solve(retry, model, control, None, False, units)
        yield solution
        yield from repairs(model, control, solution, units)


def _transform_and_solve(
    method: Method, model: Model, control: Control, basis: Basis | None, presolving: bool, units: Units
) -> Solution:
    model, undo = change_units(model, units)
    undos = [undo]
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

    with control.transformed(undo_all, units.objective):
        solution = run_method(method.name, model, control, basis)
    with control.phase("postsolve"):
        return replace(undo_all(solution), iterations=solution.iterations)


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
