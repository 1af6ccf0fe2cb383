from dataclasses import replace

import numpy as np
import pytest
from oracle import INF, dense_model, highs_verdict, random_model

from lpsolve.checks.claims import examine
from lpsolve.checks.reach import with_implied_bounds
from lpsolve.readers.solutions import SolutionFile
from lpsolve.result import Status


def test_implied_bounds_cut_off_no_feasible_point():
    found = 0
    for seed in range(100):
        model = random_model(seed)
        bounded = with_implied_bounds(model)
        found += np.isfinite(bounded.column_upper).sum() - np.isfinite(model.column_upper).sum()
        for cost in (model.cost, -model.cost):
            status, optimum = highs_verdict(replace(model, cost=cost))
            assert highs_verdict(replace(bounded, cost=cost)) == (status, pytest.approx(optimum, abs=1e-6)), (
                seed
            )
    assert found > 20


@pytest.mark.parametrize(("room", "holds"), [(10, True), (1e6, False), (INF, False)])
def test_a_wrong_sign_is_harmless_only_if_the_rows_hold_its_variable_near(room, holds):
    model = dense_model([-1e-9, 0], [[1, 1]], -INF, room)
    claim = SolutionFile(
        Status.OPTIMAL, values=np.zeros(2), duals=np.zeros(1), basis=np.array([1, 1, 0], np.int8)
    )
    assert all(finding.holds for finding in examine(model, claim, 1e-7)) is holds
