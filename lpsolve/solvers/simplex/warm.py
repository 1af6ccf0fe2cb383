"""Starting from a basis that the caller brings."""

import numpy as np

from lpsolve.model import Model
from lpsolve.result import BASIC, Basis, Status
from lpsolve.solvers.control import Control
from lpsolve.solvers.simplex.driver import Driver
from lpsolve.solvers.simplex.engine.loop import Loop
from lpsolve.solvers.simplex.engine.tableau import Tableau
from lpsolve.solvers.simplex.finish import finish
from lpsolve.solvers.solution import Solution


def load_basis(tableau: Tableau, basis: Basis, control: Control) -> None:
    """Take the basis, and say so if it had to be repaired."""
    tableau.set_basis(basis)
    dependent = tableau.refresh()
    count = int(np.count_nonzero(basis == BASIC))
    if count != tableau.row_count:
        fault = f"has {count} basic variables for {tableau.row_count} rows"
    elif dependent:
        fault = f"is singular, with {dependent} dependent columns"
    else:
        return
    control.on_warning(f"the starting basis {fault}, so it was repaired")


def clean_up(model: Model, control: Control, basis: Basis) -> Solution:
    """Finish from a nearly optimal basis, by whichever of the dual and primal methods it needs."""
    driver = Driver(model, control, is_method=False)
    driver.tableau.set_basis(basis)
    return finish(driver, Loop(driver.tableau), Status.OPTIMAL)
