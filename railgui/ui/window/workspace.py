"""The open project's screen: a view, the front panel beside it, and that panel's detail under the graph."""

from PySide6.QtCore import QByteArray, QSettings, QSize, Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QFrame,
    QHBoxLayout,
    QMenu,
    QSizePolicy,
    QSplitter,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from railgui.domain.faults import Fault
from railgui.domain.results import Report
from railgui.domain.text import tr
from railgui.ui.document import Document
from railgui.ui.errors import table_of
from railgui.ui.panels.base import Panel, SolverPanel
from railgui.ui.user_folders import preferences
from railgui.ui.widgets import make_action, plain_label, tool_button
from railgui.ui.window.parts import PANELS, VIEWS, PartStack

_PANELS_IN_TRAIN_MENU = ("timetable", "recovery", "locomotives")


class Workspace(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.views = PartStack(document, VIEWS, "Ctrl")
        self.panels = PartStack(document, PANELS, "Alt")
        self.details = QStackedWidget()
        self.details.setContentsMargins(8, 4, 8, 6)
        self.details.hide()
        self.side_action = make_action(self, tr("Side panel"), self._arrange, shortcut="F9")
        self.detail_action = make_action(self, tr("Panel's detail area"), self._arrange, shortcut="Shift+F9")
        for action in (self.side_action, self.detail_action):
            action.setCheckable(True)
            action.setChecked(True)
        self.stop_action = make_action(
            self, tr("Stop"), self._stop, "stop", "Shift+F5", tr("Stop, keeping the best so far")
        )
        self._offer_stop()

        self._title = plain_label(role="title")
        self._title.setContentsMargins(10, 8, 10, 0)
        self._side = QWidget()
        side = QVBoxLayout(self._side)
        side.setContentsMargins(0, 0, 0, 0)
        side.setSpacing(0)
        side.addWidget(self._title)
        side.addWidget(self.panels, 1)
        self._side.setMinimumWidth(300)
        # A part that is not in front must not force the window larger than a small screen.
        for stack in (self.views, self.details):
            stack.setMinimumSize(360, 140)
        down = _splitter("detail", Qt.Orientation.Vertical, self.views, self.details, [450, 210])
        across = _splitter("side", Qt.Orientation.Horizontal, down, self._side, [890, 400])
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(across, 1)
        layout.addWidget(self._rail())
        _restore_splitters(self)

        self.views.built.connect(self._view_built)
        self.panels.built.connect(self._panel_built)
        self.views.chosen.connect(self._view_chosen)
        self.panels.chosen.connect(self._panel_chosen)
        document.panel_requested.connect(self._bring_panel)
        document.reveal_requested.connect(self._bring_graph)
        document.corridor_requested.connect(self._bring_corridor)
        document.fault_requested.connect(self._bring_fault)

    def reports(self) -> list[Report]:
        """What the panels have worked out; of two with one sheet name, the first."""
        by_sheet: dict[str, Report] = {}
        for panel in self.panels.widgets.values():
            for report in panel.reports():
                by_sheet.setdefault(report.sheet, report)
        return list(by_sheet.values())

    @property
    def busy(self) -> bool:
        return any(panel.busy for panel in self._solver_panels)

    def take_over(self, other: "Workspace") -> None:
        """Show the results, the panel and the view of a window that is closing."""
        for name, panel in other.panels.widgets.items():
            if isinstance(panel, SolverPanel):
                self.panels.get(name).take_over(panel)
        self.panels.choose(other.panels.current)
        self.views.choose(other.views.current)

    def abandon_tasks(self) -> None:
        for panel in self._solver_panels:
            for task in panel.tasks:
                task.abandon()

    def save_layout(self, settings: QSettings) -> None:
        for key, splitter in _named_splitters(self):
            settings.setValue(key, splitter.saveState())

    @property
    def _solver_panels(self) -> list[SolverPanel]:
        return [panel for panel in self.panels.widgets.values() if isinstance(panel, SolverPanel)]

    def _stop(self) -> None:
        for panel in self._solver_panels:
            panel.stop()

    def _offer_stop(self) -> None:
        self.stop_action.setEnabled(self.busy)

    def _rail(self) -> QFrame:
        rail = QFrame()
        rail.setObjectName("rail")
        layout = QVBoxLayout(rail)
        layout.setContentsMargins(3, 6, 3, 6)
        layout.setSpacing(3)
        for action in self.panels.group.actions():
            button = tool_button(action)
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
            button.setIconSize(QSize(24, 24))
            button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            button.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
            layout.addWidget(button)
        layout.addStretch()
        return rail

    def _view_built(self, view: QWidget) -> None:
        _restore_splitters(view)
        if view.objectName() == "graph":
            self.views.get("graph").train_menu_requested.connect(self._extend_train_menu)
            self.views.get("graph").forecast_menu_requested.connect(self._extend_forecast_menu)
            self.views.get("graph").work_menu_requested.connect(self._extend_work_menu)

    def _view_chosen(self, name: str) -> None:
        view = self.views.get(name)
        # Qt hands the focus to a new page's first button, where typing would press it.
        if view.focusWidget() is None or isinstance(view.focusWidget(), QAbstractButton):
            view.setFocus()
        self._arrange()

    def _extend_train_menu(self, menu: QMenu, train: str, position: int) -> None:
        for name in _PANELS_IN_TRAIN_MENU:
            self.panels.get(name).extend_train_menu(menu, train, position)

    def _extend_forecast_menu(self, menu: QMenu, train: str, position: int) -> None:
        self.panels.get("recovery").extend_train_menu(menu, train, position)

    def _extend_work_menu(self, menu: QMenu) -> None:
        self.panels.get("works").extend_work_menu(menu)

    def _panel_built(self, panel: Panel) -> None:
        if isinstance(panel, SolverPanel):
            panel.busy_changed.connect(self._offer_stop)
        if panel.detail is not None:
            self.details.addWidget(panel.detail)
            panel.detail_wanted_changed.connect(self._arrange)

    def _panel_chosen(self, name: str) -> None:
        self._title.setText(tr(self.panels.parts[name].title))
        self.side_action.setChecked(True)
        panel = self.panels.get(name)
        if panel.detail is not None and panel.detail_wanted:
            self._bring_graph()
        self._arrange()

    def _arrange(self) -> None:
        panel = self.panels.widgets.get(self.panels.current)
        # The editors need all the height they can get.
        detail = (
            panel.detail
            if panel is not None and panel.detail_wanted and self.views.current == "graph"
            else None
        )
        if detail is not None:
            self.details.setCurrentWidget(detail)
        self._side.setVisible(self.side_action.isChecked())
        self.details.setVisible(
            detail is not None and self.side_action.isChecked() and self.detail_action.isChecked()
        )

    def _bring_panel(self, name: str) -> None:
        self.panels.choose(name)

    def _bring_fault(self, fault: Fault) -> None:
        if (table := table_of(fault)) is None:
            return
        if table.attribute == "trains":
            editor = self.views.choose("trains").trains
        else:
            view = "network" if table.attribute in ("stations", "sections") else "data"
            editor = self.views.choose(view).show_table(table)
        editor.go_to_fault(fault)

    def _bring_corridor(self, route: tuple[str, ...]) -> None:
        self.views.choose("graph").chooser.choose(route)

    def _bring_graph(self) -> None:
        self.views.choose("graph")


def _splitter(
    name: str, orientation: Qt.Orientation, main: QWidget, other: QWidget, sizes: list[int]
) -> QSplitter:
    splitter = QSplitter(orientation, childrenCollapsible=False, handleWidth=3)
    splitter.setObjectName(name)
    splitter.addWidget(main)
    splitter.addWidget(other)
    splitter.setStretchFactor(0, 1)
    splitter.setSizes(sizes)
    return splitter


def _named_splitters(parent: QWidget) -> list[tuple[str, QSplitter]]:
    return [
        (f"layout/{each.objectName()}", each) for each in parent.findChildren(QSplitter) if each.objectName()
    ]


def _restore_splitters(parent: QWidget) -> None:
    settings = preferences()
    for key, splitter in _named_splitters(parent):
        if isinstance(state := settings.value(key), QByteArray):
            splitter.restoreState(state)
