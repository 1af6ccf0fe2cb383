import pytest

from lpsolve import memory

MACHINE = {"proc/meminfo": "MemTotal: 9000 kB\nMemAvailable:   5000 kB\n"}
VERSION_2 = {
    "proc/self/cgroup": "0::/jobs/one\n",
    "sys/fs/cgroup/jobs/one/memory.max": "max\n",
    "sys/fs/cgroup/jobs/memory.max": "1000\n",
    "sys/fs/cgroup/jobs/memory.current": "700\n",
    "sys/fs/cgroup/jobs/memory.stat": "anon 500\ninactive_file 200\n",
}
# A container, which sees its own group at the top.
VERSION_1 = {
    "proc/self/cgroup": "5:cpu:/other\n4:memory:/docker/abc\n",
    "sys/fs/cgroup/memory/memory.limit_in_bytes": "2000\n",
    "sys/fs/cgroup/memory/memory.usage_in_bytes": "1200\n",
}


@pytest.mark.parametrize(("groups", "left"), [({}, 5000 * 1024), (VERSION_2, 500), (VERSION_1, 800)])
def test_the_tightest_limit_counts(tmp_path, groups, left):
    for name, text in (MACHINE | groups).items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    assert memory.available_bytes(tmp_path) == left


def test_a_system_without_those_files_has_its_physical_memory(tmp_path):
    assert memory.available_bytes(tmp_path) > 1 << 20


def test_memory_that_would_be_granted_but_is_not_there_does_not_fit(monkeypatch):
    monkeypatch.setattr(memory, "available_bytes", lambda: 20 << 20)
    assert memory.fits_in_memory(10 << 20) and not memory.fits_in_memory(30 << 20)
