"""A progress bar that counts finished items, on a standard error that is a terminal."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rich.progress import Progress

# Drawing takes time from the solves that are being timed.
_REFRESHES_PER_SECOND = 4


class Tally:
    def __init__(self, noun: str, total: int) -> None:
        self.done, self.total = 0, total
        self._bar = _new_bar(noun, total) if sys.stderr.isatty() else None

    def __enter__(self) -> Tally:
        if self._bar is not None:
            self._bar.start()
        return self

    def __exit__(self, *_: object) -> None:
        if self._bar is not None:
            self._bar.stop()

    def advance(self, name: str) -> None:
        self.done += 1
        self.mention(name)

    def mention(self, text: str) -> None:
        if self._bar is not None:
            self._bar.update(self._bar.task_ids[0], completed=self.done, description=text)

    @contextmanager
    def aside(self) -> Iterator[None]:
        """Take the bar away while a message is printed."""
        self.__exit__()
        yield
        self.__enter__()


def _new_bar(noun: str, total: int) -> Progress:
    from rich import progress
    from rich.console import Console
    from rich.table import Column

    bar = progress.Progress(
        progress.BarColumn(30),
        progress.MofNCompleteColumn(),
        noun,
        progress.TimeElapsedColumn(),
        progress.TextColumn(
            "{task.description}", markup=False, table_column=Column(no_wrap=True, max_width=24)
        ),
        console=Console(stderr=True),
        refresh_per_second=_REFRESHES_PER_SECOND,
        transient=True,
        redirect_stdout=False,
        redirect_stderr=False,
    )
    bar.add_task("", total=total)
    return bar
