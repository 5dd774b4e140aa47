"""Single track from the evidence, and unpublished times chosen so that the trains fit."""

import random

import pytest

from railgui.domain.infrastructure import Station
from railgui.domain.settings import Settings
from railgui.domain.timetable import Pin
from railgui.files.published import Choices, PublishedCall, PublishedTrain, Service, assemble
from railgui.rules import check
from tests.support import run


def train(name, text, later=0, given=Pin.BOTH, days=()):
    calls = (PublishedCall(c.station, c.arrival + later, c.departure + later, True, given) for c in run(text))
    return PublishedTrain(name, "Rail", tuple(calls), days)


def assembled(trains, **choices):
    stations = [Station(code, f"{code}ton") for code in "ABCDEFG"]
    return assemble(Service(Settings(), stations, trains), Choices(**choices))


def every_two_hours(count, given=Pin.BOTH, **texts):
    return [train(f"{name}{n}", text, n * 7200, given) for name, text in texts.items() for n in range(count)]


def tracks(project):
    return "".join(str(section.tracks) for section in project.sections)


DOWN = "A 06:00, B 06:20-06:25, C 06:45, D 07:05"


def test_trains_that_meet_only_at_stations_show_single_track():
    project, notes = assembled(every_two_hours(3, down=DOWN, up="D 05:42, C 06:02, B 06:22, A 06:42"))
    assert tracks(project) == "111" and check(project) == []
    assert {section.signalling for section in project.sections} == {"block"}
    assert (
        "Aton to Dton is single track: opposing trains meet only at its stations. Crossings there: 3."
        in notes
    )


def test_departures_alone_show_it_too():
    trains = every_two_hours(
        4, Pin.DEPARTURE, down="A 06:00, B 06:25, C 06:45", up="C 06:02, B 06:22, A 06:42"
    )
    project, _ = assembled(trains)
    assert tracks(project) == "11" and check(project) == []
    assert project.timetable.runs["down0"] == run("A 06:00, B 06:22-06:25, C 06:45")


@pytest.mark.parametrize("up", ["D 05:50, C 06:10, B 06:30, A 06:50", "D 07:10, C 07:25, B 07:40, A 07:55"])
def test_meetings_between_stations_or_none_at_all_leave_it_double(up):
    assert tracks(assembled(every_two_hours(3, down=DOWN, up=up)).project) == "222"


def test_the_user_has_the_last_word():
    trains = every_two_hours(1, down=DOWN, up="D 05:50, C 06:10, B 06:30, A 06:50")
    project = assembled(trains, tracks=1).project
    assert tracks(project) == "111" and len(check(project)) == 1


def test_an_express_passes_where_the_other_train_stands():
    project, _ = assembled([train("slow", DOWN), train("fast", "D 05:30, A 06:50")], tracks=1)
    assert check(project) == [] and 22800 <= project.timetable.runs["fast"][2].departure <= 23100


@pytest.mark.parametrize(("days", "waits"), [((0,), False), ((1,), True)])
def test_trains_are_fitted_across_midnight_on_the_days_they_meet(days, waits):
    slow = train("slow", "A 23:50, B 24:25, C 24:42", given=Pin.DEPARTURE, days=(0,))
    project, _ = assembled([slow, train("fast", "A 00:02, B 00:17, C 00:32", days=days)])
    assert check(project) == [] and (project.timetable.runs["slow"][1].dwell > 0) is waits


@pytest.mark.parametrize("seed", range(12))
def test_fitting_moves_no_published_time_and_adds_no_conflict(seed, monkeypatch):
    chance, trains = (
        random.Random(seed),
        [train("all", "A 03:00, B 03:08, C 03:16, D 03:24, E 03:32, F 03:40, G 03:48")],
    )
    for number in range(14):
        route, time, pace = (
            "ABCDEFG"[:: chance.choice((1, -1))],
            chance.randrange(82800, 93600, 60),
            chance.choice((360, 600)),
        )
        calls = [
            PublishedCall(
                code, time + at * pace, time + at * pace, True, chance.choice((Pin.BOTH, Pin.DEPARTURE))
            )
            for at, code in enumerate(route)
            if at in (0, 6) or chance.random() < 0.4
        ]
        trains.append(PublishedTrain(str(number), "Rail", tuple(calls)))
    choices = {"tracks": 1 + seed % 2, "week": seed % 3 == 0}
    project = assembled(trains, **choices).project
    for each in trains:
        times = {call.station: call for call in project.timetable.runs[each.name]}
        for call in each.calls:
            assert times[call.station].departure == call.departure
            assert times[call.station].arrival == call.arrival or call.given is Pin.DEPARTURE
    monkeypatch.setattr("railgui.files.published.assembly.fit", lambda *_, **__: None)
    before, after = (
        {(frozenset(f.trains), frozenset(f.place)) for f in check(p)}
        for p in (assembled(trains, **choices).project, project)
    )
    assert after < before
