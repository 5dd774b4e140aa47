"""Named station tracks in the chart, the stop list and on the graph."""

from dataclasses import replace

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from railgui.domain.edits.tracks import with_usual_tracks
from railgui.domain.settings import Settings
from railgui.domain.timetable import Timetable
from railgui.rules import Rule
from railgui.ui.charts import ChartsView
from railgui.ui.document import Document, Selection
from railgui.ui.tables import TrainsEditor
from tests.support import line, run, train
from tests.ui.driving import answering, click, shown
from tests.ui.graph.pointing import LEFT, drag_call, graph_of, pick
from tests.ui.graph.railways import crossing
from tests.ui.tables.cells import choose_cell, shown_column, type_cell


def named():
    """At C train 1 waits on track 1 while train 2 passes on 2."""
    return with_usual_tracks(crossing(), "BC", count=3)


def chart_at(qtbot, project, station="C"):
    charts = shown(qtbot, ChartsView(Document(project)), 880, 620)
    charts.document.select(Selection(station=station))
    return charts, charts.occupation


def middle(chart, stay):
    return chart.bar(stay, chart.frame).center().toPoint()


def carry(chart, stay, row):
    target = middle(chart, stay._replace(row=row))
    QTest.mousePress(chart, LEFT, pos=middle(chart, stay))
    QTest.mouseMove(chart, target)
    return target


def track_of(document, name, position):
    call = document.project.timetable.runs[name][position]
    return call.track, call.track_pinned


def test_a_train_dragged_to_another_track_is_pinned_there(qtbot):
    charts, chart = chart_at(qtbot, named())
    document = charts.document
    QTest.mouseRelease(chart, LEFT, pos=carry(chart, chart.stays[0], 2))
    assert track_of(document, "1", 2) == ("3", True) and chart.stays[0].pinned and not document.violations
    QTest.mouseRelease(chart, LEFT, pos=carry(chart, chart.stays[0], 1))
    assert [found.rule for found in document.violations] == [Rule.STATION_TRACKS]
    chart.grab()

    target = carry(chart, chart.stays[0], 0)
    QTest.keyClick(chart, Qt.Key.Key_Escape)
    QTest.mouseRelease(chart, LEFT, pos=target)
    point = middle(chart, chart.stays[0]) - QPoint(10, 0)
    QApplication.sendEvent(
        chart, QContextMenuEvent(QContextMenuEvent.Reason.Mouse, point, chart.mapToGlobal(point))
    )
    pick(QApplication.activePopupWidget(), "Pin the track")
    assert track_of(document, "1", 2) == ("2", False)


def test_one_action_names_the_tracks_of_one_station_or_of_all(qtbot):
    def three_short_tracks(dialog):
        for box, value in ((dialog.count, "3"), (dialog.platforms, "2"), (dialog.length, "650")):
            box.selectAll()
            QTest.keyClicks(box, value)
        click(dialog, "Name tracks")

    def the_others(dialog):
        QTest.keyClick(dialog.stations, Qt.Key.Key_Down)
        click(dialog, "Name tracks")

    charts, chart = chart_at(qtbot, crossing())
    with answering(three_short_tracks, the_others):
        click(charts, "Name tracks")
        click(charts, "Name tracks")
    assert [row.label for row in chart.rows] == [
        "Track 1 · 650 m",
        "Track 2 · 650 m",
        "Track 3 · 650 m · no platform",
    ]
    assert len(charts.document.project.station_tracks) == 9 and not charts.document.violations


def test_trains_of_different_days_share_a_row_and_those_past_midnight_wrap(qtbot):
    trains = [train(name, "A", "C", "23:50", days=(day,)) for name, day in (("1", 5), ("2", 0))]
    runs = dict.fromkeys("12", run("A 23:50, B 24:00-24:10, C 24:20"))
    project = line(
        "ABC", trains, station={"tracks": 1}, settings=Settings(repeats="daily"), timetable=Timetable(runs)
    )
    charts, chart = chart_at(qtbot, project, "B")
    assert [row.label for row in chart.rows] == ["Track 1"]
    charts.document.show_day(1)
    assert [(stay.train, stay.arrival) for stay in chart.stays] == [("1", 0)]


def test_a_dragged_train_takes_a_free_track_unless_its_own_is_pinned(qtbot):
    project = with_usual_tracks(crossing(), "B", count=2)
    for pinned, track, rules in ((False, "2", set()), (True, "1", {Rule.STATION_TRACKS})):
        calls = tuple(
            call._replace(track_pinned=pinned and bool(call.track)) for call in project.timetable.runs["1"]
        )
        view = graph_of(qtbot, replace(project, timetable=project.timetable.with_runs({"1": calls})))
        drag_call(view, "1", 1, 26)
        assert track_of(view.document, "1", 1) == (track, pinned)
        assert {found.rule for found in view.document.violations} == rules


def test_the_stop_list_shows_and_edits_the_track(qtbot):
    document = Document(named())
    editor = shown(qtbot, TrainsEditor(document), 1200, 700)
    document.select(Selection(("1",)))
    stops = editor.stop_list.view
    assert shown_column(stops, "track") == ["", "1", "1", ""]
    type_cell(stops, 2, "track", "3")
    assert track_of(document, "1", 2) == ("3", True)
    choose_cell(stops, 2, "track_pinned")
    assert track_of(document, "1", 2) == ("3", False)
    type_cell(stops, 2, "track", "9")
    assert "C has no track “9”. Use one of 1, 2, 3." in editor.stop_list.fault_line.text()
    document.load(crossing())
    document.select(Selection(("1",)))
    assert stops.grid.hidden == {"track", "track_pinned"}
