"""A model's rows and columns as one list of variables, with one list of their finite bounds."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from lpsolve.model import Indices, Matrix, Model, Vector


@dataclass(frozen=True, eq=False)
class HsdProblem:
    """The variables are the rows' activities, then the columns.

    Bound k reads sign[k] · v[variable[k]] >= bound[k]. A fixed variable has no entry in that list.
    """

    matrix: Matrix
    cost: Vector
    offset: float
    # ‖c‖∞, or 1 if all are zero.
    cost_norm: float
    lower: Vector
    upper: Vector
    variable: Indices
    sign: Vector
    bound: Vector
    fixed: Indices
    free: Indices

    @classmethod
    def from_model(cls, model: Model) -> HsdProblem:
        lower = np.concatenate((model.row_lower, model.column_lower))
        upper = np.concatenate((model.row_upper, model.column_upper))
        movable, has_lower, has_upper = lower < upper, lower > -np.inf, upper < np.inf
        from_below, from_above, fixed, free = (
            chosen.nonzero()[0].astype(np.int32)
            for chosen in (movable & has_lower, movable & has_upper, ~movable, ~(has_lower | has_upper))
        )
        sign = np.ones(len(from_below) + len(from_above))
        sign[len(from_below) :] = -1
        return cls(
            matrix=model.matrix,
            cost=np.concatenate((np.zeros(model.row_count), model.cost)),
            offset=model.offset,
            cost_norm=float(np.abs(model.cost).max()) or 1.0,
            lower=lower,
            upper=upper,
            variable=np.concatenate((from_below, from_above)),
            sign=sign,
            bound=np.concatenate((lower[from_below], -upper[from_above])),
            fixed=fixed,
            free=free,
        )
