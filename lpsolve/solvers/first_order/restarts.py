"""When to restart, and with what primal weight."""

from __future__ import annotations

import math

import numpy as np

from lpsolve.model import Model
from lpsolve.solvers.first_order import parameters
from lpsolve.solvers.first_order.preconditioned import Preconditioned


class RestartRule:
    """The three tests of Lu and Yang, for one epoch, on the fixed-point error ‖T(z) − z‖."""

    def __init__(self, first_error: float, earlier_iterations: int) -> None:
        self.first_error = self.last_error = first_error
        share = parameters.LONGEST_EPOCH_SHARE
        self.longest = min(share / (1 - share) * earlier_iterations, parameters.LONGEST_EPOCH)

    def is_due(self, error: float, length: int) -> bool:
        is_rising, self.last_error = error > self.last_error, error
        decay = parameters.NECESSARY_DECAY if is_rising else parameters.SUFFICIENT_DECAY
        return not error > decay * self.first_error or length >= self.longest


def first_weight(model: Model, matrix: Preconditioned) -> float:
    """ω = ‖c‖ / ‖b‖, after preconditioning, where b is each row's larger finite bound."""
    bounds = np.abs([model.row_lower, model.row_upper])
    bounds = np.where(np.isfinite(bounds), bounds, 0.0).max(axis=0)
    cost_norm = np.linalg.norm(model.cost[matrix.columns] * matrix.column_scale)
    weight = float(cost_norm / np.linalg.norm(bounds[matrix.rows] * matrix.row_scale))
    return weight if 0 < weight < math.inf else 1.0


def next_weight(weight: float, primal_distance: float, dual_distance: float) -> float:
    """Move toward the ω at which the last epoch's primal and dual distances would have been equal."""
    if not 0 < primal_distance + dual_distance < math.inf:
        return weight
    most = parameters.LARGEST_WEIGHT_CHANGE
    change = (dual_distance / primal_distance) ** parameters.WEIGHT_GAIN if primal_distance else most
    return weight * min(max(change, 1 / most), most)
