"""After any sequence of edits, a Solver holds the right model, and agrees with a cold solve of it."""

from dataclasses import replace

import numpy as np
import pytest
import scipy.sparse
from awkward_models import FAMILIES
from oracle import INF, dense_model

import lpsolve
from lpsolve.checks.claims import examine


class Twin:
    """Makes each random edit twice: to a Solver, and to plain dense arrays."""

    def __init__(self, model, random, **options):
        self.solver, self.random = lpsolve.Solver(model, threads=1, **options), random
        self.cost, self.matrix = model.cost.copy(), model.matrix.to_dense()
        self.columns = np.c_[model.column_lower, model.column_upper]
        self.rows = np.c_[model.row_lower, model.row_upper]
        self.maximize, self.offset = model.maximize, model.offset

    def numbers(self, *shape):
        return self.random.choice([0, 0, 0, 1, 1, -1, 2, -3, 0.1, 7.5], shape)

    def bounds(self, count):
        """Mostly around zero, so that many steps are feasible. Now and then they cross."""
        lower = self.random.choice([-INF, -9, -2, 0, 0, 0, 1], count)
        upper = self.random.choice([INF, INF, 9, 9, 4, 1, 1, 0], count)
        return np.c_[lower, upper]

    def some(self, count):
        return self.random.permutation(count)[: self.random.integers(1, 3)]

    def set_costs(self):
        places = self.some(len(self.cost))
        self.cost[places] = costs = self.numbers(len(places))
        self.solver.set_costs(places, costs)

    def set_column_bounds(self):
        places = self.some(len(self.columns))
        self.columns[places] = bounds = self.bounds(len(places))
        self.solver.set_column_bounds(places, *bounds.T)

    def set_row_bounds(self):
        places = self.some(len(self.rows))
        self.rows[places] = bounds = self.bounds(len(places))
        self.solver.set_row_bounds(places.tolist(), *bounds.T.tolist())

    def set_coefficient(self):
        if self.matrix.size:
            row, column = map(self.random.integers, self.matrix.shape)
            self.matrix[row, column] = value = self.numbers()
            self.solver.set_coefficient(row, column, value)

    def add_columns(self):
        count = self.random.integers(3)
        cost, block, bounds = self.numbers(count), self.numbers(len(self.rows), count), self.bounds(count)
        self.solver.add_columns(cost, block, *bounds.T)
        self.cost, self.columns = np.r_[self.cost, cost], np.r_[self.columns, bounds]
        self.matrix = np.c_[self.matrix, block]

    def add_rows(self):
        count = self.random.integers(3)
        block, bounds = self.numbers(count, len(self.cost)), self.bounds(count)
        self.solver.add_rows(scipy.sparse.csr_array(block) if count == 2 else block, *bounds.T)
        self.matrix, self.rows = np.r_[self.matrix, block], np.r_[self.rows, bounds]

    def remove_columns(self):
        self.solver.remove_columns(places := self.some(len(self.cost)))
        self.cost, self.columns = np.delete(self.cost, places), np.delete(self.columns, places, 0)
        self.matrix = np.delete(self.matrix, places, 1)

    def remove_rows(self):
        self.solver.remove_rows(places := self.some(len(self.rows)))
        self.matrix, self.rows = np.delete(self.matrix, places, 0), np.delete(self.rows, places, 0)

    def change_objective(self):
        self.solver.maximize = self.maximize = not self.maximize
        self.solver.offset = self.offset = float(self.numbers())

    def admit_zero(self):
        for bounds, setter in (
            (self.columns, self.solver.set_column_bounds),
            (self.rows, self.solver.set_row_bounds),
        ):
            bounds[:] = np.c_[np.minimum(bounds[:, 0], 0), np.maximum(bounds[:, 1], 0)]
            setter(range(len(bounds)), *bounds.T)

    def edit(self):
        sets = [self.set_costs, self.set_column_bounds, self.set_row_bounds, self.set_coefficient]
        edits = [*2 * [*sets, self.add_columns, self.add_rows], self.remove_columns, self.remove_rows]
        for _ in range(self.random.integers(1, 4)):
            self.random.choice([*edits, self.change_objective])()

    def contents(self):
        arrays = self.cost, self.matrix, *self.rows.T, *self.columns.T
        return [array.tolist() for array in arrays], self.maximize, self.offset


def contents(model):
    bounds = model.row_lower, model.row_upper, model.column_lower, model.column_upper
    assert model.matrix.value.all()
    arrays = model.cost, model.matrix.to_dense(), *bounds
    return [array.tolist() for array in arrays], model.maximize, model.offset


def follow(twin, steps):
    """Returns the results. Each must still be as it was when all the later edits have been made."""
    history = []
    for step in range(steps):
        warm, cold = twin.solver.solve(), lpsolve.solve(twin.solver.model, threads=1)
        assert contents(warm.model) == twin.contents(), step
        assert warm.status.is_verdict, step
        assert all(finding.holds for finding in examine(warm.model, warm, 1e-7)), step
        if not (warm.caveat or cold.caveat):
            assert warm.status == cold.status, step
            if warm.status == "optimal":
                assert warm.objective == pytest.approx(cold.objective, rel=1e-7, abs=1e-7), step
        history.append((warm, twin.contents(), np.copy(warm.values).tolist()))
        if warm.status == "infeasible" and step % 2:
            twin.admit_zero()
        twin.edit()
    for result, model, values in history:
        assert (contents(result.model), np.copy(result.values).tolist()) == (model, values)
    return [result for result, _, _ in history]


def open_model(random):
    """Edits easily make it unbounded."""
    model = boxed_model(random)
    return replace(model, column_upper=np.where(model.cost > 0, INF, model.column_upper))


def boxed_model(random):
    """Feasible and bounded, so that edits wander in and out of that."""
    m, n = random.integers(2, 14, 2)
    rows = random.choice([0, 0, 1, 2, -1, 0.3], (m, n))
    return dense_model(
        random.normal(size=n), rows, -INF, random.integers(0, 9, m), 0, random.integers(1, 9, n)
    )


@pytest.mark.parametrize("method", ["auto", "dual", "primal", "simplex", "hsd"])
def test_a_solver_agrees_with_cold_solves(method):
    results = []
    for seed in range(36 if method == "auto" else 4):
        random = np.random.default_rng(seed)
        model = boxed_model(random) if seed % 2 else open_model(random)
        results += follow(Twin(model, random, method=method), 20)
    if method == "auto":
        assert {result.status for result in results} == {"optimal", "infeasible", "unbounded"}
    else:
        assert {result.method for result in results} == {method}
    if method != "hsd":
        assert np.mean([result.phases[0].name == "presolve" for result in results]) < 0.5


@pytest.mark.parametrize("family", FAMILIES)
def test_models_that_mislead_floating_point_do_not_mislead_a_solver(family):
    for seed in range(6):
        random = np.random.default_rng(seed)
        follow(Twin(family(random), random), 6)
