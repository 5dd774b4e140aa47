import errno
import json
import os
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest

from railgui.files.safe_write import ChangedOnDiskError, SaveError, fingerprint, write_atomically
from railgui.files.storage import load, open_file, save
from tests.support import case

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs fork, links and permission bits")


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "plan.xlsx"
    path.write_bytes(b"old")
    return path


def failing(code, winerror=None):
    def fail(*_, **__):
        error = OSError(code, os.strerror(code))
        error.winerror = winerror
        raise error

    return fail


@posix_only
def test_a_hundred_kills_each_leave_a_whole_file(tmp_path):
    command = [sys.executable, "-m", "tests.files.kill_saves", tmp_path]
    done = subprocess.run(command, capture_output=True, text=True, cwd=Path(__file__).parents[2], timeout=300)
    assert done.returncode == 0, done.stderr
    outcomes = json.loads(done.stdout)
    assert len(outcomes) == 100 and set(outcomes) == {0, 1}
    assert list(tmp_path.glob("*.part")), "no kill fell inside a write"


@pytest.mark.parametrize(
    ("owner", "step", "failure", "message"),
    [
        (os, "fsync", failing(errno.ENOSPC), "no room on the disk"),
        (openpyxl.Workbook, "save", failing(errno.ENOSPC), "no room on the disk"),
        (Path, "open", failing(errno.EROFS), "folder .* is read-only"),
        (os, "access", lambda *_: False, "folder .* is read-only"),
        (Path, "replace", failing(errno.EACCES, winerror=32), "open in another program, such as Excel"),
        (os, "fsync", failing(errno.EIO), "could not be saved"),
    ],
)
def test_a_failure_is_explained_and_leaves_the_old_file(old, monkeypatch, owner, step, failure, message):
    project = case("prayer-a")
    with monkeypatch.context() as patch, pytest.raises(SaveError, match=message):
        patch.setattr(owner, step, failure)
        save(project, old)
    assert old.read_bytes() == b"old"
    assert list(old.parent.iterdir()) == [old]


def test_a_read_only_file_is_not_replaced(old):
    old.chmod(0o444)
    with pytest.raises(SaveError, match=r"plan\.xlsx is read-only"):
        write_atomically(old, b"new")


@pytest.mark.parametrize(
    ("name", "message"), [("gone/a.xlsx", "does not exist"), ("a.xls", r"\.xlsx \.railgui")]
)
def test_a_name_that_cannot_be_saved_to(tmp_path, name, message):
    with pytest.raises(SaveError, match=message):
        save(case("prayer-a"), tmp_path / name)


def test_someone_elses_change_is_not_overwritten(tmp_path):
    path = tmp_path / "a.railgui"
    mine = save(case("prayer-a"), path)
    assert mine == fingerprint(path) == open_file(path).fingerprint
    mine = save(case("prayer-b"), path, expected=mine)
    save(case("locomotives-3"), path)
    with pytest.raises(ChangedOnDiskError):
        save(case("prayer-a"), path, expected=mine)
    assert load(path) == case("locomotives-3")
    path.unlink()
    assert save(case("prayer-b"), path, expected=mine) == mine


@posix_only
def test_links_and_permissions_survive(old):
    old.chmod(0o640)
    link = old.with_name("link.xlsx")
    link.symlink_to(old)
    write_atomically(link, b"new")
    assert link.is_symlink() and old.read_bytes() == b"new" and old.stat().st_mode & 0o777 == 0o640


def test_only_long_abandoned_parts_are_cleared(old):
    abandoned, in_use = old.with_name(".railgui-00000000.part"), old.with_name(".railgui-11111111.part")
    abandoned.touch()
    in_use.touch()
    os.utime(abandoned, (0, 0))
    write_atomically(old, b"new")
    assert set(old.parent.iterdir()) == {old, in_use}
