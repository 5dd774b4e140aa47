from dataclasses import replace
from itertools import combinations

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from railgui.domain.edits.network import place_stations
from railgui.domain.infrastructure import Section, Station
from railgui.domain.project import Project
from railgui.ui.document import Document
from railgui.ui.network.canvas import NetworkCanvas
from railgui.ui.network.layout import diagram_places
from tests.support import case, line
from tests.ui.driving import shown
from tests.ui.network.networks import national


def network(legs, alone=""):
    codes = dict.fromkeys(legs.replace(" ", "") + alone)
    sections = tuple(Section(*leg, 1) for leg in legs.split())
    return Project(stations=tuple(Station(code, code) for code in codes), sections=sections)


def labels(canvas):
    scene = canvas.labelled_scene()
    boxes = [scene.label_box(code) for code in scene.labels]
    assert not any(a.intersects(b) for a, b in combinations(boxes, 2))
    assert all(canvas.rect().contains(box) for box in boxes)
    return set(scene.labels)


@pytest.mark.parametrize(
    "project",
    [
        network("", alone="A"),
        network("AB BC CA"),
        network("AB BC CD DE EF FG GH HI IA"),
        network("AB AC AD AE AF"),
        network("AB BC CD DE BF FD BG GD"),
        network("AB BC CD DE EC XY", alone="PQ"),
    ],
    ids=["alone", "triangle", "ring", "star", "three ways", "apart"],
)
def test_no_two_stations_share_a_spot_and_all_are_named(qtbot, project):
    places = diagram_places(project.network)
    assert all(abs(a - b) > 0.35 for a, b in combinations(places.values(), 2))
    assert labels(shown(qtbot, NetworkCanvas(Document(project)), 900, 340)) == set(places)


@pytest.mark.parametrize("name", ["mashhad-60", "south-30", "qom-locomotives", "recovery-junction"])
def test_every_station_of_a_sample_is_named(qtbot, name):
    canvas = shown(qtbot, NetworkCanvas(Document(case(name))), 1100, 400)
    assert labels(canvas) == set(case(name).network.stations)


@pytest.mark.parametrize("located", [True, False])
def test_a_national_network_names_junctions_first_and_halts_on_zooming_in(qtbot, located):
    project = national(12, located)
    canvas = shown(qtbot, NetworkCanvas(Document(project)), 900, 500)
    assert (len(project.stations) > 1600, canvas.as_map) == (True, located)
    assert {code[0] for code in labels(canvas)} == {"J"}
    canvas.zoom(10)
    QTest.keyClick(canvas, Qt.Key.Key_Left)
    canvas.grab()
    assert sum(code[0] == "H" for code in labels(canvas)) > 10


def test_a_branching_line_is_drawn_level_with_diagonal_branches():
    network = case("three-routes").network
    places = diagram_places(network)
    steps = [places[start] - places[end] for start, end in network.tracks]
    assert {round(abs(step.imag / step.real), 6) for step in steps} == {0, 1}


def test_stations_without_a_place_fit_in_among_those_with_one():
    project = place_stations(line("ABCDE"), {"A": (0, 0), "D": (0, 3)})
    places = diagram_places(replace(project, stations=(*project.stations, Station("F", "F"))).network)
    assert [places[code] for code in "BCE"] == pytest.approx([1j, 2j, 4j])
    assert places["F"].imag > 4
