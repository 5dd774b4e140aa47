"""Turns the mouse and the keys over the graph into selections, gestures and edits."""

from dataclasses import replace

from PySide6.QtCore import QEvent, QObject, QPointF, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QMouseEvent

from railgui.domain.drags import snap_step
from railgui.domain.edits.work_rows import Edge
from railgui.domain.text import tr
from railgui.ui.document import Document, Selection
from railgui.ui.graph import edits, readouts, station_axis
from railgui.ui.graph.canvas import GraphCanvas
from railgui.ui.graph.gestures import DragTrain, DragWindow, Gesture, Pan
from railgui.ui.graph.handles import REACH, Handle, handle_at, handles_of
from railgui.ui.graph.knock_on import KnockOnSource
from railgui.ui.graph.sketch import Sketch
from railgui.ui.graph.spot_gestures import DragSpot
from railgui.ui.graph.spots import spot_at
from railgui.ui.graph.traces import Hit
from railgui.ui.graph.work_edits import Tool, edit_work, remove_work
from railgui.ui.graph.work_gestures import DragWork, DrawWork
from railgui.ui.graph.works import WorkBox, boxes_at, edge_at

Key, Keys, Cursor = Qt.Key, Qt.KeyboardModifier, Qt.CursorShape

_DRAG_FROM = 3  # pixels
_PANS = {Key.Key_Left: (-1, 0), Key.Key_Right: (1, 0), Key.Key_Up: (0, -1), Key.Key_Down: (0, 1)}
_SIGNS = {Key.Key_Plus: 1, Key.Key_Equal: 1, Key.Key_Minus: -1}
_ALONE = Keys.ShiftModifier | Keys.AltModifier


class Pointer(QObject):
    menu_wanted = Signal(QPointF)
    tool_finished = Signal()  # a work was drawn, or given up
    gesture_ended = Signal()
    place_changed = Signal(str)

    def __init__(self, document: Document, canvas: GraphCanvas) -> None:
        super().__init__(canvas)
        self.document, self.canvas, self._viewport = document, canvas, canvas.viewport()
        self.tool: Tool | None = None
        self.gesture: Gesture | None = None
        self.knock_on = KnockOnSource(self)
        self._pressed: tuple[QPointF, Qt.MouseButton] | None = None
        self._point, self._alone = QPointF(), False
        self.knock_on.ready.connect(self._follow)
        canvas.span_changed.connect(self._view_moved)
        canvas.installEventFilter(self)
        self._viewport.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kind = event.type()
        if kind in (QEvent.Type.FocusOut, QEvent.Type.Hide):
            self.cancel()
        elif kind == QEvent.Type.Leave and self.gesture is None:
            self.canvas.set_sketch(Sketch())
            self.place_changed.emit("")
        elif isinstance(event, QKeyEvent) and kind != QEvent.Type.ShortcutOverride:
            return self.canvas.drawing is not None and self._key(event)
        elif isinstance(event, QContextMenuEvent):
            if self.canvas.drawing is not None and self.gesture is None:
                by_mouse = event.reason() == QContextMenuEvent.Reason.Mouse
                self.menu_wanted.emit(QPointF(event.pos()) if by_mouse else self._selected_point())
            return True
        elif isinstance(event, QMouseEvent) and watched is self._viewport:
            if self.canvas.drawing is not None:
                self._mouse(event)
            return True
        return False

    def cancel(self) -> None:
        gesture, self.gesture, self._pressed = self.gesture, None, None
        if gesture is not None:
            gesture.end()
            self._viewport.unsetCursor()
            self.gesture_ended.emit()

    def interrupt(self) -> None:
        """The picture is about to change: a drag would no longer hold for it. Panning goes on."""
        if self.gesture is not None and not isinstance(self.gesture, Pan):
            self.cancel()

    def handle_at(self, point: QPointF) -> Handle | None:
        selected, drawing = self.canvas.selected, self.canvas.drawing
        if drawing is None or len(selected.names) != 1 or selected.names[0] not in drawing.planned.runs:
            return None
        return handle_at(handles_of(selected, self.canvas.frame, self.canvas.selection.position), point)

    def train_at(self, point: QPointF) -> Hit | None:
        """A selected train wins over its neighbours, so that it can be grabbed in a crowd."""
        canvas, frame = self.canvas, self.canvas.frame
        if canvas.drawing is None or not frame.plot.contains(point):
            return None
        if handle := self.handle_at(point):
            return Hit(canvas.selected.names[0], handle.position, False, handle.position, 0)
        every = (canvas.selected, canvas.drawing.planned, canvas.drawing.untimed)
        hits = [(hit, traces) for traces in every if (hit := traces.hit(frame, point, REACH))]
        best = min(hits, key=lambda pair: pair[0].distance - 3 * (pair[1] is canvas.selected), default=None)
        return best and best[0]

    def forecast_at(self, point: QPointF) -> Hit | None:
        drawing, frame = self.canvas.drawing, self.canvas.frame
        every = drawing.numbered_lines if drawing and frame.plot.contains(point) else ()
        return next(filter(None, (traces.hit(frame, point, REACH) for traces in every)), None)

    def work_at(self, point: QPointF) -> WorkBox | None:
        return self._selected_work_at(point) or next(iter(self._works_at(point)), None)

    def station_at(self, point: QPointF) -> str | None:
        """The station whose name or mark is there."""
        drawing, frame = self.canvas.drawing, self.canvas.frame
        if drawing is None or point.x() >= frame.plot.left():
            return None
        names = station_axis.place_names(drawing, frame)[1]
        name = min(names, key=lambda name: abs(name.y - point.y()), default=None)
        return drawing.corridor.stations[name.row] if name and abs(name.y - point.y()) <= 8 else None

    def _works_at(self, point: QPointF) -> list[WorkBox]:
        drawing, frame = self.canvas.drawing, self.canvas.frame
        return boxes_at(drawing.works, frame, point) if drawing and frame.plot.contains(point) else []

    def _selected_work_at(self, point: QPointF) -> WorkBox | None:
        return next((box for box in self._works_at(point) if box.key == self.document.selection.work), None)

    def _mouse(self, event: QMouseEvent) -> None:
        self._point, self._alone = event.position(), bool(event.modifiers() & _ALONE)
        if event.type() == QEvent.Type.MouseMove:
            self._moved()
        elif event.type() == QEvent.Type.MouseButtonDblClick and (box := self._selected_work_at(self._point)):
            self.cancel()
            edit_work(self.canvas, self.document, box.key)
        elif event.type() != QEvent.Type.MouseButtonRelease:
            self.cancel()
            self.canvas.setFocus()
            if event.button() in (Qt.MouseButton.LeftButton, Qt.MouseButton.MiddleButton):
                self._pressed = (self._point, event.button())
        elif self._pressed is not None and event.button() == self._pressed[1]:
            self._released(event)

    def _moved(self) -> None:
        if self._pressed is None:
            self._hover()
            return
        if self.gesture is None and (self._point - self._pressed[0]).manhattanLength() >= _DRAG_FROM:
            self.canvas.set_sketch(Sketch())
            self.gesture = self._begin(*self._pressed)
        if self.gesture is not None:
            self.gesture.move(self._point, self._alone)

    def _released(self, event: QMouseEvent) -> None:
        self._moved()
        gesture = self.gesture
        self.cancel()
        if gesture is not None:
            if isinstance(gesture, DrawWork):
                self.tool_finished.emit()
            gesture.drop()
        elif event.button() == Qt.MouseButton.LeftButton:
            self._click(adding=bool(event.modifiers() & Keys.ControlModifier))
            self._hover()

    def _begin(self, point: QPointF, button: Qt.MouseButton) -> Gesture:
        document, canvas = self.document, self.canvas
        assert canvas.drawing is not None
        if button == Qt.MouseButton.LeftButton and self.tool is not None:
            return DrawWork(document, canvas, point, self.tool)
        if (
            button == Qt.MouseButton.LeftButton
            and (spot := spot_at(canvas.drawing, canvas.frame, point))
            and spot.move
        ):
            return DragSpot(document, canvas, point, spot)
        box = self._selected_work_at(point) if button == Qt.MouseButton.LeftButton else None
        if box is not None and edits.editable(document):
            return DragWork(document, canvas, point, box)
        hit = self.train_at(point) if button == Qt.MouseButton.LeftButton else None
        if hit is None or hit.train not in document.selection.trains or not edits.editable(document):
            self._viewport.setCursor(Cursor.ClosedHandCursor)
            return Pan(document, canvas, point)
        if hit.train not in canvas.drawing.planned.runs:
            return DragWindow(document, canvas, point, hit.train)
        handle = self.handle_at(point)
        if handle is None and not hit.running:
            handle = Handle(hit.position, False, point.x(), point.y())
        document.select(Selection((hit.train,), position=handle and handle.position))
        return DragTrain(document, canvas, point, hit.train, handle, self.knock_on)

    def _click(self, adding: bool) -> None:
        document, point = self.document, self._point
        if code := self.station_at(point):
            if self._on_room_mark(point):
                edits.toggle_prayer_room(document, code)
            else:
                document.select(Selection(station=code))
        elif hit := self.train_at(point) or self.forecast_at(point):
            trains = document.selection.trains
            if not adding:
                document.select(Selection((hit.train,), position=None if hit.running else hit.position))
                document.message.emit(
                    tr(
                        "Drag the line to move the train, or a handle to move a stop. Shift moves one time only."
                    )
                )
            elif hit.train in trains:
                document.select(Selection(tuple(name for name in trains if name != hit.train)))
            else:
                document.select(Selection((*trains, hit.train)))
        elif boxes := self._works_at(point):
            document.select(Selection(work=boxes[0].key))
            document.message.emit(
                tr("Drag it to move it, or an edge to resize it. A double click opens its form.")
            )
        elif self.canvas.frame.plot.contains(point):
            document.select(Selection())

    def _hover(self) -> None:
        canvas, point, frame, drawing = self.canvas, self._point, self.canvas.frame, self.canvas.drawing
        assert drawing is not None
        readout, cursor, inside = [], Cursor.ArrowCursor, frame.plot.contains(point)
        if code := self.station_at(point):
            readout, cursor = readouts.about_station(drawing, code), Cursor.PointingHandCursor
        elif inside and self.tool is not None:
            cursor = Cursor.CrossCursor
        elif inside and (spot := spot_at(drawing, frame, point)):
            readout = [drawing.project.network.name(spot.station), spot.tooltip]
            cursor = Cursor.SizeVerCursor if spot.move else cursor
        elif inside:
            covered = self._selected_work_at(point) or (drawing.faint_plan and self.forecast_at(point))
            hit = None if covered else self.train_at(point)
            conflicts = readouts.about_conflicts(drawing, frame, point)
            readout = (
                readouts.about_train(drawing, hit) if hit else readouts.about_marks(drawing, frame, point)
            )
            readout = [*(readout or [tr("Conflict")]), *conflicts] if conflicts else readout
            cursor = self._cursor(hit)
            selected = hit is not None and hit.train in canvas.selection.trains
            if selected and hit and hit.train in drawing.planned.runs and self.document.preview is None:
                self.knock_on.model(self.document.project)
        self._viewport.setCursor(cursor)
        canvas.set_sketch(Sketch(readout=readout, pointer=point))
        self.place_changed.emit(readouts.about_place(drawing, frame, point) if inside else "")

    def _cursor(self, hit: Hit | None) -> Qt.CursorShape:
        if box := self._selected_work_at(self._point):
            moves = edge_at(box, self.canvas.frame, self._point) is Edge.BOTH
            return Cursor.SizeAllCursor if moves else Cursor.SizeHorCursor
        if hit and hit.train in self.canvas.selection.trains:
            return Cursor.SizeHorCursor
        return Cursor.PointingHandCursor if hit or self._works_at(self._point) else Cursor.ArrowCursor

    def _key(self, event: QKeyEvent) -> bool:
        key, canvas, document = event.key(), self.canvas, self.document
        pressed, control = event.type() == QEvent.Type.KeyPress, event.modifiers() & Keys.ControlModifier
        if key in (Key.Key_Shift, Key.Key_Alt) and self.gesture is not None:
            self._alone = pressed
            self._follow()
        elif not pressed:
            return False
        elif key == Key.Key_Escape:
            self._escape()
        elif key == Key.Key_Delete and document.selection.work is not None:
            remove_work(document, document.selection.work)
        elif key in (Key.Key_Up, Key.Key_Down) and control:
            self._step_call(1 if key == Key.Key_Down else -1)
        elif key in _PANS:
            plot, (right, down) = canvas.frame.plot, _PANS[Key(key)]
            canvas.pan(right * plot.width() / 8, down * plot.height() / 8)
        elif key in _SIGNS and (control or not document.selection.trains):
            canvas.zoom(2 * _SIGNS[Key(key)])
        elif key in _SIGNS:
            edits.nudge(document, _SIGNS[Key(key)] * snap_step(document.project.settings))
        else:
            return False
        return True

    def _escape(self) -> None:
        if self._pressed is None and self.tool is None:
            self.document.select(Selection())
        self.cancel()
        self.canvas.set_sketch(Sketch())
        self.tool_finished.emit()

    def _step_call(self, step: int) -> None:
        """Select the next or the previous call, and say what happens there."""
        selection, drawing = self.document.selection, self.canvas.drawing
        if drawing and selection.trains and (run := drawing.run(selection.trains[0])):
            position = (
                0 if selection.position is None else min(max(selection.position + step, 0), len(run) - 1)
            )
            self.document.select(replace(selection, position=position))
            readout = readouts.about_train(drawing, Hit(selection.trains[0], position, False, position, 0))
            self.canvas.set_sketch(Sketch(readout=readout, pointer=self._selected_point()))

    def _selected_point(self) -> QPointF:
        canvas, position = self.canvas, self.canvas.selection.position or 0
        handles = (
            handles_of(canvas.selected, canvas.frame, position) if len(canvas.selected.names) == 1 else []
        )
        points = (QPointF(handle.x, handle.y) for handle in handles if handle.position == position)
        return next(filter(canvas.frame.plot.contains, points), canvas.frame.plot.center())

    def _on_room_mark(self, point: QPointF) -> bool:
        return point.x() > self.canvas.frame.plot.left() - station_axis.NAME_END + 1

    def _follow(self) -> None:
        if self.gesture is not None and not isinstance(self.gesture, Pan):
            self.gesture.move(self._point, self._alone)

    def _view_moved(self) -> None:
        if self.gesture is None:
            self.canvas.set_sketch(Sketch())
        self._follow()
