"""Saving and exporting the project, and the questions that keep work from being lost."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QApplication, QWidget

from railgui.domain.faults import Fault, InputError
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.files.safe_write import fingerprint
from railgui.ui.errors import show_error, show_faults
from railgui.ui.file_dialogs import ask_save_path
from railgui.ui.waiting import wait_for
from railgui.ui.widgets import choose
from railgui.ui.window.recent import remember_file
from railgui.ui.window.samples import is_sample
from railgui.ui.window.session import Origin, Session
from railgui.ui.window.workspace import Workspace

_PROJECT, _WORKBOOK = ".railgui", ".xlsx"


class Saving:
    """Each command answers whether it wrote the file."""

    def __init__(self, window: QWidget, session: Session, workspace: Workspace) -> None:
        self._window, self._session, self._workspace = window, session, workspace

    def may_discard(self) -> bool:
        """Whether the open project may give way; asks if it has unsaved changes."""
        finish_typing()
        if not self._session.modified:
            return True
        question = tr("{name} has unsaved changes.", name=self._session.title)
        answer = choose(self._window, question, [tr("Save"), tr("Discard changes")])
        return self.save() if answer == 0 else answer == 1

    def save(self) -> bool:
        path = self._origin.path
        if path is None or path.suffix.lower() not in (_PROJECT, _WORKBOOK):
            return self.save_as()
        return self._save_to(path, adopt=True)

    def save_as(self) -> bool:
        kinds = {tr("RailGUI project"): _PROJECT, tr("Excel workbook"): _WORKBOOK}
        path = ask_save_path(self._window, tr("Save the project"), self._session.name, kinds)
        return path is not None and self._save_to(path, adopt=True)

    def export_workbook(self) -> bool:
        name = tr("{name} timetable", name=self._session.name)
        path = ask_save_path(self._window, tr("Export a workbook"), name, {tr("Excel workbook"): _WORKBOOK})
        return path is not None and self._save_to(path, adopt=self._is_open_file(path))

    def export_gtfs(self) -> bool:
        def write(path: Path) -> None:
            from railgui.files.gtfs import write_gtfs

            write_gtfs(project, path)

        finish_typing()
        project = self._session.document.project
        path = ask_save_path(
            self._window, tr("Export a GTFS feed"), self._session.name, {tr("GTFS feed"): ".zip"}
        )
        return path is not None and self._write(path, write)

    def issue_timetable(self) -> None:
        from railgui.ui.paper.dialog import PaperDialog

        finish_typing()
        PaperDialog(self._window, self._session.document).open()

    def export_etrc(self) -> bool:
        def write(path: Path) -> None:
            from railgui.files.etrc.writer import write_etrc

            notes.extend(write_etrc(project, path))

        finish_typing()
        project, notes = self._session.document.project, list[str]()
        kinds = {tr("qETRC or pyETRC graph"): ".pyetgr"}
        path = ask_save_path(self._window, tr("Export a qETRC graph"), self._session.name, kinds)
        if path is None or not self._write(path, write):
            return False
        if notes:
            show_faults(
                self._window,
                [Fault(note) for note in notes],
                tr("What {name} could not hold", name=path.name),
            )
        return True

    def save_template(self) -> bool:
        def write(path: Path) -> None:
            from railgui.files.storage import save_template

            save_template(path)

        title, kinds = tr("Save an empty workbook"), {tr("Excel workbook"): _WORKBOOK}
        path = ask_save_path(self._window, title, tr("RailGUI template"), kinds)
        return path is not None and self._write(path, write)

    @property
    def _origin(self) -> Origin:
        return self._session.origin or Origin()

    def _is_open_file(self, path: Path) -> bool:
        return self._origin.path is not None and path.resolve() == self._origin.path.resolve()

    def _save_to(self, path: Path, *, adopt: bool) -> bool:
        """With `adopt`, the file becomes the open project's own."""
        finish_typing()
        keep_original = False
        if (expected := fingerprint(path)) is not None and not is_sample(path):
            question = self._doubt(path, expected)
            if question is not None:
                answers = [tr("Save under another name…"), tr("Replace it, keeping a copy")]
                answer = choose(self._window, question, answers)
                if answer != 1:
                    return answer == 0 and (self.save_as() if adopt else self.export_workbook())
                keep_original = True
        project = self._session.document.project
        store = self._storer(project, path, expected)
        written: list[str] = []

        def write(path: Path) -> None:
            if keep_original:
                from railgui.files.backups import keep_backup

                keep_backup(path)
            written.append(store())

        if not self._write(path, write):
            return False
        if adopt:
            self._session.saved(project, Origin(path.stem, path.absolute(), written[0]))
            remember_file(path.absolute())
        return True

    def _doubt(self, path: Path, present: str) -> str | None:
        """Why replacing the file could destroy something."""
        from railgui.files.backups import own_sheets

        is_open = self._is_open_file(path)
        if is_open and present != self._origin.fingerprint:
            return tr("{name} has been changed by someone else since you opened or saved it.", name=path.name)
        opening = tr("Opening {name}…", name=path.name)
        if self._origin.users_own if is_open else wait_for(self._window, opening, lambda: own_sheets(path)):
            return tr(
                "Saving would write {name} afresh, without any sheets, columns, formulas and formatting of your own.",
                name=path.name,
            )
        return None

    def _storer(self, project: Project, path: Path, expected: str | None) -> Callable[[], str]:
        """Gathers what only the GUI thread may touch, for a job that returns the new fingerprint."""
        workbook = path.suffix.lower() == _WORKBOOK
        reports = self._workspace.reports() if workbook else []
        paint = self._workspace.views.get("graph").picture_job() if workbook else None

        def store() -> str:
            from railgui.files.storage import save

            return save(project, path, reports=reports, picture=paint() if paint else None, expected=expected)

        return store

    def _write(self, path: Path, write: Callable[[Path], None]) -> bool:
        try:
            if is_sample(path):
                raise InputError(Fault(tr("This folder holds the samples."), tr("Save to another folder.")))
            wait_for(self._window, tr("Saving {name}…", name=path.name), lambda: write(path))
        except Exception as error:
            show_error(self._window, error, tr("{name} was not saved", name=path.name))
            return False
        self._session.document.message.emit(tr("Saved {path}", path=path))
        return True


def finish_typing() -> None:
    """A cell that is being edited reaches the project only when it loses the focus."""
    if (widget := QApplication.focusWidget()) is not None:
        widget.clearFocus()
        if widget.isVisible():
            widget.setFocus()
