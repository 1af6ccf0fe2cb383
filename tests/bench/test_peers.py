import highspy
import pytest
from bench.support import SAMPLE

from lpsolve.bench.discovery import find_suite
from lpsolve.bench.peers import PEERS, Peer, check_usable, solve_with_peer
from lpsolve.errors import UsageError
from lpsolve.options import Options
from lpsolve.readers.models import read_model
from lpsolve.suites.references import Answer


@pytest.fixture(autouse=True)
def as_in_a_new_worker():
    """HiGHS keeps the thread count of a process's first solve, and fails any that asks for another."""
    highspy.Highs.resetGlobalScheduler(True)


@pytest.fixture(params=PEERS, scope="module")
def peer(request):
    try:
        check_usable(request.param, Options(), runs_here=True)
    except UsageError as lack:
        if request.param != "highs-hipo":
            raise
        pytest.skip(str(lack))
    return request.param


def test_a_peer_gets_our_model_whole(peer):
    for entry in find_suite([SAMPLE]):
        result = solve_with_peer(read_model(entry.path), Options(method=peer, threads=1))
        if peer == "highs-pdlp" and entry.reference.status != "optimal" and result.message:
            assert "infeasible or unbounded" in result.message  # it cannot tell which
        else:
            tolerance = 1e-5 if peer == "highs-pdlp" else 1e-8  # it alone ends without a basis
            assert Answer(result.status, result.objective).agrees_with(entry.reference, tolerance), entry.name


def test_a_peer_keeps_our_limits(peer):
    options = Options(method=peer, threads=1, iteration_limit=2, crossover=False)
    result = solve_with_peer(read_model(SAMPLE / "two-years.mps"), options)
    assert (result.status, result.iterations in (1, 2)) == ("iteration_limit", True)


def test_a_solver_that_highs_lacks_is_found_before_any_run(monkeypatch):
    monkeypatch.setitem(PEERS, "highs-hipo", Peer(("absent",), "ipm"))
    with pytest.raises(UsageError, match=r"highs-hipo cannot run: .* no solver `absent`.*highspy\[extras"):
        check_usable("highs-hipo", Options(), runs_here=True)
