"""The output folder of a bench: where each file goes, and that nothing in it speaks for an older bench."""

from __future__ import annotations

import errno
import hashlib
import os
import shutil
import sys
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, suppress
from pathlib import Path

from lpsolve.bench.baseline import KEPT_BASELINE
from lpsolve.bench.machine import MEBIBYTE
from lpsolve.bench.records import Task
from lpsolve.bench.reports import REPORTS
from lpsolve.errors import FileError
from lpsolve.writers.atomic import check_writable

JOURNAL = "runs.jsonl"
LOCK_FILE = ".lock"

# The least room that a bench is sure to need: a disk block for each solution, and the reports. The true size
# of a solution is not known until its model has been read.
BYTES_PER_RUN = 4096
BYTES_FOR_REPORTS = 256 * 1024
# File systems allow 255 bytes, and the method, the suffix and a temporary name must fit too.
LONGEST_NAME_BYTES = 160


def solution_path(out: Path, model: str, method: str) -> Path:
    encoding = sys.getfilesystemencoding()  # which may lack the mark that stands for an unprintable letter
    *folders, name = model.encode(encoding, "backslashreplace").decode(encoding).split("/")
    if len(name.encode()) > LONGEST_NAME_BYTES:
        start = name.encode()[:LONGEST_NAME_BYTES].decode(errors="ignore")
        name = f"{start}~{hashlib.sha256(name.encode()).hexdigest()[:12]}"
    return out.joinpath("solutions", *folders, f"{name}.{method}.sol")


@contextmanager
def claimed(out: Path, tasks: Sequence[Task]) -> Iterator[None]:
    """Make the folder, find out now what would stop us writing to it later, and keep other benches out."""
    _make_folder(out)
    with _locked(out):
        remove_reports(out)
        for solution in {task.solution_path.parent: task.solution_path for task in tasks}.values():
            _make_folder(solution.parent)
            check_writable(solution)
        for name in (JOURNAL, *REPORTS):
            check_writable(out / name)
        _check_room(out, BYTES_FOR_REPORTS + BYTES_PER_RUN * len(tasks))
        yield


def withdraw_reports(out: Path, baseline: Path | None) -> None:
    """Take away the last bench's reports, before anything can go wrong with this one.

    If its bench.json is this bench's baseline, that is kept under another name.
    """
    if not out.is_dir():
        return
    with _locked(out):
        document = Path(os.path.realpath(out / "bench.json"))
        if baseline is not None and baseline.is_file() and document.is_file() and baseline.samefile(document):
            shutil.move(document, out / KEPT_BASELINE)
        remove_reports(out)


def remove_reports(out: Path) -> None:
    """This needs no room on the disk. A link stays, for the next report to be written through it."""
    reports = [Path(os.path.realpath(out / name)) for name in REPORTS]
    for report in filter(Path.is_file, reports):
        with suppress(OSError):
            report.unlink()
    if left := next(filter(Path.is_file, reports), None):
        raise FileError("this report of an earlier bench cannot be removed; choose another --out", str(left))


def _make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as fault:
        reason = "a file has that name" if isinstance(fault, FileExistsError) else fault.strerror
        raise FileError(f"cannot make this folder: {reason}; choose another --out", str(folder)) from None


def _check_room(out: Path, needed: int) -> None:
    free = shutil.disk_usage(out).free
    if free < needed:
        sizes = f"{free / MEBIBYTE:.2f} MiB free, and the results need at least {needed / MEBIBYTE:.2f}"
        raise FileError(f"the disk is full: {sizes}; make room or choose another --out", str(out))


def _locked(out: Path) -> AbstractContextManager[None]:
    """Either lock ends with the process, so a kill leaves nothing to clear up."""
    return _locked_by_file(out) if sys.platform == "win32" else _locked_itself(out)


@contextmanager
def _locked_itself(out: Path) -> Iterator[None]:
    """A lock on the folder itself leaves no file in it, and can be had on a full disk."""
    assert sys.platform != "win32"
    import fcntl

    descriptor = os.open(out, os.O_RDONLY)
    try:
        try:
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError as fault:  # any other error is a file system without locks
            if fault.errno == errno.EWOULDBLOCK:
                raise _in_use(out) from None
        yield
    finally:
        os.close(descriptor)


@contextmanager
def _locked_by_file(out: Path) -> Iterator[None]:
    """Windows cannot lock a folder."""
    import filelock

    try:
        held = filelock.FileLock(out / LOCK_FILE).acquire(timeout=0)
    except filelock.Timeout:
        raise _in_use(out) from None
    with held:
        yield


def _in_use(out: Path) -> FileError:
    return FileError("another bench is writing here; wait for it or choose another --out", str(out))
