"""The main window: the start page or the open project, with menus and status bar round it."""

from pathlib import Path

from PySide6.QtCore import QByteArray, QMimeData, QSize, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QStackedWidget, QVBoxLayout, QWidget

from railgui.ui.document import Document
from railgui.ui.panels.base import Panel, SolverPanel
from railgui.ui.user_folders import preferences
from railgui.ui.window.help import HelpWindow
from railgui.ui.window.menus import Menus
from railgui.ui.window.opening import Opening, can_open
from railgui.ui.window.recovery_copies import RecoveryCopies
from railgui.ui.window.samples import Sample
from railgui.ui.window.saving import Saving, finish_typing
from railgui.ui.window.session import Session
from railgui.ui.window.start_page import StartPage
from railgui.ui.window.status_bar import StatusBar
from railgui.ui.window.workspace import Workspace

_GEOMETRY = "layout/window"
_FIRST_SIZE = QSize(1600, 900)


class MainWindow(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        self.document = Document(parent=self)
        self.session = Session(self.document)
        self.workspace = Workspace(self.document)
        self.saving = Saving(self, self.session, self.workspace)
        self.opening = Opening(self, self.session, self.saving.may_discard)
        self.recovery_copies = RecoveryCopies(self, self.session)
        self.menus = Menus(self, self.document, self.workspace, self.opening, self.saving)
        self.start_page = StartPage(self.menus.beginnings)
        self.status = StatusBar(self.document)
        self.help: HelpWindow | None = None
        self.successor: MainWindow | None = None  # keeps a reopened window alive

        self._pages = QStackedWidget()
        self._pages.addWidget(self.start_page)
        self._pages.addWidget(self.workspace)
        centre = QWidget()
        layout = QVBoxLayout(centre)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.opening.banner)
        layout.addWidget(self._pages, 1)
        self.setCentralWidget(centre)
        self.addToolBar(self.menus.toolbar)
        self.setStatusBar(self.status)
        self.setAcceptDrops(True)

        self.menus.sample_chosen.connect(self.open_sample)
        self.menus.page_chosen.connect(self.show_help)
        self.menus.languages.changed.connect(self.reopen)
        self.start_page.file_chosen.connect(self.opening.open)
        self.start_page.sample_chosen.connect(self.open_sample)
        self.opening.recent_files_changed.connect(self.start_page.list_recent_files)
        self.session.changed.connect(self._show_title)
        self.document.history_changed.connect(self._show_title)
        self.document.one_day_requested.connect(self._take_day_for_panel)
        self.document.loaded.connect(self._project_loaded)
        self._restore_geometry()
        self._project_loaded()

    def present(self) -> None:
        """Show the window as it was left; the first time, a small screen is filled."""
        if not preferences().contains(_GEOMETRY) and self.size() != _FIRST_SIZE:
            self.showMaximized()
        else:
            self.show()

    def show_view(self, name: str) -> QWidget:
        return self.workspace.views.choose(name)

    def show_panel(self, name: str) -> Panel:
        return self.workspace.panels.choose(name)

    def show_help(self, page: str) -> None:
        self.help = self.help or HelpWindow(self)
        self.help.show_page(page)

    def open_sample(self, sample: Sample) -> None:
        if not self.opening.open(sample.path):
            return
        panel = self.show_panel(sample.panel)
        if isinstance(panel, SolverPanel):
            panel.show_sample()

    def reopen(self) -> None:
        """Give way to a new window with the same project, unsaved changes, history and results."""
        finish_typing()
        self._save_layout()
        self.successor = window = MainWindow()
        window.show()
        if self.session.is_open:
            window.session.begin(self.document.project, self.session.origin)
            window.document.take_over(self.document)
            window.workspace.take_over(self.workspace)
        self.document.undo_stack.setClean()
        self.close()
        self.deleteLater()

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.saving.may_discard():
            event.ignore()
            return
        self.recovery_copies.discard()
        self.workspace.abandon_tasks()
        self._save_layout()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _dragged_file(event.mimeData()) is not None:
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        if (path := _dragged_file(event.mimeData())) is not None:
            event.acceptProposedAction()
            # Later, or the file manager would hang while a question is open.
            QTimer.singleShot(0, self, lambda: self.opening.open(path))

    def _save_layout(self) -> None:
        settings = preferences()
        settings.setValue(_GEOMETRY, self.saveGeometry())
        self.workspace.save_layout(settings)
        settings.sync()

    def _restore_geometry(self) -> None:
        geometry = preferences().value(_GEOMETRY)
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            self.resize(self.screen().availableSize().boundedTo(_FIRST_SIZE))

    def _project_loaded(self) -> None:
        is_open = self.session.is_open
        self.menus.enable(is_open)
        self.status.show_figures(is_open)
        self._show_title()
        self._pages.setCurrentWidget(self.workspace if is_open else self.start_page)
        if is_open:
            project = self.document.project
            self.show_view("graph" if project.stations or project.metro else "network")
            self.workspace.panels.get("timetable")  # it brings the toolbar's Solve and Repair
            if project.actuals or project.orders:
                self.show_panel("recovery")
            else:
                self.show_panel("metro" if project.metro and not project.trains else "timetable")

    def _take_day_for_panel(self) -> None:
        """The work goes on in the panel that asked for the day."""
        asking = self.workspace.panels.current
        self.opening.take_one_day()
        self.show_panel(asking)

    def _show_title(self) -> None:
        name = self.session.title.replace("[*]", "[*][*]")  # Qt's placeholder for the modified mark
        self.setWindowTitle(f"{name}[*] – RailGUI" if self.session.is_open else "RailGUI[*]")
        self.setWindowModified(self.session.modified)


def _dragged_file(data: QMimeData) -> Path | None:
    paths = (Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile())
    return next(filter(can_open, paths), None)
