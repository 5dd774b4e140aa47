"""The duty chart, in which a train is dragged to another locomotive and locked there."""

from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QPointF, Qt, QTimer, Signal
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QMouseEvent, QPainter
from PySide6.QtWidgets import QApplication, QMenu

from railgui.domain.locks import with_lock
from railgui.domain.text import join_names, tr
from railgui.ui.document import Document
from railgui.ui.graph.brushes import tint
from railgui.ui.panels.locomotives.canvas import DutyCanvas
from railgui.ui.panels.locomotives.painting import paint_bar
from railgui.ui.panels.locomotives.rows import Bar
from railgui.ui.theme import theme
from railgui.ui.widgets.labels import menu_text


@dataclass
class _Drag:
    row: int
    bar: Bar
    pressed: QPointF
    pointer: QPointF | None = None  # None until it has moved far enough to be a drag


class DutyChart(DutyCanvas):
    locked = Signal(str, str)  # a train and its new locomotive
    refused = Signal(str)  # why a drop changed nothing

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._drag: _Drag | None = None
        self._scrolling = QTimer(self, interval=60)
        self._scrolling.timeout.connect(self._scroll_with_drag)
        self.setAccessibleName(tr("Duty chart"))
        self.viewport().setMouseTracking(True)

    def refresh(self) -> None:
        self._end_drag()
        super().refresh()

    def lock(self, train: str, locomotive: str | None) -> None:
        project = self.document.project
        if locomotive is None:
            self.document.edit(tr("Unlock train {train}", train=train), with_lock(project, train, None))
        elif locomotive in self._suited(train):
            label = tr("Lock train {train} to {locomotive}", train=train, locomotive=locomotive)
            self.document.edit(label, with_lock(project, train, locomotive))
            self.locked.emit(train, locomotive)
        else:
            self.refused.emit(
                tr(
                    "Locomotive {locomotive} may not haul train {train}, which takes only {allowed}.",
                    locomotive=locomotive,
                    train=train,
                    allowed=join_names(project.journeys[train].train.locomotives),
                )
            )

    def add_lock_entries(self, menu: QMenu, train: str) -> None:
        project = self.document.project
        if train not in project.journeys or not (suited := self._suited(train)):
            return
        locked_to = project.journeys[train].train.locked_locomotive
        choices = menu.addMenu(tr("Lock to locomotive"))
        for name in suited:
            action = choices.addAction(menu_text(name))
            action.setCheckable(True)
            action.setChecked(name == locked_to)
            action.triggered.connect(partial(self._lock_from_menu, train, name))
        if locked_to is not None:
            unlock = menu.addAction(menu_text(tr("Unlock from {locomotive}", locomotive=locked_to)))
            unlock.triggered.connect(partial(self._lock_from_menu, train, None))

    def paint_over(self, painter: QPainter) -> None:
        drag = self._drag
        if drag is None or drag.pointer is None:
            return
        suited, target = self._suited(drag.bar.activity.name), self.row_at(drag.pointer)
        for index, row in enumerate(self.rows):
            if row.locomotive is None or row.locomotive.name not in suited:
                painter.fillRect(self.row_box(index), tint(theme.colours.paper, 0.7))
            elif index == target:
                painter.fillRect(self.row_box(index), tint(theme.colours.accent, 0.16))
                ghost = drag.bar._replace(locked_to=row.locomotive.name, cancelled=False)
                paint_bar(
                    painter,
                    self.bar_box(index, ghost),
                    ghost,
                    self.colours[row.locomotive.name],
                    theme.colours.text,
                )

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        super().mousePressEvent(event)
        if (place := self.bar_at(event.position())) and place[1].train:
            self._drag = _Drag(*place, event.position())

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        drag, point = self._drag, event.position()
        if drag is None:
            place = self.bar_at(point)
            shape = Qt.CursorShape.OpenHandCursor if place and place[1].train else Qt.CursorShape.ArrowCursor
            self.viewport().setCursor(shape)
        elif (
            drag.pointer is not None
            or (point - drag.pressed).manhattanLength() >= QApplication.startDragDistance()
        ):
            drag.pointer = point
            allowed = self._locomotive_at(point) in self._suited(drag.bar.activity.name)
            self.viewport().setCursor(
                Qt.CursorShape.ClosedHandCursor if allowed else Qt.CursorShape.ForbiddenCursor
            )
            if not self._scrolling.isActive():
                self._scrolling.start()
            self.viewport().update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        drag, point = self._drag, event.position()
        self._end_drag()
        if (
            drag
            and drag.pointer is not None
            and self.row_at(point) != drag.row
            and (name := self._locomotive_at(point))
        ):
            self.lock(drag.bar.activity.name, name)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self._drag is not None:
            self._end_drag()
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        place = self.bar_at(QPointF(event.pos()))
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        if place and place[1].train:
            self.add_lock_entries(menu, place[1].train)
            menu.addSeparator()
        menu.addAction(tr("Zoom in"), lambda: self.zoom(2))
        menu.addAction(tr("Zoom out"), lambda: self.zoom(0.5))
        menu.popup(event.globalPos())

    def _suited(self, train: str) -> list[str]:
        project = self.document.project
        return [unit.name for unit in project.locomotives if unit.suits(project.journeys[train].train)]

    def _locomotive_at(self, point: QPointF) -> str | None:
        index = self.row_at(point)
        unit = None if index is None else self.rows[index].locomotive
        return None if unit is None else unit.name

    def _lock_from_menu(self, train: str, locomotive: str | None, *_: object) -> None:
        self.lock(train, locomotive)

    def _scroll_with_drag(self) -> None:
        if self._drag is not None and (pointer := self._drag.pointer) is not None:
            plot, down = self.frame.plot, self.verticalScrollBar()
            direction = (pointer.y() >= plot.bottom()) - (pointer.y() < plot.top())
            down.setValue(down.value() + direction * down.singleStep())

    def _end_drag(self) -> None:
        self._drag = None
        self._scrolling.stop()
        self.viewport().unsetCursor()
        self.viewport().update()
