import dataclasses
import math

import numpy as np
import pytest
from oracle import INF, dense_model, random_model, to_highs

from lpsolve.checks.residuals import activities, basis_residual, measure, primal_residual, reduced_costs
from lpsolve.result import AT_LOWER, AT_UPPER, BASIC, FREE, Residuals

# Minimise 2x + 3y + 1 with x + y >= 4 and x <= 3.
MODEL = dense_model([2, 3], [[1, 1]], 4, INF, 0, [3, INF], offset=1.0)
VALUES, DUALS = np.array([3.0, 1.0]), np.array([3.0])


def test_an_optimum_has_no_error_in_either_sense():
    assert measure(MODEL, VALUES, DUALS) == Residuals(0, 0, 0)
    mirrored = dataclasses.replace(MODEL, cost=-MODEL.cost, maximize=True)
    assert measure(mirrored, VALUES, -DUALS) == Residuals(0, 0, 0)
    assert measure(mirrored, VALUES, DUALS).dual > 1


def test_each_error_has_its_stated_size():
    assert primal_residual(MODEL, np.array([3.0, 0.0])) == pytest.approx(1 / (1 + 3 + 0.003))
    assert measure(MODEL, VALUES, np.array([4.0])).dual == pytest.approx(1 / (1 + 3 + 0.004))
    assert measure(MODEL, VALUES, np.array([2.0])) == Residuals(0, 0, pytest.approx(0.1))


@pytest.mark.parametrize("bad", [np.nan, INF, -INF])
@pytest.mark.filterwarnings("error")
def test_a_number_that_is_not_finite_never_passes(bad):
    assert measure(MODEL, np.array([3.0, bad]), DUALS).primal == math.inf
    assert measure(MODEL, VALUES, np.array([bad])).dual == math.inf
    assert basis_residual(MODEL, np.array([3.0, bad]), np.array([AT_UPPER, BASIC, AT_LOWER])) == math.inf


def test_noise_on_a_remote_bound_is_forgiven_but_a_real_multiplier_is_not():
    model = dataclasses.replace(MODEL, column_upper=np.array([3, 1e15]))
    assert max(dataclasses.astuple(measure(model, VALUES, DUALS + 1e-15))) < 1e-14
    assert measure(model, VALUES, DUALS + 1e-9).gap > 1


def test_a_small_multiplier_on_a_large_bound_that_holds_is_priced():
    model = dense_model([-1e-12], [[1]], -INF, INF, 0, 1e15)
    assert measure(model, np.array([1e15]), np.zeros(1)) == Residuals(0, 0, 0)


def test_basis_residual():
    def residual(*states):
        return basis_residual(MODEL, VALUES, np.array(states, dtype=np.int8))

    assert residual(AT_UPPER, BASIC, AT_LOWER) == 0
    assert residual(AT_LOWER, BASIC, AT_LOWER) == residual(FREE, BASIC, AT_LOWER) == 0.75
    assert residual(AT_UPPER, BASIC, AT_UPPER) == math.inf
    assert residual(BASIC, BASIC, AT_LOWER) == residual(BASIC, AT_LOWER) == math.inf


def test_a_vector_of_the_wrong_length_never_reaches_the_kernel():
    with pytest.raises(ValueError, match="each column"):
        activities(MODEL, np.zeros(3))
    with pytest.raises(ValueError, match="each row"):
        reduced_costs(MODEL, np.zeros(2))


def test_the_optima_of_highs_pass():
    optima = 0
    for seed in range(150):
        model = dataclasses.replace(random_model(seed), maximize=seed % 2 == 1)
        highs = to_highs(model)
        highs.run()
        if highs.getModelStatus().name == "kOptimal":
            optima += 1
            solution = highs.getSolution()
            values, duals = np.array(solution.col_value), np.array(solution.row_dual)
            assert max(dataclasses.astuple(measure(model, values, duals))) < 1e-12
            assert activities(model, values) == pytest.approx(solution.row_value)
            assert reduced_costs(model, duals) == pytest.approx(solution.col_dual)
    assert optima > 50
