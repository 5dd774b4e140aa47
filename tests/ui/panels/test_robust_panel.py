from dataclasses import replace

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QComboBox

from railgui.domain.fleet import Locomotive
from railgui.domain.scenarios import RobustSettings, ScenarioDelay
from railgui.domain.settings import Settings
from railgui.domain.timetable import Timetable
from railgui.ui.document import Document
from railgui.ui.panels.robust import RobustPanel
from tests.support import at, line, run, train
from tests.ui.driving import click, finish, shown

PLAIN = line(
    trains=[train("x", "A", "C", "08:00"), train("y", "C", "A", "08:00")],
    settings=Settings(lateness_at="destination"),
    robust_settings=RobustSettings(3, count=3, fresh_count=50),
    timetable=Timetable({"x": run("A 08:00, B 08:10, C 08:20"), "y": run("C 08:00, B 08:10, A 08:20")}),
)
DELAYED = replace(
    PLAIN,
    scenarios=tuple(ScenarioDelay(str(minutes), "x", "run", "A", 60 * minutes) for minutes in (2, 4, 7, 9)),
)


@pytest.fixture
def open_panel(qtbot):
    def opened(project):
        panel = shown(qtbot, RobustPanel(Document(project)))
        shown(qtbot, panel.detail, 900, 260)
        panel.time_limit.setValue(300)
        finish(qtbot, panel)
        return panel

    return opened


def test_the_simulation_follows_edits_and_draws_bands_or_one_scenario(qtbot, open_panel):
    panel = open_panel(DELAYED)
    document = panel.document
    assert panel.tiles.value("Lateness (min)") == "11"
    assert len(document.overlays["RobustPanel"].bands) == 3
    assert panel.punctuality.plot.viewRange()[1][1] >= 100
    QTest.keyClick(panel.shown, Qt.Key.Key_End)
    assert document.overlays["RobustPanel"].lines[0].runs["y"] == run("C 08:00, B 08:10-08:19, A 08:29")
    slack = {"x": run("A 08:00, B 08:10-08:19, C 08:29"), "y": run("C 08:00, B 08:10-08:19, A 08:29")}
    document.edit("Drag", replace(DELAYED, timetable=Timetable(slack)))
    finish(qtbot, panel)
    assert panel.tiles.value("Lateness (min)") == "0"
    assert panel.shown.currentText() == "Scenario 9: 0 min late"


def test_optimise_adopts_the_plan_and_a_click_on_the_curve_adopts_another(qtbot, open_panel):
    panel = open_panel(DELAYED)
    document = panel.document
    click(panel, "Optimise")
    finish(qtbot, panel)
    assert document.project.timetable.runs["x"] == run("A 08:00, B 08:10-08:17, C 08:27")
    assert panel.results.table.report.sheet == "RobustComparison"
    assert "proved optimal" in panel.notice.text()
    assert "for 14 min (35.0%) more trip time" in panel.notice.text()

    curve, points = panel.curve, panel.curve.series[0]
    qtbot.waitUntil(lambda: curve.view.grab() and curve.plot.vb.viewRange()[0][1] > points.x[-1])
    place = curve.view.mapFromScene(curve.plot.vb.mapViewToScene(QPointF(points.x[-1], points.y[-1])))
    QTest.mouseClick(curve.view.viewport(), Qt.MouseButton.LeftButton, pos=place)
    finish(qtbot, panel)
    assert document.project.timetable.runs["x"] == run("A 08:00, B 08:10-08:19, C 08:29")
    assert document.undo_stack.count() == 2
    document.undo_stack.setIndex(0)
    assert document.project == DELAYED


def test_a_project_without_delays_is_one_click_from_some(qtbot, open_panel):
    panel = open_panel(PLAIN)
    assert "no delays yet" in panel.status.text()
    click(panel, "Use typical delays")
    finish(qtbot, panel)
    drawn = panel.simulating.fresh.simulation.expected_lateness
    click(panel, "Copy to the sheet")
    finish(qtbot, panel)
    assert panel.simulating.fresh.source == "sheet"
    assert panel.simulating.fresh.simulation.expected_lateness == drawn > 0
    assert panel.tabs.currentWidget() is panel.editors["sheet"]


def test_a_faulty_scenario_is_named_and_draws_nothing(open_panel):
    panel = open_panel(replace(PLAIN, scenarios=(ScenarioDelay("1", "x", "run", "C", 60),)))
    assert "Scenarios, row 2" in panel.notice.text()
    assert not panel.document.overlays


def with_locomotives(until):
    fleet = tuple(
        Locomotive(name, start, end, 0, at(until), 60, 0, 0, 0, 0, 1, 1)
        for name, start, end in (("L1", "A", "C"), ("L2", "C", "A"))
    )
    hauled = replace(DELAYED.timetable, hauled_by={"x": "L1", "y": "L2"})
    return replace(DELAYED, locomotives=fleet, timetable=hauled)


def test_optimising_keeps_the_locomotives_and_states_their_cost(qtbot, open_panel):
    panel = open_panel(with_locomotives("24:00"))
    click(panel, "Optimise")
    finish(qtbot, panel)
    assert panel.document.project.timetable.hauled_by == {"x": "L1", "y": "L2"}
    assert "The locomotives then cost 54 instead of 40." in panel.notice.text()


@pytest.mark.parametrize(("answer", "steps"), [("Adopt", 1), ("Keep the present plan", 0)])
def test_the_panel_asks_before_it_removes_a_locomotive_plan(qtbot, open_panel, answer, steps):
    panel = open_panel(with_locomotives("08:15"))
    click(panel, "Optimise")
    finish(qtbot, panel)
    assert "The locomotive plan is removed." in panel.notice.text()
    assert not panel.document.undo_stack.count()
    click(panel, answer)
    finish(qtbot, panel)
    assert panel.document.undo_stack.count() == steps
    assert bool(panel.document.project.timetable.hauled_by) == (not steps)


def test_the_source_of_scenarios_is_chosen_in_plain_words(qtbot, open_panel):
    panel = open_panel(DELAYED)
    source = panel.form.findChild(QComboBox)
    assert source.currentText() == "The first filled table"
    QTest.keyClick(source, Qt.Key.Key_Down)
    finish(qtbot, panel)
    assert (source.currentText(), panel.document.project.robust_settings.source) == (
        "Listed scenarios",
        "sheet",
    )
