from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QListWidget

from railgui.domain.timetable import Timetable
from railgui.domain.variants import variant_name
from railgui.ui.network.tooltips import tooltip_at
from railgui.ui.network.view import NetworkView
from railgui.ui.panels.capacity.compressed import CompressedGraph
from railgui.ui.window.session import Origin
from tests.support import case, free_timetable, line, train
from tests.ui.driving import answering, click, click_cell, find_button, finish


@pytest.fixture
def opened(qtbot, window):
    def open_panel(project):
        window.session.begin(project, Origin("capacity"))
        panel = window.show_panel("capacity")
        finish(qtbot, panel)
        return panel

    return open_panel


def test_occupation_is_shown_on_the_tiles_the_axis_and_the_network(window, opened):
    panel = opened(case("capacity-line"))
    assert [figure.value for figure in panel.tiles.figures] == ["4%", "33%", "8%"]
    assert "The limiting section is B–C" in panel.summary.text()
    click_cell(panel.tables.table, 1)
    assert window.document.selection.section == ("B", "C")
    colour = window.document.overlays["CapacityPanel"].shades[frozenset("BC")].colour
    canvas = window.show_view("graph").canvas
    x, y = int(canvas.frame.plot.left()) - 10, int(canvas.frame.y(0.5))
    assert canvas.viewport().grab().toImage().pixelColor(x, y).name() == colour
    scene = window.show_view("network").findChild(NetworkView).scene
    assert "4% of the day" in tooltip_at(scene, (scene.point("B") + scene.point("C")) / 2)
    window.show_panel("timetable")
    assert not scene.shades


def test_the_compressed_graph_opens(opened):
    panel = opened(case("capacity-line"))
    click(panel, "Compressed graph")
    dialog = panel.findChild(CompressedGraph)
    assert "122 of 1440 min" in dialog.summary.text() and not dialog.grab().isNull()
    assert dialog.canvas.drawing.planned.runs["Up"][0].departure == 61 * 60
    click(dialog, "Close")


def test_further_trains_are_drawn_and_adopted_as_a_variant(qtbot, window, opened):
    panel, document = opened(case("capacity-line")), window.document

    def toggle_the_second(dialog):
        trains = dialog.findChild(QListWidget)
        click_cell(trains, 1)
        QTest.keyClick(trains, Qt.Key.Key_Space)
        click(dialog, "OK")

    with answering(toggle_the_second):
        click(panel, "Choose")
    assert panel.form.demand.like == ("Down",)
    with answering(toggle_the_second):
        click(panel, "Choose")
    click(panel, "Fill")
    finish(qtbot, panel)
    assert panel.offers.offers[0].text == "Further trains that fit: 46 (23 like Down, 23 like Up)."
    assert len(document.overlays["CapacityPanel"].lines[0].runs) == 46
    assert "CapacityAdded" in [report.sheet for report in window.workspace.reports()]
    click(panel, "Adopt as a variant")
    finish(qtbot, panel)
    assert (variant_name(document.project), len(document.project.trains)) == ("With further trains", 48)
    assert not document.violations and panel.tiles.value("Limiting section") == "100%"
    document.undo_stack.undo()
    assert document.project == case("capacity-line")


def test_advice_can_be_tried_as_a_variant(qtbot, window, opened):
    trains = [train("1", "A", "B", "08:00", speed_kmh=2.5), train("2", "B", "A", "12:00", speed_kmh=2.5)]
    project = line("AB", trains, settings=case("capacity-line").settings)
    panel = opened(replace(project, timetable=free_timetable(project)))
    panel.time_limit.setValue(1)
    click(panel, "Advice")
    finish(qtbot, panel)
    offer = next(offer for offer in panel.offers.offers if offer.text == "Double the track A–B: 6 more")
    offer.take()
    assert window.document.project.sections[0].tracks == 2 and not window.document.violations


def test_without_a_timetable_the_panel_says_so(opened):
    panel = opened(replace(case("capacity-line"), timetable=Timetable()))
    assert "Solve first" in panel.summary.text() and not find_button(panel, "Compressed graph").isEnabled()
