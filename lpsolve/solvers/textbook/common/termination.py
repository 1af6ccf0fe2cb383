"""What goes around a method's loop: the log, the limits, and the decision to stop.

The texts stop at a small μ, and call a problem infeasible when its iterates grow large. Here those signs only
prompt a check. A verdict is given once the original model accepts its proof, and a run that stalls without
one ends as a numerical failure.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import chain
from typing import Protocol, TypeVar

import numpy as np

from lpsolve.model import Vector
from lpsolve.result import Status
from lpsolve.solvers.control import Control, Stopped
from lpsolve.solvers.solution import Accepts, Solution
from lpsolve.solvers.textbook.common.points import Estimate, Iteration, PrimalDual
from lpsolve.solvers.textbook.common.programs import Program, largest

# An iterate is checked once its error is below WORTH_CHECKING tolerances, and ends the run below AIM of one.
AIM = 0.1
WORTH_CHECKING = 10.0
# y is tried as a Farkas vector if it misses ±Aᵀy <= 0 by under this share of |bᵀy|, and x as a ray if
# ‖Ax + w‖ is under this share of |cᵀx|.
CERTIFICATE_ERROR = 1e-7
# A run that stalls hands on its best ray if that has a smaller error than this, though it fails the check.
LIKELY_RAY_ERROR = 1e-10
# A run has stalled if neither its error nor its μ has halved in STALL_ITERATIONS. A method that a
# neighbourhood can hold to short steps gets SHORT_STEP_ALLOWANCE · √n more. Below SMALLEST_MU, μ is noise.
STALL_ITERATIONS = 50
SHORT_STEP_ALLOWANCE = 10
SMALLEST_MU = 1e-24


class PosedProblem(Protocol):
    """What a method iterates on: the program itself, or something built around it."""

    def start(self) -> PrimalDual: ...

    def estimate(self, point: PrimalDual) -> Estimate: ...


P = TypeVar("P", bound=PosedProblem)


def iterate_to_verdict(
    program: Program,
    pose: Callable[[Program, Control], P],
    method: Callable[[P, PrimalDual], Iterator[Iteration]],
    control: Control,
    accepts: Accepts,
    short_steps: bool = False,
) -> Solution:
    """Run `method` on the problem that `pose` builds from the program, and answer for the program's model."""

    def follow(test: TerminationTest) -> Solution:
        try:
            problem = pose(test.program, control)
            start = problem.start()
            allowance = SHORT_STEP_ALLOWANCE * math.sqrt(len(start.x)) if short_steps else 0
            return test.follow(
                problem, chain([Iteration(start, start.mu)], method(problem, start)), allowance
            )
        except Stopped as stop:
            return test.best_iterate(stop.status)

    with np.errstate(all="ignore"):  # an overflow shows as a point that is not interior, or as a stall
        solution = follow(TerminationTest(program, control, accepts))
        if solution.status is Status.UNBOUNDED:
            control.log("found an improving ray: now looking for a feasible point, with zero costs")
            feasibility_program = replace(program, c=np.zeros(len(program.c)))
            solution = follow(
                TerminationTest(feasibility_program, control, accepts, solution.iterations, solution.ray)
            )
    return program.to_model(solution)


class TerminationTest:
    """Follows one run. With a `ray`, the run is after a feasible point to make that a proof."""

    def __init__(
        self,
        program: Program,
        control: Control,
        accepts: Accepts,
        iteration: int = 0,
        ray: Vector | None = None,
    ) -> None:
        self.program, self.control, self.iteration, self.ray = program, control, iteration, ray
        self.accepts = accepts
        self.best: Estimate | None = None
        self.best_error = math.inf
        self.accepted: Solution | None = None
        self.sharpest_ray: Vector | None = None
        self.ray_error = CERTIFICATE_ERROR
        self.last_y = np.zeros(len(program.b))

    def follow(self, problem: PosedProblem, iterates: Iterator[Iteration], allowance: float) -> Solution:
        lowest, last_progress = np.full(2, math.inf), self.iteration
        for iteration, iterate in enumerate(iterates, self.iteration):
            if not iterate.point.is_interior():
                break
            self.iteration, estimate = iteration, problem.estimate(iterate.point)
            primal_side, dual_side = self._left_sides(estimate)
            error = self._report(iterate, estimate, primal_side, dual_side)
            verdict = self._optimum(estimate, error) or self._certificate(estimate, primal_side)
            if verdict:
                return verdict
            if status := self.control.stop_reason(self.iteration):
                return self._solution(status, estimate)
            figures = np.array([error, max(iterate.mu, SMALLEST_MU)])
            if (halved := figures < lowest / 2).any():
                lowest[halved], last_progress = figures[halved], self.iteration
            elif self.iteration - last_progress > STALL_ITERATIONS + allowance * (iterate.mu > SMALLEST_MU):
                break
        if self.accepted:
            return replace(self.accepted, iterations=self.iteration)
        return (
            self._unbounded()
            if self.ray_error < LIKELY_RAY_ERROR
            else self.best_iterate(Status.NUMERICAL_FAILURE)
        )

    def best_iterate(self, status: Status) -> Solution:
        return Solution(status, self.iteration) if self.best is None else self._solution(status, self.best)

    def _left_sides(self, estimate: Estimate) -> tuple[Vector, Vector]:
        """Ax + w, which should equal bτ; and Aᵀy ± s, which should equal cτ."""
        program = self.program
        primal = program.times(estimate.x) + estimate.w
        return primal, program.transposed_times(estimate.y) + program.sense * estimate.s

    def _report(
        self, iterate: Iteration, estimate: Estimate, primal_side: Vector, dual_side: Vector
    ) -> float:
        """Report the iterate, and return the largest of its relative errors, in the model's units."""
        program, tau = self.program, estimate.tau
        primal, dual = program.primal_error(primal_side / tau), program.dual_error(dual_side / tau)
        primal_objective, dual_objective = program.objectives(estimate.x / tau, estimate.y / tau)
        self.control.report(
            self.control.options.method,
            self.iteration,
            primal_objective=primal_objective,
            dual_objective=dual_objective,
            primal_residual=primal,
            dual_residual=dual,
            mu=float(iterate.mu),
            step=None if iterate.step is None else float(iterate.step),
            tau=None if estimate.kappa is None else float(tau),
            kappa=None if estimate.kappa is None else float(estimate.kappa),
        )
        if self.ray is not None:
            return primal
        # With huge x or y, tiny residuals can close the gap by cancelling the complementarity: so count both.
        complementarity = (estimate.x @ estimate.s + (estimate.y * estimate.w).sum()) / tau**2
        gap = max(abs(primal_objective - dual_objective), program.objective_unit * float(complementarity))
        return max(primal, dual, gap / max(1.0, abs(primal_objective)))

    def _optimum(self, estimate: Estimate, error: float) -> Solution | None:
        """The answer, once it is well within the tolerance. One barely within it is kept in reserve."""
        tolerance = self.control.options.tolerance
        if error < self.best_error:
            self.best, self.best_error = estimate, error
        if not error <= WORTH_CHECKING * tolerance:
            return None
        solution = self._solution(Status.OPTIMAL, estimate)
        if self.ray is not None:
            solution = Solution(Status.UNBOUNDED, self.iteration, solution.values, ray=self.ray)
        if not self._accepts(solution):
            return None
        if self.accepted is None or error <= self.best_error:
            self.accepted = solution
        return solution if error <= AIM * tolerance else None

    def _certificate(self, estimate: Estimate, primal_side: Vector) -> Solution | None:
        """A direction y that improves the dual objective proves infeasibility. Such an x is a ray.

        Where y grows only slowly, it stays blurred by the costs. They cancel in its last change.
        """
        program, x, y = self.program, estimate.x, estimate.y
        change, self.last_y = y - self.last_y, y
        for farkas in (y, change):
            violation = (program.sense * program.transposed_times(farkas)).max(initial=0.0)
            if violation < CERTIFICATE_ERROR * program.sense * (program.b @ farkas):
                solution = Solution(Status.INFEASIBLE, self.iteration, farkas=farkas / largest(farkas))
                if self._accepts(solution):
                    return solution
        gain = -program.sense * float(program.c @ x)
        if largest(primal_side) < self.ray_error * gain:
            self.ray_error, self.sharpest_ray = largest(primal_side) / gain, x / largest(x)
            if self._accepts(self._unbounded()):
                return self._unbounded()
        return None

    def _unbounded(self) -> Solution:
        return Solution(Status.UNBOUNDED, self.iteration, ray=self.sharpest_ray)

    def _solution(self, status: Status, estimate: Estimate) -> Solution:
        return Solution(status, self.iteration, estimate.x / estimate.tau, estimate.y / estimate.tau)

    def _accepts(self, solution: Solution) -> bool:
        return self.accepts(self.program.to_model(solution))
