import dataclasses

import numpy as np
import pytest
from oracle import INF, dense_model, highs_verdict, random_model
from transform_checks import assert_transform_holds

from lpsolve.solvers.transforms.forms import inequality_form


def test_every_verdict_comes_back_with_its_proof():
    verdicts = set()
    for seed in range(200):
        model = random_model(seed)
        form, undo = inequality_form(model)
        assert np.isneginf(form.row_lower).all() and np.isfinite(form.row_upper).all()
        assert not form.column_lower.any() and np.isposinf(form.column_upper).all()
        verdicts.add(assert_transform_holds(model, form, undo))
    assert len(verdicts) == 3


def test_names_are_derived_and_stay_distinct():
    names = {"row_names": ["r", "r_up"], "column_names": ["x", "x_neg", "z"]}
    model = dense_model(
        [1, 1, 1], [[1, 1, 1], [1, 0, 2]], [1, -INF], 4, [-INF, 1, -INF], [INF, 2, 3], **names
    )
    form, _ = inequality_form(model)
    assert form.row_names == ["r_lo", "r_up2", "r_up", "x_neg_up"]
    assert form.column_names == ["x", "x_neg", "z_neg", "x_neg2"]


def test_a_model_that_maximises_keeps_its_optimum():
    model = dataclasses.replace(dense_model([1, 2], [[1, 1]], 1, 4, 1, 2.5), maximize=True)
    assert highs_verdict(inequality_form(model)[0])[1] == pytest.approx(6.5)


def test_a_huge_bound_is_not_shifted_into_the_rows():
    form, _ = inequality_form(dense_model([1], [[1]], 0.1, INF, -1e18, 1e18))
    assert form.row_upper.tolist() == [-0.1, 1e18, 1e18]
