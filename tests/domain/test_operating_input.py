"""Faults and notes about days, connections, headways and prayer windows."""

import datetime
from dataclasses import replace

import pytest

from railgui.domain.infrastructure import Closure, Section, StationTrack
from railgui.domain.recovery import Connection
from railgui.domain.remarks import remarks
from railgui.domain.settings import PrayerWindow, Settings
from railgui.domain.validation import validate
from railgui.domain.works import Restriction
from railgui.rules import Rule, check
from tests.files.typed import places
from tests.support import at, free_timetable, line, train

DATE = datetime.date(2026, 6, 21)
DAILY = Settings(repeats="daily", date=DATE)


def running(*days, settings=DAILY, **tables):
    trains = [train(str(number), "A", "C", "08:00", **fields) for number, fields in enumerate(days)]
    return line(trains=trains, settings=settings, **tables)


@pytest.mark.parametrize(
    ("project", "place"),
    [
        (running({"days": (5,), "every_days": 2}), ("Trains", 2, "every_days")),
        (running({"every_days": 9}, {"days": (5,)}), ("Trains", 2, "every_days")),
        (running({"every_days": 8}, {"every_days": 9}, {"every_days": 4}), ("Trains", 3, "every_days")),
        (running({"every_days": 2, "first_day": 0}), ("Trains", 2, "first_day")),
        (
            running(settings=replace(DAILY, valid_until=datetime.date(2026, 6, 20))),
            ("Settings", None, "valid_until"),
        ),
        (running(settings=replace(DAILY, date=None, valid_until=DATE)), ("Settings", None, "valid_until")),
        (running(restrictions=(Restriction("A", "B", 60, at("25:00")),)), ("Restrictions", 2, "end")),
        (
            replace(
                running(restrictions=(Restriction("A", "B", speed_kmh=9),)), sections=(Section("A", "B", 1),)
            ),
            ("Restrictions", 2, "speed_kmh"),
        ),
    ],
)
def test_one_fault_at_its_cell(project, place):
    assert places(validate(project)) == [place]


def test_weekdays_mix_with_intervals_up_to_the_limit():
    project = running({"days": (5,)}, {"every_days": 8}, {"every_days": 4, "first_day": 4})
    assert (validate(project), remarks(project), project.railway.cycle.length) == ([], [], 56)


@pytest.mark.parametrize(
    ("project", "place"),
    [
        (running({}, {"days": (5,)}, settings=Settings()), ("Trains", 3, "days")),
        (running(settings=Settings(valid_until=DATE)), ("Settings", None, "valid_until")),
        (running({"first_day": 2}), ("Trains", 2, "first_day")),
        (running({}, {}, connections=(Connection("0", "1", "A", 60, 1),)), ("Connections", 2, "station")),
        (
            running({"days": (5,)}, {"days": (6,)}, connections=(Connection("0", "1", "B", 60, 1),)),
            ("Connections", 2, "feeder_days_before"),
        ),
        (running(closures=(Closure("A", "B", 0, 60, placed_at=0),)), ("Closures", 2, "placed_at")),
        (running(restrictions=(Restriction("A", "B", 60, speed_kmh=9),)), ("Restrictions", 2, "speed_kmh")),
        (running(station={"tracks": 2}, station_tracks=(StationTrack("B", "1"),)), ("Stations", 3, "tracks")),
        (running({}, {}, section={"signalling": "headway"}), ("Sections", 2, "signalling")),
    ],
)
def test_one_note_at_its_cell(project, place):
    assert (validate(project), places(remarks(project))) == ([], [place])


def praying(leaves, *windows, **tables):
    """A trip of 10 hours."""
    rows = tuple(PrayerWindow(prayer, at(opens), at(closes)) for prayer, opens, closes in windows)
    trains = [train("1", "A", "C", leaves, prays=True, speed_kmh=2)]
    return line(trains=trains, prayer_windows=rows, **{"settings": Settings(date=DATE)} | tables)


def test_a_date_without_coordinates_gives_no_windows_and_the_note_says_so():
    dawn = ("dawn", "04:00", "05:30")
    assert "day 2" in remarks(praying("23:00", dawn))[0].problem
    assert remarks(praying("23:00", dawn, settings=DAILY)) == []
    assert "noon prayer on day 1" in remarks(praying("08:00", dawn))[0].problem


def test_a_night_too_short_for_dawn_takes_no_other_prayer_away():
    berlin = {
        "station": {"latitude": 52.5, "longitude": 13.5},
        "settings": Settings(date=DATE, time_zone="Europe/Berlin"),
    }
    project = praying("11:00", **berlin)
    (found,) = check(project, free_timetable(project))
    assert (found.rule, "noon" in found.message) == (Rule.PRAYER, True)
    assert "dawn window opens when it is lowest" in remarks(project)[0].problem
    assert at("01:00") < dict(project.railway.prayers.on_day(0))["dawn"]["A"][0] < at("01:15")
    assert remarks(praying("11:00", ("dawn", "02:30", "04:15"), **berlin)) == []
