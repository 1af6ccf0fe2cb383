"""The transforms that come before every method, in their order, with one undo for them all."""

from typing import NamedTuple

from lpsolve.model import Model
from lpsolve.solvers.control import Control
from lpsolve.solvers.solution import Undo, chained
from lpsolve.solvers.transforms import presolve as presolving
from lpsolve.solvers.transforms.forms import inequality_form
from lpsolve.solvers.transforms.scaling import scale
from lpsolve.solvers.transforms.units import change_units, natural_units
from lpsolve.solvers.trivial import has_crossed_bounds


class Transformed(NamedTuple):
    model: Model
    undo: Undo
    # The objective of the model before is this many times that of the transformed one.
    objective_unit: float


def transform(model: Model, control: Control, *, presolve: bool, form: str) -> Transformed:
    """units → presolve → form → scaling."""
    units = natural_units(model)
    model, undo = change_units(model, units)
    undos = [undo]
    if presolve and not has_crossed_bounds(model):
        with control.phase("presolve"):
            model, undo = presolving.presolve(model, control)
        undos.append(undo)
    model, undo = prepare(model, control, form)
    return Transformed(model, chained([*undos, undo]), units.objective)


def prepare(model: Model, control: Control, form: str) -> tuple[Model, Undo]:
    """form → scaling."""
    undos = []
    if form == "inequality" and not has_crossed_bounds(model):
        with control.phase("form"):
            model, undo = inequality_form(model)
        undos.append(undo)
    with control.phase("scale"):
        model, undo = scale(model)
    return model, chained([*undos, undo])
