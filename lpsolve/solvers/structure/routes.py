"""What runs on a reduced model, given its structure.

blocks → (each block: presolve) → folding → presolve → form → scaling → choose → method
"""

from lpsolve.model import Model
from lpsolve.result import Basis
from lpsolve.solvers.auto.choice import choose_and_run
from lpsolve.solvers.control import Control
from lpsolve.solvers.solution import Accepts, Solution, Undo
from lpsolve.solvers.structure.search import Reduced, reduce
from lpsolve.solvers.transforms.chain import prepare
from lpsolve.solvers.verification import Verifier


def solve_reduced(reduced: Reduced, control: Control, accepts: Accepts, basis: Basis | None) -> Solution:
    """An answer to `reduced.model`. A starting basis comes only with a model that was not presolved."""
    if reduced.blocks is None:
        return _solve_connected(reduced, control, accepts, basis)
    solve_blocks = control.load("lpsolve.solvers.structure.blocks").solve_blocks
    solution: Solution = solve_blocks(reduced.model, reduced.blocks, _solve_block, control)
    return solution


def _solve_block(block: Model, control: Control) -> Solution:
    """The original model cannot judge the answer to one block, so the block itself does."""
    reduced = reduce(block, control, may_split=False)
    accepts = Verifier(block, control.options.tolerance).accepts_after(reduced.undo)
    return _undone(reduced.undo, _solve_connected(reduced, control.in_units(reduced.objective_unit), accepts))


def _solve_connected(
    reduced: Reduced, control: Control, accepts: Accepts, basis: Basis | None = None
) -> Solution:
    if reduced.colours is None:
        return _solve_whole(reduced.model, control, accepts, basis)
    solve_folded = control.load("lpsolve.solvers.structure.folded").solve_folded
    solution: Solution = solve_folded(reduced.model, reduced.colours, _solve_whole, control, accepts)
    return solution


def _solve_whole(model: Model, control: Control, accepts: Accepts, basis: Basis | None = None) -> Solution:
    prepared, undo = prepare(model, control, control.options.form)
    name = control.options.method
    return _undone(undo, choose_and_run(name, prepared, control, lambda found: accepts(undo(found)), basis))


def _undone(undo: Undo, found: Solution) -> Solution:
    return undo(found).changed(iterations=found.iterations, method=found.method)
