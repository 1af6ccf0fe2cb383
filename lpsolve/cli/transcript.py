"""`solve --log FILE`: a copy of what a command says, line by line, so that it outlasts a kill."""

from __future__ import annotations

import os
from contextlib import suppress

import click

from lpsolve.errors import FileError
from lpsolve.writers.atomic import as_file_error


class Transcript:
    """A write that fails must not cost the answer, so it is only remembered, in `fault`."""

    def __init__(self, path: str) -> None:
        self.path = path
        self.fault: FileError | None = None
        with as_file_error(path):
            os.makedirs(os.path.dirname(path) or ".", exist_ok=True)
            self._file = open(path, "w", 1, "utf-8", "backslashreplace")  # noqa: SIM115

    @classmethod
    def begin(cls, path: str) -> Transcript:
        """Keep one until the whole command ends, so that it also gets the error that ends it."""
        context = click.get_current_context().find_root()
        context.meta[__name__] = transcript = cls(path)
        context.call_on_close(transcript._close)
        return transcript

    @staticmethod
    def current() -> Transcript | None:
        context = click.get_current_context(silent=True)
        return context.meta.get(__name__) if context else None

    def write(self, line: str) -> None:
        try:
            with as_file_error(self.path):
                if self.fault is None:
                    self._file.write(line + "\n")
        except FileError as fault:
            self.fault = fault

    def _close(self) -> None:
        with suppress(OSError):
            self._file.close()
