"""Finding, saving and opening corridors on a network with many."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from railgui.domain.infrastructure import Section, Station
from railgui.domain.project import Project
from railgui.domain.saved_corridors import SavedCorridor
from railgui.files.storage import load, save
from tests.ui.driving import answering, click, press
from tests.ui.graph.pointing import LEFT, graph_of

NAMES = ("Arad", "Cluj", "Dej", "Iași", "Łódź", "Brașov", "Deva", "Sibiu", "Turda", "Vaslui")


def ten_lines():
    """Each runs from A*n* through a named station to Z*n*."""
    stations, sections = [], []
    for number, name in enumerate(NAMES):
        start, middle, end = (f"{letter}{number}" for letter in "AMZ")
        stations += [Station(start, start), Station(middle, name), Station(end, end)]
        sections += [Section(start, middle, 1, length_km=10), Section(middle, end, 1, length_km=10)]
    return Project(stations=tuple(stations), sections=tuple(sections))


def type_over(box, text):
    box.lineEdit().selectAll()
    QTest.keyClicks(box, text)
    found = box.completer().completionCount()
    box.completer().popup().hide()
    return found


def test_a_corridor_is_found_by_any_of_its_stations_without_accents(qtbot):
    view = graph_of(qtbot, ten_lines())
    for typed, name in (("brasov", "A5 – Z5"), ("LODZ", "A4 – Z4"), ("nowhere", "A4 – Z4")):
        assert type_over(view.chooser, typed) == (typed != "nowhere")
        QTest.keyClick(view.chooser, Qt.Key.Key_Return)
        assert view.chooser.currentText() == name
        assert view.canvas.drawing.corridor.stations[0] == name[:2]


def test_a_click_on_a_suggestion_shows_that_corridor(qtbot):
    view = graph_of(qtbot, ten_lines())
    view.chooser.lineEdit().selectAll()
    QTest.keyClicks(view.chooser, "de")
    popup = view.chooser.completer().popup()
    QTest.mouseClick(popup.viewport(), LEFT, pos=popup.visualRect(popup.model().index(1, 0)).center())
    assert view.canvas.drawing.corridor.stations == ("A6", "M6", "Z6")


def test_a_named_corridor_is_saved_and_heads_the_list(qtbot, tmp_path):
    view = graph_of(qtbot, ten_lines())

    def fill_in(dialog):
        type_over(dialog.fields[0], "iasi")
        type_over(dialog.fields[-1], "Z3")
        QTest.keyClicks(dialog.name, "East")
        click(dialog, "Show")

    type_over(view.chooser, "other")
    with answering(fill_in):
        QTest.keyClick(view.chooser, Qt.Key.Key_Return)
    assert view.chooser.currentText() == "East"
    for file in ("a.railgui", "a.xlsx"):
        save(view.document.project, tmp_path / file)
        assert load(tmp_path / file).corridors == (SavedCorridor("East", "M3", "Z3"),)
    assert graph_of(qtbot, load(tmp_path / file)).canvas.drawing.corridor.stations == ("M3", "Z3")


def test_several_stations_are_edited_together_and_opened_as_a_corridor(window):
    click(window.start_page, "New project")
    window.document.edit("Lay lines", ten_lines())
    editor = window.workspace.views.currentWidget()
    press(window, "Home")
    for code in ("Z2", "A2", "M2", "A2"):  # the second click on A2 takes it out
        place = editor.canvas.point_of(code)
        QTest.mouseClick(editor.canvas, LEFT, Qt.KeyboardModifier.ControlModifier, place)
    for key in "PTG":
        press(window, key)
    project = window.document.project
    assert {station.code for station in project.stations if station.prayer_room} == {"M2", "Z2"}
    assert [(row.start, row.end) for row in project.sections if row.tracks == 2] == [("M2", "Z2")]
    assert window.workspace.views.currentWidget().canvas.drawing.corridor.stations == ("Z2", "M2")
