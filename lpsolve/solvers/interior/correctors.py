"""Gondzio's multiple centrality correctors: how many to try, and when to stop."""

from bisect import bisect

from lpsolve.model import Model
from lpsolve.solvers.interior.direction import Direction
from lpsolve.solvers.linalg.kkt.system import KktSystem

# A corrector aims at twice the steps, plus this. None is tried once both steps are LONG_STEP.
AMBITION = 0.25
LONG_STEP = 0.9
# It must lengthen the steps by this much for another to follow.
ENOUGH_GAIN = 0.01
# One corrector always pays. Another does for each of these that a factorisation costs, in correctors.
THRESHOLDS = (2, 5, 10, 15, 20)
# Rough nanoseconds of a corrector: for each entry of L, entry of A and variable, and for the calls.
FACTOR_ENTRY_COST, MATRIX_ENTRY_COST, VARIABLE_COST, CALL_COST = 0.8, 1.5, 10.0, 3000.0


def corrector_count(model: Model, system: KktSystem) -> int:
    entries = FACTOR_ENTRY_COST * system.nonzeros + MATRIX_ENTRY_COST * model.matrix.nonzero_count
    cost = entries + VARIABLE_COST * (model.row_count + model.column_count) + CALL_COST
    return 1 + bisect(THRESHOLDS, system.cost / cost)


def lengthen_steps(direction: Direction, goal: float, count: int) -> None:
    """Add up to `count` correctors, for as long as they pay."""
    for _ in range(count):
        primal, dual = direction.steps()
        if min(primal, dual) >= LONG_STEP:
            return
        gain = direction.recentre(goal, min(2 * primal + AMBITION, 1.0), min(2 * dual + AMBITION, 1.0))
        if not gain >= ENOUGH_GAIN:
            return
