"""The window's actions, in its menus and on its toolbar."""

from functools import partial

from PySide6.QtCore import QObject, QSize, Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMainWindow, QMenu, QSizePolicy, QToolBar, QToolButton, QWidget

from railgui.domain.text import is_persian, tr
from railgui.ui.document import Document
from railgui.ui.icons import set_icon
from railgui.ui.panels.base import Panel
from railgui.ui.widgets import make_action
from railgui.ui.widgets.buttons import Slot
from railgui.ui.widgets.labels import menu_text
from railgui.ui.window.appearance import clock_actions, theme_actions
from railgui.ui.window.help import show_about
from railgui.ui.window.history import History
from railgui.ui.window.language_menu import LanguageMenu
from railgui.ui.window.opening import Opening
from railgui.ui.window.recent import recent_files
from railgui.ui.window.samples import ALL_SAMPLES
from railgui.ui.window.saving import Saving
from railgui.ui.window.workspace import Workspace


class Menus(QObject):
    sample_chosen = Signal(object)
    page_chosen = Signal(str)  # of the manual

    def __init__(
        self, window: QMainWindow, document: Document, workspace: Workspace, opening: Opening, saving: Saving
    ) -> None:
        super().__init__(window)
        self._window, self._document, self._workspace = window, document, workspace
        self._need_project: list[QAction] = []
        self.history = History(window, document)
        self.languages = LanguageMenu(window, document, workspace)
        self.toolbar = QToolBar(window, movable=False, iconSize=QSize(20, 20))
        self.toolbar.setObjectName("main")
        self.toolbar.toggleViewAction().setVisible(False)
        margin = QWidget()
        margin.setFixedSize(3, 32)
        self.toolbar.addWidget(margin)
        self.beginnings: list[QAction] = []  # what the start page offers
        self._add_file_menu(opening, saving)
        self._add_edit_menu()
        self._add_view_menu()
        self._graph = self._menu(tr("&Graph"), needs_project=True)
        self._plan = self._menu(tr("&Plan"), needs_project=True)
        self._plan.addAction(workspace.stop_action)
        self._plan.addSeparator()
        self._add(self._plan, tr("Take one day…"), opening.take_one_day)
        self._plan.addSeparator()
        self._plan.addActions(workspace.panels.group.actions())
        self._add_help_menu()
        spacer = QWidget()
        spacer.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.toolbar.addWidget(spacer)
        self._graph.aboutToShow.connect(partial(workspace.views.get, "graph"))
        self._graph.triggered.connect(lambda: workspace.views.choose("graph"))
        workspace.views.built.connect(self._view_built)
        workspace.panels.built.connect(self._panel_built)

    def enable(self, project_is_open: bool) -> None:
        workspace = self._workspace
        for action in (
            *self._need_project,
            *workspace.views.group.actions(),
            *workspace.panels.group.actions(),
        ):
            action.setEnabled(project_is_open)
        self.toolbar.setVisible(project_is_open)

    def _menu(self, title: str, *, needs_project: bool = False) -> QMenu:
        menu = self._window.menuBar().addMenu(title)
        if needs_project:
            self._need_project.append(menu.menuAction())
        return menu

    def _add(
        self, menu: QMenu, text: str, slot: Slot, icon: str = "", shortcut: str = "", *, always: bool = False
    ) -> QAction:
        action = make_action(self._window, text, slot, icon, shortcut)
        menu.addAction(action)
        if not always:
            self._need_project.append(action)
        return action

    def _add_file_menu(self, opening: Opening, saving: Saving) -> None:
        views = self._workspace.views
        menu = self._menu(tr("&File"))
        new = self._add(menu, tr("New project"), opening.new, "new", "Ctrl+N", always=True)
        open_file = self._add(menu, tr("Open…"), opening.ask_and_open, "open", "Ctrl+O", always=True)
        self._recent = menu.addMenu(tr("Open recent"))
        menu.aboutToShow.connect(partial(self._list_recent_files, opening))
        samples = menu.addMenu(tr("Open a sample"))
        for sample in ALL_SAMPLES:
            self._add(samples, tr(sample.title), partial(self.sample_chosen.emit, sample), always=True)
        self._add(menu, tr("Close project"), opening.close, shortcut="Ctrl+W")
        menu.addSeparator()
        save = self._add(menu, tr("Save"), saving.save, "save", "Ctrl+S")
        self._add(menu, tr("Save as…"), saving.save_as, shortcut="Ctrl+Shift+S")
        menu.addSeparator()
        grid = self._add(
            menu, tr("Import a timetable grid or call list…"), opening.import_grid, "import", always=True
        )
        feed = self._add(menu, tr("Import a GTFS feed…"), opening.import_gtfs, "import", always=True)
        self._add(menu, tr("Import a qETRC graph…"), opening.import_etrc, "import", always=True)
        self._add(menu, tr("Import a table (CSV)…"), opening.import_tables, "import", always=True)
        template = self._add(menu, tr("Save an empty workbook…"), saving.save_template, "table", always=True)
        menu.addSeparator()
        export = self._add(menu, tr("Export a workbook…"), saving.export_workbook, "export", "Ctrl+E")
        self._add(menu, tr("Export the graph…"), lambda: views.choose("graph").export_dialog(), "picture")
        self._add(menu, tr("Export a GTFS feed…"), saving.export_gtfs)
        self._add(menu, tr("Export a qETRC graph…"), saving.export_etrc)
        issue = self._add(menu, tr("Issue the timetable…"), saving.issue_timetable, "pdf", "Ctrl+Shift+P")
        printing = self._add(
            menu, tr("Print the graph…"), lambda: views.choose("graph").print_dialog(), "print", "Ctrl+P"
        )
        menu.addSeparator()
        self._add(menu, tr("Quit"), self._window.close, shortcut="Ctrl+Q", always=True)
        self.beginnings = [new, open_file, grid, feed, template]
        self.toolbar.addActions([open_file, save, export, issue, printing])

    def _add_edit_menu(self) -> None:
        menu = self._menu(tr("&Edit"), needs_project=True)
        menu.addActions([self.history.undo, self.history.redo, self.history.list])
        self.toolbar.addSeparator()
        self.toolbar.addActions([self.history.undo, self.history.redo])

    def _add_view_menu(self) -> None:
        workspace = self._workspace
        menu = self._menu(tr("&View"))
        menu.addActions(workspace.views.group.actions())
        menu.addSeparator()
        menu.addActions([workspace.side_action, workspace.detail_action])
        self._need_project += [workspace.side_action, workspace.detail_action]
        menu.addSeparator()
        themes = menu.addMenu(tr("Theme"))
        set_icon(themes.menuAction(), "theme")
        themes.addActions(theme_actions(self).actions())
        menu.addMenu(tr("Times after midnight")).addActions(clock_actions(self, self._reword).actions())
        menu.addMenu(self.languages.menu)
        self.toolbar.addSeparator()
        for action in workspace.views.group.actions():
            self._add_with_text(action)

    def _reword(self) -> None:
        self._document.reword()
        self._window.update()

    def _add_help_menu(self) -> None:
        window, menu = self._window, self._menu(tr("&Help"))
        first_page = "persian.md" if is_persian() else "index.md"
        tutorial = self._add(
            menu, tr("Tutorial"), partial(self.page_chosen.emit, "tutorial.md"), "play", always=True
        )
        manual = self._add(
            menu, tr("Manual"), partial(self.page_chosen.emit, first_page), "help", "F1", always=True
        )
        self._add(menu, tr("Shortcuts"), partial(self.page_chosen.emit, "window.md#shortcuts"), always=True)
        self._add(menu, tr("About RailGUI"), partial(show_about, window), "info", always=True)
        self.beginnings += [tutorial, manual, *self.languages.others]

    def _add_with_text(self, action: QAction) -> None:
        self.toolbar.addAction(action)
        if isinstance(button := self.toolbar.widgetForAction(action), QToolButton):
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)

    def _list_recent_files(self, opening: Opening) -> None:
        self._recent.clear()
        for path in recent_files():
            opener = partial(opening.open, path)
            self._recent.addAction(make_action(self._recent, menu_text(path.name), opener, tip=str(path)))
        self._recent.setEnabled(not self._recent.isEmpty())

    def _view_built(self, view: QWidget) -> None:
        if view.objectName() == "graph":
            self._graph.addActions(self._workspace.views.get("graph").graph_actions())

    def _panel_built(self, panel: Panel) -> None:
        stop, on_toolbar = self._workspace.stop_action, list(panel.toolbar_actions)
        self._plan.insertActions(stop, panel.actions())
        if on_toolbar and stop not in self.toolbar.actions():
            on_toolbar.insert(1, stop)  # beside Solve
        for action in on_toolbar:
            self._add_with_text(action)
