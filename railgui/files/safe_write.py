"""Saving so that a crash or a failure leaves the old file or the new one, never a part of either."""

import errno
import hashlib
import os
import secrets
import stat
import time
from contextlib import suppress
from pathlib import Path

from railgui.domain.faults import Fault, InputError
from railgui.domain.text import tr

_PART_PATTERN = ".railgui-????????.part"
_ABANDONED_AFTER_SECONDS = 3600
_WINDOWS_SHARING_ERRORS = (5, 32, 33)


class SaveError(InputError):
    """The file could not be written; what it held before is untouched."""


class ChangedOnDiskError(SaveError):
    """Someone else has written the file since it was opened or last saved."""


def fingerprint(path: str | Path) -> str | None:
    """A digest of the file's contents, or None if there is no file to read."""
    try:
        with Path(path).open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return None


def fingerprint_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def write_atomically(path: str | Path, data: bytes, *, expected: str | None = None) -> str:
    """Write aside, sync, then replace; returns the new fingerprint.

    With `expected`, a file that exists with another fingerprint is left alone.
    """
    target = Path(os.path.realpath(path))  # a link keeps pointing at the file
    require_writable(target)
    part = target.with_name(_PART_PATTERN.replace("?" * 8, secrets.token_hex(4)))
    try:
        with part.open("xb") as file:
            with suppress(OSError):
                part.chmod(stat.S_IMODE(target.stat().st_mode))
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if expected is not None and fingerprint(target) not in (expected, None):
            raise ChangedOnDiskError(
                Fault(
                    tr("{file} has been changed by someone else since it was opened.", file=target.name),
                    tr("Save under another name to keep both versions."),
                )
            )
        part.replace(target)
    except OSError as error:
        raise SaveError(explained(target, error)) from error
    finally:
        with suppress(OSError):
            part.unlink()
    _settle(target.parent)
    return fingerprint_of(data)


def require_writable(path: str | Path) -> None:
    """Refuse what is sure to fail, so that a long solve is not run for nothing."""
    target = Path(path).absolute()
    try:
        if not target.parent.is_dir():
            raise FileNotFoundError(errno.ENOENT, "")
        if not os.access(target.parent, os.W_OK):
            raise PermissionError(errno.EACCES, "")
        if not target.exists():
            return
        if not target.is_file():
            problem = tr("{file} is not an ordinary file.", file=target.name)
        elif not (target.stat().st_mode & 0o222 and os.access(target, os.W_OK)):
            problem = tr("{file} is read-only.", file=target.name)
        else:
            return
    except OSError as error:
        raise SaveError(explained(target, error)) from error
    raise SaveError(Fault(problem, tr("Save under another name.")))


def explained(target: Path, error: OSError) -> Fault:
    file, folder = target.name, str(target.parent)
    if error.errno in (errno.ENOSPC, errno.EFBIG, getattr(errno, "EDQUOT", errno.ENOSPC)):
        return Fault(
            tr("There is no room on the disk to save {file}.", file=file),
            tr("Free some space, or save to another disk."),
        )
    # Windows reports a file that Excel holds open as a refusal to replace it.
    if getattr(error, "winerror", None) in _WINDOWS_SHARING_ERRORS or error.errno == errno.EBUSY:
        return Fault(
            tr("{file} is open in another program, such as Excel.", file=file),
            tr("Close it there and save again, or save under another name."),
        )
    if error.errno in (errno.EACCES, errno.EPERM, errno.EROFS):
        return Fault(tr("The folder {folder} is read-only.", folder=folder), tr("Save to another folder."))
    if error.errno in (errno.ENOENT, errno.ENOTDIR):
        return Fault(
            tr("The folder {folder} does not exist.", folder=folder),
            tr("Create it, or save to another folder."),
        )
    return Fault(
        tr("{file} could not be saved: {reason}.", file=file, reason=error.strerror or error),
        tr("Save to another folder."),
    )


def _settle(folder: Path) -> None:
    """Make the replacement durable, and clear what killed saves left long ago."""
    with suppress(OSError):  # Windows and some network disks cannot sync a folder
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
    with suppress(OSError):
        for part in folder.glob(_PART_PATTERN):
            if time.time() - part.stat().st_mtime > _ABANDONED_AFTER_SECONDS:
                part.unlink()
