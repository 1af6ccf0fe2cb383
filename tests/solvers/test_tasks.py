import os
import sys
import threading
import time

import pytest

import lpsolve
from lpsolve.generators import generate
from lpsolve.solvers.tasks import Threads


def refuse(thread):
    raise RuntimeError("can't start new thread")


@pytest.mark.parametrize("count", [1, 3])
def test_tasks_share_the_budget_with_the_caller(count):
    threads, meeting = Threads(count), threading.Barrier(count, timeout=60)

    def work(cancelled):
        meeting.wait()
        return threading.get_ident()

    tasks = [threads.submit(work) for _ in range(count)]
    idents = {task.result() for task in tasks}
    threads.close()
    assert len(idents) == count and threading.get_ident() in idents
    assert "lpsolve" not in [thread.name for thread in threading.enumerate()]


def test_with_no_thread_to_be_had_a_task_runs_in_line(monkeypatch):
    monkeypatch.setattr(threading.Thread, "start", refuse)
    threads = Threads(4)
    assert threads.start(pytest.fail) is None
    assert threads.submit(lambda _: threading.get_ident()).result() == threading.get_ident()


def test_a_cancelled_task_ends_or_never_begins():
    def until_cancelled(cancelled):
        deadline = time.monotonic() + 60
        while not cancelled.is_set and time.monotonic() < deadline:
            time.sleep(0.001)
        return cancelled.is_set

    threads = Threads(2)
    running, waiting = threads.submit(until_cancelled), threads.submit(pytest.fail)
    assert threads.claim(2) == 1
    waiting.cancel()
    running.cancel()
    assert running.result() is True
    threads.close()
    assert threads.claim(2) == 2


def test_an_error_comes_with_the_result():
    with pytest.raises(ZeroDivisionError):
        Threads(2).submit(lambda _: 1 / 0).result()


@pytest.mark.skipif(not os.path.isdir("/proc/self/task"), reason="needs Linux, to count native threads")
@pytest.mark.parametrize("method", ["hsd", "pdlp"])
def test_native_threads_end_with_the_solve_though_its_objects_live_on(monkeypatch, method):
    monkeypatch.setattr("lpsolve.solvers.linalg.parameters.LEAST_THREAD_COST", 1.0)
    before, during, frames = set(os.listdir("/proc/self/task")), set(), []

    def look(progress):
        during.update(os.listdir("/proc/self/task"))
        frames.append(sys._getframe())

    lpsolve.solve(generate("transport", 5).model, method=method, threads=4, on_progress=look)
    assert during - before
    deadline = time.monotonic() + 60
    while (during - before) & set(os.listdir("/proc/self/task")):
        assert time.monotonic() < deadline
