import numpy as np
import pytest
from oracle import highs_verdict, to_highs

from lpsolve.errors import UsageError
from lpsolve.generators import FAMILIES, generate, size_for
from lpsolve.result import Status


def contents(model):
    arrays = (model.cost, model.matrix.index, model.matrix.value, model.row_lower, model.row_upper)
    return [array.tobytes() for array in arrays]


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("size", [2, 3, 7, 30])
def test_every_model_is_well_formed_and_has_an_optimum(family, size):
    for seed in range(3):
        instance = generate(family, size, seed)
        model = instance.model
        assert np.count_nonzero(model.matrix.to_dense()) == model.matrix.nonzero_count
        assert model.matrix.nonzero_count == FAMILIES[family].nonzeros(size)
        assert len(set(model.row_names)) == model.row_count
        assert len(set(model.column_names)) == model.column_count
        status, objective = highs_verdict(model)
        assert status == Status.OPTIMAL
        if instance.optimum is not None:
            assert objective == pytest.approx(instance.optimum, rel=1e-8, abs=1e-9)


@pytest.mark.parametrize("family", FAMILIES)
def test_the_seed_decides_the_model(family):
    first, again, other = (contents(generate(family, 6, seed).model) for seed in (1, 1, 2))
    assert first == again != other


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("wanted", [100_000, 1_000_000])
def test_sizing_by_nonzeros_is_close(family, wanted):
    size = size_for(family, wanted)
    assert FAMILIES[family].nonzeros(size - 1) < wanted <= FAMILIES[family].nonzeros(size) < 1.06 * wanted


def test_a_staircase_column_touches_only_its_period_and_the_next():
    model = generate("staircase", 5).model
    row_periods, column_periods = (
        np.array([int(name.split("_")[1]) for name in names])
        for names in (model.row_names, model.column_names)
    )
    assert set(row_periods[model.matrix.index] - column_periods[model.matrix.entry_columns()]) == {0, 1}


def test_a_longer_staircase_plans_for_the_same_factory():
    first_periods = []
    for size in (3, 8):
        model = generate("staircase", size).model
        rows, columns = (
            [name.split("_")[1] == "1" for name in names] for names in (model.row_names, model.column_names)
        )
        first_periods.append(model.matrix.to_dense()[rows][:, columns])
    assert first_periods[0].any()
    np.testing.assert_array_equal(*first_periods)


def test_nielsens_optimum_is_the_point_of_his_example():
    highs = to_highs(generate("nielsen", 10, rows=7, descale=(100.0, 2.0, 3.0)).model)
    highs.run()
    expected = [100 ** (i / 10) * i / 10 if i in (2, 4, 6, 8, 10, 1, 3) else 0 for i in range(1, 11)]
    assert highs.getSolution().col_value == pytest.approx(expected, abs=1e-8)


@pytest.mark.parametrize("positive", [0, 2, 11])
def test_nielsens_optimum_holds_when_degenerate(positive):
    instance = generate("nielsen", 12, positive=positive)
    assert highs_verdict(instance.model)[1] == pytest.approx(instance.optimum, abs=1e-8)


@pytest.mark.parametrize(
    ("size", "choices"), [(1, {}), (10**6, {}), (5, {"rows": 5}), (5, {"descale": (1, float("nan"), 1)})]
)
def test_impossible_requests_are_refused(size, choices):
    with pytest.raises(UsageError):
        generate("nielsen", size, **choices)
