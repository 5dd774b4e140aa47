"""Choosing the corridor: one of the automatic ones, or any route between two stations."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout, QWidget

from railgui.domain.corridors import Route, automatic_routes, best_route_for, is_route, route_names
from railgui.domain.network import Network
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.ui.graph.station_box import StationBox
from railgui.ui.widgets import plain_label, plain_tooltip

_VIA_FIELDS = 2


class CorridorChooser(QComboBox):
    chosen = Signal()  # by the user

    def __init__(self) -> None:
        super().__init__()
        self.route: Route | None = None
        self.routes: list[Route] = []
        self._own: list[Route] = []
        self._reversed = False
        self._project = Project()
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.setMinimumWidth(150)
        self.setMaximumWidth(340)
        self.setMaxVisibleItems(24)
        self.setAccessibleName(tr("Corridor"))
        self.setToolTip(plain_tooltip(tr("The corridor that the graph shows")))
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
        routes = list(dict.fromkeys((*automatic_routes(project), *self._own)))
        if before and before not in routes:
            self.route = best_route_for(routes, before)
            shared = [code for code in self.route or () if code in before]
            if is_route(network, before) and not set(shared) >= set(before):
                routes.append(before)
                self.route = before
            elif shared and before.index(shared[0]) > before.index(shared[-1]):
                self._reversed = not self._reversed
        self.route, self.routes = self.route or next(iter(routes), None), routes
        names = [*route_names(network, routes), tr("Other corridor…")] if routes else []
        if names != [self.itemText(index) for index in range(self.count())]:
            self.clear()
            self.addItems(names)
            self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 30)
        self.setCurrentIndex(routes.index(self.route) if self.route else -1)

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

    def _activated(self, index: int) -> None:
        if index < len(self.routes):
            if self.routes[index] != self.route:
                self.choose(self.routes[index])
            return
        self.follow(self._project)
        dialog = CorridorDialog(self, self._project.network, self.shown_route or ())
        if dialog.exec() and dialog.route:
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
        form.addRow(self._summary)
        form.addRow(buttons)
        self._find_route()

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
