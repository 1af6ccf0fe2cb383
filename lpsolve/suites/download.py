"""Getting a model from the first of its sources that has it. Only a whole, checked file gets its name."""

from __future__ import annotations

import hashlib
import http.client
import tempfile
import time
import urllib.error
import urllib.request
from collections import Counter
from collections.abc import Callable, Sequence
from pathlib import Path
from urllib.parse import urlsplit

from lpsolve.errors import FileError
from lpsolve.readers.models import read_model
from lpsolve.suites.catalogue import Source
from lpsolve.version import VERSION
from lpsolve.writers.atomic import write_atomically

# The pauses before the second and later tries of one address.
RETRY_SECONDS = (0.25, 1.0, 3.0)
TIMEOUT_SECONDS = 20
# A server that has spoiled this many files in a row, at every try, gets one try until it gives a sound one.
MOST_SPOILED_FILES = 3
LARGEST_FILE_BYTES = 100 * 2**20  # the largest model of any suite has 10 MiB
_PIECE_BYTES = 2**16
# Besides the server's own faults (5xx): request timeout, and too many requests.
_WORTH_RETRYING = (408, 429)


class OfflineError(FileError):
    """No server of the suite can be reached, so there is no point in asking for the next model."""


class _Refused(Exception):
    """This address will not give the file."""


class _Spoiled(Exception):
    """This try failed, and another may not."""


class _Unreachable(_Spoiled):
    """The server did not answer at all."""


class Downloader:
    def __init__(self, folder: Path, on_warning: Callable[[str], None], on_bytes: Callable[[str, int], None]):
        self.folder, self.on_warning, self.on_bytes = folder, on_warning, on_bytes
        self._unreachable: dict[str, str] = {}  # each server that we gave up on, and why
        self._spoiled_in_a_row: Counter[str] = Counter()

    def is_present(self, sources: Sequence[Source]) -> bool:
        paths = ((self.folder / source.file_name, source) for source in sources)
        return any(path.is_file() and _fault_in(path, source) is None for path, source in paths)

    def download(self, sources: Sequence[Source]) -> dict[str, str]:
        """Store the model and return nothing, or else return what was wrong with each address."""
        reasons = {}
        for source in sources:
            server = urlsplit(source.url).netloc
            if server in self._unreachable:
                continue
            try:
                content = self._get_with_retries(source, server)
            except _Unreachable as fault:
                self._unreachable[server] = str(fault)
            except (_Refused, _Spoiled) as fault:
                reasons[source.url] = str(fault)
                self._spoiled_in_a_row[server] += isinstance(fault, _Spoiled)
            else:
                self._spoiled_in_a_row[server] = 0
                self._set_aside_bad_copies(sources)
                write_atomically(self.folder / source.file_name, content)
                return {}
        if not reasons:
            servers = " or ".join(f"{server} ({reason})" for server, reason in self._unreachable.items())
            advice = "check the connection and any proxy, or name another server with --mirror URL"
            raise OfflineError(f"cannot reach {servers}. Are you offline? Please {advice}")
        return reasons

    def _get_with_retries(self, source: Source, server: str) -> bytes:
        for pause in RETRY_SECONDS if self._spoiled_in_a_row[server] < MOST_SPOILED_FILES else ():
            try:
                return self._get_checked(source)
            except _Spoiled:
                time.sleep(pause)
        return self._get_checked(source)

    def _get_checked(self, source: Source) -> bytes:
        content = _get(source.url, lambda count: self.on_bytes(source.file_name, count))
        with tempfile.TemporaryDirectory(prefix="lpsolve-") as folder:
            path = Path(folder, source.file_name)
            path.write_bytes(content)
            if (fault := _fault_in(path, source)) is not None:
                raise _Spoiled(fault)
        return content

    def _set_aside_bad_copies(self, sources: Sequence[Source]) -> None:
        """A copy that failed its check may be one that the user edited, so it is hidden and not deleted."""
        for source in sources:
            if (path := self.folder / source.file_name).is_file():
                kept = path.replace(path.with_name(f".{path.name}.old"))
                self.on_warning(f"{path}: it is not the suite's file, so it is now {kept.name}")


def _get(url: str, on_bytes: Callable[[int], None]) -> bytes:
    request = urllib.request.Request(url, headers={"User-Agent": f"lpsolve/{VERSION}"})
    content = bytearray()
    try:
        with urllib.request.urlopen(request, timeout=TIMEOUT_SECONDS) as response:
            while piece := response.read(_PIECE_BYTES):
                content += piece
                if len(content) > LARGEST_FILE_BYTES:
                    raise _Refused("it is far larger than any model of the suite")
                on_bytes(len(content))
            if response.length:
                raise _Spoiled("the connection closed before the end of the file")
    except urllib.error.HTTPError as fault:
        fault.close()
        kind = _Spoiled if fault.code >= 500 or fault.code in _WORTH_RETRYING else _Refused
        raise kind(f"HTTP {fault.code}") from None
    except urllib.error.URLError as fault:
        raise _Unreachable(getattr(fault.reason, "strerror", None) or str(fault.reason)) from None
    except TimeoutError:
        raise (_Spoiled if content else _Unreachable)(f"no answer in {TIMEOUT_SECONDS} s") from None
    except (OSError, http.client.HTTPException) as fault:
        raise _Spoiled(f"the connection broke ({type(fault).__name__})") from None
    return bytes(content)


def _fault_in(path: Path, source: Source) -> str | None:
    """Without a checksum the file must at least read as a model, as a cut file or a login page does not."""
    if source.sha256 is not None:
        is_right = hashlib.sha256(path.read_bytes()).hexdigest() == source.sha256
        return None if is_right else "its SHA-256 checksum is wrong"
    try:
        read_model(path, relax=True, on_warning=lambda message: None)
    except FileError as fault:
        return f"it is not a model ({fault.message})"
    return None
