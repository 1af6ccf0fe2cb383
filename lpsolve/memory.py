"""Running out of memory: how to see it coming, and how to recognise it afterwards."""

from __future__ import annotations

import errno
import math
import os
from collections.abc import Iterator
from typing import TYPE_CHECKING

if TYPE_CHECKING:  # every command imports this module, and pathlib would add a twentieth to a tiny solve
    from pathlib import Path

# Under `ulimit -v`, what fails may be the loading of a library or the start of a thread.
SIGNS = ("failed to map segment", "cannot map zero-fill pages", "can't start new thread", "std::bad_alloc")
# The default environment of our own processes. NumPy asks Linux for huge pages, and a virtual machine that
# hands free memory back to its host can take over 10 ms for each. They gained our kernels a few percent.
SMALL_PAGES = {"NUMPY_MADVISE_HUGEPAGE": "0"}
# Even with no limit set, Linux refuses any one request that exceeds the machine's memory.
PIECE_BYTES = 64 << 20
# For fewer bytes than this, reading the system's limits would take longer than using the memory.
SMALL_BYTES = 4 << 20
# The files of a control group: its limit, its use, and the line of memory.stat for the cache in that use.
CGROUP_V2 = ("memory.max", "memory.current", "inactive_file")
CGROUP_V1 = ("memory.limit_in_bytes", "memory.usage_in_bytes", "total_inactive_file")


def has_room(size: int) -> bool:
    """Whether the process may take this many bytes more. The pages are never touched, so asking is cheap.

    Ask before loading OpenBLAS. If it is refused memory it raises nothing: it exits, or tries again for ever.
    """
    count = max(1, size // PIECE_BYTES)
    try:
        [bytes(size // count) for _ in range(count)]
    except MemoryError:
        return False
    return True


def fits_in_memory(size: int) -> bool:
    """Whether this many bytes more can be used, without a refusal, swapping or the out-of-memory killer."""
    return (size < SMALL_BYTES or size <= available_bytes()) and has_room(size)


def available_bytes(root: Path | None = None) -> float:
    """The least that the machine and this process's control groups have left. Infinite if none says."""
    from pathlib import Path

    root = root or Path("/")
    if (kilobytes := _number(root / "proc/meminfo", "MemAvailable:")) is not None:
        return min([1024 * kilobytes, *_left_in_control_groups(root)])
    try:
        return os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    except (AttributeError, ValueError, OSError):  # Windows, which refuses memory that it cannot back
        return math.inf


def _left_in_control_groups(root: Path) -> Iterator[int]:
    for line in _lines(root / "proc/self/cgroup"):
        _, controllers, name = line.split(":", 2)
        if controllers and "memory" not in controllers.split(","):
            continue
        limit_file, use_file, cache_key = CGROUP_V1 if controllers else CGROUP_V2
        names = [*filter(None, name.split("/"))]
        for depth in range(len(names) + 1):  # a container may see its own group as the top one
            folder = root.joinpath("sys/fs/cgroup", controllers, *names[:depth])
            if (limit := _number(folder / limit_file)) is not None:
                cache = _number(folder / "memory.stat", cache_key) or 0
                yield limit - (_number(folder / use_file) or 0) + cache


def _number(path: Path, key: str | None = None) -> int | None:
    """The number that follows `key` in a file, or else the one that it starts with."""
    for words in map(str.split, _lines(path)):
        if key is None or words[:1] == [key]:
            return next((int(word) for word in words if word.isdecimal()), None)
    return None


def _lines(path: Path) -> list[str]:
    try:
        return path.read_text(encoding="utf-8", errors="surrogateescape").splitlines()
    except OSError:
        return []


def is_out_of_memory(failure: BaseException) -> bool:
    if isinstance(failure, ImportError | RuntimeError):
        return any(sign in str(failure) for sign in SIGNS)
    return isinstance(failure, MemoryError) or getattr(failure, "errno", None) == errno.ENOMEM
