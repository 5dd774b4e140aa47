from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest

from railgui.domain.infrastructure import Closure
from railgui.domain.timetable import Timetable
from railgui.domain.works import Restriction
from railgui.ui.window.session import Origin
from tests.support import at, line, run, train
from tests.ui.driving import click, find_button, finish
from tests.ui.graph.pointing import pick, place, right_click

FLOATING = Closure("B", "C", at("08:00"), at("09:00"), duration=1800, placed_at=at("08:00"))


def opened(window, **works):
    """Train 1 is on B–C from 08:10 to 08:20, and cannot leave later."""
    timetable = Timetable({"1": run("A 08:00, B 08:10, C 08:20")})
    window.session.begin(
        line("ABC", [train("1", "A", "C", "08:00")], timetable=timetable, **works), Origin("works")
    )
    return window.document, window.show_panel("works")


def test_the_cost_of_a_closure_is_shown_and_its_plan_can_be_used(qtbot, window):
    document, panel = opened(window, closures=(Closure("B", "C", at("08:05"), at("08:30")),))
    graph = window.show_view("graph")
    pick(right_click(graph, place(graph, "B", at("08:07"), "C")), "Work out the cost")
    finish(qtbot, panel)
    assert [figure.value for figure in panel.tiles.figures] == ["20", "1"]
    assert [report.rows for report in window.workspace.reports()] == [[("1", 20)]]
    assert list(graph.canvas.drawing.overlay_lines[0][0].runs) == ["1"]
    assert not find_button(panel, "Cost by starting time").isEnabled()
    click(panel, "Use")
    assert document.project.timetable.runs["1"] == run("A 08:00, B 08:10-08:30, C 08:40")
    assert not document.violations and not panel.offers.offers and panel.tiles.isVisible()


def test_a_click_on_the_chart_of_starts_places_the_closure(qtbot, window):
    document, panel = opened(window, closures=(FLOATING,), restrictions=(Restriction("A", "B", 0),))
    click(panel, "Cost by starting time")
    finish(qtbot, panel)
    costs = dict(panel.trying.result.costs)
    assert (costs[at("08:00")], costs[at("08:10")], costs[at("08:20")]) == (20, 30, 0)
    chart = panel.chart
    chart.grab()
    spot = chart.plot.vb.mapViewToScene(QPointF(list(costs).index(at("08:20")), 0))
    QTest.mouseClick(chart.view.viewport(), Qt.MouseButton.LeftButton, pos=chart.view.mapFromScene(spot))
    assert document.project.closures[0].placed_at == at("08:20") and not document.violations
    assert chart.isVisible() and not panel.stale_notice.isVisible()
    QTest.keyClick(panel.list, Qt.Key.Key_Down)
    assert document.selection.work.row(document.project) == Restriction("A", "B", 0) and not chart.isVisible()


def test_a_solve_that_places_a_closure_keeps_its_proof(qtbot, window):
    document, _ = opened(window, closures=(FLOATING,))
    panel = window.show_panel("timetable")
    click(panel, "Solve")
    finish(qtbot, panel)
    assert document.project.closures[0].placed_at >= at("08:20")
    assert panel.tiles.value("Unavoidable") == "All" and not panel.stale_notice.isVisible()


def test_without_works_the_panel_says_how_to_draw_one(window):
    _, panel = opened(window)
    assert "Draw a closure" in panel.hint.text() and not find_button(panel, "Work out the cost").isEnabled()
