"""The homogeneous self-dual interior-point method, with Mehrotra's and Gondzio's correctors.

The model and its dual are embedded in one problem that always has a solution (see `iterate`), from which
either an optimum or a proof that there is none can be read (see `verdict`). This is Figure 22.1 of
Vanderbei's "Linear Programming: Foundations and Extensions", with long steps and one factorisation for all
the directions of an iteration.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from lpsolve.model import Model
from lpsolve.result import Status
from lpsolve.solvers.control import Control
from lpsolve.solvers.interior.accuracy import Accuracy
from lpsolve.solvers.interior.newton import Direction, Newton
from lpsolve.solvers.interior.problem import Problem
from lpsolve.solvers.interior.start import starting_point
from lpsolve.solvers.interior.verdict import Judge
from lpsolve.solvers.linalg.kkt import KktSystem
from lpsolve.solvers.linalg.plan import Planner
from lpsolve.solvers.linalg.stopping import Stopped
from lpsolve.solvers.solution import Solution

# The share of the way to the boundary that a step goes.
STEP_SHARE = 0.9995
# The primal and dual steps may differ only so far that their values of τ differ by this share.
TAU_MISMATCH = 0.3
LEAST_CENTRING = 1e-6
# A Gondzio corrector aims at steps this much longer, and is followed by another if it gains enough.
AMBITION = 0.3
ENOUGH_GAIN = 0.01
LONG_STEP = 0.9
MOST_CORRECTORS = 2


def solve(model: Model, control: Control, planner: Planner | None = None) -> Solution:
    """`planner` is the analysis of the model's matrix, if the caller has begun one."""
    try:
        system = KktSystem(model.matrix, control, planner)
        solution = follow_path(model, system, control)
        if solution.status is Status.UNBOUNDED:
            solution = settle_feasibility(model, system, control, solution)
    except Stopped as stop:
        return Solution(stop.status)
    control.log(system.summary())
    return solution


def follow_path(model: Model, system: KktSystem, control: Control, iteration: int = 0) -> Solution:
    problem = Problem.from_model(model)
    iterate = starting_point(problem, system)
    newton = Newton(problem, iterate, system)
    judge, accuracy = Judge(problem, iterate, control), Accuracy(iterate, newton)
    step = None
    while (solution := judge.verdict(iteration, step)) is None:
        try:
            newton.factorize(*accuracy.shifts())
        except Stopped as stop:
            return judge.stopped(stop.status, iteration)
        # The further the affine direction gets toward μ = 0, the less centring is needed.
        newton.predict()
        fall = newton.mu_after(newton.direction, *step_lengths(newton.direction)) / iterate.mu
        centring = min(max(fall, 0.0) ** 3 + LEAST_CENTRING, 1.0)
        newton.correct(centring, 1 - centring, 1)
        newton.accept_trial()
        lengthen_steps(newton, centring * iterate.mu)
        accuracy.refine_direction()
        primal_step, dual_step = step_lengths(newton.direction, STEP_SHARE)
        iterate.advance(newton.direction.change, primal_step, dual_step)
        iteration, step = iteration + 1, min(primal_step, dual_step)
    return solution


def lengthen_steps(newton: Newton, goal: float) -> None:
    """Add Gondzio's centrality correctors for as long as they pay."""
    for _ in range(int(MOST_CORRECTORS)):
        primal, dual = step_lengths(newton.direction)
        if min(primal, dual) >= LONG_STEP:
            return
        newton.recentre(goal, min(primal + AMBITION, 1.0), min(dual + AMBITION, 1.0))
        gain = (sum(step_lengths(newton.trial)) - primal - dual) / 2
        if gain > 0:
            newton.accept_trial()
        if not gain >= ENOUGH_GAIN:
            return


def step_lengths(direction: Direction, share: float = 1.0) -> tuple[float, float]:
    """The primal and dual steps that go this share of the way to the boundary, and at most 1."""
    primal, dual = min(share * direction.primal_limit, 1.0), min(share * direction.dual_limit, 1.0)
    shorter, tau_change = min(primal, dual), direction.change.tau
    if tau_change == 0:
        return primal, dual
    longest = shorter + TAU_MISMATCH * (1 + shorter * tau_change) / abs(tau_change)
    return min(primal, longest), min(dual, longest)


def settle_feasibility(model: Model, system: KktSystem, control: Control, unbounded: Solution) -> Solution:
    """A ray proves a model unbounded only if it has a feasible point. Look for one, with zero costs."""
    costless = replace(model, cost=np.zeros(model.column_count))
    found = follow_path(costless, system, control, unbounded.iterations)
    if found.values is not None and found.status in (Status.OPTIMAL, Status.NUMERICAL_FAILURE):
        return replace(unbounded, values=found.values, iterations=found.iterations)
    return found
