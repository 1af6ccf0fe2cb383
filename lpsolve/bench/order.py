"""The order of a bench's tasks: the hardest first, so that no worker is left alone with a long solve."""

from __future__ import annotations

import itertools
import re
from collections.abc import Sequence

from lpsolve.bench.records import Entry, Task
from lpsolve.errors import FileError
from lpsolve.readers.source import Source

# Only the start of the order matters, so only this many of the largest files are looked into, and not far.
SURVEYED_FILES = 16
SURVEYED_BLOCKS = 8
# For a file whose rows cannot be counted so cheaply.
USUAL_BYTES_PER_ROW = 100

_END_OF_ROWS = re.compile(rb"\n(?:COLUMNS|columns)")


def hardest_first(tasks: Sequence[Task]) -> list[Task]:
    """By file size; and among the largest, by rows² × size.

    Size alone misleads: of the NETLIB models dfl001 has the most rows and takes the longest, yet four files
    are larger, and one of those has 25 rows.
    """
    entries = sorted({task.entry.name: task.entry for task in tasks}.values(), key=lambda entry: -entry.size)
    entries[:SURVEYED_FILES] = sorted(entries[:SURVEYED_FILES], key=lambda e: -(_rough_rows(e) ** 2) * e.size)
    rank = {entry.name: position for position, entry in enumerate(entries)}
    return sorted(tasks, key=lambda task: rank[task.entry.name])


def _rough_rows(entry: Entry) -> int:
    """An MPS file has about a line for each row before its COLUMNS section."""
    lines = 0
    try:
        for block in itertools.islice(Source(entry.path.absolute()).blocks(), SURVEYED_BLOCKS):
            if end := _END_OF_ROWS.search(block):
                return lines + block.count(b"\n", 0, end.start())
            lines += block.count(b"\n")
    except FileError:  # its runs will say what is wrong with it
        return 0
    return entry.size // USUAL_BYTES_PER_ROW
