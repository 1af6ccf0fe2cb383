"""Independent blocks: a model whose matrix is block diagonal is a sum of models that share nothing.

It is infeasible if any block is. Otherwise it is unbounded if any block is, which is known only once all are
known to be feasible. Otherwise the blocks' optima, side by side, are its optimum.
"""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from lpsolve.model import Indices, Matrix, Model
from lpsolve.result import AT_LOWER, AT_UPPER, BASIC, FREE, Status
from lpsolve.solvers.solution import Solution

# From the blocks' solutions to the model's. A block may have None if an earlier one is infeasible or stopped.
Join = Callable[[Sequence[Solution | None]], Solution]


class _Place(NamedTuple):
    """Where a block is in the model."""

    columns: NDArray[np.intp]
    rows: NDArray[np.intp]


def split(model: Model, blocks: Indices) -> tuple[list[Model], Join]:
    """`blocks` numbers the block of each column, then of each row. The model's offset is in none of them."""
    count = int(blocks.max()) + 1
    columns, rows = (_members(part, count) for part in np.split(blocks, [model.column_count]))
    places = list(map(_Place, columns, rows))
    row_in_block = np.empty(model.row_count, np.int32)
    for place in places:
        row_in_block[place.rows] = np.arange(len(place.rows))
    return [_block(model, place, row_in_block) for place in places], lambda found: _join(model, places, found)


def _members(blocks: Indices, count: int) -> list[NDArray[np.intp]]:
    return np.split(np.argsort(blocks, kind="stable"), np.cumsum(np.bincount(blocks, minlength=count))[:-1])


def _block(model: Model, place: _Place, row_in_block: Indices) -> Model:
    (columns, rows), matrix = place, model.matrix
    lengths = matrix.start[columns + 1] - matrix.start[columns]
    start = np.concatenate(([0], np.cumsum(lengths))).astype(np.int32)
    entries = np.arange(start[-1]) + np.repeat(matrix.start[columns] - start[:-1], lengths)
    return Model(
        model.cost[columns],
        Matrix(len(rows), start, row_in_block[matrix.index[entries]], matrix.value[entries]),
        model.row_lower[rows],
        model.row_upper[rows],
        model.column_lower[columns],
        model.column_upper[columns],
    )


def _join(model: Model, places: list[_Place], solutions: Sequence[Solution | None]) -> Solution:
    """A block with no iterate stands at its slack basis. The first of the worst status gives the proof."""
    found = [(place, solution) for place, solution in zip(places, solutions, strict=True) if solution]
    worst_place, worst = max(found, key=lambda pair: _severity(pair[1]))
    iterates = [(place, solution) for place, solution in found if solution.values is not None]
    fields: dict[str, Any] = {}
    if iterates:
        fields = _joined_iterates(model, iterates)
    if worst.status is Status.INFEASIBLE and worst.farkas is not None:
        fields["farkas"] = np.zeros(model.row_count)
        fields["farkas"][worst_place.rows] = worst.farkas
    if worst.status is Status.UNBOUNDED and worst.ray is not None:
        fields["ray"] = np.zeros(model.column_count)
        fields["ray"][worst_place.columns] = worst.ray
    if worst.basis is None:  # so refinement would not find its certificate, or its failure, in the others'
        fields.pop("basis", None)
    return Solution(worst.status, **fields)


def _severity(solution: Solution) -> int:
    """Any status that is not listed is a limit, which says more than a failure."""
    order = [Status.OPTIMAL, Status.UNBOUNDED, Status.NUMERICAL_FAILURE, None, Status.INFEASIBLE]
    return order.index(solution.status if solution.status in order else None)


def _joined_iterates(model: Model, iterates: list[tuple[_Place, Solution]]) -> dict[str, Any]:
    has_bound = [np.isfinite(model.column_lower), np.isfinite(model.column_upper)]
    values = np.select(has_bound, [model.column_lower, model.column_upper], 0.0)
    states = np.select(has_bound, [AT_LOWER, AT_UPPER], FREE)
    basis = np.concatenate((states, np.full(model.row_count, BASIC))).astype(np.int8)
    duals = np.zeros(model.row_count)
    for (columns, rows), solution in iterates:
        values[columns] = solution.values
        if solution.duals is not None:
            duals[rows] = solution.duals
        if solution.basis is not None:
            basis[np.concatenate((columns, model.column_count + rows))] = solution.basis
    has_duals = all(solution.duals is not None for _, solution in iterates)
    has_basis = all(solution.basis is not None for _, solution in iterates)
    return {"values": values, "duals": duals if has_duals else None, "basis": basis if has_basis else None}
