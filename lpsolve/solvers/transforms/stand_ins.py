"""Stand-ins for a model that writes 1e10 to mean "no bound" or "never", or 1e-13 to mean zero.

Beside such a number the others lose their digits. A vertex may rest on the bound for no gain, and the duals
become huge if a penalty column is basic at zero, or a pivot is only dust. A stand-in says what the modeller
meant. It has the model's rows and columns, so its answer needs no undo, and stands if the model itself
accepts it.
"""

from dataclasses import replace

import numpy as np

from lpsolve.checks.residuals import REMOTE
from lpsolve.model import Matrix, Model, Vector
from lpsolve.result import BASIC, Status
from lpsolve.solvers.solution import Solution
from lpsolve.solvers.transforms.sides import Mask, variable_bounds

# A number beyond REMOTE is taken at its word, unless a gap of this factor parts it from the ordinary ones.
GAP = 1e3
# A penalty column this near zero is not in use.
IDLE = 1e-9
# An entry is dust up to this size, if it is also at most this share of the largest in its row.
DUST = 1e-9


def without_remote_bounds(model: Model) -> Model | None:
    """The model with no bound in place of each remote one; None if it has none."""
    lower, upper = variable_bounds(model)
    least = _least_remote(np.concatenate((lower, upper)))
    if least == np.inf or lower.max() >= least or upper.min() <= -least:  # or a variable must be that large
        return None
    lower[lower <= -least], upper[upper >= least] = -np.inf, np.inf
    count = model.column_count
    return replace(
        model,
        column_lower=lower[:count],
        column_upper=upper[:count],
        row_lower=lower[count:],
        row_upper=upper[count:],
    )


def without_penalties(model: Model) -> Model | None:
    """The model with each penalty column emptied, and given an ordinary cost; None if it has none."""
    is_penalty = _penalties(model)
    if not is_penalty.any():
        return None
    emptied = _without_entries(model.matrix, is_penalty[model.matrix.entry_columns()])
    ordinary = abs(model.cost[model.cost != 0]).min()
    return replace(model, matrix=emptied, cost=np.where(is_penalty, ordinary, model.cost))


def without_dust(model: Model) -> Model | None:
    """The model with zeros in place of the entries that are dust; None if it has none."""
    rows, sizes, largest = model.matrix.index, abs(model.matrix.value), np.zeros(model.row_count)
    np.maximum.at(largest, rows, sizes)
    is_dust = sizes <= DUST * np.minimum(largest[rows], 1.0)
    return replace(model, matrix=_without_entries(model.matrix, is_dust)) if is_dust.any() else None


def has_idle_basic_penalty(model: Model, solution: Solution) -> bool:
    """Whether an optimum uses no penalty column, and yet has one in its basis."""
    if solution.status is not Status.OPTIMAL or solution.values is None or solution.basis is None:
        return False
    columns = np.flatnonzero(_penalties(model))
    return bool((solution.basis[columns] == BASIC).any() and (solution.values[columns] <= IDLE).all())


def _without_entries(matrix: Matrix, gone: Mask) -> Matrix:
    shape = matrix.row_count, matrix.column_count
    return Matrix.from_entries(shape, matrix.index, matrix.entry_columns(), np.where(gone, 0.0, matrix.value))


def _penalties(model: Model) -> Mask:
    """The columns that have a remote cost, and are zero when not in use."""
    return (model.cost >= _least_remote(model.cost)) & (model.column_lower == 0)


def _least_remote(numbers: Vector) -> float:
    """The size at which the remote numbers begin; infinite if there are none, or no ordinary ones."""
    sizes = abs(numbers[np.isfinite(numbers)])
    if sizes.max(initial=0.0) < REMOTE:
        return np.inf
    sizes = np.sort(sizes[sizes > 0])
    beyond_gap = sizes[1:][(sizes[1:] >= REMOTE) & (sizes[1:] / GAP >= sizes[:-1])]
    return float(beyond_gap.min(initial=np.inf))
