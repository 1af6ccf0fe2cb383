"""The one place where files are opened: whatever was saved comes out as UTF-8 lines that end in LF.

A file passes through in blocks, so it is never in memory whole, and Ctrl-C is noticed between blocks.
"""

from __future__ import annotations

import codecs
import os
import sys
import warnings
import zlib
from collections.abc import Callable, Iterator
from contextlib import nullcontext
from typing import Any

import numpy as np

from lpsolve.errors import FileError, LpsolveWarning, located
from lpsolve.names import CONTROLS, as_seen, first_invisible

FilePath = str | os.PathLike[str]
OnWarning = Callable[[str], None]

BLOCK_SIZE = 1 << 18
LONGEST_LINE = 64 << 20
LARGEST_TEXT = 16 << 30
# Models shrink 5- to 100-fold. A file that has already grown past the first figure may not pass the second.
FREELY_EXPANDED_SIZE = 64 << 20
LARGEST_EXPANSION = 500
DEEPEST_COMPRESSION = 3

# UTF-32's marks come first, because one of them begins like UTF-16's.
BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
OTHER_ARCHIVES = {b"PK\x03\x04": "zip", b"\x28\xb5\x2f\xfd": "Zstandard", b"7z\xbc\xaf": "7-Zip"}
LINE_FEED = ord("\n")
COMMENT_MARKS = (b"*", b"\\", b"/*", b"//")
DOS_END_OF_FILE = b"\x1a"
# Where Windows-1252 differs from Latin-1. Its five unused bytes keep their codes, so names stay distinct.
LATIN_1_TO_WINDOWS = dict(enumerate("€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ", start=128))


class Source:
    """A file being read: its text, and the errors and warnings that point into it."""

    def __init__(self, path: FilePath) -> None:
        self.path = os.fspath(path)
        self.label = "<stdin>" if self.path == "-" else self.path
        self.is_damaged = False  # whether reading met compressed data that cannot be expanded
        self._warnings: dict[str, tuple[str, int | None, int]] = {}

    def error(self, message: str, line: int | None = None) -> FileError:
        return FileError(message, self.label, line)

    def warn(self, kind: str, message: str, line: int | None = None) -> None:
        """Note a warning. Later ones of the same kind are only counted."""
        message, line, count = self._warnings.get(kind, (message, line, 0))
        self._warnings[kind] = (message, line, count + 1)

    def report_warnings(self, on_warning: OnWarning | None) -> None:
        for message, line, count in sorted(self._warnings.values(), key=lambda warning: warning[1] or 0):
            text = located(message + (f" ({count - 1} more like it)" if count > 1 else ""), self.label, line)
            if on_warning is None:
                warnings.warn(text, LpsolveWarning, stacklevel=3)
            else:
                on_warning(text)

    def blocks(self) -> Iterator[bytes]:
        """The text, in blocks of whole lines."""
        line = 1
        unfinished = bytearray()
        for chunk in _with_line_feeds(self._from_wide_encoding(self._expanded())):
            if b"\0" in chunk:
                line += chunk.count(b"\n", 0, chunk.index(b"\0"))
                raise self.error("this is not text: it holds a NUL byte, so it is binary or damaged", line)
            end = chunk.rfind(b"\n") + 1
            if len(unfinished) + (chunk.index(b"\n") if end else len(chunk)) > LONGEST_LINE:
                raise self.error(f"this line is longer than the limit of {LONGEST_LINE >> 20} MiB", line)
            if end:
                yield self._as_utf8(b"".join((unfinished, memoryview(chunk)[:end])), line)
                line += int(np.count_nonzero(np.frombuffer(chunk, np.uint8) == LINE_FEED))  # count() is slow
                unfinished.clear()
            unfinished += chunk[end:]
        if last := bytes(unfinished).rstrip(DOS_END_OF_FILE):
            yield self._as_utf8(last + b"\n", line)

    def text(self) -> str:
        return "".join(block.decode() for block in self.blocks())

    def _expanded(self) -> Iterator[bytes]:
        try:
            with self._open() as file:
                stored = _Stream(file)
                stream = self._without_compression(stored)
                while chunk := stream.read(BLOCK_SIZE):
                    self._check_size(stream.size, stored.size)
                    yield chunk
        except EOFError:
            self.is_damaged = True
            raise self.error("the compressed data stops short; copy or download the file again") from None
        except _read_errors() as fault:
            if isinstance(fault, OSError) and fault.strerror:
                raise self.error(f"cannot be read: {fault.strerror.lower()}") from None
            self.is_damaged = True
            raise self.error(f"the compressed data is damaged ({fault}); copy or download it again") from None

    def _open(self) -> Any:
        if self.path != "-":
            return open(self.path, "rb")
        if sys.stdin is None:
            raise self.error("cannot be read: standard input is closed")
        return nullcontext(sys.stdin.buffer)

    def _without_compression(self, stream: _Stream) -> _Stream:
        for _ in range(DEEPEST_COMPRESSION + 1):
            expander = _expander(stream)
            if expander is None:
                break
            stream = _Stream(expander)
        else:
            raise self.error(f"this file is compressed more than {DEEPEST_COMPRESSION} times over")
        kind = "tar" if stream.head[257:263] == b"ustar\0" else OTHER_ARCHIVES.get(stream.head[:4])
        if kind:
            raise self.error(f"this is a {kind} archive; unpack it first (gzip, bzip2 and xz need not be)")
        return stream

    def _check_size(self, expanded: int, stored: int) -> None:
        if expanded > LARGEST_TEXT:
            raise self.error(f"the text is larger than the limit of {LARGEST_TEXT >> 30} GiB")
        if expanded > max(FREELY_EXPANDED_SIZE, LARGEST_EXPANSION * stored):
            raise self.error(
                f"the file expands beyond the limit of {LARGEST_EXPANSION} times its size; "
                "if it really is a model, decompress it first"
            )

    def _from_wide_encoding(self, chunks: Iterator[bytes]) -> Iterator[bytes]:
        first = next(chunks, b"")
        encoding = _wide_encoding(first)
        if encoding is None:
            yield first.removeprefix(codecs.BOM_UTF8)
            yield from chunks
            return
        decoder = codecs.getincrementaldecoder(encoding)()
        try:
            yield decoder.decode(first).encode()
            yield from (decoder.decode(chunk).encode() for chunk in chunks)
            decoder.decode(b"", final=True)
        except UnicodeError:
            raise self.error(f"the text starts as {encoding.upper()} but is not; save it as UTF-8") from None

    def _as_utf8(self, block: bytes, first_line: int) -> bytes:
        if block.isascii() and not any(control in block for control in CONTROLS):
            return block
        try:
            block.decode()
        except UnicodeDecodeError:
            lines = enumerate(block.split(b"\n"), first_line)
            block = b"\n".join(self._from_code_page(text, line) for line, text in lines)
        return self._without_invisible(block, first_line)

    def _without_invisible(self, block: bytes, first_line: int) -> bytes:
        seen = as_seen(block.decode()).encode()
        for line, text in enumerate(block.split(b"\n") if seen != block else (), first_line):
            if not text.lstrip().startswith(COMMENT_MARKS) and (found := first_invisible(text.decode())):
                self.warn("invisible", f"an invisible character, {found}, was dropped", line)
        return seen

    def _from_code_page(self, text: bytes, line: int) -> bytes:
        try:
            text.decode()
        except UnicodeDecodeError:
            if not text.lstrip().startswith(COMMENT_MARKS):
                self.warn("encoding", "this line is not UTF-8; it was read as Windows-1252", line)
            return text.decode("latin-1").translate(LATIN_1_TO_WINDOWS).encode()
        return text


class _Stream:
    """A binary stream that shows its first bytes in advance, and counts those it has given out."""

    def __init__(self, file: Any) -> None:
        self._file = file
        self.head: bytes = file.read(512)
        self.size = 0

    def read(self, count: int) -> bytes:
        data = self.head[self.size : self.size + count]
        data += self._file.read(count - len(data))
        self.size += len(data)
        return data


def _expander(stream: Any) -> Any:
    """A file object that expands the stream, or None if it is not compressed."""
    if stream.head.startswith(b"\x1f\x8b"):
        import gzip

        return gzip.GzipFile(fileobj=stream, mode="rb")
    if stream.head.startswith(b"BZh"):
        import bz2

        return bz2.BZ2File(stream)
    if stream.head.startswith(b"\xfd7zXZ\0"):
        import lzma

        return lzma.LZMAFile(stream)
    return None


def _read_errors() -> tuple[type[Exception], ...]:
    """Only a run that met an xz file has imported lzma."""
    return OSError, zlib.error, getattr(sys.modules.get("lzma"), "LZMAError", OSError)


def _wide_encoding(start: bytes) -> str | None:
    for mark, encoding in BYTE_ORDER_MARKS.items():
        if start.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero half of each ASCII character.
    even, odd = start[0:8:2], start[1:8:2]
    if all(even) and odd == bytes(4):
        return "utf-16-le"
    if all(odd) and even == bytes(4):
        return "utf-16-be"
    return None


def _with_line_feeds(chunks: Iterator[bytes]) -> Iterator[bytes]:
    after_return = False
    for chunk in chunks:
        if after_return:
            chunk = chunk.removeprefix(b"\n")
        after_return = chunk.endswith(b"\r")
        yield chunk.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if b"\r" in chunk else chunk
