import errno
import os

import pytest

from lpsolve.errors import FileError
from lpsolve.writers.atomic import check_writable, write_atomically

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs links, pipes and permission bits")


def test_missing_folders_are_made_by_writing_and_not_by_checking(tmp_path):
    path = tmp_path / "new" / "folder" / "a.sol"
    check_writable(path)
    assert not list(tmp_path.iterdir())
    write_atomically(path, "é\n")
    assert [file.read_bytes() for file in path.parent.iterdir()] == ["é\n".encode()]


@pytest.mark.parametrize(
    ("fault", "raised"),
    [(OSError(errno.ENOSPC, "No space"), FileError), (KeyboardInterrupt(), KeyboardInterrupt)],
)
def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch, fault, raised):
    def fail(*_):
        raise fault

    write_atomically(tmp_path / "a", "old")
    monkeypatch.setattr(os, "replace", fail)
    with pytest.raises(raised):
        write_atomically(tmp_path / "a", "new")
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


@pytest.mark.parametrize("attempt", [check_writable, lambda path: write_atomically(path, "")])
def test_a_place_that_cannot_hold_a_file_is_refused(tmp_path, attempt):
    (tmp_path / "file").touch()
    for path in (tmp_path, tmp_path / "file" / "a.sol", tmp_path / ("x" * 300)):
        with pytest.raises(FileError, match="cannot be written"):
            attempt(path)


@posix_only
def test_a_link_and_permissions_are_kept(tmp_path):
    target, link = tmp_path / "target", tmp_path / "link"
    target.touch(mode=0o600)
    link.symlink_to(target)
    write_atomically(link, "new")
    assert (link.is_symlink(), target.read_text(), target.stat().st_mode & 0o777) == (True, "new", 0o600)


@posix_only
def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    reader = os.open(tmp_path / "pipe", os.O_RDONLY | os.O_NONBLOCK)
    write_atomically(tmp_path / "pipe", "text")
    assert os.read(reader, 10) == b"text"
    os.close(reader)
