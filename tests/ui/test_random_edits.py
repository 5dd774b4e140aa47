"""Random work in the editors never raises, never leaves times off their route, and undoes and redoes exactly."""

import random

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QHBoxLayout, QWidget

from railgui.domain.edits.routes import is_passable, routes_of, stations_of
from railgui.domain.tables import TABLES
from railgui.ui.document import Document
from railgui.ui.errors import FaultDialog
from railgui.ui.network import NetworkEditor
from railgui.ui.tables import TableEditor, TrainsEditor, deleting
from tests.domain.edits.railways import hauled
from tests.ui.driving import click_cell, shown
from tests.ui.tables.cells import CTRL, click_header, paste, type_keys

WORDS = [
    *"ABCDEF123",
    "Z",
    "L1",
    "slow",
    "0",
    "0.5",
    "7",
    "00:00",
    "23:59",
    "26:15",
    "noon",
    "yes",
    "B, D",
    "?",
]


def use_grid(draw, view):
    model = view.model()
    if not model.rowCount():
        return
    row, column = (
        draw.randrange(model.rowCount()),
        draw.randrange(min(model.columnCount(), draw.choice((3, 20)))),
    )
    click_cell(view, row, column)
    view.setFocus()
    draw.choice(
        [
            *[lambda: type_keys(view, draw.choice(WORDS) + draw.choice("\n\t"))] * 6,
            lambda: QTest.keyClick(view, draw.choice([Qt.Key.Key_Insert, Qt.Key.Key_Delete])),
            lambda: QTest.keyClick(view, draw.choice([Qt.Key.Key_D, Qt.Key.Key_B, Qt.Key.Key_Delete]), CTRL),
            lambda: paste(view, "\n".join("\t".join(draw.choices(WORDS[:9], k=2)) for _ in range(2))),
            lambda: click_header(view, model.columns[column].name),
        ]
    )()


def use_canvas(draw, canvas):
    points = [canvas.point_of(code) for code in canvas.scene.places] or [QPoint(9, 9)]
    start, end, left = draw.choice(points), draw.choice(points), Qt.MouseButton.LeftButton
    keys = draw.choice([Qt.KeyboardModifier.NoModifier, Qt.KeyboardModifier.ShiftModifier])
    if draw.random() < 0.3:
        QTest.mousePress(canvas, left, keys, start)
        QTest.mouseMove(canvas, end)
        QTest.mouseRelease(canvas, left, keys, end)
    else:
        QTest.mouseClick(canvas, left, pos=draw.choice([start, (start + end) / 2]))
        canvas.setFocus()
        QTest.keyClick(
            canvas,
            draw.choice([Qt.Key.Key_P, Qt.Key.Key_T, Qt.Key.Key_S, Qt.Key.Key_Insert, Qt.Key.Key_Delete]),
        )
        if canvas.name_field.isVisible():
            type_keys(canvas, "Azna\n")
            QTest.keyClick(canvas.name_field, Qt.Key.Key_Escape)


def assert_coherent(project):
    routes = routes_of(project)
    for timetable in (project.timetable, project.forecast):
        assert {name: stations_of(run) for name, run in timetable.runs.items()}.items() <= routes.items()
        assert all(is_passable(project.network, stations_of(move.calls)) for move in timetable.light_moves)
    for _, run in project.timetable.movements():
        times = [time for call in run for time in (call.arrival, call.departure)]
        assert times == sorted(times)


@pytest.mark.parametrize("seed", range(4))
def test_random_edits_undo_and_redo_to_identical_projects(qtbot, monkeypatch, seed):
    monkeypatch.setattr(deleting, "confirm", lambda *_: True)
    draw, document, window = random.Random(seed), Document(hauled()), QWidget()
    network, trains = NetworkEditor(document), TrainsEditor(document)
    other = TableEditor(document, TABLES[["Stops", "RunTimes", "Locomotives", "Sections"][seed % 4]])
    layout = QHBoxLayout(window)
    for editor in (network, trains, other):
        layout.addWidget(editor)
    shown(qtbot, window, 1500, 500)
    stack, history = document.undo_stack, [document.project]
    for _ in range(60):
        if draw.random() < 0.3:
            use_canvas(draw, network.canvas)
        elif draw.random() < 0.1:
            draw.choice([trains.trains, other]).filter.setText(draw.choice(["", "", "a", "1"]))
        elif draw.random() < 0.1:
            stack.undo()
            del history[stack.index() + 1 :]
        else:
            tables = [network.tables.currentWidget(), trains.trains, trains.trains, trains.stop_list, other]
            use_grid(draw, draw.choice(tables).view)
        for dialog in window.findChildren(FaultDialog):
            dialog.close()
        while len(history) <= stack.index():
            history.append(document.project if len(history) == stack.index() else None)
        assert_coherent(document.project)

    assert len(history) > 10
    for index in [*reversed(range(len(history))), *range(len(history))]:
        stack.setIndex(index)
        assert history[index] in (None, document.project)
        assert trains.trains.model.rows == document.project.trains
    assert all(stack.text(index) for index in range(stack.count()))
