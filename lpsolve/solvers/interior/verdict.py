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
# A certificate is looked for once τ is this small, and offered once its relative error is.
SMALL_TAU = 1e-3
FARKAS_ERROR = 1e-8
RAY_ERROR = 1e-10
# The solve has stalled after this many iterations in which nothing fell to PROGRESS times its least value.
PATIENCE = 8
PROGRESS = 0.9
# Below this error, or this τ, a fall in μ alone is not progress.
NEARLY_OPTIMAL = 1e-6
VANISHED_TAU = 1e-30
MOST_ITERATIONS = 500


class Judge:
    """Reports each iterate, keeps the best one, and says when to stop."""

    def __init__(self, problem: Problem, iterate: Iterate, control: Control) -> None:
        self.problem, self.iterate, self.control = problem, iterate, control
        self.rows = problem.matrix.row_count
        # (x, y): a view of the iterate, and a copy of the best so far.
        self.current = iterate.point.array[self.rows : len(problem.cost) + self.rows]
        self.best = self.current.copy()
        self.best_error = self.least_mu = math.inf
        self.idle = 0

    def verdict(self, iteration: int, step: float | None) -> Solution | None:
        """The solution to end with, or None to go on. An unbounded one lacks its feasible point."""
        iterate, control = self.iterate, self.control
        if not (
            iterate.mu > 0 and math.isfinite(iterate.mu + iterate.primal_objective + iterate.dual_objective)
        ):
            return self._give_up(iteration)
        error = self._report(iteration, step)
        self._note_progress(error)
        if error <= AIM * control.options.tolerance:
            solution = self._solution(Status.OPTIMAL, iteration, self.current)
            if control.options.crossover or control.accepts(solution):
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
        gap = max(
            abs(iterate.primal_objective - iterate.dual_objective), iterate.mu * len(self.problem.bound)
        )
        self.control.report(
            "hsd",
            iteration,
            primal_objective=iterate.primal_objective + offset,
            dual_objective=iterate.dual_objective + offset,
            primal_residual=primal,
            dual_residual=dual,
            mu=iterate.mu,
            step=step,
        )
        return max(primal, dual, gap / (1 + abs(iterate.primal_objective + offset)))

    def _note_progress(self, error: float) -> None:
        tau = self.iterate.tau
        mu = self.iterate.mu * tau * tau
        mu_fell = mu < PROGRESS * self.least_mu and self.best_error > NEARLY_OPTIMAL and tau > VANISHED_TAU
        self.idle = 0 if mu_fell or error < PROGRESS * self.best_error else self.idle + 1
        if mu_fell:
            self.least_mu = mu
        if error < self.best_error:
            self.best_error, self.best[:] = error, self.current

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
        if iterate.ray_error > RAY_ERROR * iterate.primal_size:
            return None
        if iterate.primal_objective >= -1e-7 * iterate.primal_size * self.problem.cost_size:
            return None
        return Solution(Status.UNBOUNDED, iteration, ray=self.current[: -self.rows] / iterate.primal_size)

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
