"""Random gestures on awkward projects raise nothing, and undo back to where they began."""

from dataclasses import replace
from random import Random

import pytest
from PySide6.QtCore import QPoint, Qt

from railgui.domain.drags import event_times
from railgui.domain.timetable import LightMove, Timetable
from railgui.ui.charts import ChartsView
from tests.support import run
from tests.ui.driving import shown
from tests.ui.graph import pointing as do
from tests.ui.graph.railways import DOWN, alone, crossing, praying

Key, Keys = Qt.Key, Qt.KeyboardModifier
KEYS = (Key.Key_Plus, Key.Key_Minus, Key.Key_P, Key.Key_C, Key.Key_Down, Key.Key_Escape, Key.Key_Home)
AWKWARD = Timetable(
    {"1": run("A 08:00, B 08:10-08:12, Gone 08:20"), "Unknown": DOWN, "Lone": run("B 08:00")},
    light_moves=(LightMove("L1/1", "L1", run("C 08:00, B 08:09")),),
)
PROJECTS = {
    "crossing": crossing(station={"tracks": 1}),
    "praying": praying(),
    "there and back": alone("A 00:00, B 00:10-00:12, C 00:22, B 00:32-00:35, A 00:45", via=("C",)),
    "times that do not match the trains": replace(crossing(), timetable=AWKWARD),
}


def entries(menu):
    for action in menu.actions():
        if action.menu():
            yield from entries(action.menu())
        elif not action.isSeparator() and not action.text().endswith(("…", "?")):
            yield action


def act(view, chance):
    drawing = view.canvas.drawing
    train = chance.choice([*drawing.planned.names, *drawing.untimed.names])
    position = chance.choice([at for at, call in enumerate(drawing.run(train)) if call.station != "Gone"])
    point = do.point_of(view, train, position, chance.choice(("arrival", "middle", "departure")))
    modifier = chance.choice((do.PLAIN, do.PLAIN, Keys.ShiftModifier, Keys.ControlModifier))
    match chance.randrange(5):
        case 0:
            do.press(view, chance.choice(KEYS), modifier)
        case 1:
            do.turn_wheel(view, point, chance.choice((-2, 2)), modifier)
        case 2:
            if offered := list(entries(view.menu_at(point.toPointF()))):
                chance.choice(offered).trigger()
        case _:
            do.click_at(view, point)
            do.drag(
                view, point, point + QPoint(chance.randint(-150, 150), chance.randint(-150, 150)), modifier
            )


@pytest.mark.parametrize("name", PROJECTS)
def test_random_gestures(qtbot, name):
    view, chance = do.graph_of(qtbot, PROJECTS[name], 600, 400), Random(name)
    document = view.document
    for _ in range(60):
        act(view, chance)
        view.canvas.viewport().repaint()
        assert all(
            event_times(calls) == sorted(event_times(calls))
            for _, calls in document.project.timetable.movements()
        )
    shown(qtbot, ChartsView(document), 800, 600).grab()
    assert document.undo_stack.count() > 3
    document.undo_stack.setIndex(0)
    assert document.project == PROJECTS[name]
