"""Shows the network as a diagram or a map, and lets it be zoomed and panned."""

from collections import Counter

from PySide6.QtCore import QPoint, QPointF, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent, QWheelEvent

from railgui.domain.edits.routes import route_of
from railgui.domain.text import tr
from railgui.ui.document import Document
from railgui.ui.network import drawing, layout
from railgui.ui.network.scene import Scene, pixel
from railgui.ui.tables.document_view import DocumentView
from railgui.ui.theme import theme

_NOTCH = 120
_ZOOM_PER_NOTCH = 1.25
_MAP_FROM_STATIONS = 120


def complex_of(point: QPointF | QPoint) -> complex:
    return complex(point.x(), point.y())


class NetworkView(DocumentView):
    """Until the user zooms, pans or drags, the whole network stays in sight as it grows."""

    shown_changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.setMinimumHeight(140)
        self.setAccessibleName(tr("Network diagram"))
        self.scene = Scene()
        self.as_map = False
        self.has_map = False
        self.route: tuple[str, ...] = ()
        self._picked: tuple[str, ...] = ()
        self.hovered_badge: str | None = None
        self.fitted = True
        self._stops: set[str] = set()
        self._laid_out: object = None
        self._labels_stale = True
        document.overlays_changed.connect(self._show_shades)
        self._show_shades()

    @property
    def station(self) -> str | None:
        """The selected station, if it exists."""
        code = self.document.selection.station
        return code if code in self.scene.places else None

    @property
    def section(self) -> tuple[str, str] | None:
        ends = self.document.selection.section
        return ends if ends and self.scene.network.joins(*ends) else None

    @property
    def stations(self) -> tuple[str, ...]:
        """All that are selected, in the order of the clicks. Other views know only the last."""
        if self._picked[-1:] == (self.station,):
            return tuple(code for code in self._picked if code in self.scene.places)
        return (self.station,) if self.station else ()

    @property
    def stretch(self) -> tuple[str, ...]:
        """The shortest way through several selected stations."""
        return (len(self.stations) > 1 and self.scene.network.route(self.stations)) or ()

    def pick(self, codes: tuple[str, ...]) -> None:
        self._picked = codes
        self._show_route()

    def point_of(self, code: str) -> QPoint:
        return pixel(self.scene.point(code))

    def badge_point(self, code: str) -> QPoint:
        return self.labelled_scene().badge_box(code).center()

    def labelled_scene(self) -> Scene:
        if self._labels_stale:
            self._labels_stale = False
            first = {*self.stations, *self.route[:1], *self.route[-1:]}
            self.scene.arrange_labels(self.size(), self.font(), first)
        return self.scene

    def show_map(self, as_map: bool) -> None:
        self.as_map, self.fitted = as_map, True
        self.refresh()

    def fit(self) -> None:
        self.fitted = True
        self.scene.fit(self.size())
        self.redraw()

    def zoom(self, notches: float, about: complex | None = None) -> None:
        self.fitted = False
        self.scene.zoom(
            _ZOOM_PER_NOTCH**notches, complex_of(self.rect().center()) if about is None else about
        )
        self.redraw()

    def pan(self, by: complex) -> None:
        self.fitted = False
        self.scene.origin += by
        self.update()

    def bring_into_sight(self, point: complex) -> None:
        if not self.rect().contains(pixel(point)):
            self.pan(complex_of(self.rect().center()) - point)
            self.redraw()

    def redraw(self) -> None:
        self._labels_stale = True
        self.update()

    def start_afresh(self) -> None:
        """A large network opens as a map, unless someone has arranged its diagram."""
        stations = self.document.project.stations
        located = len(layout.coordinates(self.document.project.network))
        arranged = any(station.x is not None for station in stations)
        self.as_map = located > max(_MAP_FROM_STATIONS, 0.9 * len(stations)) and not arranged
        self.fitted = True

    def refresh(self) -> None:
        project, scene = self.document.project, self.scene
        network = scene.network = project.network
        scene.sections = tuple(row for row in project.sections if network.joins(row.start, row.end))
        scene.traffic = Counter(
            code for train in project.trains for code in (train.origin, train.destination)
        )
        self.has_map = len(set(layout.coordinates(network).values())) > 1
        self.fitted |= self.as_map and not self.has_map
        self.as_map &= self.has_map
        graph = layout.graph_of(network)
        shape = (self.as_map, graph, [(s.x, s.y, s.latitude, s.longitude) for s in project.stations])
        if shape != self._laid_out:
            self._laid_out = shape
            scene.places = (layout.map_places if self.as_map else layout.diagram_places)(network)
            scene.step = layout.usual_step(graph, scene.places)
        if self.fitted:
            scene.fit(self.size())
        self._show_route()

    def follow_selection(self) -> None:
        self._picked = self.stations
        self._show_route()
        if self.station:
            self.bring_into_sight(self.scene.point(self.station))
        elif self.section and not self.hasFocus():  # one clicked here is in sight, if only in part
            self.bring_into_sight(sum(map(self.scene.point, self.section)) / 2)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self.fitted:
            self.scene.fit(self.size())
        self.redraw()

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom(event.angleDelta().y() / _NOTCH, complex_of(event.position()))

    def paintEvent(self, event: QPaintEvent) -> None:
        scene, colours = self.labelled_scene(), theme.colours
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(colours.paper))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            chosen = self.stretch or self.section or ()
            drawing.draw_network(painter, scene, self.size(), self.route, self._stops, chosen)
            for code in self.stations:
                radius = scene.radius(scene.network.stations[code]) + 3.5
                drawing.draw_dot(painter, scene.point(code), radius, None, colours.warning, heavy=True)
            drawing.draw_labels(painter, scene, self.station, self.hovered_badge)
            self.paint_gesture(painter)

    def paint_gesture(self, painter: QPainter) -> None:
        """Draw, over the network, whatever the user is in the middle of."""

    def _show_shades(self) -> None:
        overlays = self.document.overlays.values()
        self.scene.shades = {ends: shade for overlay in overlays for ends, shade in overlay.shades.items()}
        self.update()

    def _show_route(self) -> None:
        project, name = self.document.project, next(iter(self.document.selection.trains), None)
        train = next((train for train in project.trains if train.name == name), None)
        self.route = route_of(project.network, train) if train else ()
        stops = {stop.station for stop in project.stops if stop.train == name}
        self._stops = stops.intersection(self.route).union(self.route[:1], self.route[-1:])
        self.redraw()
        self.shown_changed.emit()
