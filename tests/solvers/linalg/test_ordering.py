import subprocess

import numpy as np
import pytest
from sparse_samples import filled, graph_of, grid_pattern, never_stop, random_pattern

from lpsolve.result import Status
from lpsolve.solvers.control import Stopped
from lpsolve.solvers.linalg.ldl.symbolic import elimination_tree
from lpsolve.solvers.linalg.ordering import dissection
from lpsolve.solvers.linalg.ordering.minimum_degree import minimum_degree_order

both_scores = pytest.mark.parametrize("by_fill", [False, True])


def stop():
    raise Stopped(Status.INTERRUPTED)


def exact_minimum_degree(pattern):
    pattern, order = pattern.copy(), []
    while len(order) < len(pattern):
        degrees = pattern.sum(axis=0)
        degrees[order] = len(pattern)
        order.append(node := degrees.argmin())
        neighbours = np.flatnonzero(pattern[node])
        pattern[np.ix_(neighbours, neighbours)] = True
        pattern[node] = pattern[:, node] = pattern[neighbours, neighbours] = False
    return order


@both_scores
def test_every_node_is_ordered_once(by_fill):
    for seed in range(300):
        size = seed % 60
        graph = graph_of(random_pattern(seed, size, [0, 0.03, 0.1, 0.3, 1][seed // 60]))
        assert sorted(minimum_degree_order(graph, never_stop, by_fill)) == list(range(size))


@both_scores
@pytest.mark.parametrize("pattern", [grid_pattern(18), random_pattern(1, 300, 0.02)], ids=["grid", "random"])
def test_fill_is_close_to_that_of_exact_minimum_degree(pattern, by_fill):
    order = minimum_degree_order(graph_of(pattern), never_stop, by_fill)
    assert filled(pattern, order).sum() <= 1.1 * filled(pattern, exact_minimum_degree(pattern)).sum()


def test_a_tree_has_no_fill():
    size, random = 200, np.random.default_rng(0)
    pattern = np.zeros((size, size), dtype=bool)
    pattern[np.arange(1, size), random.integers(np.arange(1, size))] = True
    pattern |= pattern.T
    assert filled(pattern, minimum_degree_order(graph_of(pattern), never_stop)).sum() == size - 1


@both_scores
def test_dense_nodes_come_last(by_fill):
    pattern, hubs = grid_pattern(20), [7, 123]
    pattern[hubs] = pattern[:, hubs] = True
    np.fill_diagonal(pattern, False)
    assert sorted(minimum_degree_order(graph_of(pattern), never_stop, by_fill)[-2:]) == hubs


def test_minimum_degree_can_be_stopped():
    with pytest.raises(Stopped):
        minimum_degree_order(graph_of(grid_pattern(4)), stop)


def test_dissection_beats_the_natural_order_of_a_grid():
    graph = graph_of(grid_pattern(40))
    order, natural = dissection.dissection_order(graph, 1), np.arange(graph.size, dtype=np.int32)
    assert sorted(order) == list(natural)
    assert elimination_tree(graph, order).flops < elimination_tree(graph, natural).flops / 2


def test_a_child_process_finds_the_same_dissection():
    graph = graph_of(grid_pattern(25))
    in_child = dissection.dissection_order_in_child(graph, 2, never_stop)
    assert np.array_equal(in_child, dissection.dissection_order(graph, 2))


def test_stopping_leaves_no_child(monkeypatch):
    children, start = [], subprocess.Popen
    monkeypatch.setattr(subprocess, "Popen", lambda *a, **k: children.append(start(*a, **k)) or children[-1])
    with pytest.raises(Stopped):
        dissection.dissection_order_in_child(graph_of(grid_pattern(5)), 1, stop)
    assert [child.returncode is not None for child in children] == [True]


@pytest.mark.parametrize("executable", [None, "spreadsheet", "python-that-is-missing"])
def test_without_an_interpreter_there_is_no_dissection(monkeypatch, tmp_path, executable):
    monkeypatch.setattr("sys.executable", executable and str(tmp_path / executable))
    assert dissection.dissection_order_in_child(graph_of(grid_pattern(5)), 1, never_stop) is None
