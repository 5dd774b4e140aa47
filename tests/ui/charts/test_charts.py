from dataclasses import replace

from openpyxl import load_workbook
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from railgui.domain.drags import shift_from, with_run
from railgui.domain.project import Project
from railgui.domain.waits import Cause
from railgui.ui.charts import ChartsView
from railgui.ui.document import Document, Selection
from tests.ui.driving import click, click_cell, shown
from tests.ui.graph.railways import DOWN, crossing


def charts_of(qtbot, project):
    charts = shown(qtbot, ChartsView(Document(project)), 880, 620)
    charts.grab()
    return charts


def test_a_train_beyond_the_tracks_of_a_station_gets_a_row_that_says_so(qtbot):
    charts = charts_of(qtbot, crossing(station={"tracks": 1}))
    charts.document.select(Selection(station="C"))
    assert charts.station.currentText() == "C"
    assert [row.label for row in charts.occupation.rows] == ["Track 1", "No track free"]
    assert [(stay.train, stay.row) for stay in charts.occupation.stays] == [("1", 0), ("2", 1)]
    charts.document.select(Selection(station="A"))
    assert [row.label for row in charts.occupation.rows] == [
        "Track 1",
        "Starts or ends",
    ] and charts.occupation.most_at_once == 0


def test_clicks_on_bars_select_for_the_other_views(qtbot):
    charts = charts_of(qtbot, crossing())
    chart = charts.occupation
    QTest.mouseClick(
        chart, Qt.MouseButton.LeftButton, pos=chart.bar(chart.stays[0], chart.frame).center().toPoint()
    )
    assert charts.document.selection == Selection(("1",), position=1)
    click_cell(charts.by_section, 0)
    assert charts.document.selection == Selection(section=("C", "D"))


def test_waiting_follows_edits_and_exports(qtbot, tmp_path, pick_file):
    charts = charts_of(qtbot, crossing())
    assert [(bar.name, bar.seconds) for bar in charts.by_direction.bars] == [
        ("A to D", {Cause.CROSSING: 300})
    ]
    charts.document.edit("Hold", with_run(crossing(), "1", shift_from(DOWN, 2, 120)))
    path = pick_file(tmp_path / "waiting.xlsx")
    click(charts, "Export to Excel")
    assert list(load_workbook(path)["WaitingByTrain"].values)[-2:] == [
        ("Train", "Total", "Crossing", "Margin"),
        ("1", 7, 5, 2),
    ]


def test_empty_and_unsolved_projects_show_nothing_but_advice(qtbot):
    charts = charts_of(qtbot, Project())
    charts.document.load(replace(crossing(), timetable=Project().timetable))
    charts.grab()
    assert not charts.by_train.bars and not charts.occupation.stays and not charts.export_action.isEnabled()
