"""The network view with the mouse gestures that edit it."""

from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QColor, QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPen
from PySide6.QtWidgets import QApplication, QToolTip

from railgui.domain.text import tr
from railgui.ui.document import Document
from railgui.ui.network import drawing, layout
from railgui.ui.network.editing import Editing
from railgui.ui.network.name_field import NameField
from railgui.ui.network.scene import pixel
from railgui.ui.network.tooltips import tooltip_at
from railgui.ui.network.view import NetworkView, complex_of
from railgui.ui.tables.keys import take_key
from railgui.ui.theme import theme
from railgui.ui.widgets import plain_tooltip

_GRID = 0.25  # of a section's usual length in the diagram
_PAN = {Qt.Key.Key_Left: 60, Qt.Key.Key_Right: -60, Qt.Key.Key_Up: 60j, Qt.Key.Key_Down: -60j}


@dataclass
class _Drag:
    """Of a station, or with none of the whole view."""

    pressed: complex
    station: str | None = None
    home: complex = 0j
    moved: bool = False


class NetworkCanvas(NetworkView):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)
        self.editing = Editing(self)
        self.name_field = NameField(self)
        self.name_field.closed.connect(partial(document.message.emit, ""))
        self._drag: _Drag | None = None
        self._joining: str | None = None
        self._pointer = 0j
        self._coming: complex | None = None  # the place of the station being named

    def add_stations(self) -> None:
        """Ask for one name after another, each station joined to the one before."""
        scene, last = self.scene, self.station
        if last is None:
            point = complex_of(self.rect().center())
        else:
            place = layout.free_place_beside(layout.graph_of(scene.network), scene.places, last, scene.step)
            point = scene.screen(place)
        self.name_field.open(pixel(point), self.editing.add_station, then=self.add_stations)
        self._coming = scene.place_at(point)
        self.document.message.emit(tr("Type each station's name and press Enter. Press Esc to finish."))

    def rename(self) -> None:
        if code := self.station:
            self._coming = None
            self.name_field.open(
                self.point_of(code), partial(self.editing.rename, code), self.scene.network.name(code)
            )

    def split(self, share: float = 0.5) -> None:
        if ends := self.section:
            start, end = (self.scene.point(code) for code in ends)
            point = start + (end - start) * share
            self.name_field.open(pixel(point), partial(self.editing.split, ends, share=share))
            self._coming = self.scene.place_at(point)

    def begin_joining(self) -> None:
        if self.station:
            self._joining, self._pointer = self.station, self.scene.point(self.station)
            self.setCursor(Qt.CursorShape.CrossCursor)
            self.setFocus()
            self.document.message.emit(tr("Click the station to join it to. Press Esc to cancel."))

    def start_afresh(self) -> None:
        self.name_field.cancel()
        super().start_afresh()

    def refresh(self) -> None:
        self._end_gesture()
        before, code = self.scene.network, self.station
        super().refresh()
        # After an undo or a deletion, building goes on from the station before.
        if code and not self.station and len(self.scene.places) < len(before.stations):
            self.editing.select(
                next((other for other in before.neighbours[code] if other in self.scene.places), None)
            )

    def mousePressEvent(self, event: QMouseEvent) -> None:
        point, scene = complex_of(event.position()), self.labelled_scene()
        left, code = event.button() == Qt.MouseButton.LeftButton, scene.station_at(point)
        if self._joining:
            return
        self._end_gesture()
        if left and (badge := scene.badge_at(point)):
            self.editing.toggle_prayer_room(badge)
        elif event.button() == Qt.MouseButton.MiddleButton:
            self._drag = _Drag(point)
        elif code and left and event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.editing.select_also(code)
        elif code in self.stations and not left:
            pass  # the menu is for all that are selected
        elif code:
            self.editing.select(code)
            if left and event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
                self._joining, self._pointer = code, point
            elif left:
                self._drag = _Drag(point, code, scene.places[code])
        else:
            if found := scene.section_at(point):
                self.editing.select(section=(found[0].start, found[0].end))
            self._drag = _Drag(point) if left else None

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point, drag = complex_of(event.position()), self._drag
        if self._joining:
            self._pointer = point
            self.update()
        elif drag is None:
            self._hover(point)
        elif drag.moved or abs(point - drag.pressed) >= QApplication.startDragDistance():
            drag.moved, self.fitted = True, False
            if drag.station:
                self.scene.places[drag.station] = self._snapped(
                    drag.home + (point - drag.pressed) / self.scene.scale
                )
                self.update()
            else:
                self.pan(point - drag.pressed)
                drag.pressed = point

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        drag, start = self._drag, self._joining
        place = self.scene.places[drag.station] if drag and drag.station else 0j
        end = self.scene.station_at(complex_of(event.position())) if start else None
        self._end_gesture()
        if start and end and end != start and event.button() == Qt.MouseButton.LeftButton:
            self.editing.join(start, end)
        elif drag and drag.station and place != drag.home:
            self.editing.move(drag.station, place)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        point, scene = complex_of(event.position()), self.labelled_scene()
        if event.button() != Qt.MouseButton.LeftButton or scene.badge_at(point):
            return
        if code := scene.station_at(point):
            self.editing.select(code)
            self.rename()
        elif found := scene.section_at(point):
            self.editing.select(section=(found[0].start, found[0].end))
            self.split(max(0.05, min(round(found[1], 2), 0.95)))
        else:
            place, self.fitted = self._snapped(scene.place_at(point)), False
            self.name_field.open(pixel(point), partial(self.editing.add_station, place=place))
            self._coming = place

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key(event.key())
        if key == Qt.Key.Key_Escape:
            if not (self._drag or self._joining):
                self.editing.select()
            self._end_gesture()
        elif key in _PAN:
            self.pan(_PAN[key])
            self.redraw()
        elif not take_key(self, event):
            super().keyPressEvent(event)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and self.hasFocus():
            take_key(self, event, run=False)
        elif isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            text = tooltip_at(self.labelled_scene(), complex_of(event.pos()))
            QToolTip.showText(event.globalPos(), plain_tooltip(text), self)
            return True
        return super().event(event)

    def paint_gesture(self, painter: QPainter) -> None:
        scene, colours, naming = self.scene, theme.colours, self.name_field.isVisible()
        coming = scene.screen(self._coming) if naming and self._coming is not None else None
        start, end = (self._joining, self._pointer) if self._joining else (self.station, coming)
        if start and end is not None:
            painter.setPen(QPen(QColor(colours.accent), 2, Qt.PenStyle.DashLine))
            painter.drawLine(drawing.point_f(scene.point(start)), drawing.point_f(end))
        if coming is not None:
            drawing.draw_dot(painter, coming, 5, colours.paper, colours.accent)
        if not scene.places and not naming:
            painter.setPen(QColor(colours.muted))
            painter.drawText(
                self.rect().adjusted(40, 0, -40, 0),
                Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap,
                tr(
                    "There are no stations yet.\nChoose “Add station” and type their names, "
                    "choose “Add line” to paste a list, or double-click here."
                ),
            )

    def _snapped(self, place: complex) -> complex:
        if self.as_map:
            return place
        return complex(round(place.real / _GRID), round(place.imag / _GRID)) * _GRID

    def _hover(self, point: complex) -> None:
        badge = self.labelled_scene().badge_at(point)
        if badge != self.hovered_badge:
            self.hovered_badge = badge
            self.setCursor(Qt.CursorShape.PointingHandCursor if badge else Qt.CursorShape.ArrowCursor)
            self.update()

    def _end_gesture(self) -> None:
        drag = self._drag
        if drag and drag.station:
            self.scene.places[drag.station] = drag.home
        if self._joining or (drag and drag.moved):
            self.unsetCursor()
            self.redraw()
        self._drag = self._joining = None
