from dataclasses import replace

import pytest

from railgui.domain.edits.routes import stations_of
from railgui.domain.edits.sections import join_sections, split_section
from railgui.domain.infrastructure import Section, Station
from railgui.domain.timetable import Pin, Timetable
from railgui.domain.validation import validate
from railgui.rules import check
from tests.domain.edits.railways import busy, hauled, planned
from tests.support import at, line, run, train

NEW = Station("N", "New")


def trip_times(project):
    return {name: (sum(j.run), sum(j.fastest), sum(j.slowest)) for name, j in project.journeys.items()}


@pytest.mark.parametrize("ends", ["AB", "BC", "DC", "ED", "CF"])
@pytest.mark.parametrize("share", [0.5, 0.37])
def test_splitting_moves_no_time_and_joining_undoes_it(ends, share):
    project = busy()
    split = split_section(project, *ends, NEW, share)
    assert trip_times(split) == trip_times(project)
    for timetable, before in ((split.timetable, project.timetable), (split.forecast, project.forecast)):
        for name, calls in timetable.runs.items():
            assert tuple(call for call in calls if call.station != "N") == before.runs[name]
    assert validate(split) == check(split) == []
    assert join_sections(split, "N") == project


def test_a_split_divides_length_closures_light_moves_and_coordinates():
    project = hauled()
    located = (replace(s, latitude=30 + place, longitude=50) for place, s in enumerate(project.stations))
    split = split_section(replace(project, stations=tuple(located)), "E", "D", NEW, 0.25)
    assert split.network.section("E", "N").length_km == pytest.approx(2.5, abs=0.05)
    assert split.network.stations["N"].latitude == 33.75
    assert split.timetable.light_moves[0].calls == run("E 20:00, N 20:01:30, D 20:06, C 20:12")
    assert [(c.start, c.end) for c in split_section(project, "A", "B", NEW).closures] == [
        ("B", "N"),
        ("N", "A"),
    ]


def test_a_train_on_the_longer_of_two_ways_stays_on_it():
    project = line("ABC", [train("1", "A", "C", "08:00")])
    project = planned(replace(project, sections=(*project.sections, Section("A", "C", 1, 50))))
    assert split_section(project, "A", "C", NEW).journeys["1"].stations == ("A", "N", "C")


@pytest.mark.parametrize("code", "BD")
def test_joining_keeps_every_run_time(code):
    joined = join_sections(hauled(), code)
    assert trip_times(joined) == trip_times(busy())
    assert validate(joined) == check(replace(joined, timetable=Timetable(joined.timetable.runs))) == []
    assert stations_of(joined.timetable.light_moves[0].calls) == tuple("EDC".replace(code, ""))


def test_a_wait_at_the_station_that_goes_moves_to_the_next_and_pins_stay():
    calls = run("A 08:00, B 08:10-08:30, C 08:40, D 08:50")
    calls = (*calls[:2], calls[2]._replace(pinned=Pin.BOTH), calls[3])
    project = line("ABCD", [train("1", "A", "D", "08:00")], timetable=Timetable({"1": calls}))
    _, waiting, last = join_sections(project, "B").timetable.runs["1"]
    assert (waiting.arrival, waiting.departure, waiting.pinned) == (at("08:20"), at("08:40"), Pin.DEPARTURE)
    assert last == calls[3]


def test_the_joined_section_is_the_more_restrictive():
    sections = (Section("A", "B", 2, 4, "headway", 60, 120), Section("C", "B", 1, 5, "block", 30, 80))
    assert join_sections(replace(line("ABC"), sections=sections), "B").sections == (
        Section("A", "C", 1, 9, "block", 60, 80),
    )
