"""The piecewise quadratic method for boxed models, with Huber's smoothing.

H. B. Nielsen, "Algorithms for Linear Optimization", Example 5.8, after Madsen, Nielsen and Pınar. The dual of
minimise cᵀt, At = b, −e <= t <= e has no constraints, only kinks. Huber's function rounds those off:

    maximise bᵀy − Σ σ(sⱼ),    s = c − Aᵀy,    σ(s) = s²/2γ if |s| <= γ, and otherwise |s| − γ/2.

At the maximiser, t = −clip(s/γ, −1, 1) is feasible. While the *active* set, |sⱼ| <= γ, stays the same, the
maximiser moves on a line as γ falls. If the set holds all the way to γ = 0, then t is optimal.

The text gives the function. The rest is ours: Newton's method as in continuation.py, from y = 0 and a γ of
the costs' size; a tenfold cut of γ at each stage; and the box. A missing or distant bound gets an artificial
one, at about the size of the model's own. When a maximiser presses on such a side, the side is moved out and
the stage is repeated. So γ is cut only while the box does not bind, and the answer is then checked on the
model's true bounds. No simplex method helps.
"""

import math
from collections.abc import Iterator
from itertools import islice

import numpy as np

from lpsolve.model import Model, Vector
from lpsolve.solvers.control import Control, Stopped
from lpsolve.solvers.solution import Accepts, Solution
from lpsolve.solvers.textbook.common.boxed_dual import BoxedDual
from lpsolve.solvers.textbook.common.programs import largest, typical_size
from lpsolve.solvers.textbook.common.stages import DualIterate, follow_stages

# The share of γ that a cut leaves, and the share of its first value below which γ is only noise.
REDUCTION = 0.1
LEAST_GAMMA = 1e-24
# Newton's method has converged when the rows hold to this share of the largest value.
FEASIBLE = 1e-14
# The limit on Newton steps: so many, and so many more for each row and column.
MOST_STEPS, STEPS_PER_VARIABLE = 500, 10


def solve(model: Model, control: Control, accepts: Accepts) -> Solution:
    most = MOST_STEPS + STEPS_PER_VARIABLE * (model.row_count + model.column_count)
    try:
        with np.errstate(all="ignore"):
            dual = BoxedDual(model, control)
            return follow_stages("huber", dual, islice(stages(dual), most), control, accepts)
    except Stopped as stop:
        return Solution(stop.status)


def stages(dual: BoxedDual) -> Iterator[DualIterate]:
    """Each costs one factorisation. The surplus s is updated, not formed anew, since it is divided by γ."""
    box, s = dual.box, dual.first_surplus()
    gamma = first_gamma = typical_size(box.width * s)
    while gamma > LEAST_GAMMA * first_gamma:
        steps = newton_steps(dual, s, gamma)
        for s, d, alpha in steps:
            yield dual.iterate(s, gamma, alpha, d)
        is_ray = alpha == math.inf
        binding = box.blocking(d) if is_ray else box.is_artificial(s) & ~dual.is_active(s, gamma)
        if binding.any() and box.widen(binding):
            continue
        if binding.any() or is_ray:
            return
        d = dual.change_to_zero(s, gamma)
        yield dual.iterate(s, gamma)._replace(y=dual.duals(s + d), gamma=0.0)
        s, gamma = s + (1 - REDUCTION) * d, REDUCTION * gamma


def newton_steps(dual: BoxedDual, s: Vector, gamma: float) -> Iterator[tuple[Vector, Vector, float]]:
    """Each surplus, with the direction and the step that led to it.

    If the box has no feasible point, the dual grows for ever, along one step or along all of them together.
    Then the last to come is the first surplus again, with that direction and an infinite step.
    """
    first, active, g = s, dual.is_active(s, gamma), dual.residual(dual.values(s, gamma))
    while True:
        d = dual.surplus_change(active, gamma * g)
        alpha = dual.line_search(s, d, gamma)
        s = s + alpha * d
        if alpha == math.inf or dual.box.is_refuted_by(s - first):
            yield first, d if alpha == math.inf else s - first, math.inf
            return
        yield s, d, alpha
        v, was_active, error = dual.values(s, gamma), active, largest(g)
        active, g = dual.is_active(s, gamma), dual.residual(v)
        only_rounding_is_left = np.array_equal(active, was_active) and not largest(g) < error / 2
        if only_rounding_is_left or largest(g) <= FEASIBLE * largest(v):
            return
