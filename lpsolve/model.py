"""The linear program that every part of lpsolve passes around."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    from fractions import Fraction

    from numpy.typing import ArrayLike

Vector = NDArray[np.float64]
Indices = NDArray[np.int32]

# In a file or an array, a bound this large stands for no bound.
INFINITE_BOUND = 1e20


@dataclass(frozen=True, eq=False)
class Matrix:
    """A sparse matrix in compressed columns.

    Column j has the entries value[k] in the rows index[k], for start[j] <= k < start[j + 1]. The arrays are
    contiguous. A column names a row at most once, in any order, and stores no zero.
    """

    row_count: int
    start: Indices
    index: Indices
    value: Vector

    @property
    def column_count(self) -> int:
        return len(self.start) - 1

    @property
    def nonzero_count(self) -> int:
        return len(self.index)

    def entry_columns(self) -> Indices:
        """The column of each stored entry."""
        return np.repeat(np.arange(self.column_count, dtype=np.int32), np.diff(self.start))

    def to_dense(self) -> Vector:
        dense = np.zeros((self.row_count, self.column_count))
        dense[self.index, self.entry_columns()] = self.value
        return dense

    @classmethod
    def from_entries(
        cls, shape: tuple[int, int], rows: NDArray[np.integer], columns: NDArray[np.integer], values: Vector
    ) -> Matrix:
        """The matrix with values[k] at (rows[k], columns[k]). The places must differ; zeros are dropped."""
        stored = np.flatnonzero(values)
        order = stored[np.argsort(columns[stored], kind="stable")]
        start = np.zeros(shape[1] + 1, dtype=np.int32)
        np.cumsum(np.bincount(columns[order], minlength=shape[1]), out=start[1:])
        return cls(shape[0], start, rows[order].astype(np.int32), values[order].astype(np.float64))

    @classmethod
    def from_dense(cls, dense: Vector) -> Matrix:
        rows, columns = np.nonzero(dense)
        return cls.from_entries((dense.shape[0], dense.shape[1]), rows, columns, dense[rows, columns])


@dataclass(frozen=True, eq=False)
class Model:
    """Minimise (or maximise) costᵀx + offset, subject to

        row_lower <= matrix · x <= row_upper
        column_lower <= x <= column_upper.

    A missing bound is ±inf. Nothing in lpsolve writes to a model's arrays, so models may share them.
    """

    cost: Vector
    matrix: Matrix
    row_lower: Vector
    row_upper: Vector
    column_lower: Vector
    column_upper: Vector
    offset: float = 0.0
    maximize: bool = False
    name: str = "model"
    objective_name: str = "objective"
    row_names: Sequence[str] | None = None
    column_names: Sequence[str] | None = None
    # For exact proofs, each double stands for the shortest decimal that rounds to it. The exceptions are
    # listed here by field and position, as in ("row_upper", 3), ("matrix", k) or ("offset", 0).
    exact_numbers: Mapping[tuple[str, int], Fraction] | None = None
    # How many integer columns of the source were treated as continuous.
    relaxed: int = 0

    @staticmethod
    def from_arrays(
        cost: ArrayLike,
        matrix: Any = None,
        *,
        row_lower: ArrayLike | None = None,
        row_upper: ArrayLike | None = None,
        column_lower: ArrayLike | None = 0.0,
        column_upper: ArrayLike | None = None,
        offset: float = 0.0,
        maximize: bool = False,
        name: str = "model",
        row_names: Sequence[str] | None = None,
        column_names: Sequence[str] | None = None,
    ) -> Model:
        """A checked model from copies of lists, NumPy arrays or a SciPy sparse matrix.

        A bound may be one number for every row or column, or None for no bound. Raises UsageError.
        """
        from lpsolve.validation.models import model_from_arrays

        return model_from_arrays(
            cost=cost,
            matrix=matrix,
            row_lower=row_lower,
            row_upper=row_upper,
            column_lower=column_lower,
            column_upper=column_upper,
            offset=offset,
            maximize=maximize,
            name=name,
            row_names=row_names,
            column_names=column_names,
        )

    @property
    def row_count(self) -> int:
        return self.matrix.row_count

    @property
    def column_count(self) -> int:
        return self.matrix.column_count

    def __repr__(self) -> str:
        sizes = f"{self.row_count} rows, {self.column_count} columns, {self.matrix.nonzero_count} nonzeros"
        return f"<Model {self.name}: {'maximize' if self.maximize else 'minimize'}, {sizes}>"

    def row_labels(self) -> Sequence[str]:
        """The rows' names, or R1, R2, ... for a model without names."""
        return _numbered("R", self.row_count) if self.row_names is None else self.row_names

    def column_labels(self) -> Sequence[str]:
        """The columns' names, or C1, C2, ... for a model without names."""
        return _numbered("C", self.column_count) if self.column_names is None else self.column_names


def _numbered(prefix: str, count: int) -> list[str]:
    return [f"{prefix}{number}" for number in range(1, count + 1)]
