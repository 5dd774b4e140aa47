"""Small timetables for the tests of the graph and the charts."""

from railgui.domain.settings import PrayerWindow
from railgui.domain.timetable import Timetable
from railgui.domain.trains import Stop
from tests.support import at, line, run, train

DOWN = run("A 08:00, B 08:10-08:15, C 08:25-08:30, D 08:40")
UP = run("D 08:20, C 08:30, B 08:40, A 08:50")


def crossing(**tables):
    """Train 1 stops at B and waits at C to cross train 2."""
    trains = [train("1", "A", "D", "07:50", "08:10"), train("2", "D", "A", "08:00", "09:00")]
    return line(
        "ABCD", trains, stops=(Stop("1", "B", 300),), timetable=Timetable({"1": DOWN, "2": UP}), **tables
    )


def praying():
    """Train 1 prays at B, and could at C."""
    return line(
        "ABCD",
        [train("1", "A", "D", "11:55", prays=True)],
        station={"prayer_room": True},
        prayer_windows=(PrayerWindow("noon", at("12:00"), at("12:30")),),
        timetable=Timetable({"1": run("A 11:55, B 12:05-12:25, C 12:35, D 12:45")}),
    )


def alone(times, codes="ABC", **fields):
    calls = run(times)
    only = train("1", calls[0].station, calls[-1].station, "00:00", "48:00", **fields)
    return line(codes, [only], timetable=Timetable({"1": calls}))
