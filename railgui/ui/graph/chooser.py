"""Choosing the corridor: a saved or an automatic one, or any route between two stations."""

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QWidget

from railgui.domain.corridors import Route, best_route_for, is_route, offered_routes
from railgui.domain.network import Network
from railgui.domain.project import Project
from railgui.domain.saved_corridors import SavedCorridor
from railgui.domain.text import tr
from railgui.files.spelling import tidy
from railgui.ui.graph.station_box import StationBox
from railgui.ui.widgets import plain_label, plain_tooltip
from railgui.ui.widgets.searching import add_searchable, make_searching, rows_found

_VIA_FIELDS = 2
_SEARCHED_FROM = 9  # corridors; a shorter list is taken in at a glance


class CorridorChooser(QComboBox):
    chosen = Signal()  # by the user
    named = Signal(SavedCorridor)  # to be kept in the project

    def __init__(self) -> None:
        super().__init__()
        self.route: Route | None = None
        self.routes: list[Route] = []
        self._own: list[Route] = []
        self._listed: object = None
        self._reversed = False
        self._project = Project()
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.setMinimumWidth(150)
        self.setMaximumWidth(340)
        self.setMaxVisibleItems(24)
        self.setAccessibleName(tr("Corridor"))
        self.activated.connect(self._activated)

    @property
    def shown_route(self) -> Route | None:
        """From the top of the graph to the bottom."""
        return self.route[::-1] if self.route and self._reversed else self.route

    def forget(self) -> None:
        self.route, self._own, self._reversed = None, [], False

    def follow(self, project: Project) -> None:
        """Keep the corridor through edits: as it is, or else as the one that is most like it."""
        self._project, network, before = project, project.network, self.route
        self._own = [route for route in self._own if is_route(network, route)]
        routes = list(offered_routes(project, self._own))
        if before and before not in routes:
            self.route = best_route_for(routes, before)
            shared = [code for code in self.route or () if code in before]
            if is_route(network, before) and not set(shared) >= set(before):
                routes.append(before)
                self.route = before
            elif shared and before.index(shared[0]) > before.index(shared[-1]):
                self._reversed = not self._reversed
        self.route, self.routes = self.route or next(iter(routes), None), routes
        self._fill(offered_routes(project, routes))
        self._show_chosen()

    def choose(self, route: Route) -> None:
        self._reversed = route not in self.routes and route[::-1] in self.routes
        self.route = route[::-1] if self._reversed else route
        if self.route not in self.routes:
            self._own.append(route)
        self.follow(self._project)
        self.chosen.emit()

    def reverse(self) -> None:
        self._reversed = not self._reversed
        self.chosen.emit()

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        if field := self.lineEdit():
            QTimer.singleShot(0, field, field.selectAll)  # after the click has placed the cursor

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() != Qt.FocusReason.PopupFocusReason:
            self._show_chosen()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter takes the first corridor that the typed text finds."""
        field = self.lineEdit()
        if field and field.isModified() and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            if found := rows_found(self, field.text()):
                self._activated(found[0])
            self._show_chosen()
            field.selectAll()
        else:
            super().keyPressEvent(event)

    def _fill(self, names: dict[Route, str]) -> None:
        listed = (list(names.items()), self._project.stations)
        if listed == self._listed:
            return
        self._listed, stations = listed, self._project.network.stations
        self.clear()
        for route, name in names.items():
            on_it = (word for code in route for word in (stations[code].name, stations[code].name_fa))
            add_searchable(self, name, *on_it)
        if names:
            add_searchable(self, tr("Other corridor…"))
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 30)
        tip = tr("The corridor that the graph shows")
        if len(names) < _SEARCHED_FROM:
            self.setEditable(False)
        else:
            make_searching(self)
            tip = tr("The corridor that the graph shows. Type any station on one to find it.")
        self.setToolTip(plain_tooltip(tip))

    def _show_chosen(self) -> None:
        self.setCurrentIndex(self.routes.index(self.route) if self.route else -1)
        if field := self.lineEdit():
            field.setText(self.itemText(self.currentIndex()))
            field.setCursorPosition(0)

    def _activated(self, index: int) -> None:
        if index < len(self.routes):
            if self.routes[index] != self.route:
                self.choose(self.routes[index])
            return
        self.follow(self._project)
        dialog = CorridorDialog(self, self._project.network, self.shown_route or ())
        if dialog.exec() and dialog.route:
            if saved := dialog.saved():
                self.named.emit(saved)
            self.choose(dialog.route)
        dialog.deleteLater()


class CorridorDialog(QDialog):
    def __init__(self, parent: QWidget, network: Network, present: Route) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Choose a corridor"))
        self.setMinimumWidth(380)
        self.route: Route | None = None
        self._network = network
        self.fields = [StationBox() for _ in range(_VIA_FIELDS + 2)]
        self.name = QLineEdit(placeholderText=tr("A name keeps it in the project"))
        self._summary = plain_label(role="muted")
        buttons = QDialogButtonBox()
        self._show = buttons.addButton(tr("Show"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form = QFormLayout(self)
        captions = (tr("From"), *[tr("Via (optional)")] * _VIA_FIELDS, tr("To"))
        for caption, field, code in zip(
            captions, self.fields, (present[0], *[None] * _VIA_FIELDS, present[-1]), strict=True
        ):
            field.set_network(network)
            field.set_code(code)
            field.currentTextChanged.connect(self._find_route)
            form.addRow(caption, field)
        form.addRow(tr("Save as (optional)"), self.name)
        form.addRow(self._summary)
        form.addRow(buttons)
        self._find_route()

    def saved(self) -> SavedCorridor | None:
        start, *via, end = filter(None, (field.typed_code() for field in self.fields))
        return SavedCorridor(name, start, end, tuple(via)) if (name := tidy(self.name.text())) else None

    def _find_route(self) -> None:
        typed = [field.typed_code() for field in self.fields]
        codes = [code for code in typed if code]
        route = self._network.route(codes) if typed[0] and typed[-1] else None
        self.route = route if route and len(route) > 1 else None
        if self.route:
            self._summary.setText(tr("The shortest route has {count} stations.", count=len(self.route)))
        elif unknown := [code for code in codes if code not in self._network.stations]:
            self._summary.setText(tr("No station is called {name}.", name=unknown[0]))
        else:
            self._summary.setText(tr("Choose two different stations that sections join."))
        self._show.setEnabled(self.route is not None)
