from dataclasses import replace

import pytest

from railgui.domain.faults import InputError
from railgui.domain.scenarios import ScenarioDelay
from railgui.domain.settings import PrayerWindow, Settings
from railgui.domain.timetable import Timetable
from railgui.domain.trains import Stop
from railgui.rules import SAFETY_RULES, check
from railgui.solvers.robust.simulation import simulate
from tests.support import at, line, run, train

CROSSING = line(
    trains=[train("x", "A", "C", "08:00", priority=2), train("y", "C", "A", "08:00")],
    section={"clearance": 60},
    settings=Settings(lateness_at="destination"),
    timetable=Timetable(
        {"x": run("A 08:00, B 08:10-08:11, C 08:21"), "y": run("C 08:00, B 08:10-08:11, A 08:21")}
    ),
)


def delayed(project, *rows):
    return replace(project, scenarios=tuple(ScenarioDelay(*row) for row in rows))


def test_a_delay_reaches_the_crossing_train_and_is_weighted():
    # x loses 5 min, of which its wait at B takes up 1; y must wait all 5. The other scenario is calm.
    result = simulate(delayed(CROSSING, ("late", "x", "run", "A", 300, 0.25), ("calm", "x", "run", "A", 0)))
    assert result.fitted.by_scenario.tolist() == [2 * 4 + 5, 0]
    assert result.expected_lateness == pytest.approx(13 / 4)
    assert (result.fitted.total.trip, result.fitted.total.waiting) == (63, 3)
    assert result.played(0).runs["y"] == run("C 08:00, B 08:10-08:16, A 08:26")
    assert result.played(1) == CROSSING.timetable
    assert result.fresh.total.lateness == pytest.approx(13 / 4, rel=0.2)
    assert result.percentiles[50] == CROSSING.timetable
    assert result.percentiles[95] == result.played(0)


def test_lateness_at_stops_counts_the_origin_and_each_stop():
    project = replace(CROSSING, settings=Settings(), stops=(Stop("x", "B", 60),))
    result = simulate(delayed(project, ("1", "x", "departure", "A", 360)))
    assert {name: row.lateness for name, row in result.fitted.by_train.items()} == {"x": 2 * 3 * 6, "y": 6}
    assert result.fitted.total.punctuality == 0


def test_a_train_may_arrive_early_but_never_leaves_early():
    project = line(
        trains=[train("x", "A", "C", "08:00", min_speed_kmh=30)],
        timetable=Timetable({"x": run("A 08:00, B 08:15, C 08:30")}),
    )
    result = simulate(delayed(project, ("1", "x", "run", "A", 120)))
    assert result.played(0).runs["x"] == run("A 08:00, B 08:12-08:15, C 08:25")
    assert result.expected_lateness == 0


def test_a_prayer_stop_keeps_its_length_and_overlaps_a_longer_dwell():
    project = line(
        trains=[train("x", "A", "C", "12:00", prays=True)],
        station={"prayer_room": True},
        stops=(Stop("x", "B", 300),),
        prayer_windows=(PrayerWindow("noon", at("12:05"), at("12:20")),),
        timetable=Timetable({"x": run("A 12:00, B 12:10-12:30, C 12:40")}),
        settings=Settings(lateness_at="destination"),
    )
    rows = ("run", "x", "run", "A", 180), ("short", "x", "dwell", "B", 600), ("long", "x", "dwell", "B", 1200)
    assert simulate(delayed(project, *rows)).fitted.by_scenario.tolist() == [3, 0, 5]


def test_a_full_station_holds_back_the_next_train():
    project = line(
        trains=[train("x", "A", "C", "08:00"), train("y", "C", "A", "08:05")],
        tracks=2,
        station={"tracks": 1},
        timetable=Timetable({"x": run("A 08:00, B 08:10, C 08:20"), "y": run("C 08:05, B 08:15, A 08:25")}),
    )
    played = simulate(delayed(project, ("1", "x", "dwell", "B", 600))).played(0)
    assert played.runs["y"][1].arrival == at("08:20:01")
    assert not [found for found in check(project, played, recovering=True) if found.rule in SAFETY_RULES]


def test_a_project_without_times_or_scenarios_is_refused():
    with pytest.raises(InputError, match="no delay scenarios"):
        simulate(CROSSING)
    with pytest.raises(InputError, match="no timetable"):
        simulate(delayed(CROSSING, ("1", "x", "run", "A", 60)), Timetable())
