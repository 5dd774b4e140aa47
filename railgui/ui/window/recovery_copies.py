"""Timed copies of unsaved work, offered again if the program did not end normally.

Each running window holds a lock beside its copy, so a copy whose lock can be taken was left behind.
"""

import datetime
import json
import uuid
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer
from PySide6.QtWidgets import QWidget

from railgui.domain.clock import format_date
from railgui.domain.faults import InputError
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.files.safe_write import write_atomically
from railgui.ui.errors import log, show_error
from railgui.ui.user_folders import recovery_folder
from railgui.ui.waiting import wait_for
from railgui.ui.widgets import choose
from railgui.ui.window.session import Origin, Session
from railgui.ui.workers import Worker

DELAY_MS = 5000  # from the first change that no copy holds


class _Copy:
    """An ordinary project file, with a note of its origin and a lock."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._note = path.with_suffix(".json")
        self.lock = QLockFile(str(path.with_suffix(".lock")))
        self.lock.setStaleLockTime(0)  # stale only when its process is gone, however old

    def write(self, project: Project, origin: Origin) -> None:
        from railgui.files.project_file import encode_project

        write_atomically(self._note, json.dumps(asdict(origin), default=str).encode())
        write_atomically(self.path, encode_project(project))

    def project(self) -> Project:
        from railgui.files.project_file import decode_project

        return decode_project(self.path.read_bytes(), self.path.name)

    def origin(self) -> Origin:
        try:
            note = json.loads(self._note.read_bytes())
            return Origin(**{**note, "path": note["path"] and Path(note["path"])})
        except (OSError, ValueError, KeyError, TypeError):
            return Origin()

    def remove(self) -> None:
        with suppress(OSError):
            self.path.unlink(missing_ok=True)
            self._note.unlink(missing_ok=True)
        self.lock.unlock()


class RecoveryCopies(QObject):
    def __init__(self, window: QWidget, session: Session) -> None:
        super().__init__(window)
        self._window, self._session = window, session
        self._copy = _Copy(recovery_folder() / f"{uuid.uuid4().hex}.railgui")
        self._worker: Worker | None = None
        self.timer = QTimer(self, singleShot=True, interval=DELAY_MS)
        self.timer.timeout.connect(self._write)
        session.document.loaded.connect(self.discard)
        session.document.history_changed.connect(self._schedule)
        session.changed.connect(self._schedule)

    def discard(self) -> None:
        """The work is saved, or the user has given it up."""
        self.timer.stop()
        if self._worker is not None:
            self._worker.abandon()
            self._worker.deliver()
            self._worker = None
        self._copy.remove()

    def offer(self) -> bool:
        """Ask about each copy left behind, newest first, until one is restored. Cancel keeps it for later."""
        for path in sorted(recovery_folder().glob("*.railgui"), key=_written, reverse=True):
            left = _Copy(path)
            if path == self._copy.path or not left.lock.tryLock(0):
                continue
            try:
                question = tr(
                    "RailGUI ended with unsaved work on {name}. A copy from {time} can be restored.",
                    name=left.origin().name or tr("Untitled"),
                    time=f"{format_date(_written(path).date())} {_written(path):%H:%M}",
                )
                answer = choose(
                    self._window, question, [tr("Restore"), tr("Delete the copy")], tr("Ask me later")
                )
                if answer == 0 and self._restore(left):
                    return True
                if answer == 1:
                    left.remove()
            finally:
                left.lock.unlock()
        return False

    def _restore(self, left: _Copy) -> bool:
        try:
            project = wait_for(self._window, tr("Restoring unsaved work…"), left.project)
        except (InputError, OSError) as error:
            show_error(self._window, error, tr("The copy could not be restored"))
            return False
        self._session.begin(project, left.origin(), unsaved=True)
        # It stays on disk, now as this window's own, until the work is saved.
        left.lock.unlock()
        self._copy = left = _Copy(left.path)
        left.lock.tryLock(0)
        return True

    def _schedule(self) -> None:
        if not self._session.modified:
            self.discard()
        elif not self.timer.isActive():
            self.timer.start()

    def _write(self) -> None:
        if self._worker is not None:
            self.timer.start()
            return
        copy, project, origin = self._copy, self._session.document.project, self._session.origin or Origin()
        with suppress(OSError):  # the write then fails too, and says so
            copy.path.parent.mkdir(parents=True, exist_ok=True)
        if not copy.lock.isLocked():
            copy.lock.tryLock(0)
        self._worker = Worker(
            self, lambda _: copy.write(project, origin), self._written, self._failed
        ).begin()

    def _written(self, _: None) -> None:
        self._worker = None

    def _failed(self, error: Exception) -> None:
        self._worker = None
        log.error("No recovery copy", exc_info=error)
        self._session.document.message.emit(tr("No recovery copy could be written. Save your work."))


def _written(path: Path) -> datetime.datetime:
    try:
        return datetime.datetime.fromtimestamp(path.stat().st_mtime)
    except OSError:  # another window has just removed its copy
        return datetime.datetime.min
