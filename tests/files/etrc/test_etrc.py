import json
from dataclasses import replace

import pytest

from railgui.domain.faults import InputError
from railgui.domain.infrastructure import Closure
from railgui.domain.validation import validate
from railgui.files.etrc.reader import read_etrc
from railgui.files.etrc.writer import write_etrc
from railgui.rules import check
from tests.support import at, case, free_timetable, run


def station(name, km, **more):
    return {"zhanming": name, "licheng": km, "dengji": 4, **more}


def node(start, end, /, **more):
    return {"fazhan": start, "daozhan": end, **more}


def train(name, text, **more):
    calls = [part.split() for part in text.split(",")]
    timetable = [
        {
            "zhanming": place,
            "ddsj": times.split("-")[0],
            "cfsj": times.split("-")[-1],
            "track": "".join(track),
        }
        for place, times, *track in calls
    ]
    return {"checi": [name, name, ""], "type": "Fast", "timetable": timetable, **more}


def graph():
    ruler = [node(*leg, interval=540, start=120, stop=60) for leg in ("AB", "BC")]
    window = [node("A", "B", begin="23:30", end="01:00")]
    return {
        "line": {
            "name": "Vale",
            "stations": [
                station("A", 0),
                station("Old", 4, direction=0),
                station("B", 10, tracks=["I", "3"]),
                station("C", 22),
            ],
            "rulers": [{"name": "Ruler", "different": False, "nodes": ruler}],
            "forbid": {"different": False, "nodes": window},
            "forbid2": {"different": True, "nodes": [node("C", "B", begin="03:00", end="04:00")]},
        },
        "lines": [{"name": "Branch", "stations": [station("C", 0), station("D", 7)]}],
        "trains": [
            train("1", "Far 20:00, A 22:50-23:00, B 23:12-23:50 3, C::Yard 00:02, D 00:10"),
            train("2", "C 08:00, A 08:22", passenger=0),
            train("3", "Far 10:00, A 11:00"),
        ],
    }


@pytest.fixture
def read(tmp_path):
    def read(content):
        (tmp_path / "graph.json").write_text(content if isinstance(content, str) else json.dumps(content))
        return read_etrc(tmp_path / "graph.json")

    return read


def test_lines_rulers_tracks_and_windows_come_in(read):
    project, notes = read(graph())
    assert validate(project) == check(project) == [] and project.settings.daily
    assert [(s.start, s.end, s.length_km) for s in project.sections] == [
        ("A", "B", 10),
        ("B", "C", 12),
        ("C", "D", 7),
    ]
    runs = project.timetable.runs
    assert [call[:3] for call in runs["1"]] == [
        call[:3] for call in run("A 23:00, B 23:12-23:50, C 24:02, D 24:10")
    ]
    assert (runs["1"][1].track, runs["2"][1].track, project.trains[1].passengers) == ("3", "I", False)
    assert [row.run for row in project.run_times if row.train == "Fast" and row.start == "C"] == [480, 540]
    journey = project.journeys["1"]
    assert (journey.run, journey.starting, journey.braking) == ((540, 600, 480), (120, 120, 0), (60, 60, 0))
    assert project.closures == (
        Closure("A", "B", at("23:30"), at("25:00")),
        Closure("B", "C", at("03:00"), at("04:00"), "one"),
    )
    assert any(note.endswith("of the line: 3.") for note in notes) and any("Old" in note for note in notes)


def test_an_export_imports_to_the_same_timetable(read, tmp_path):
    project = read(graph()).project
    project = replace(
        project, sections=(replace(project.sections[0], tracks=1, signalling="block"), *project.sections[1:])
    )
    assert write_etrc(project, tmp_path / "out.pyetgr") == []
    again = read_etrc(tmp_path / "out.pyetgr").project
    for table in ("timetable", "sections", "closures", "station_tracks", "trains", "stops"):
        assert getattr(again, table) == getattr(project, table)
    assert again.journeys == project.journeys


def test_what_the_format_cannot_hold_is_said(tmp_path):
    project = case("south-24-daily")
    notes = write_etrc(
        replace(project, timetable=free_timetable(project).without([project.trains[0].name])),
        tmp_path / "a.json",
    )
    assert notes[0] == f"Trains left out because they have no times: {project.trains[0].name}."
    assert len(read_etrc(tmp_path / "a.json").project.trains) == len(project.trains) - 1


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"23:12"', '"soon"', r"trains\[0\].timetable\[2\].ddsj"),
        ('"licheng": 22', '"licheng": "far"', r"line.stations\[3\].licheng"),
        ('"stations"', '"halts"', "not a train graph"),
        ('"trains": [', '"trains": [[', "could not be read"),
    ],
)
def test_a_fault_says_where_it_is(read, old, new, message):
    with pytest.raises(InputError, match=message):
        read(json.dumps(graph()).replace(old, new))
