"""The faults that lpsolve reports to its user."""


def located(message: str, path: str | None, line: int | None) -> str:
    """FILE:LINE: message, with as much of the place as is known."""
    place = ":".join(str(part) for part in (path, line) if part is not None)
    return f"{place}: {message}" if place else message


def other_format(found: object, known: int) -> str:
    """What to say of a file of ours from a later release."""
    return f"this file has format {found!s:.20}, and this lpsolve reads format {known}; upgrade lpsolve"


class LpsolveError(Exception):
    """The base of every error that lpsolve raises on purpose."""


class FileError(LpsolveError):
    """A file could not be read, understood or written."""

    def __init__(self, message: str, path: str | None = None, line: int | None = None) -> None:
        super().__init__(message, path, line)
        self.message, self.path, self.line = message, path, line

    def __str__(self) -> str:
        return located(self.message, self.path, self.line)


class UsageError(LpsolveError, ValueError):
    """An array, option or argument cannot be used as given, or needs an extra that is not installed."""


class LpsolveWarning(UserWarning):
    """Something was ambiguous or did not fit. The message says what was assumed."""
