"""Working the train graph with the mouse, by trains, stations and times instead of pixels."""

from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QContextMenuEvent, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from railgui.ui.document import Document
from railgui.ui.graph import GraphView
from tests.ui.driving import shown

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


def graph_of(qtbot, project, width=1000, height=600):
    view = shown(qtbot, GraphView(Document(project)), width, height)
    view.activateWindow()
    view.canvas.setFocus()
    qtbot.waitUntil(view.canvas.hasFocus)
    return view


def place(view, station, time, towards=None):
    """On a station's line, or halfway from there to another's."""
    frame, corridor = view.canvas.frame, view.canvas.drawing.corridor
    offset = (corridor.offsets_of((station,))[0] + corridor.offsets_of((towards or station,))[0]) / 2
    return QPoint(round(frame.x(time)), round(frame.y(offset)))


def point_of(view, train, position, side="departure"):
    """`side` is arrival, departure, middle (of the stand) or run (the section that follows)."""
    call, *later = view.canvas.drawing.run(train)[position:]
    if side == "run":
        return place(view, call.station, (call.departure + later[0].arrival) / 2, later[0].station)
    times = {"arrival": call.arrival, "departure": call.departure, "middle": call.arrival + call.dwell / 2}
    return place(view, call.station, times[side])


def later(view, point, minutes):
    return point + QPoint(round(minutes * 60 * view.canvas.frame.pixels_per_second), 0)


def click_at(view, point, modifier=PLAIN):
    QTest.mouseClick(view.canvas.viewport(), LEFT, modifier, point)


def hover(view, point):
    QTest.mouseMove(view.window().windowHandle(), view.canvas.viewport().mapTo(view.window(), point))


def select_train(view, train):
    """Click its line, on the first section where no other train lies on top."""
    for position in range(len(view.canvas.drawing.run(train)) - 1):
        click_at(view, point_of(view, train, position, "run"))
        if view.document.selection.trains == (train,):
            return
    raise AssertionError(f"train {train} cannot be clicked")


def hold(view, start, end, modifier=PLAIN):
    """Press and move, without letting go."""
    QTest.mousePress(view.canvas.viewport(), LEFT, modifier, start)
    move_to(view, (start + end) / 2, modifier)
    move_to(view, end, modifier)


def move_to(view, point, modifier=PLAIN):
    """With the button held."""
    QTest.mouseEvent(
        QTest.MouseAction.MouseMove, view.canvas.viewport(), Qt.MouseButton.NoButton, modifier, point
    )


def turn_wheel(view, point, notches, modifier=PLAIN):
    at, turn = QPointF(point), QPoint(0, 120 * notches)
    event = QWheelEvent(
        at, at, QPoint(), turn, Qt.MouseButton.NoButton, modifier, Qt.ScrollPhase.NoScrollPhase, False
    )
    QApplication.sendEvent(view.canvas.viewport(), event)


def let_go(view, point, modifier=PLAIN):
    QTest.mouseRelease(view.canvas.viewport(), LEFT, modifier, point)


def drag(view, start, end, modifier=PLAIN):
    hold(view, start, end, modifier)
    let_go(view, end, modifier)


def drag_call(view, train, position, minutes, side="departure", modifier=PLAIN):
    select_train(view, train)
    start = point_of(view, train, position, side)
    drag(view, start, later(view, start, minutes), modifier)


def press(view, key, modifier=PLAIN):
    QTest.keyClick(view.canvas, key, modifier)


def right_click(view, point):
    """The menu that opens."""
    viewport = view.canvas.viewport()
    event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, point, viewport.mapToGlobal(point))
    QApplication.sendEvent(viewport, event)
    return QApplication.activePopupWidget()


def pick(menu, *captions):
    """Choose an entry, through its submenus."""
    for caption in captions:
        entries = {action.text(): action for action in menu.actions()}
        assert caption in entries, list(entries)
        menu.setActiveAction(entries[caption])
        if entries[caption].menu() is None:
            QTest.keyClick(menu, Qt.Key.Key_Return)
        menu = entries[caption].menu()
