"""When to stop, and with what answer: an optimum if τ stays positive, else a certificate.

See Vanderbei, "Linear Programming: Foundations and Extensions", Theorem 22.8.
"""

from __future__ import annotations

import math

import numpy as np

from lpsolve.model import Vector
from lpsolve.result import Status
from lpsolve.solvers.control import Control
from lpsolve.solvers.interior.iterate import Iterate
from lpsolve.solvers.interior.problem import Problem
from lpsolve.solvers.solution import Solution

# The share of the tolerance to aim for.
AIM = 0.1
# An optimum also needs a τ that kept this share in the last step. While τ falls, the iterate is on its way
# to a larger solution, however small its errors: greenbea has such a point, 0.1% above its optimum.
SETTLED_TAU = 0.9
# A certificate is looked for once τ is this small, and offered once its relative error is.
SMALL_TAU = 1e-3
FARKAS_ERROR = 1e-8
RAY_ERROR = 1e-8
# No iteration will reduce a relative error this small.
ROUNDING = 1e-15
# The solve has stalled after this many iterations in which nothing fell to PROGRESS times its least value.
PATIENCE = 8
PROGRESS = 0.9
# Near a certificate μ should fall fast. If it does not, one is found sooner with zero costs.
TINY_TAU, PROGRESS_TO_CERTIFICATE = 1e-8, 0.1
# Below this error, or this τ, a fall in μ alone is not progress.
NEARLY_OPTIMAL = 1e-6
VANISHED_TAU = 1e-30
MOST_ITERATIONS = 500


class Monitor:
    """Reports each iterate, keeps the best one, and says when to stop."""

    def __init__(self, problem: Problem, iterate: Iterate, control: Control) -> None:
        self.problem, self.iterate, self.control = problem, iterate, control
        self.rows = problem.matrix.row_count
        # (x, y): a view of the iterate, and a copy of the best so far.
        self.current = iterate.point.array[self.rows : len(problem.cost) + self.rows]
        self.best = self.current.copy()
        self.best_error = self.least_mu = math.inf
        self.idle, self.last_tau = 0, iterate.tau
        # With a feasible point, a ray can be checked. Without, the first likely ray ends the path.
        self.feasible_point: Vector | None = None
        self.seeks_point = False
        self.known_ray: Vector | None = None

    def seek_feasible_point(self, ray: Vector | None) -> None:
        """From now on, any feasible point is optimal, and with `ray` may prove the model unbounded."""
        self.seeks_point, self.known_ray = True, ray

    def doubts_feasibility(self, solution: Solution) -> bool:
        stalled = solution.status is Status.NUMERICAL_FAILURE and self.best_error > NEARLY_OPTIMAL
        return solution.status is Status.UNBOUNDED or (stalled and self.iterate.tau < SMALL_TAU)

    def verdict(self, iteration: int, step: float | None) -> Solution | None:
        """The solution to end with, or None to go on."""
        iterate, control = self.iterate, self.control
        gap = iterate.primal_objective - iterate.dual_objective
        if not (0 < iterate.mu < math.inf and math.isfinite(gap)):
            return self._give_up(iteration)
        error = self._report(iteration, step)
        self._note_progress(error)
        settled, self.last_tau = iterate.tau > SETTLED_TAU * self.last_tau, iterate.tau
        if error <= AIM * control.options.tolerance and (settled or self.seeks_point):
            solution = self._feasible(iteration, error) if self.seeks_point else self._optimum(iteration)
            if solution:
                return solution
        if iterate.tau < SMALL_TAU and (certificate := self._farkas(iteration) or self._ray(iteration)):
            return certificate
        if status := control.stop_reason(iteration):
            return self.stopped(status, iteration)
        if self.idle >= PATIENCE or iteration >= MOST_ITERATIONS:
            return self._give_up(iteration)
        return None

    def stopped(self, status: Status, iteration: int) -> Solution:
        return self._solution(status, iteration, self.current)

    def _report(self, iteration: int, step: float | None) -> float:
        """Report the iterate, and return the largest of its relative errors."""
        iterate, offset = self.iterate, self.problem.offset
        primal, dual = iterate.primal_error / iterate.primal_size, iterate.dual_error / iterate.dual_size
        objective = iterate.primal_objective + offset
        gap = abs(iterate.primal_objective - iterate.dual_objective)
        self.control.report(
            "hsd",
            iteration,
            primal_objective=objective,
            dual_objective=iterate.dual_objective + offset,
            primal_residual=primal,
            dual_residual=dual,
            mu=iterate.mu,
            step=step,
        )
        if self.seeks_point:
            return primal
        return max(primal, dual, max(gap, iterate.mu * iterate.bounds) / (1 + abs(objective)))

    def _note_progress(self, error: float) -> None:
        tau = self.iterate.tau
        mu = self.iterate.mu * tau * tau
        progress = PROGRESS if tau > TINY_TAU else PROGRESS_TO_CERTIFICATE
        mu_fell = mu < progress * self.least_mu and error > NEARLY_OPTIMAL and tau > VANISHED_TAU
        self.idle = 0 if mu_fell or error < PROGRESS * self.best_error else self.idle + 1
        if mu_fell:
            self.least_mu = mu
        if error < self.best_error:
            self.best_error, self.best[:] = error, self.current

    def _optimum(self, iteration: int) -> Solution | None:
        """Crossover makes an answer exact. Without it, the answer must hold on the original model."""
        solution = self._solution(Status.OPTIMAL, iteration, self.current)
        return solution if self.control.options.crossover or self.control.accepts(solution) else None

    def _feasible(self, iteration: int, error: float) -> Solution | None:
        solution = self._solution(Status.OPTIMAL, iteration, self.current)
        if self.known_ray is None:
            return solution
        unbounded = Solution(Status.UNBOUNDED, iteration, solution.values, ray=self.known_ray)
        if self.control.accepts(unbounded):
            return unbounded
        return solution if error <= ROUNDING else None

    def _farkas(self, iteration: int) -> Solution | None:
        """If Āᵀy + Σ σ z = 0 with a positive dual objective, the model is infeasible."""
        iterate = self.iterate
        if iterate.farkas_error > FARKAS_ERROR * iterate.dual_size or iterate.dual_objective <= 0:
            return None
        solution = Solution(
            Status.INFEASIBLE, iteration, farkas=self.current[-self.rows :] / iterate.dual_size
        )
        return solution if self.control.accepts(solution) else None

    def _ray(self, iteration: int) -> Solution | None:
        """If Ā v = 0 and v heads for no bound, with a negative objective, the dual is infeasible."""
        iterate = self.iterate
        if not iterate.ray_error * self.problem.cost_size < -RAY_ERROR * iterate.primal_objective:
            return None
        ray = self.current[: -self.rows] / iterate.primal_size
        solution = Solution(Status.UNBOUNDED, iteration, self.feasible_point, ray=ray)
        return solution if self.feasible_point is None or self.control.accepts(solution) else None

    def _give_up(self, iteration: int) -> Solution:
        """The best iterate may be within the tolerance, though short of the aim."""
        solution = self._solution(Status.OPTIMAL, iteration, self.best)
        if not self.control.options.crossover and self.control.accepts(solution):
            return solution
        return self._solution(Status.NUMERICAL_FAILURE, iteration, self.best)

    def _solution(self, status: Status, iteration: int, unknowns: Vector) -> Solution:
        rows, problem = self.rows, self.problem
        values = np.minimum(np.maximum(unknowns[:-rows], problem.lower[rows:]), problem.upper[rows:])
        return Solution(status, iteration, values, unknowns[-rows:].copy())
