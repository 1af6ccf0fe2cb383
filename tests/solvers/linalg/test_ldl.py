"""The numeric kernels, for Schur complements and orders that no planner would choose."""

import threading

import numpy as np
import pytest
from sparse_samples import augmented, never_stop, random_matrix

from lpsolve.model import Matrix
from lpsolve.result import Status
from lpsolve.solvers.control import Stopped
from lpsolve.solvers.linalg import parameters
from lpsolve.solvers.linalg.dense import blas
from lpsolve.solvers.linalg.kkt.graphs import augment, nodes_after_a_neighbour, schur_graph
from lpsolve.solvers.linalg.kkt.schur import SchurComplement
from lpsolve.solvers.linalg.ldl import schedule
from lpsolve.solvers.linalg.ldl.numeric import LdlFactor
from lpsolve.solvers.linalg.ldl.supernodes import find_panels
from lpsolve.solvers.linalg.ldl.symbolic import elimination_tree
from lpsolve.solvers.linalg.ordering.minimum_degree import minimum_degree_order


class Sample:
    def __init__(self, dense, *, mixed=False, gemm=None):
        random, (rows, columns) = np.random.default_rng(0), dense.shape
        whole = augment(Matrix.from_dense(dense))
        kept = np.arange(columns, columns + rows, dtype=np.int32)
        if mixed:
            kept = nodes_after_a_neighbour(whole, random.permutation(columns + rows).astype(np.int32))
        graph = schur_graph(whole, kept, never_stop)
        panels = find_panels(graph, elimination_tree(graph, minimum_degree_order(graph, never_stop)))
        kept = kept[panels.order]
        self.factor = LdlFactor(panels, np.where(kept < columns, -1.0, 1.0), gemm)
        self.system = SchurComplement(whole, kept, self.factor)
        self.diagonal = random.uniform(0.5, 2, columns + rows) * np.repeat([-1, 1], [columns, rows])
        self.right = random.standard_normal(columns + rows)

    def solve(self, plan=None):
        self.system.assemble(self.diagonal, 0, len(self.factor.panels.column_start) - 1)
        (plan or schedule.Schedule(self.factor, 0, 1, never_stop)).run()
        answer = self.right.copy()
        self.system.solve(answer)
        return answer


def linked_blocks(count, size, links):
    """Independent blocks of rows and a few rows across them: subtrees with panels above."""
    blocks = np.kron(np.eye(count), random_matrix(1, size, 2 * size, 0.15))
    return np.vstack((blocks, random_matrix(2, links, 2 * size * count, 0.03)))


@pytest.mark.parametrize("mixed", [False, True])
@pytest.mark.parametrize("density", [0, 0.04, 0.15, 0.6])
def test_small_systems_match_dense_solves(density, mixed, kernel_path):
    for seed in range(40):
        dense = random_matrix(seed, 1 + 2 * seed, 1 + 7 * seed % 90, density)
        sample = Sample(dense, mixed=mixed)
        expected = np.linalg.solve(augmented(dense, sample.diagonal), sample.right)
        np.testing.assert_allclose(sample.solve(), expected, atol=1e-9)


@pytest.mark.parametrize("gemm", [None, blas.DGEMM], ids=["loops", "blas"])
@pytest.mark.parametrize(
    ("dense", "mixed"),
    [
        (random_matrix(0, 450, 500, 0.02), False),
        (random_matrix(0, 400, 450, 0.02), True),
        (random_matrix(0, 230, 300, 0.5), False),
        (linked_blocks(4, 90, 150), False),
    ],
    ids=["wide supernode", "quasidefinite", "full columns", "scattered updates"],
)
def test_large_panels_match_dense_solves(dense, mixed, gemm, kernel_path):
    sample = Sample(dense, mixed=mixed, gemm=gemm)
    np.testing.assert_allclose(augmented(dense, sample.diagonal) @ sample.solve(), sample.right, atol=1e-8)


def test_two_right_sides_get_the_answers_that_each_gets_alone(kernel_path):
    sample = Sample(random_matrix(3, 120, 200, 0.02))
    first, second = sample.right.copy(), sample.right[::-1].copy()
    expected = sample.solve(), second.copy()
    sample.system.solve(expected[1])
    sample.system.solve_two(first, second)
    np.testing.assert_allclose((first, second), expected, atol=1e-12)


def test_dependent_rows_leave_a_consistent_system_solved():
    independent = random_matrix(4, 30, 80, 0.1)
    dense = np.vstack((independent, independent[:10] + independent[10:20], independent[:5]))
    sample = Sample(dense)
    sample.diagonal[80:] = 1e-30
    sample.right[80:] = dense @ np.ones(80)
    np.testing.assert_allclose(dense @ sample.solve()[:80], sample.right[80:], atol=1e-9)


@pytest.fixture
def eager_schedule(monkeypatch):
    """Threads and pieces even for a small factor."""
    monkeypatch.setattr(parameters, "LEAST_SCHEDULED_FLOPS", 0)
    monkeypatch.setattr(parameters, "LEAST_TASK_WORK", 1)
    monkeypatch.setattr(schedule, "WORK_BETWEEN_CHECKS", 1e6)


@pytest.mark.parametrize("threads", [1, 2, 5])
@pytest.mark.parametrize("dense", [linked_blocks(12, 25, 210), random_matrix(5, 600, 700, 0.006)])
def test_threads_and_pieces_change_no_bit(eager_schedule, dense, threads):
    sample = Sample(dense, gemm=blas.DGEMM)
    plan = schedule.Schedule(sample.factor, 1, threads, never_stop)
    assert plan.cuts and (len(plan.tasks) >= 3) == (threads > 1)
    whole = schedule.Schedule(sample.factor, -1, 1, never_stop)
    with blas.one_thread():
        expected = sample.solve(whole)
        for _ in range(3):
            assert np.array_equal(sample.solve(plan), expected)


@pytest.mark.parametrize("threads", [1, 3])
def test_a_factorisation_stops_midway_and_leaves_no_thread(eager_schedule, threads):
    checks = iter(range(1000))

    def check():
        if next(checks) >= 4:
            raise Stopped(Status.TIME_LIMIT)

    sample, before = Sample(linked_blocks(12, 25, 210)), threading.active_count()
    with pytest.raises(Stopped):
        sample.solve(schedule.Schedule(sample.factor, 1, threads, check))
    assert threading.active_count() == before


@pytest.mark.parametrize(("busy", "started"), [(0, 2), (1, 1), (2, 0), (3, 0)])
def test_busy_threads_are_left_out(eager_schedule, monkeypatch, busy, started):
    threads, start = [], threading.Thread.start
    monkeypatch.setattr(threading.Thread, "start", lambda thread: threads.append(thread) or start(thread))
    sample = Sample(linked_blocks(12, 25, 210))
    sample.solve()
    schedule.Schedule(sample.factor, 1, 3, never_stop).run(busy)
    assert len(threads) == started
