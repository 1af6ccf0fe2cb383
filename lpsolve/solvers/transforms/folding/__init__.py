"""Folding: one column for each class of columns that the model cannot tell apart, and likewise for rows.

From Grohe, Kersting, Mladenov and Selman, *Dimension reduction via colour refinement* (2014). A partition is
*equitable* if the lines of a class have equal costs and bounds, and for a class R of rows and C of columns

    Σ_{j ∈ C} aᵢⱼ is the same for all i ∈ R,      Σ_{i ∈ R} aᵢⱼ is the same for all j ∈ C.

Averaging a point over the classes then keeps it feasible and keeps its cost. So some optimum has xⱼ = z_C
throughout each class, and there the rows of a class are all the same row:

    minimise Σ |C|·cⱼ·z_C      subject to      lowerᵢ <= Σ_C (Σ_{j ∈ C} aᵢⱼ)·z_C <= upperᵢ.

The dual w_R of that row is shared out, yᵢ = w_R / |R|, which gives column j the reduced cost d_C / |C|. The
same maps carry a ray and a Farkas vector. A vertex does not unfold to a vertex, so the basis is lost.
"""

import numpy as np
from numpy.typing import NDArray

from lpsolve.model import Indices, Matrix, Model, Vector
from lpsolve.solvers.solution import Solution, Undo

# A sum of entries that cancels to this share of their sizes is zero.
CANCELLATION = 1e-14


def fold(model: Model, colours: Indices) -> tuple[Model, Undo]:
    """`colours` is an equitable partition, as `refine_colours` numbers it."""
    column_class, row_class = np.split(colours, [model.column_count])
    row_class = row_class - row_class[0]
    column_sizes, row_sizes = np.bincount(column_class), np.bincount(row_class)
    columns, rows = _is_first(column_class), _is_first(row_class)
    folded = Model(
        model.cost[columns] * column_sizes,
        _summed_over_classes(model.matrix, rows, row_class, column_class),
        model.row_lower[rows],
        model.row_upper[rows],
        model.column_lower[columns],
        model.column_upper[columns],
        model.offset,
    )

    def copied(values: Vector | None) -> Vector | None:
        return None if values is None else values[column_class]

    def shared(duals: Vector | None) -> Vector | None:
        return None if duals is None else (duals / row_sizes)[row_class]

    def undo(solution: Solution) -> Solution:
        values, duals = copied(solution.values), shared(solution.duals)
        farkas, ray = shared(solution.farkas), copied(solution.ray)
        return Solution(solution.status, solution.iterations, values, duals, farkas=farkas, ray=ray)

    return folded, undo


def _is_first(classes: Indices) -> NDArray[np.bool_]:
    """Which lines are the first of their class."""
    return np.diff(np.maximum.accumulate(classes), prepend=-1) > 0


def _summed_over_classes(
    matrix: Matrix, is_kept: NDArray[np.bool_], row_class: Indices, column_class: Indices
) -> Matrix:
    shape = int(row_class.max()) + 1, int(column_class.max()) + 1
    kept = np.flatnonzero(is_kept[matrix.index])
    places = column_class[matrix.entry_columns()[kept]] * np.int64(shape[0]) + row_class[matrix.index[kept]]
    places, entry = np.unique(places, return_inverse=True)
    sums, sizes = np.bincount(entry, matrix.value[kept]), np.bincount(entry, abs(matrix.value[kept]))
    sums[abs(sums) <= CANCELLATION * sizes] = 0
    return Matrix.from_entries(shape, places % shape[0], places // shape[0], sums.astype(np.float64))
