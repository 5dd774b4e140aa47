from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMenu

from railgui.domain.project import Project
from railgui.ui.document import Document, Selection
from railgui.ui.network import NetworkEditor
from tests.domain.edits.railways import busy
from tests.support import line
from tests.ui.driving import answering, click, find_button, shown
from tests.ui.tables.cells import choose_cell, type_keys

LEFT, NONE = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


def opened(qtbot, project):
    editor = shown(qtbot, NetworkEditor(Document(project)), 960, 640)
    editor.activateWindow()
    QApplication.processEvents()
    return editor, editor.canvas, editor.document


def drag(canvas, start, end, keys=NONE, release=True):
    QTest.mousePress(canvas, LEFT, keys, start)
    QTest.mouseMove(canvas, (start + end) / 2)
    QTest.mouseMove(canvas, end)
    if release:
        QTest.mouseRelease(canvas, LEFT, keys, end)


def double_click(canvas, point):
    QTest.mouseClick(canvas, LEFT, pos=point)
    QTest.mouseDClick(canvas, LEFT, pos=point)


def between(canvas, start, end, share=0.5):
    return canvas.point_of(start) + (canvas.point_of(end) - canvas.point_of(start)) * share


def points(canvas):
    return {code: canvas.point_of(code) for code in canvas.scene.places}


def near(before, after):
    return all((after[code] - point).manhattanLength() <= 2 for code, point in before.items())


def legs(document):
    return [(section.start, section.end) for section in document.project.sections]


def test_a_line_is_built_by_typing_its_names(qtbot):
    editor, canvas, document = opened(qtbot, Project())
    click(editor, "Add station")
    type_keys(editor, "Tehran\nRey\nPishva\n\n")
    assert legs(document) == [("TEH", "REY"), ("REY", "PIS")]
    assert (document.undo_stack.count(), document.undo_stack.undoText()) == (3, "Add station Pishva")
    assert not canvas.name_field.isVisible()
    assert all(station.x is None for station in document.project.stations)
    document.undo_stack.undo()
    QTest.keyClick(canvas, Qt.Key.Key_Insert)
    type_keys(editor, "Varamin\n\n")
    assert legs(document) == [("TEH", "REY"), ("REY", "VAR")]
    document.undo_stack.setIndex(0)
    canvas.grab()
    assert document.project == Project()


def test_a_line_is_pasted_with_its_kilometre_posts(qtbot):
    editor, _, document = opened(qtbot, Project())

    def fill(dialog):
        QApplication.clipboard().setText("Tehran\t0\r\nRey\t10,5\r\nVaramin\tfar")
        QTest.keyClick(dialog.text, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
        assert "far" in dialog.outcome.text()
        assert not find_button(dialog, "Add").isEnabled()
        for _ in "far":
            QTest.keyClick(dialog.text, Qt.Key.Key_Backspace)
        assert "without a distance" in dialog.outcome.text()
        QTest.keyClicks(dialog.text, "44")
        assert dialog.outcome.text() == "Stations: 3. Length: 44 km."
        click(dialog, "Add")

    with answering(fill):
        click(editor, "Add line")
    assert [section.length_km for section in document.project.sections] == [10.5, 33.5]
    assert document.undo_stack.count() == 1


def test_a_double_click_adds_a_branch_there_and_nothing_else_moves(qtbot):
    editor, canvas, document = opened(qtbot, line("ABCDE"))
    before, point = points(canvas), canvas.point_of("C") + QPoint(65, 130)
    QTest.mouseClick(canvas, LEFT, pos=canvas.point_of("C"))
    double_click(canvas, point)
    type_keys(editor, "Sari\n")
    assert legs(document)[-1] == ("C", "SAR")
    assert near(before | {"SAR": point}, points(canvas))


def test_one_click_flags_a_prayer_room(qtbot):
    editor, canvas, document = opened(qtbot, line("ABC"))
    QTest.mouseClick(canvas, LEFT, pos=canvas.badge_point("B"))
    assert [station.prayer_room for station in document.project.stations] == [False, True, False]
    QTest.mouseClick(canvas, LEFT, pos=canvas.point_of("B"))
    assert find_button(editor, "Prayer room").isChecked()
    QTest.keyClick(canvas, Qt.Key.Key_P)
    assert document.project == line("ABC")


def test_a_station_is_moved_in_one_step_or_not_at_all_after_esc(qtbot):
    _, canvas, document = opened(qtbot, line("ABC"))
    before = points(canvas)
    target = before["B"] + QPoint(0, 65)
    drag(canvas, before["B"], target, release=False)
    QTest.keyClick(canvas, Qt.Key.Key_Escape)
    QTest.mouseRelease(canvas, LEFT, pos=target)
    assert (document.undo_stack.count(), points(canvas)) == (0, before)
    drag(canvas, before["B"], target)
    assert (document.undo_stack.count(), document.undo_stack.undoText()) == (1, "Move B")
    assert near(before | {"B": target}, points(canvas))
    document.undo_stack.undo()
    assert points(canvas) == before


def test_stations_are_joined_by_dragging_or_by_the_button(qtbot):
    editor, canvas, document = opened(qtbot, replace(line("ABC"), sections=()))
    drag(canvas, canvas.point_of("A"), canvas.point_of("B"), Qt.KeyboardModifier.ShiftModifier)
    QTest.mouseClick(canvas, LEFT, pos=canvas.point_of("B"))
    click(editor, "Join")
    QTest.mouseClick(canvas, LEFT, pos=canvas.point_of("C"))
    with qtbot.waitSignal(document.message) as said:
        drag(canvas, canvas.point_of("B"), canvas.point_of("A"), Qt.KeyboardModifier.ShiftModifier)
    assert (legs(document), said.args) == ([("A", "B"), ("B", "C")], ["B and A are already joined."])


def test_a_section_is_doubled_split_and_joined_again(qtbot):
    editor, canvas, document = opened(qtbot, line("ABC"))
    QTest.mouseClick(canvas, LEFT, pos=between(canvas, "A", "B"))
    assert (editor.tables.currentWidget(), editor.sections.selected()) == (editor.sections, [0])
    click(editor, "Double track")
    doubled = document.project.sections
    double_click(canvas, between(canvas, "A", "B", 0.3))
    type_keys(editor, "Halt\n")
    assert [(s.tracks, s.length_km) for s in document.project.sections] == [(2, 3), (2, 7), (1, 10)]
    with answering("Delete"):
        QTest.keyClick(canvas, Qt.Key.Key_Delete)
    assert document.project.sections == doubled


def test_renaming_keeps_the_code_and_namesakes_apart(qtbot):
    editor, canvas, document = opened(qtbot, busy())
    for code in "BD":
        double_click(canvas, canvas.point_of(code))
        type_keys(editor, "<b>Azna\n")
    QTest.mouseClick(canvas, LEFT, pos=canvas.badge_point("D"))
    named = [(s.code, s.prayer_room) for s in document.project.stations if s.name == "<b>Azna"]
    assert named == [("B", False), ("D", True)]


def test_deleting_a_junction_says_which_trains_it_strands(qtbot):
    editor, canvas, document = opened(qtbot, busy())
    QTest.mouseClick(canvas, LEFT, pos=canvas.point_of("C"))
    said = []
    with answering(lambda box: (said.append(box.text()), click(box, "Cancel"))):
        click(editor, "Delete")
    assert "Trains left without a route: 1, 2, 3" in said[0]
    assert document.project == busy()


def test_the_menu_offers_what_fits_the_selection(qtbot):
    editor, canvas, _ = opened(qtbot, line("ABC"))
    point = between(canvas, "A", "B")
    QTest.mouseClick(canvas, Qt.MouseButton.RightButton, pos=point)
    canvas.customContextMenuRequested.emit(point)
    menu = next(menu for menu in editor.findChildren(QMenu) if menu.isVisible())
    assert [action.text() for action in menu.actions()[:4]] == ["Split", "Double track", "Stretch…", "Delete"]
    menu.close()


def test_selection_is_shared_and_shows_the_trains_route(qtbot):
    editor, canvas, document = opened(qtbot, busy())
    document.select(Selection(("3",)))
    choose_cell(editor.stations.view, 3, "name")
    assert (canvas.route, canvas.station) == (tuple("ABCF"), "D")
    QTest.mouseClick(canvas, LEFT, pos=canvas.point_of("B"))
    assert (editor.stations.selected(), document.selection) == ([1], Selection(("3",), "B"))


def test_the_view_stays_where_it_was_put(qtbot):
    _, canvas, document = opened(qtbot, busy())
    whole = points(canvas)
    QTest.keyClick(canvas, Qt.Key.Key_Minus)
    drag(canvas, QPoint(5, 5), QPoint(45, 25))
    moved = points(canvas)
    QTest.mouseClick(canvas, LEFT, pos=canvas.badge_point("B"))
    assert document.undo_stack.count() == 1
    assert points(canvas) == moved != whole
    QTest.keyClick(canvas, Qt.Key.Key_Home)
    assert points(canvas) == whole


def test_the_map_has_north_up_and_dragging_changes_coordinates(qtbot):
    project = line("ABC")
    a, b, c = project.stations
    stations = (replace(a, latitude=35, longitude=51), b, replace(c, latitude=36, longitude=53))
    editor, canvas, document = opened(qtbot, replace(project, stations=stations))
    QTest.keyClick(editor.layout_choice, Qt.Key.Key_Down)
    assert canvas.point_of("C").y() < canvas.point_of("B").y() < canvas.point_of("A").y()
    drag(canvas, canvas.point_of("B"), QPoint(canvas.point_of("A").x(), canvas.point_of("C").y()))
    moved = document.project.stations[1]
    assert (moved.latitude, moved.longitude) == pytest.approx((36, 51), abs=0.03)


def test_a_whole_stretch_becomes_single_track_in_one_step(qtbot):
    def choose(dialog):
        QTest.keyClick(dialog.end, Qt.Key.Key_Up)
        click(dialog, "Set tracks")

    _, canvas, document = opened(qtbot, line("ABCD", tracks=2))
    QTest.mouseClick(canvas, LEFT, pos=between(canvas, "A", "B"))
    with answering(choose):
        QTest.keyClick(canvas, Qt.Key.Key_T, Qt.KeyboardModifier.ShiftModifier)
    assert [section.tracks for section in document.project.sections] == [1, 1, 2]
