"""Proofs that there is no optimum.

Then the iterates drift without end, and their direction tends to a certificate: that of the duals to a Farkas
proof, that of the values to a ray (Applegate, Díaz, Lu and Lubin, "Infeasibility detection with primal-dual
hybrid gradient for large-scale linear programming"). It does so too slowly for the check, which allows only
rounding. But certificates are points of the model's recession cone and of its dual, in which every cost and
finite bound is zero. So a likely one is polished by the same iteration on that model, where it converges
linearly.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from lpsolve.model import Model, Vector
from lpsolve.result import Status
from lpsolve.solvers.first_order import parameters
from lpsolve.solvers.first_order.iteration import RestartedHalpern
from lpsolve.solvers.first_order.kernels import MeasuredPoint
from lpsolve.solvers.solution import Accepts, Solution

# A relative error below this is rounding, which no iteration removes.
ROUNDING = 1e-16
# The check is asked about a polished direction once its relative violation is below this.
SHARP = 1e-12


class CertificateSearch:
    def __init__(self, run: RestartedHalpern, accepts: Accepts) -> None:
        self.run, self.model, self.accepts = run, run.model, accepts
        self.cone = recession_cone(run.model)
        self.no_values, self.no_duals = np.zeros(run.model.column_count), np.zeros(run.model.row_count)
        self.earlier = run.point
        self.next_look = parameters.FIRST_LOOK

    def look(self) -> Solution | None:
        """A verdict from the drift since the last look, which was when the iterations were half as many."""
        run, cone = self.run, self.cone
        if run.iterations < self.next_look:
            return None
        earlier, self.earlier, self.next_look = self.earlier, run.point, 2 * run.iterations
        ray = _unit(np.clip(run.point.values - earlier.values, cone.column_lower, cone.column_upper))
        farkas = run.point.duals - earlier.duals
        farkas = _unit(np.where(np.isinf(np.where(farkas > 0, cone.row_lower, cone.row_upper)), 0.0, farkas))
        return self._infeasible(farkas) or self._unbounded(ray)

    def _infeasible(self, farkas: Vector) -> Solution | None:
        for point in self._polished(self.cone, self.no_values, farkas):
            violation, gain = self._farkas_figures(point)
            if not violation < parameters.LIKELY_CERTIFICATE * gain:
                break
            solution = Solution(Status.INFEASIBLE, farkas=point.duals)
            if violation < SHARP and self.accepts(solution):
                return solution
            if violation < ROUNDING:
                break
        return None

    def _farkas_figures(self, point: MeasuredPoint) -> tuple[float, float]:
        """The largest multiplier whose bound is missing, and the total as a share of its terms."""
        model = self.model
        multipliers = np.concatenate((point.reduced_costs, point.duals))
        lower = np.concatenate((model.column_lower, model.row_lower))
        sides = np.where(multipliers > 0, lower, np.concatenate((model.column_upper, model.row_upper)))
        missing = np.isinf(sides)
        terms = multipliers[~missing] * sides[~missing]
        return abs(multipliers[missing]).max(initial=0.0), terms.sum() / abs(terms).sum()

    def _unbounded(self, ray: Vector) -> Solution | None:
        for point in self._polished(self.cone, ray, self.no_duals):
            terms = self.model.cost * point.values
            if not point.primal_residual < parameters.LIKELY_CERTIFICATE * -terms.sum() / abs(terms).sum():
                break
            if point.primal_residual < SHARP and self.accepts(Solution(Status.UNBOUNDED, ray=point.values)):
                return self._with_feasible_point(point.values)
            if point.primal_residual < ROUNDING:
                break
        return None

    def _with_feasible_point(self, ray: Vector) -> Solution | None:
        """A ray proves a model unbounded only if it has a feasible point. Look for one, with zero costs."""
        model = replace(self.model, cost=self.no_values)
        start = np.clip(0.0, model.column_lower, model.column_upper)
        tolerance = self.run.control.options.tolerance
        for point in self._polished(model, start, self.no_duals):
            solution = Solution(Status.UNBOUNDED, values=point.values, ray=ray)
            if point.primal_residual <= tolerance and self.accepts(solution):
                return solution
        return None

    def _polished(self, model: Model, values: Vector, duals: Vector) -> Iterator[MeasuredPoint]:
        """The point itself, and then the iterates from it, until the budget is spent."""
        run, start = self.run, MeasuredPoint(model, values, duals)
        yield start
        polishing = RestartedHalpern(model, start, run.control, run)
        budget = max(parameters.POLISHING_SHARE * run.iterations, parameters.LEAST_POLISHING)
        for point in polishing.points():
            yield point
            if polishing.iterations >= budget:
                return


def recession_cone(model: Model) -> Model:
    def zeroed(bounds: Vector) -> Vector:
        return np.where(np.isinf(bounds), bounds, 0.0)

    rows = zeroed(model.row_lower), zeroed(model.row_upper)
    columns = zeroed(model.column_lower), zeroed(model.column_upper)
    return Model(np.zeros(model.column_count), model.matrix, *rows, *columns)


def _unit(vector: Vector) -> Vector:
    return vector / (abs(vector).max() or 1.0)
