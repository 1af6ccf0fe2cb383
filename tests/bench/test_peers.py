import highspy
import pytest
from bench.support import SAMPLE

from lpsolve.bench.discovery import find_suite
from lpsolve.bench.peers import PEERS, solve_with_peer
from lpsolve.options import Options
from lpsolve.readers.models import read_model
from lpsolve.suites.references import Answer


@pytest.fixture(autouse=True)
def as_in_a_new_worker():
    """HiGHS keeps the thread count of a process's first solve, and fails any that asks for another."""
    highspy.Highs.resetGlobalScheduler(True)


@pytest.mark.parametrize("peer", PEERS)
def test_a_peer_gets_our_model_whole(peer):
    for entry in find_suite([SAMPLE]):
        result = solve_with_peer(read_model(entry.path), Options(method=peer, threads=1))
        assert Answer(result.status, result.objective).agrees_with(entry.reference, 1e-8), entry.name


@pytest.mark.parametrize("peer", PEERS)
def test_a_peer_keeps_our_limits(peer):
    options = Options(method=peer, threads=1, iteration_limit=2, crossover=False)
    result = solve_with_peer(read_model(SAMPLE / "two-years.mps"), options)
    assert (result.status, result.iterations) == ("iteration_limit", 2)
