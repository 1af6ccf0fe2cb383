"""`auto`: picks a method."""

from lpsolve.model import Model
from lpsolve.result import Basis
from lpsolve.solvers.control import Control
from lpsolve.solvers.runner import run_method
from lpsolve.solvers.solution import Solution


def solve(model: Model, control: Control, basis: Basis | None = None) -> Solution:
    return run_method("dual", model, control, basis)
