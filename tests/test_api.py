import dataclasses
import inspect
import json
import pickle
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from oracle import highs_verdict, random_model

import lpsolve
from lpsolve.options import Options


def workshop(**changes):
    """Its optimum is 36 at (2, 6), with duals (0, 1.5, 1)."""
    fields = {
        "row_upper": [4, 12, 18],
        "maximize": True,
        "row_names": ["saw", "lathe", "bench"],
        "column_names": ["doors", "windows"],
    }
    return lpsolve.Model.from_arrays([3, 5], [[1, 0], [0, 2], [3, 2]], **fields | changes)


def packing(seed, size=40):
    random = np.random.default_rng(seed)
    matrix = random.random((size, size)) * (random.random((size, size)) < 0.3) + np.eye(size)
    return lpsolve.Model.from_arrays(-random.random(size), matrix, row_upper=1 + random.random(size))


def pivots(result):
    return sum(phase.iterations for phase in result.phases)


def test_the_public_names_exist_and_no_others_are_offered():
    assert all(getattr(lpsolve, name).__name__ == name for name in lpsolve.__all__)
    assert set(dir(lpsolve)) == {*lpsolve.__all__, "__version__"}
    assert not hasattr(lpsolve, "slove")


def test_solve_offers_every_option():
    assert set(vars(Options())) <= set(inspect.signature(lpsolve.solve).parameters)


def test_a_model_from_arrays_solves_in_its_own_sense():
    result = lpsolve.solve(workshop())
    assert (result.status, result.objective) == ("optimal", pytest.approx(36))
    assert result.values == pytest.approx([2, 6])
    assert result.duals == pytest.approx([0, 1.5, 1])


@pytest.mark.parametrize("suffix", [".mps", ".lp"])
def test_a_written_model_reads_back(tmp_path, suffix):
    lpsolve.write(workshop(), tmp_path / f"shop{suffix}")
    lpsolve.write(lpsolve.solve(lpsolve.read(tmp_path / f"shop{suffix}")), tmp_path / "shop.json")
    assert json.loads((tmp_path / "shop.json").read_text())["values"] == pytest.approx(
        {"doors": 2, "windows": 6}
    )


def test_a_missing_file_is_a_file_error(tmp_path):
    with pytest.raises(lpsolve.FileError, match="absent"):
        lpsolve.read(tmp_path / "absent.mps")


@pytest.mark.parametrize(
    "option",
    [
        {"method": "fastest"},
        {"form": "standard"},
        {"presolve": "off"},
        {"tolerance": 0},
        {"tolerance": np.nan},
        {"time_limit": -1},
        {"time_limit": "5"},
        {"iteration_limit": 1.5},
        {"threads": 0},
        {"threads": True},
        {"on_progress": 3},
        {"interrupt": True},
        {"basis": [0, 0, 0]},
        {"basis": [0, 0, 0, 1, 7]},
    ],
    ids=str,
)
def test_a_bad_option_is_refused_by_name(option):
    with pytest.raises(lpsolve.UsageError, match=next(iter(option))):
        lpsolve.solve(workshop(), **option)


def test_solve_and_write_check_a_model_built_directly(tmp_path):
    broken = dataclasses.replace(workshop(), row_upper=np.ones(2))
    for call in (lambda: lpsolve.solve(broken), lambda: lpsolve.write(broken, tmp_path / "m.mps")):
        with pytest.raises(lpsolve.UsageError, match="row_upper"):
            call()
    with pytest.raises(lpsolve.UsageError, match=r"lpsolve\.read"):
        lpsolve.solve("model.mps")


def test_a_basis_may_be_a_result_an_array_or_a_file(tmp_path):
    model = packing(0)
    cold = lpsolve.solve(model, method="dual")
    lpsolve.write(cold, tmp_path / "start.bas")
    assert pivots(cold) > 0
    for basis in (cold, cold.basis.tolist(), tmp_path / "start.bas"):
        warm = lpsolve.solve(model, basis=basis)
        assert (pivots(warm), warm.objective) == (0, pytest.approx(cold.objective))


def test_a_result_starts_a_model_with_rows_added_and_reordered():
    larger = lpsolve.Model.from_arrays(
        [3, 5],
        [[1, 1], [3, 2], [0, 2], [1, 0]],
        row_upper=[100, 18, 12, 4],
        maximize=True,
        row_names=["new", "bench", "lathe", "saw"],
        column_names=["doors", "windows"],
    )
    result = lpsolve.solve(larger, basis=lpsolve.solve(workshop()))
    assert (pivots(result), result.objective) == (0, pytest.approx(36))


@pytest.mark.parametrize("state", [0, 1])
def test_a_basis_of_the_wrong_size_is_repaired_aloud(state):
    with pytest.warns(lpsolve.LpsolveWarning, match="repaired"):
        assert lpsolve.solve(workshop(), basis=[state] * 5).objective == pytest.approx(36)


def test_a_result_without_a_basis_is_refused():
    with pytest.raises(lpsolve.UsageError, match="has none"):
        lpsolve.solve(workshop(), basis=dataclasses.replace(lpsolve.solve(workshop()), basis=None))


def test_an_interrupt_ends_the_solve_with_its_last_iterate():
    stop = threading.Event()
    result = lpsolve.solve(packing(1), method="hsd", interrupt=stop, on_progress=lambda step: stop.set())
    assert (result.status, len(result.values)) == ("interrupted", 40)


def test_solves_in_threads_give_the_bits_of_solves_in_turn():
    models = [packing(seed) for seed in range(4)]
    jobs = [(model, method) for model in models for method in ("hsd", "simplex", "dual", "primal")] * 2

    def run(job):
        return lpsolve.solve(job[0], method=job[1], threads=1).values.tobytes()

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(run, jobs)) == list(map(run, jobs))


def test_random_models_agree_with_highs_and_are_left_unchanged():
    for seed in range(60):
        model, twin = random_model(seed), random_model(seed)
        result = lpsolve.solve(model)
        status, objective = highs_verdict(twin)
        assert result.status == status
        assert objective is None or result.objective == pytest.approx(objective, abs=1e-7)
        for field in ("cost", "row_lower", "row_upper", "column_lower", "column_upper"):
            assert np.array_equal(getattr(model, field), getattr(twin, field))
        assert np.array_equal(model.matrix.value, twin.matrix.value)


@pytest.mark.parametrize("presolve", [True, False])
def test_an_infeasible_result_serves_as_a_basis(presolve):
    model = workshop()
    failed = lpsolve.solve(dataclasses.replace(model, column_lower=[5, 0]), presolve=presolve)
    assert (failed.status, failed.basis is None) == ("infeasible", presolve)
    assert lpsolve.solve(model, basis=failed).objective == pytest.approx(36)


def test_columns_are_matched_by_name_when_the_rows_have_none():
    def model(order):
        cost, rows, names = (
            np.array([3, 5, 1]),
            np.array([[1, 0, 1], [0, 2, 1], [3, 2, 9]]),
            np.array([*"abc"]),
        )
        return lpsolve.Model.from_arrays(
            -cost[order], rows[:, order], row_upper=[4, 12, 18], column_names=names[order]
        )

    result = lpsolve.solve(model([2, 0, 1]), basis=lpsolve.solve(model([0, 1, 2])))
    assert (pivots(result), result.objective) == (0, pytest.approx(-36))


def test_a_list_of_bounds_may_hold_none():
    model = lpsolve.Model.from_arrays([1, 1], column_lower=[None, 1], column_upper=(2, None))
    assert (model.column_lower.tolist(), model.column_upper.tolist()) == ([-np.inf, 1], [2, np.inf])


def test_a_value_or_dual_that_is_not_there_is_an_error():
    result = lpsolve.solve(dataclasses.replace(workshop(), row_names=None))
    assert (result.value("windows"), result.dual("R3")) == (6, 1)
    for name in "R0", "R4", "R03", "bench", -1:
        with pytest.raises(lpsolve.UsageError, match="there is no row"):
            result.dual(name)
    with pytest.raises(lpsolve.UsageError, match="no values: its status is infeasible"):
        lpsolve.solve(dataclasses.replace(workshop(), column_lower=[5, 0])).value("doors")


def test_models_and_results_are_frozen_dataclasses():
    result = lpsolve.solve(workshop())
    with pytest.raises(dataclasses.FrozenInstanceError):
        result.model.offset = 1
    with pytest.raises(TypeError, match=r"Result.*ofset"):
        dataclasses.replace(result, ofset=1)
    assert pickle.loads(pickle.dumps(result)).phases == result.phases
