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
from lpsolve.solvers.interior.correctors import corrector_count, lengthen_steps
from lpsolve.solvers.interior.direction import Direction
from lpsolve.solvers.interior.newton import Newton
from lpsolve.solvers.interior.problem import Problem
from lpsolve.solvers.interior.refinement import Refiner
from lpsolve.solvers.interior.shifts import Shifts
from lpsolve.solvers.interior.start import starting_point
from lpsolve.solvers.interior.verdict import Monitor
from lpsolve.solvers.linalg.kkt.plan import Planner
from lpsolve.solvers.linalg.kkt.system import KktSystem
from lpsolve.solvers.solution import Solution
from lpsolve.solvers.stopping import Stopped

# The share of the way to the boundary that a step goes: less, by up to CAUTION, the shorter the step is.
STEP_SHARE, CAUTION = 0.9999, 0.1
# The range of the centring parameter γ: a step aims at γ μ.
LEAST_CENTRING, MOST_CENTRING = 1e-6, 0.3
# A step aims to leave γ times this share of the residuals. The book's 1 takes about 5% more iterations.
RESIDUAL_SHARE = 0.3


def solve(model: Model, control: Control, planner: Planner | None = None) -> Solution:
    """`planner` is the analysis of the model's matrix, if the caller has begun one."""
    try:
        system = KktSystem(model.matrix, control, planner)
        path = Path(model, system, control)
    except Stopped as stop:
        return Solution(stop.status)
    solution = path.follow(0)
    if path.monitor.doubts_feasibility(solution):
        solution = settle_feasibility(model, path, solution)
    control.log(system.summary())
    return solution


class Path:
    """The iterates of one model, from the starting point on."""

    def __init__(self, model: Model, system: KktSystem, control: Control) -> None:
        problem = Problem.from_model(model)
        self.system, self.control = system, control
        self.iterate = starting_point(problem, system)
        self.newton = Newton(self.iterate, system)
        self.direction = Direction(self.newton)
        self.shifts = Shifts(problem, self.iterate, system.is_normal)
        wary = len(problem.free) > 0 or not system.is_normal
        self.refiner = Refiner(self.iterate, self.newton, self.shifts, wary=wary)
        self.monitor = Monitor(problem, self.iterate, control)
        self.correctors = corrector_count(model, system)

    def follow(self, iteration: int) -> Solution:
        step = None
        while (solution := self.monitor.verdict(iteration, step)) is None:
            try:
                step = self.take_step()
            except Stopped as stop:
                return self.monitor.stopped(stop.status, iteration)
            iteration += 1
        return solution

    def take_step(self) -> float:
        """One iteration. Returns the shorter of its primal and dual steps."""
        iterate, direction = self.iterate, self.direction
        self.newton.factorize(self.shifts.current())
        # The nearer the predictor gets to μ = 0, the less centring is needed.
        fall = direction.predict() / iterate.mu
        centring = min(max(fall * fall * fall, LEAST_CENTRING), MOST_CENTRING)
        direction.correct(centring * iterate.mu, 1 - RESIDUAL_SHARE * centring)
        lengthen_steps(direction, centring * iterate.mu, self.correctors)
        self.refiner.refine(direction)
        shortfall = 1 - min(direction.steps())
        primal_step, dual_step = direction.steps(STEP_SHARE - CAUTION * shortfall**2)
        iterate.advance(direction.change, primal_step, dual_step)
        return min(primal_step, dual_step)


def settle_feasibility(model: Model, path: Path, solution: Solution) -> Solution:
    """A ray proves a model unbounded only if it has a feasible point. Look for one, with zero costs."""
    path.control.log("there seems to be no optimum: looking for a feasible point")
    try:
        search = Path(replace(model, cost=np.zeros(model.column_count)), path.system, path.control)
    except Stopped as stop:
        return path.monitor.stopped(stop.status, solution.iterations)
    search.monitor.seek_feasible_point(solution.ray)
    found = search.follow(solution.iterations)
    if found.status not in (Status.OPTIMAL, Status.NUMERICAL_FAILURE):
        return found
    if solution.ray is None:
        return replace(solution, iterations=found.iterations)
    # The ray was not sharp enough, or not a ray at all, so go on where it was found.
    path.monitor.feasible_point = found.values
    return path.follow(found.iterations)
