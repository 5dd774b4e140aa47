"""Edits carry tracks, works and supplements, and leave a sound timetable sound."""

from dataclasses import replace

import pytest

from railgui.domain.edits.calls import set_run_time
from railgui.domain.edits.network import set_tracks
from railgui.domain.edits.references import CLOSURES, SECTIONS, STATION_TRACKS, STATIONS
from railgui.domain.edits.removal import consequences, delete_rows, delete_stations
from railgui.domain.edits.rows import add_row, change_rows, duplicate_rows
from railgui.domain.edits.sections import split_section
from railgui.domain.edits.tracks import with_free_tracks, with_usual_tracks
from railgui.domain.edits.trains import add_return_trains, repeat_trains
from railgui.domain.faults import InputError
from railgui.domain.infrastructure import Closure, Section, Station, StationTrack
from railgui.domain.settings import Settings
from railgui.domain.tables import TABLES
from railgui.domain.timetable import Timetable
from railgui.domain.trains import RunTime, Stop
from railgui.domain.validation import validate
from railgui.domain.works import Restriction
from railgui.rules import Rule, check
from tests.domain.edits.railways import planned
from tests.support import at, line, run, train


def works():
    """x stands unbooked at C, and is slowed by 4 min before it and by 5 min after."""
    first, second, stand, last = run("A 08:00, B 08:12, C 08:29-08:35, D 08:53")
    return line(
        "ABCD",
        [train("x", "A", "D", "08:00")],
        2,
        settings=Settings(repeats="daily", starting=120, braking=60, times_on="minutes"),
        run_times=(RunTime("x", "B", "C", 600, braking=180),),
        station_tracks=(StationTrack("C", "1"), StationTrack("C", "2")),
        closures=(Closure("B", "C", at("01:00"), at("05:00"), "one", 3600, at("02:00"), (5,)),),
        restrictions=(Restriction("C", "B", 240), Restriction("C", "D", speed_kmh=40)),
        timetable=Timetable({"x": (first, second, stand._replace(track="2", track_pinned=True), last)}),
    )


def tracks_at(project, code):
    return {
        name: call.track
        for name, own in project.timetable.runs.items()
        for call in own
        if call.station == code
    }


def sound(project):
    return validate(project) == check(project) == []


def test_a_section_split_and_joined_again_keeps_times_tracks_and_works():
    project = works()
    split = split_section(project, "B", "C", Station("M", "M"), 0.3)
    assert sound(project)
    assert sound(split)
    assert (
        tuple(call for call in split.timetable.runs["x"] if call.station != "M")
        == project.timetable.runs["x"]
    )
    assert [(row.start, row.end, row.extra) for row in split.restrictions[:2]] == [
        ("C", "M", 120),
        ("M", "B", 120),
    ]
    joined = delete_stations(split, {"M"})
    assert sound(joined)
    assert (joined.timetable, joined.closures) == (project.timetable, project.closures)
    assert joined.run_times == project.run_times


def test_a_speed_limit_keeps_its_length_when_its_section_grows():
    after = delete_stations(works(), {"C"})
    assert after.restrictions == (
        Restriction("D", "B", 240),
        Restriction("B", "D", speed_kmh=40, length_km=10),
    )
    assert after.station_tracks == ()
    assert sound(after)


def test_a_station_that_becomes_the_destination_has_no_track():
    assert tracks_at(delete_stations(works(), {"D"}), "C") == {"x": None}


def test_works_follow_a_renamed_station_and_go_with_their_section():
    renamed = change_rows(works(), STATIONS, {2: {"code": "Z"}})
    assert (renamed.station_tracks[0].station, renamed.restrictions[0].start) == ("Z", "Z")
    assert sound(renamed)
    assert delete_rows(works(), SECTIONS, [1]).restrictions == works().restrictions[1:]


def test_one_track_of_a_line_made_single_is_all_of_it():
    assert set_tracks(works(), ("B", "C"), 1).closures[0].tracks == "all"


def test_a_floating_closure_stays_inside_its_window():
    def placed(**values):
        return change_rows(works(), CLOSURES, {0: values}).closures[0].placed_at

    assert [placed(begins=at("03:00")), placed(ends=at("02:30")), placed(duration=None)] == [
        at("03:00"),
        at("01:30"),
        None,
    ]


def test_a_typed_run_time_keeps_its_supplements():
    project = works()
    assert set_run_time(project, project.trains[0], 2, 660).run_times == (
        RunTime("x", "B", "C", 660, braking=180),
    )


def test_calls_follow_a_renamed_track_and_leave_a_deleted_one():
    project = works()
    swapped = change_rows(project, STATION_TRACKS, {0: {"name": "2"}, 1: {"name": "1"}})
    assert tracks_at(swapped, "C") == {"x": "1"}
    with pytest.raises(InputError, match="already in use"):
        change_rows(project, STATION_TRACKS, {0: {"name": "2"}})
    after = delete_rows(project, STATION_TRACKS, [1])
    assert after.timetable.runs["x"][2][-2:] == ("1", False)
    assert consequences(project, after, STATION_TRACKS) == ["Trains that lose or change their track: x"]
    assert tracks_at(delete_rows(project, STATION_TRACKS, [0, 1]), "C") == {"x": None}


def test_new_rows_are_usable():
    project = add_row(duplicate_rows(works(), STATION_TRACKS, [0, 1]), STATION_TRACKS)
    assert [(row.station, row.name) for row in project.station_tracks] == [("C", name) for name in "12345"]
    assert validate(add_row(project, TABLES["Restrictions"])) == []


def test_a_copy_and_a_return_train_get_free_tracks():
    assert tracks_at(repeat_trains(works(), ["x"], 180), "C") == {"x": "2", "x 2": "1"}
    assert tracks_at(add_return_trains(works(), ["x"]), "C") == {"x": "2", "x 2": "1"}


def test_a_return_train_takes_the_uphill_time_of_its_own_row():
    rows = (RunTime("1", "A", "B", 1800), RunTime("1", "B", "A", 2400), RunTime("1", "B", "C", 1200))
    project = add_return_trains(line(trains=[train("1", "A", "C", "08:00")], run_times=rows), ["1"])
    assert project.journeys["2"].run == (1200, 2400)


@pytest.mark.parametrize(("destination", "via", "route"), [("A", "BCDE", "AEDCDEA"), ("D", "BC", "AED")])
def test_a_train_on_a_cut_ring_turns_no_more_than_it_must(destination, via, route):
    ring = line("ABCDE", [train("1", "A", destination, "08:00", via=tuple(via))])
    ring = planned(replace(ring, sections=(*ring.sections, Section("E", "A", 1, 10))))
    after = delete_rows(ring, SECTIONS, [1])
    assert after.journeys["1"].stations == tuple(route)
    assert consequences(ring, after, SECTIONS) == ["Trains that take another route: 1"]


def meeting(**fields):
    """Both are at B at 00:10, the freight having set out the day before."""
    trains = [
        train("freight", "A", "C", "23:50", length_m=700, passengers=False, **fields),
        train("local", "C", "A", "00:00", days=(6,)),
    ]
    stops = (Stop("freight", "B", 1800), Stop("local", "B", 120))
    return planned(line(trains=trains, stops=stops, settings=Settings(repeats="daily")))


def test_a_usual_layout_keeps_a_timetable_sound():
    project = with_usual_tracks(meeting(), "BC", platforms=1, length_m=750)
    assert project.station_tracks[:2] == (StationTrack("B", "1", 750), StationTrack("B", "2", 750, False))
    assert tracks_at(project, "B") == {"freight": "2", "local": "1"}
    assert sound(project)


def test_trains_share_a_track_only_if_their_days_keep_them_apart():
    assert sound(with_usual_tracks(meeting(days=(6,)), "B", count=1))
    assert [each.rule for each in check(with_usual_tracks(meeting(days=(5,)), "B", count=1))] == [
        Rule.STATION_TRACKS
    ]


def test_a_call_moves_aside_for_one_that_needs_its_track_unless_it_is_pinned():
    project = replace(meeting(), station_tracks=(StationTrack("B", "long"), StationTrack("B", "short", 300)))

    def with_local_on_long(pinned):
        first, stop, last = project.timetable.runs["local"]
        runs = {"local": (first, stop._replace(track="long", track_pinned=pinned), last)}
        return tracks_at(with_free_tracks(replace(project, timetable=project.timetable.with_runs(runs))), "B")

    assert with_local_on_long(pinned=False) == {"freight": "long", "local": "short"}
    assert with_local_on_long(pinned=True)["local"] == "long"
