import numpy as np
import pytest

from lpsolve.model import Matrix
from lpsolve.model.kernels import multiply, multiply_transposed, transpose

# From mostly triangular, through a sparse nucleus, to one that is finished as a dense block.
SHAPES = [(1, 1.0), (5, 0.5), (200, 0.004), (200, 0.015), (120, 0.08), (40, 1.0), (75, 0.5), (150, 1.0)]


@pytest.fixture
def new_factor(harness):
    return harness("lu").ArrayFactor


def sparse_normal(random, shape, density):
    return random.normal(size=shape) * (random.random(shape) < density)


def nonsingular(random, size, density):
    return (sparse_normal(random, (size, size), density) + 3 * np.eye(size))[random.permutation(size)]


def assert_solves(factor, dense, random):
    size = len(dense)
    for right in (random.normal(size=size), np.eye(size)[random.integers(size)]):
        np.testing.assert_allclose(
            factor.ftran_array(right), np.linalg.solve(dense, right), rtol=1e-7, atol=1e-8
        )
        expected = np.linalg.solve(dense.T, right)
        np.testing.assert_allclose(factor.btran_array(right), expected, rtol=1e-7, atol=1e-8)


@pytest.mark.parametrize(("size", "density"), SHAPES)
def test_solves_match_numpy_before_and_after_each_update(new_factor, size, density, kernel_path):
    random = np.random.default_rng(size)
    dense = nonsingular(random, size, density)
    factor = new_factor(size)
    dependent = factor.factorize_matrix(Matrix.from_dense(dense))
    assert len(dependent) == 0
    for _ in range(25):
        assert_solves(factor, dense, random)
        column = sparse_normal(random, size, density)
        column[random.integers(size)] = 1
        position = int(np.argmax(abs(np.linalg.solve(dense, column))))
        factor.replace_column(position, column)
        dense[:, position] = column


@pytest.mark.parametrize(("size", "density"), SHAPES[1:])
def test_dependent_columns_are_replaced_and_the_rest_still_solve(new_factor, size, density):
    random = np.random.default_rng(size)
    dense = nonsingular(random, size, density)
    dense[:, 0] = dense[:, 1] - 2 * dense[:, 2]
    dense[:, 3] = 0
    factor = new_factor(size)
    dependent = factor.factorize_matrix(Matrix.from_dense(dense))
    assert len(dependent) == 2
    point = random.normal(size=size)
    point[dependent] = 0
    np.testing.assert_allclose(factor.ftran_array(dense @ point), point, atol=1e-8)


def test_a_dense_block_may_have_dependent_columns_in_every_panel(new_factor):
    random = np.random.default_rng(0)
    dense = random.normal(size=(200, 200))
    dense[:, ::4] = 2 * dense[:, 1::4] * (np.arange(50) % 5 > 0)
    factor = new_factor(200)
    dependent = factor.factorize_matrix(Matrix.from_dense(dense))
    assert len(dependent) == 50
    point = random.normal(size=200)
    point[dependent] = 0
    np.testing.assert_allclose(factor.ftran_array(dense @ point), point, atol=1e-7)


def test_many_short_rows_without_an_acceptable_pivot_do_not_end_the_search(new_factor):
    random = np.random.default_rng(0)
    dense = nonsingular(random, 200, 0.06)
    dense[:60] = 1e-3 * (np.eye(60, 200) + np.eye(60, 200, 1))
    factor = new_factor(200)
    assert len(factor.factorize_matrix(Matrix.from_dense(dense))) == 0
    assert_solves(factor, dense, random)


def test_a_column_that_overflows_in_the_elimination_is_replaced(new_factor):
    dense = np.array([[1.0, 1.0], [1.0, -1.0]]) * 2.0**1023
    factor = new_factor(2)
    (dependent,) = factor.factorize_matrix(Matrix.from_dense(dense))
    np.testing.assert_allclose(factor.ftran_array(dense[:, 1 - dependent] / 4), np.eye(2)[1 - dependent] / 4)


@pytest.mark.parametrize(("size", "density"), [(6, 1.0), (60, 0.08), (40, 1.0)])
def test_overflow_anywhere_in_the_elimination_leaves_usable_factors(new_factor, size, density, kernel_path):
    replaced = 0
    for seed in range(20):
        random = np.random.default_rng(seed)
        dense = nonsingular(random, size, density)
        huge = np.arange(size) % 2 == 0
        dense[:, huge] = np.sign(dense[:, huge]) * 1.7e308
        factor = new_factor(size)
        dependent = factor.factorize_matrix(Matrix.from_dense(dense))
        replaced += len(dependent)
        factor.ftran_array(np.ones(size))
        factor.btran_array(np.ones(size))
        assert not factor.ftran_array(np.zeros(size)).any()
        assert not factor.btran_array(np.zeros(size)).any()
    assert replaced > 0


@pytest.mark.parametrize("poison", [np.nan, np.inf])
@pytest.mark.parametrize(("size", "density"), SHAPES)
def test_a_solve_that_is_not_finite_shows_it_and_leaves_nothing_behind(new_factor, size, density, poison):
    random = np.random.default_rng(size)
    dense = nonsingular(random, size, density)
    factor = new_factor(size)
    factor.factorize_matrix(Matrix.from_dense(dense))
    for right in (np.where(np.arange(size) == 0, poison, 0), np.full(size, poison)):
        assert not np.isfinite(factor.ftran_array(right)).all()
        assert not np.isfinite(factor.btran_array(right)).all()
        assert_solves(factor, dense, random)


def test_the_factor_refuses_what_would_break_it(new_factor):
    factor = new_factor(2)
    with pytest.raises(ValueError, match="no matrix"):
        factor.ftran_array(np.ones(2))
    with pytest.raises(ValueError, match="2 rows and columns"):
        factor.factorize_matrix(Matrix.from_dense(np.eye(3)))
    factor.factorize_matrix(Matrix.from_dense(np.eye(2)))
    with pytest.raises(ValueError, match="one entry for each row"):
        factor.btran_array(np.ones(3))
    with pytest.raises(IndexError):
        factor.replace_column(2, np.ones(2))
    with pytest.raises(ValueError, match="singular"):
        factor.replace_column(0, np.array([0.0, 1.0]))


def test_products_and_transpose_match_numpy():
    random = np.random.default_rng(0)
    dense = sparse_normal(random, (7, 11), 0.3)
    matrix, x, y = Matrix.from_dense(dense), random.normal(size=11), random.normal(size=7)
    np.testing.assert_allclose(multiply(matrix, x), dense @ x)
    np.testing.assert_allclose(multiply_transposed(matrix, y), dense.T @ y)
    np.testing.assert_array_equal(transpose(matrix).to_dense(), dense.T)


@pytest.mark.parametrize(("size", "density"), [*SHAPES[2:5], (700, 0.002)])
def test_an_ftran_for_some_entries_gets_those_right_and_can_skip_the_others(new_factor, size, density):
    random = np.random.default_rng(size)
    dense = nonsingular(random, size, density)
    factor = new_factor(size)
    factor.factorize_matrix(Matrix.from_dense(dense))
    skipped = 0
    for _ in range(40):
        right, wanted = random.normal(size=size), random.integers(size, size=3).tolist()
        some = factor.ftran_array_at(right, wanted)
        whole = factor.ftran_array(right)
        np.testing.assert_allclose(dense @ whole, right, atol=1e-7)
        np.testing.assert_allclose(some[wanted], whole[wanted], rtol=1e-8, atol=1e-9)
        skipped += np.count_nonzero(some) <= len(wanted)
        column = sparse_normal(random, size, density)
        column[random.integers(size)] = 1
        position = int(np.argmax(abs(factor.ftran_array(column))))
        factor.replace_column(position, column)
        dense[:, position] = column
    assert skipped > 0


@pytest.mark.parametrize("fault", [None, "short", "long"])
def test_long_columns_are_eliminated_last_and_may_be_dependent(new_factor, fault):
    random = np.random.default_rng(0)
    dense = nonsingular(random, 400, 0.006)
    dense[:, :3] = random.normal(size=(400, 3))
    if fault is not None:
        dense[:, 2 if fault == "long" else 9] = dense[:, 0] - dense[:, 1] if fault == "long" else dense[:, 8]
    factor = new_factor(400)
    dependent = factor.factorize_matrix(Matrix.from_dense(dense))
    assert len(dependent) == (fault is not None)
    if fault is None:
        assert_solves(factor, dense, random)
    for position in {0, 1, 2, 8, 9} - set(dependent):
        np.testing.assert_allclose(
            factor.ftran_array(dense[:, position].copy()), np.eye(400)[position], atol=1e-8
        )


@pytest.mark.parametrize("band", [0, 1, 3])
def test_a_row_too_long_to_search_is_eliminated_rightly(harness, band):
    size, random = 700, np.random.default_rng(band)
    dense = sum(np.diag(random.uniform(1, 2, size - k) / (1 + 4 * k), k) for k in range(band + 1))
    dense[:3], dense[:, -1] = random.uniform(-1, 1, (3, size)), random.uniform(1, 2, size)
    dense[:, 5] = dense[:, 6]
    factor = harness("lu").ArrayFactor(size)
    (dependent,) = factor.factorize_matrix(Matrix.from_dense(dense))
    answer = np.where(np.arange(size) == dependent, 0, random.normal(size=size))
    np.testing.assert_allclose(factor.ftran_array(dense @ answer), answer, atol=1e-7)


def test_every_kind_of_solve_goes_through_a_dense_tail_as_its_columns_are_replaced(new_factor, kernel_path):
    size, random = 600, np.random.default_rng(0)
    dense = np.triu(sparse_normal(random, (size, size), 0.001), 1) + 3 * np.eye(size)
    dense[300:340, 300:340] = random.normal(size=(40, 40))
    factor = new_factor(size)
    factor.factorize_matrix(Matrix.from_dense(dense))
    assert factor.tail_length == 40
    for position in range(290, 340, 4):
        inverse, units = np.linalg.inv(dense), np.eye(size)
        for line in [*random.integers(size, size=30), position]:  # so many sparse ones make the sweeps mark
            np.testing.assert_allclose(factor.ftran_array(units[line]), inverse[:, line], atol=1e-9)
            np.testing.assert_allclose(factor.btran_array(units[line]), inverse[line], atol=1e-9)
            some = factor.ftran_array_at(units[320], [line])
            assert some[line] == pytest.approx(inverse[line, 320], abs=1e-9)
        rights = random.normal(size=(2, size))
        np.testing.assert_allclose(factor.ftran_arrays(*rights), rights @ inverse.T, atol=1e-8)
        dense[:, position] += dense[:, position] + dense[:, 310] / 4 + units[7] / 8
        factor.replace_column(position, dense[:, position].copy())
