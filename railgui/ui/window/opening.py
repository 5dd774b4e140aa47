"""Starting, opening and importing projects."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from railgui.domain.faults import Fault
from railgui.domain.project import Project
from railgui.domain.settings import Settings
from railgui.domain.tables import TABLES
from railgui.domain.text import join_names, tr
from railgui.ui.errors import FaultDialog, show_error, show_faults
from railgui.ui.file_dialogs import ask_open_path
from railgui.ui.waiting import wait_for
from railgui.ui.widgets import Notice, choose
from railgui.ui.widgets.buttons import Slot
from railgui.ui.window.one_day import ask_one_day
from railgui.ui.window.recent import forget_file, remember_file
from railgui.ui.window.samples import in_users_words, is_sample
from railgui.ui.window.session import Origin, Session

if TYPE_CHECKING:
    from railgui.files.storage import Opened
    from railgui.files.workbook.reader import Reading

_SPREADSHEETS = ".xlsx .xlsm .xls .ods"
_TEXT_TABLES = ".csv .tsv .txt"
_TRAIN_GRAPHS = ".pyetgr .json"


def can_open(path: Path) -> bool:
    return path.suffix.lower() in f".railgui .zip {_SPREADSHEETS} {_TEXT_TABLES} {_TRAIN_GRAPHS}".split()


class Opening(QObject):
    """The open project gives way only once the next has been read."""

    recent_files_changed = Signal()

    def __init__(self, window: QWidget, session: Session, may_discard: Callable[[], bool]) -> None:
        super().__init__(window)
        self.banner = Notice(wide=True)
        self._window, self._session, self._may_discard = window, session, may_discard
        session.document.loaded.connect(self.banner.clear)

    def new(self) -> None:
        if self._may_discard():
            self._session.begin(Project(settings=Settings(repeats="daily")), Origin())

    def close(self) -> None:
        if self._may_discard():
            self._session.begin(Project(), None)

    def take_one_day(self) -> None:
        """The day is a project of its own, so the plan gives way to it."""
        taken = ask_one_day(self._window, self._session.document.project)
        if taken is not None and self._may_discard():
            self._session.begin(taken.project, Origin(), unsaved=True)
            notes = "\n".join(f"{note.problem} {note.remedy}".strip() for note in taken.notes)
            self.banner.say(notes, "warning", {tr("Dismiss"): self.banner.clear})

    def ask_and_open(self) -> None:
        kinds = {tr("Projects and workbooks"): f".railgui {_SPREADSHEETS}"}
        if path := ask_open_path(self._window, tr("Open a project"), kinds):
            self.open(path)

    def open(self, path: Path) -> bool:
        """Any file that `can_open`: a feed or a single table is imported."""
        if path.suffix.lower() == ".zip":
            return self.import_gtfs(path)
        if path.suffix.lower() in _TRAIN_GRAPHS.split():
            return self.import_etrc(path)
        if path.suffix.lower() in _TEXT_TABLES.split():
            job = partial(_is_published, path, self._session.document.project)
            if wait_for(self._window, tr("Opening {name}…", name=path.name), job):
                return self.import_grid(path)
            return self.import_tables(path)
        if not self._may_discard():
            return False
        path = path.absolute()
        try:
            opened = wait_for(self._window, tr("Opening {name}…", name=path.name), partial(_read_file, path))
        except Exception as error:
            self._refuse(path, error)
            return False
        if opened is None:
            return self.import_grid(path)
        project = opened.project
        if is_sample(path):
            project, origin = in_users_words(path, project), Origin(path.stem)
        else:
            origin = Origin(path.stem, path, opened.fingerprint, users_own=path.suffix.lower() != ".railgui")
            remember_file(path)
        self._session.begin(project, origin)
        self._remark(path, opened.faults, opened.notes)
        return True

    def import_tables(self, path: Path | None = None) -> bool:
        """Bring the file's table into the open project, as one undo step."""
        kinds = {tr("Tables"): f"{_TEXT_TABLES} {_SPREADSHEETS}"}
        if (path := path or ask_open_path(self._window, tr("Import a table"), kinds)) is None:
            return False
        document = self._session.document
        try:
            reading = self._read_tables(path, keep_rows=False)
            if any(TABLES[sheet].of(document.project) for sheet in reading.sheets if sheet in TABLES):
                question = tr("The project already has rows in {sheets}.", sheets=join_names(reading.sheets))
                answer = choose(self._window, question, [tr("Add to the table"), tr("Replace the table")])
                if answer is None:
                    return False
                reading = self._read_tables(path, keep_rows=answer == 0)
        except Exception as error:
            self._refuse(path, error)
            return False
        if self._session.is_open:
            document.edit(tr("Import {name}", name=path.name), reading.project)
        else:
            self._session.begin(reading.project, Origin(), unsaved=True)
        document.message.emit(tr("Imported: {sheets}", sheets=join_names(reading.sheets)))
        self._remark(path, reading.faults, reading.notes)
        return True

    def _read_tables(self, path: Path, keep_rows: bool) -> "Reading":
        while True:
            project = self._session.document.project
            job = partial(_import_table, project, path, keep_rows)
            reading = wait_for(self._window, tr("Opening {name}…", name=path.name), job)
            if project is self._session.document.project:  # else a solver's result arrived meanwhile
                return reading

    def import_gtfs(self, path: Path | None = None) -> bool:
        from railgui.ui.importing import import_gtfs

        path = path or ask_open_path(self._window, tr("Import a GTFS feed"), {tr("GTFS feed"): ".zip"})
        return self._import(import_gtfs, path)

    def import_grid(self, path: Path | None = None) -> bool:
        from railgui.ui.importing import import_grid

        kinds = {tr("Tables"): f"{_SPREADSHEETS} {_TEXT_TABLES}"}
        return self._import(import_grid, path or ask_open_path(self._window, tr("Import a timetable"), kinds))

    def import_etrc(self, path: Path | None = None) -> bool:
        from railgui.ui.importing import import_etrc

        kinds = {tr("qETRC or pyETRC graph"): _TRAIN_GRAPHS}
        return self._import(
            import_etrc, path or ask_open_path(self._window, tr("Import a qETRC graph"), kinds)
        )

    def _import(self, importer: Callable[[QWidget, Path], Project | None], path: Path | None) -> bool:
        if path is None or (project := importer(self._window, path)) is None or not self._may_discard():
            return False
        self._session.begin(project, Origin(path.stem), unsaved=True)
        return True

    def _refuse(self, path: Path, error: Exception) -> None:
        from railgui.files.workbook.recognition import NoTablesError

        heading = tr("{name} could not be opened", name=path.name)
        if not path.exists():
            forget_file(path)
            self.recent_files_changed.emit()
        elif isinstance(error, NoTablesError):
            dialog = FaultDialog(self._window, heading, error.faults)
            dialog.offer(tr("Read it as a timetable grid…"), partial(self.import_grid, path))
            dialog.open()
            return
        show_error(self._window, error, heading)

    def _remark(self, path: Path, faults: Sequence[Fault], notes: Sequence[Fault]) -> None:
        if faults:
            text = tr("Faults in {name} to mend before solving: {count}", name=path.name, count=len(faults))
        else:
            text = tr("Things ignored or assumed in {name}: {count}", name=path.name, count=len(notes))
        choices: dict[str, Slot] = {
            tr("Show"): partial(show_faults, self._window, [*faults, *notes], text),
            tr("Dismiss"): self.banner.clear,
        }
        self.banner.say(text if faults or notes else "", "warning" if faults else "info", choices)


def _read_file(path: Path) -> "Opened | None":
    from railgui.files.timetable_sheets import open_unless_published

    return open_unless_published(path)


def _is_published(path: Path, project: Project) -> bool:
    from railgui.files.timetable_sheets import is_published

    return is_published(path, {train.name for train in project.trains})


def _import_table(project: Project, path: Path, keep_rows: bool) -> "Reading":
    from railgui.files.table_import import import_table

    return import_table(project, path, keep_rows=keep_rows)
