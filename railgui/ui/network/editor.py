"""The network editor: the canvas with its tools, above the tables of stations and sections."""

from collections.abc import Callable
from itertools import pairwise

from PySide6.QtCore import QPoint, QSize, Qt
from PySide6.QtGui import QAction, QKeySequence, QResizeEvent
from PySide6.QtWidgets import (
    QComboBox,
    QMenu,
    QSplitter,
    QTabWidget,
    QToolBar,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from railgui.domain.corridors import best_route_for, offered_routes
from railgui.domain.edits.network import add_line, set_tracks
from railgui.domain.edits.references import SECTIONS, STATIONS
from railgui.domain.tables import Table
from railgui.domain.text import tr
from railgui.ui.document import Document
from railgui.ui.network.canvas import NetworkCanvas
from railgui.ui.network.legend import Legend
from railgui.ui.network.line_dialog import LineDialog
from railgui.ui.network.stretch_dialog import StretchDialog
from railgui.ui.tables import TableEditor
from railgui.ui.tables.keys import own_action
from railgui.ui.widgets import row, tool_button


class NetworkEditor(QWidget):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.document = document
        self.canvas = NetworkCanvas(document)
        self.stations = TableEditor(document, STATIONS)
        self.sections = TableEditor(document, SECTIONS)
        self.tables = QTabWidget(documentMode=True)
        for editor in (self.stations, self.sections):
            editor.setContentsMargins(0, 4, 0, 0)
            self.tables.addTab(editor, tr(editor.table.label))
        self.layout_choice = QComboBox()
        self.layout_choice.setToolTip(tr("The map needs the stations' latitudes and longitudes."))
        self.layout_choice.addItems([tr("Diagram"), tr("Map")])
        self._legend = Legend(document)
        self._make_actions()

        tools = self._tools = QToolBar(
            iconSize=QSize(16, 16), toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon
        )
        tools.addActions(self._adding)
        tools.addSeparator()
        tools.addActions([self._join, self._prayer, self._split, self._double, self._stretch, self._delete])
        bar = row(tool_button(self._graph), self.layout_choice, *map(tool_button, self._viewing))
        bar.insertWidget(0, tools, 1)
        picture = QWidget()
        stack = QVBoxLayout(picture)
        stack.setContentsMargins(0, 0, 0, 0)
        stack.setSpacing(0)
        stack.addWidget(self.canvas, 1)
        stack.addWidget(self._legend)
        splitter = QSplitter(Qt.Orientation.Vertical)
        splitter.setObjectName("network_splitter")
        splitter.addWidget(picture)
        splitter.addWidget(self.tables)
        splitter.setSizes([1300, 800])
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 2, 6, 6)
        layout.setSpacing(2)
        layout.addLayout(bar)
        layout.addWidget(splitter, 1)
        self.setFocusProxy(self.canvas)

        self.canvas.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.canvas.customContextMenuRequested.connect(self._show_menu)
        self.canvas.shown_changed.connect(self._show_state)
        self.layout_choice.activated.connect(self._choose_layout)
        self._selected: object = None

    def show_table(self, table: Table) -> TableEditor:
        editor = self.stations if table is STATIONS else self.sections
        self.tables.setCurrentWidget(editor)
        return editor

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Where their captions do not fit, the tools after the two that add keep only their icons."""
        style, tools = Qt.ToolButtonStyle, self._tools
        buttons = [tools.widgetForAction(action) for action in tools.actions()[len(self._adding) :]]
        for each in (style.ToolButtonTextBesideIcon, style.ToolButtonIconOnly):
            for button in buttons:
                if isinstance(button, QToolButton):
                    button.setToolButtonStyle(each)
            if tools.sizeHint().width() <= tools.width():
                break

    def _make_actions(self) -> None:
        canvas, editing = self.canvas, self.canvas.editing

        def action(text: str, slot: Callable[[], object], icon: str, keys: str, tip: str = "") -> QAction:
            return own_action(canvas, text, slot, icon, keys, tip)

        self._adding = [
            action(
                tr("Add station"),
                canvas.add_stations,
                "station",
                "Ins",
                tr("Add stations one after another, from the selected one"),
            ),
            action(
                tr("Add line…"), self._add_line, "add", "L", tr("Add a whole line from a list of stations")
            ),
        ]
        self._join = action(
            tr("Join"),
            canvas.begin_joining,
            "section",
            "J",
            tr("Join the selected station to another by a section"),
        )
        self._rename = action(tr("Rename"), canvas.rename, "edit", "F2")
        self._prayer = action(
            tr("Prayer room"),
            editing.toggle_prayer_room,
            "prayer",
            "P",
            tr("Whether the selected station has a prayer room"),
        )
        self._split = action(
            tr("Split"), canvas.split, "split", "S", tr("Split the selected section at a new station")
        )
        self._double = action(
            tr("Double track"),
            editing.toggle_double_track,
            "double-track",
            "T",
            tr("Whether the selected section has a track for each direction"),
        )
        self._stretch = action(
            tr("Stretch…"),
            self._set_stretch,
            "network",
            "Shift+T",
            tr("Set single or double track on every section between two stations"),
        )
        self._graph = action(
            tr("Show on the graph"),
            self._show_on_graph,
            "graph",
            "G",
            tr(
                "Open the graph of the selected place. Ctrl+click selects several stations, and the way between them."
            ),
        )
        self._delete = action(
            tr("Delete"),
            editing.delete_selected,
            "delete",
            "Del",
            tr("Delete the selected section or station. The two sections at a station become one."),
        )
        self._arrange = action(
            tr("Arrange automatically"),
            editing.rearrange,
            "refresh",
            "",
            tr("Arrange the diagram automatically"),
        )
        self._viewing = [
            action(tr("Zoom in"), lambda: canvas.zoom(2), "zoom-in", "+"),
            action(tr("Zoom out"), lambda: canvas.zoom(-2), "zoom-out", "-"),
            action(tr("Show all"), canvas.fit, "fit", "Home"),
        ]
        self._viewing[0].setShortcuts([QKeySequence(keys) for keys in ("+", "=", "Shift++")])
        self._prayer.setCheckable(True)
        self._double.setCheckable(True)

    def _show_state(self) -> None:
        canvas, network = self.canvas, self.canvas.scene.network
        station, section = canvas.station, canvas.section
        for action in (self._join, self._rename, self._prayer):
            action.setEnabled(station is not None)
        legs = list(pairwise(canvas.stretch or section or ()))
        self._split.setEnabled(section is not None)
        self._double.setEnabled(bool(legs))
        self._graph.setEnabled(bool(legs or (station and network.neighbours[station])))
        self._stretch.setEnabled(bool(network.tracks))
        self._delete.setEnabled(bool(station or section))
        self._arrange.setEnabled(
            not canvas.as_map and any(s.x is not None for s in network.stations.values())
        )
        self._prayer.setChecked(
            bool(station) and all(network.stations[code].prayer_room for code in canvas.stations)
        )
        self._double.setChecked(bool(legs) and all(network.section(*leg).tracks == 2 for leg in legs))
        self.layout_choice.setEnabled(canvas.has_map)
        self.layout_choice.setCurrentIndex(canvas.as_map)
        self._legend.set_train(self.document.selection.trains[0] if canvas.route else None)
        # Only a new choice turns the tab, and never under the hands of someone working in a table.
        in_table = self.tables.isAncestorOf(self.window().focusWidget() or self)
        if (station or section) and (station, section) != self._selected and not in_table:
            self.tables.setCurrentWidget(self.stations if station else self.sections)
        self._selected = (station, section)

    def _choose_layout(self, index: int) -> None:
        self.canvas.show_map(bool(index))

    def _show_menu(self, point: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        edits = (
            self._rename,
            self._prayer,
            self._join,
            self._split,
            self._double,
            self._stretch,
            self._delete,
            self._graph,
        )
        menu.addActions([action for action in edits if action.isEnabled()])
        menu.addSeparator()
        menu.addActions(self._adding)
        menu.addSeparator()
        menu.addActions([self._viewing[-1], self._arrange])
        menu.popup(self.canvas.mapToGlobal(point))

    def _add_line(self) -> None:
        start = self.canvas.station
        dialog = LineDialog(self, self.document.project.network.name(start) if start else None)
        if dialog.ask():
            start = start if dialog.continues.isChecked() else None
            project = add_line(self.document.project, dialog.stops, dialog.tracks.currentIndex() + 1, start)
            self.canvas.fitted = True
            self.document.edit(tr("Add a line"), project)

    def _show_on_graph(self) -> None:
        canvas, routes = self.canvas, list(offered_routes(self.document.project))
        if route := canvas.stretch or best_route_for(routes, canvas.section or canvas.stations[-1:]):
            self.document.corridor_requested.emit(route)

    def _set_stretch(self) -> None:
        canvas = self.canvas
        selected = canvas.section or canvas.stretch or canvas.stations
        dialog = StretchDialog(self, self.document.project, selected)
        if dialog.ask():
            project = set_tracks(self.document.project, dialog.route, dialog.track_count)
            self.document.edit(tr("Set the tracks of a stretch"), project)
