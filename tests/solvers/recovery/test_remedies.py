from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import awkward_models
import nearly_singular_models
import numpy as np
import pytest
import scipy.sparse
from oracle import INF, dense_model
from stand_ins import ends_with

import lpsolve
from lpsolve.checks.claims import examine
from lpsolve.options import Options
from lpsolve.result import AT_LOWER, BASIC, Status
from lpsolve.solvers import costs
from lpsolve.solvers.control import Control
from lpsolve.solvers.recovery import remedies
from lpsolve.solvers.recovery.magnification import magnify
from lpsolve.solvers.recovery.refinement import refine
from lpsolve.solvers.simplex import dual
from lpsolve.solvers.simplex.finish import clean_up
from lpsolve.solvers.simplex.parameters import CLEAN_UP_PIVOTS
from lpsolve.solvers.solution import Solution


def many_small_wrong_signs(random):
    """A thousand choices between two columns whose costs differ by 1e-13."""
    count = 1000
    rows = scipy.sparse.kron(scipy.sparse.eye(count), [[1.0, 1.0]])
    cost = 1 + random.permuted(np.tile([0, 2.0**-43], (count, 1)), axis=1).ravel()
    return lpsolve.Model.from_arrays(cost, rows, row_lower=1, row_upper=1)


# For each remedy, a seeded model whose right answer needs it, and the options of the solve.
NEEDS = {
    "widen_bounds": (lambda random: nearly_singular_models.printed_chains(random, 12)[0], {"method": "hsd"}),
    "pivot_on_magnified_errors": (many_small_wrong_signs, {"method": "dual", "presolve": False}),
    "pivot_precisely": (awkward_models.minimax_fit, {"method": "simplex", "presolve": False}),
    "cross_over_from_point": (awkward_models.penalties, {"method": "hsd", "crossover": False}),
    "solve_without_presolve": (lambda random: nearly_singular_models.pipe_network(random, 12)[0], {}),
    "pivot_in_rationals": (awkward_models.minimax_fit, {"method": "dual"}),
}


@pytest.mark.parametrize("remedy", remedies.REMEDIES, ids=lambda remedy: remedy.__name__)
def test_each_remedy_is_needed_though_all_the_others_are_there(monkeypatch, remedy):
    family, options = NEEDS[remedy.__name__]
    everything = remedies.REMEDIES

    def solved(seed, listed):
        monkeypatch.setattr(remedies, "REMEDIES", listed)
        return lpsolve.solve(family(np.random.default_rng(seed)), threads=1, **options)

    def is_needed(seed):
        whole = solved(seed, everything)
        if not whole.status.is_verdict or remedy.__name__.replace("_", " ") not in [
            p.name for p in whole.phases
        ]:
            return False
        without = solved(seed, {other: most for other, most in everything.items() if other is not remedy})
        return without.status != whole.status or not set(without.caveat_kinds) <= set(whole.caveat_kinds)

    assert any(map(is_needed, range(300)))


def test_when_the_budget_runs_out_the_best_point_comes_with_its_doubt_or_the_cause(monkeypatch):
    monkeypatch.setattr(remedies, "LONG_BUDGET", 0)
    monkeypatch.setattr(remedies, "LONG_BUDGET_SOLVES", 0)
    result = lpsolve.solve(lpsolve.read(Path(__file__).with_name("verdicts") / "fit-cubic-date-serials.lp"))
    assert (result.status, result.caveat_kinds) == (Status.OPTIMAL, ["sensitive"])
    infeasible = Solution(Status.OPTIMAL, basis=np.array([AT_LOWER, BASIC], dtype=np.int8))
    monkeypatch.setattr(dual, "solve", ends_with(infeasible))
    result = lpsolve.solve(dense_model([1], [[1]], 1, INF), method="dual", presolve=False)
    assert result.status is Status.NUMERICAL_FAILURE and "failed the check" in result.message
    assert result.values is not None and result.basis is not None


def test_with_an_answer_in_hand_the_remedies_get_only_the_short_budget(monkeypatch):
    monkeypatch.setattr(remedies, "REMEDIES", {remedies.pivot_precisely: 1})
    result = lpsolve.solve(many_small_wrong_signs(np.random.default_rng(0)), method="dual", presolve=False)
    assert (result.status, result.caveat_kinds) == (Status.OPTIMAL, ["signs"])
    assert 0 < result.phases[-1].iterations <= 1 + remedies.SHORT_BUDGET / costs.refinement(result.model)


def test_a_well_conditioned_model_needs_no_remedy():
    for seed in range(40):
        random = np.random.default_rng(seed)
        rows = np.round(random.random((8, 12)), 1)
        result = lpsolve.solve(dense_model(-np.round(random.random(12), 1), rows, -INF, rows.sum(1), 0, 5))
        assert result.phases[-1].name == "check"


def test_a_sound_certificate_stands_without_a_remedy():
    model = dense_model([0, 0], [[0.3, 0.7], [0.6, 1.5]], [1, -INF], [INF, 1.9])
    result = lpsolve.solve(model, method="dual", presolve=False)
    assert (result.status, result.phases[-1].name) == (Status.INFEASIBLE, "check")


def test_refinement_gives_the_nearest_doubles_of_an_ill_conditioned_basis():
    model = dense_model([1, 1], [[1, 1.7e9], [1, 1.7e9 + 3]], [1, 2], [1, 2], -INF)
    basis = np.array([BASIC, BASIC, AT_LOWER, AT_LOWER], dtype=np.int8)
    refined = refine(model, Solution(Status.OPTIMAL, basis=basis))
    assert refined.stands
    assert refined.solution.values.tolist() == [float(1 - Fraction(17 * 10**8, 3)), 1 / 3]


def test_a_wrong_sign_counts_if_the_numbers_are_exact_and_not_if_their_rounding_explains_it():
    basis = np.array([BASIC, AT_LOWER, AT_LOWER], dtype=np.int8)
    decimals = dense_model([0.1 + 0.2, 0.3], [[1, 1]], 1, 1)
    integers = replace(decimals, cost=np.array([2.0**52 + 1, 2.0**52]))
    stands = [refine(model, Solution(Status.OPTIMAL, basis=basis)).stands for model in (decimals, integers)]
    assert stands == [True, False]


def test_duals_that_grow_along_a_chain_do_not_drown_the_others():
    # Each of the first columns is at most 2.7 times the one before, and the first is 0. Two more stand apart.
    count = 90
    rows = np.zeros((count + 2, count + 2))
    rows[:count, :count] = np.eye(count) - 2.7 * np.eye(count, k=-1)
    rows[count:, count:] = [[1.1, 0.3], [0.7, 1.3]]
    model = dense_model(-np.ones(count + 2), rows, -INF, np.r_[np.zeros(count), 1.4, 2.0])
    result = lpsolve.solve(model, method="dual")
    assert result.status is Status.OPTIMAL and result.objective == pytest.approx(-2)
    assert abs(result.duals[0]) > 1e37
    assert result.duals[count:] == pytest.approx(np.linalg.solve(rows[count:, count:].T, [-1, -1]))
    assert result.phases[-1].name == "check"


def test_a_small_wrong_sign_that_cannot_be_mended_is_owned_up_to(monkeypatch):
    model = dense_model([1, 1 - 1e-9], [[1, 1]], 1e4, 1e4, offset=-1e4, column_names=["first", "second"])
    at_first = Solution(Status.OPTIMAL, basis=np.array([BASIC, AT_LOWER, AT_LOWER], dtype=np.int8))
    monkeypatch.setattr(dual, "solve", ends_with(at_first))
    mended = lpsolve.solve(model, method="dual", presolve=False)
    assert (mended.values.tolist(), mended.caveat) == ([0, 1e4], None)
    monkeypatch.setattr(remedies, "REMEDIES", {})
    kept = lpsolve.solve(model, method="dual", presolve=False)
    assert kept.status is Status.OPTIMAL and kept.caveat_kinds == ["signs"] and "column second" in kept.caveat
    assert all(finding.holds for finding in examine(model, kept, 1e-7))
    assert not all(finding.holds for finding in examine(model, replace(kept, caveats=()), 1e-7))


def test_a_miss_that_is_only_the_rounding_of_large_rows_needs_no_remedy(monkeypatch):
    # In decimals the first column is 0. In doubles it is −1e-6.
    fixed = [1e10 + 0.1, 0.2]
    model = dense_model([1, 0, 0], [[1, 1, 1]], 1e10 + 0.3, 1e10 + 0.3, [0, *fixed], [INF, *fixed])
    basis = np.array([BASIC, AT_LOWER, AT_LOWER, AT_LOWER], dtype=np.int8)
    monkeypatch.setattr(dual, "solve", ends_with(Solution(Status.OPTIMAL, basis=basis)))
    monkeypatch.setattr(remedies, "REMEDIES", {})
    result = lpsolve.solve(model, method="dual", presolve=False)
    assert (result.status, result.values[0], result.caveat_kinds) == (Status.OPTIMAL, 0, ["sensitive"])


def test_a_miss_is_mended_by_the_cheapest_column_however_dear_that_is():
    model = dense_model([1e9, 1e8], [[1, 1]], 1e-12, INF)
    basis = np.array([AT_LOWER, AT_LOWER, BASIC], dtype=np.int8)
    rooms, multipliers = (np.array([0, 0, -1e-12]), np.full(3, INF)), np.append(model.cost, 0)
    magnified, start, undo = magnify(model, basis, *rooms, multipliers, np.zeros(3, bool))
    mended = undo(clean_up(magnified, Control(Options()), start, CLEAN_UP_PIVOTS))
    assert mended.basis.tolist() == [AT_LOWER, BASIC, AT_LOWER]


@pytest.mark.parametrize("seed", range(3))
def test_dependent_equations_in_wild_units_keep_their_optimum(public_models, seed):
    """Rounded, they contradict each other by a little, so some misses stay. The signs must not wait."""
    model, random = lpsolve.read(public_models / "netlib" / "dfl001.mps.gz"), np.random.default_rng(seed)
    rows, columns = (10.0 ** random.integers(-6, 7, count) for count in (model.row_count, model.column_count))
    entries = model.matrix.value * rows[model.matrix.index] * columns[model.matrix.entry_columns()]
    changed = lpsolve.Model(
        model.cost * columns,
        replace(model.matrix, value=entries),
        model.row_lower * rows,
        model.row_upper * rows,
        model.column_lower / columns,
        model.column_upper / columns,
    )
    assert lpsolve.solve(changed, threads=1).objective == pytest.approx(11266396.047, rel=1e-9)
